//! The functions that a formula may call by name, and what they cost.

use std::f64::consts::E;

use exact_ntt::{BigInt, BigModulus, recurrence_term};

use super::failure::Cause;

/// A function of integers. `factorial(n)` is none of them, but another spelling of `n!`.
#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    Binomial,
    Fibonacci,
    IsProbablePrime,
    NextPrime,
    Jacobi,
    Root,
}

/// A call whose operands have been checked.
pub struct Call<'m> {
    /// A bound on the base-2 logarithm of the value.
    pub log: f64,
    /// Any cost, in bits, beyond what that suggests.
    pub work: f64,
    pub compute: Box<dyn FnOnce() -> exact_ntt::Result<BigInt> + 'm>,
}

impl Function {
    /// How many operands it takes.
    pub fn arity(self) -> usize {
        match self {
            Self::Fibonacci | Self::IsProbablePrime | Self::NextPrime => 1,
            Self::Binomial | Self::Jacobi | Self::Root => 2,
        }
    }

    /// The call on x, or on x and y. Its value may or may not be reduced by the `modulus`.
    pub fn call(self, x: BigInt, y: BigInt, modulus: Option<&BigInt>) -> Result<Call<'_>, Cause> {
        fn call<'m>(
            log: f64,
            work: f64,
            compute: impl FnOnce() -> exact_ntt::Result<BigInt> + 'm,
        ) -> Call<'m> {
            Call { log, work, compute: Box::new(compute) }
        }
        let (bits, index) = (x.bits() as f64, |x| u64::try_from(x).map_err(|_| Cause::BadIndex));
        Ok(match self {
            Self::Binomial => {
                let (n, k) = (index(&x)?, index(&y)?);
                // It is below both 2^n and (e·n / k)^k.
                let fewer = k.min(n.saturating_sub(k)).max(1) as f64;
                let log = (fewer * (E * n.max(1) as f64 / fewer).log2()).min(n as f64);
                call(log, 2.0 * log, move || BigInt::binomial(n, k))
            }
            Self::Fibonacci => match (index(&x)?, modulus) {
                (n, None) => call(0.6943 * n as f64, 0.0, move || BigInt::fibonacci(n)),
                (n, Some(modulus)) => {
                    call(modulus.bits() as f64, 512.0 * modulus.bits() as f64, move || {
                        let ring = BigModulus::new(modulus.try_clone()?)?;
                        recurrence_term(ring, &[BigInt::ONE; 2], &[BigInt::ZERO, BigInt::ONE], n)
                    })
                }
            },
            // A modular power is charged the square of its bits.
            Self::IsProbablePrime => {
                call(0.0, bits * bits, move || Ok(u8::from(x.is_probable_prime()?).into()))
            }
            Self::NextPrime => call(bits + 1.0, bits.powi(3) / 256.0, move || x.next_prime()),
            Self::Jacobi if y.is_negative() || !y.bit(0) => return Err(Cause::BadJacobi),
            Self::Jacobi => {
                call(0.0, 16.0 * (bits + y.bits() as f64), move || Ok(x.jacobi(&y)?.into()))
            }
            Self::Root => match u32::try_from(&y) {
                Ok(degree @ 1..) if degree % 2 == 1 || !x.is_negative() => {
                    // At worst, each of about log₂(degree) bits of the root takes a whole power.
                    let work = bits * f64::from(degree.ilog2() + 1);
                    call(bits / f64::from(degree), work, move || x.iroot(degree))
                }
                _ => return Err(Cause::BadRoot),
            },
        })
    }
}
