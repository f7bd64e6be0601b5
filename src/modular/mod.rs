//! Word arithmetic, primality, roots of unity and the search for NTT-friendly primes.

mod factors;
mod int192;
mod modulus;
mod primality;
mod roots;
mod search;

pub(crate) use factors::{gcd, prime_factors};
pub(crate) use int192::Int192;
pub use modulus::Modulus;
pub use primality::is_prime;
pub(crate) use roots::{has_order, prime_modulus};
pub use roots::{primitive_root, root_of_unity};
pub use search::ntt_primes;
