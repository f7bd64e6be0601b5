//! A residue-number ring: its primes, with a transform plan for each and the constants of the CRT.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::lift::Lift;
use crate::backend::Engine;
use crate::backend::memory::{collect, with_capacity};
use crate::bigint::BigInt;
use crate::context::Context;
use crate::error::{Error, Result, TransformError};
use crate::modular::Modulus;
use crate::ntt::Negacyclic;

/// The ring Z_Q\[x\] / (x^n + 1), where Q is a product of distinct primes and n a power of two.
///
/// Its elements, [`RnsPoly`](crate::RnsPoly), hold one polynomial modulo each prime. A ring is
/// cheap to clone, and equal to any other of the same degree and primes. Nothing here is promised
/// to run in constant time.
///
/// ```
/// use exact_ntt::{BigInt, RnsRing, modular::ntt_primes};
///
/// let ring = RnsRing::new(4, &ntt_primes(50, 8, 3)?)?;
/// let a = ring.from_signed(&[1 << 60, 0, 0, -1])?;
/// let square = (&a * &a).to_centered()?;
/// assert_eq!(square, [1i128 << 120, 0, -1, -(1 << 61)].map(BigInt::from));
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone)]
pub struct RnsRing {
    chain: Arc<PrimeChain>,
    /// How many of the chain's primes it has. The lift for that many exists.
    count: usize,
}

/// What a ring shares with the rings on its first primes.
struct PrimeChain {
    primes: Vec<u64>,
    channels: Vec<Channel>,
    /// Entry i serves the first i + 1 primes. It is made along with the first such ring.
    lifts: Vec<OnceLock<Lift>>,
    engine: Engine,
}

/// The ring modulo one of its primes.
pub(super) struct Channel {
    pub prime: Modulus,
    pub plan: Negacyclic<u64>,
}

impl RnsRing {
    /// The ring of this degree, modulo the product of `primes`.
    ///
    /// Any primes will do. The fastest are below 2^62 and 1 modulo 2·`degree`, which
    /// [`ntt_primes`](crate::modular::ntt_primes) finds.
    ///
    /// # Errors
    /// There is no prime, one occurs twice, or [`Negacyclic::new`] fails for one.
    pub fn new(degree: usize, primes: &[u64]) -> Result<Self> {
        if primes.is_empty() {
            return Err(TransformError::NoPrimes.into());
        }
        let mut channels = with_capacity(primes.len())?;
        for (index, &prime) in primes.iter().enumerate() {
            let plan = Negacyclic::new(degree, prime)?;
            if primes[..index].contains(&prime) {
                return Err(TransformError::RepeatedPrime { prime }.into());
            }
            channels.push(Channel { prime: Modulus::new(prime)?, plan });
        }
        let chain = PrimeChain {
            primes: collect(primes.iter().copied())?,
            channels,
            lifts: collect(primes.iter().map(|_| OnceLock::new()))?,
            engine: Context::with_local(|context| Ok(context.settings.engines.narrow))?,
        };
        Self { chain: Arc::new(chain), count: primes.len() }.prefix(primes.len())
    }

    /// The ring on the first `count` primes of this one. It shares their tables.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(4, &[17, 97, 113])?;
    /// assert_eq!(ring.prefix(2)?.primes(), [17, 97]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// `count` is 0 or exceeds the number of primes, or memory runs out.
    pub fn prefix(&self, count: usize) -> Result<Self> {
        if !(1..=self.count).contains(&count) {
            return Err(TransformError::PrimeCount { count, primes: self.count }.into());
        }
        let slot = &self.chain.lifts[count - 1];
        if slot.get().is_none() {
            let lift = Lift::new(&self.chain.primes[..count])?;
            slot.get_or_init(|| lift);
        }
        Ok(Self { chain: Arc::clone(&self.chain), count })
    }

    /// The number of coefficients, n.
    pub fn degree(&self) -> usize {
        self.chain.channels[0].plan.degree()
    }

    /// The primes, in the order given.
    pub fn primes(&self) -> &[u64] {
        &self.chain.primes[..self.count]
    }

    /// Their product, Q.
    pub fn modulus(&self) -> &BigInt {
        &self.lift().modulus
    }

    /// The number of residues in a polynomial.
    pub(super) fn residue_count(&self) -> Result<usize> {
        let len = self.degree() as u128 * self.count as u128;
        len.try_into().map_err(|_| Error::OutOfMemory { bytes: 8 * len })
    }

    pub(super) fn channels(&self) -> &[Channel] {
        &self.chain.channels[..self.count]
    }

    pub(super) fn lift(&self) -> &Lift {
        self.chain.lifts[self.count - 1].get().expect("`prefix` has made it")
    }

    /// The lanes for plain loops over residues.
    pub(super) fn engine(&self) -> Engine {
        self.chain.engine
    }
}

impl PartialEq for RnsRing {
    fn eq(&self, other: &Self) -> bool {
        self.degree() == other.degree() && self.primes() == other.primes()
    }
}

impl Eq for RnsRing {}

impl fmt::Debug for RnsRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RnsRing")
            .field("degree", &self.degree())
            .field("primes", &self.primes())
            .finish()
    }
}
