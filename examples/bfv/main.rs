//! Homomorphic multiplication in the scheme of Brakerski, Fan and Vercauteren, at degree 8,192.
//!
//! It encrypts two polynomials, multiplies the ciphertexts, relinearizes, and checks that the result
//! decrypts to the product. It is not a scheme to deploy: nothing in it runs in constant time.
//!
//! `cargo run --release --features rand --example bfv`

#[cfg(feature = "rand")]
mod scheme;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    #[cfg(feature = "rand")]
    return Ok(scheme::multiply_under_encryption()?);
    #[cfg(not(feature = "rand"))]
    Err("this example needs --features rand".into())
}
