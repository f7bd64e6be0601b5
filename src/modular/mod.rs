//! Word arithmetic, primality, roots of unity and the search for NTT-friendly primes.

mod dot;
mod factors;
mod int192;
mod modulus;
mod narrow;
mod primality;
mod roots;
mod search;
mod word;

pub(crate) use dot::word_dot;
pub(crate) use factors::{gcd, prime_factors};
pub(crate) use int192::Int192;
pub use modulus::Modulus;
pub(crate) use narrow::{Narrow, half_product};
pub use primality::is_prime;
pub(crate) use primality::is_prime_cached;
pub(crate) use roots::{has_order, prime_modulus};
pub use roots::{primitive_root, root_of_unity};
pub use search::ntt_primes;
pub(crate) use word::{WordFactor, divide_wide, rarely, wide_reciprocal, word_inverse};
