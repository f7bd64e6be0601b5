//! The number-theoretic transform modulo a prime of several limbs.
//!
//! This file checks the arguments and builds the tables, in `BigInt` arithmetic. The tables are in
//! Montgomery's form: `one` is the Montgomery radix modulo the prime. The transform itself, by the
//! four-step method, is in `transform/plan/multiword.rs`.

mod prime;

use std::fmt;
use std::sync::Arc;

use self::prime::{WidePrime, integer, limbs};
use super::{check_len, check_power_of_two, must_be_undone};
use crate::backend::memory::with_capacity;
use crate::bigint::BigInt;
use crate::context::Context;
use crate::error::{Result, TransformError, check_length};
use crate::transform::plan::MultiwordStep::{Forward, Inverse, Multiply, ScaleByPowers};
use crate::transform::plan::{MAX_LANES, MultiwordKernel, radix_bits, reverse_by_swaps};

/// An [`Ntt`](crate::Ntt) modulo an odd prime of up to `N` limbs, such as the scalar field of a
/// pairing-friendly curve. `N` is from 2 to 6, and the length a power of two.
///
/// Values are plain little-endian limbs, never in Montgomery form. Inputs may be any limbs, and
/// outputs lie in `[0, prime)`. If a call fails, each value is still congruent to what it was,
/// unless the call was cancelled. Nothing here is promised to run in constant time.
///
/// A plan is immutable and cheap to clone, and takes its back end as an `Ntt` does. Its tables and
/// its scratch grow with the square root of the length.
///
/// ```
/// // The scalar field of BN254.
/// let prime = [0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029];
/// let ntt = exact_ntt::WideNtt::new(4, prime)?;
/// let mut x = [[0; 4], [1, 0, 0, 0], [0; 4], [0; 4]];
/// ntt.forward(&mut x)?;
/// assert_eq!(x[..2], [[1, 0, 0, 0], ntt.root()]);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
///
/// Any other number of limbs does not compile:
///
/// ```compile_fail,E0080
/// let _ = exact_ntt::WideNtt::new(4, [17]);
/// ```
#[derive(Clone)]
pub struct WideNtt<const N: usize> {
    len: usize,
    root: [u64; N],
    kernel: Arc<MultiwordKernel<N>>,
}

impl<const N: usize> WideNtt<N> {
    /// The plan with w = g^((`prime` − 1) / `len`), where g is the smallest number that is no q-th
    /// power for any prime q below 2^16 that divides `prime` − 1. That gives arkworks' roots for
    /// BN254 and BLS12-381.
    ///
    /// # Errors
    /// `len` is not a power of two up to 2^40 that divides `prime` − 1; `prime` is even, or fails
    /// the Baillie–PSW test; or memory runs out.
    pub fn new(len: usize, prime: [u64; N]) -> Result<Self> {
        let modulus = Self::check(len, &prime)?;
        Self::build(len, prime, &modulus.root_of_unity(len)?)
    }

    /// The plan with w = `root`.
    ///
    /// ```
    /// let mut values = [[1, 0], [2, 0], [3, 0], [4, 0]];
    /// exact_ntt::WideNtt::with_root(4, [17, 0], [4, 0])?.forward(&mut values)?;
    /// assert_eq!(values, [[10, 0], [7, 0], [15, 0], [6, 0]]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`new`](Self::new), or the order of `root` is not `len`.
    pub fn with_root(len: usize, prime: [u64; N], root: [u64; N]) -> Result<Self> {
        let modulus = Self::check(len, &prime)?;
        if !modulus.has_order(&integer(&root), len)? {
            return Err(TransformError::WrongWideOrder { order: len }.into());
        }
        Self::build(len, prime, &modulus.reduce(&integer(&root))?)
    }

    fn check(len: usize, prime: &[u64; N]) -> Result<WidePrime> {
        const { assert!(2 <= N && N <= 6, "a WideNtt has 2 to 6 limbs") };
        check_len(len)?;
        check_power_of_two(len)?;
        let prime = WidePrime::new(prime)?;
        prime.check_order(len)?;
        Ok(prime)
    }

    fn build(len: usize, prime: [u64; N], root: &BigInt) -> Result<Self> {
        let engine = Context::with_local(|context| Ok(context.settings.engines.wide))?;
        let (modulus, width) = (WidePrime::known(&prime), 1 << len.ilog2().div_ceil(2));
        let one = modulus.pow(&2.into(), radix_bits(engine, N))?;
        let power = |exponent: usize| modulus.pow(root, exponent as u64);
        let table = |ratio: &BigInt, count| powers(&modulus, &one, ratio, count);
        let mut twiddles = table(&power(len / width)?, width.div_ceil(2))?;
        reverse_by_swaps(&mut twiddles)?;
        let kernel = MultiwordKernel {
            engine,
            prime,
            one: limbs(&one),
            radix: limbs(&modulus.mul(&one, &one)?),
            scale: limbs(&modulus.mul(&one, &modulus.reciprocal(&len.into())?)?),
            twiddles,
            twists: [table(root, width)?, table(&power(len - 1)?, width)?],
        };
        Ok(Self { len, root: limbs(root), kernel: Arc::new(kernel) })
    }

    /// The number of values.
    #[expect(clippy::len_without_is_empty, reason = "no plan is empty")]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The modulus.
    pub fn prime(&self) -> [u64; N] {
        self.kernel.prime
    }

    /// The root of unity w.
    pub fn root(&self) -> [u64; N] {
        self.root
    }

    /// Replaces a polynomial's coefficients by its values at 1, w, w², and so on.
    ///
    /// # Errors
    /// `values` does not have the plan's length, or memory runs out.
    pub fn forward(&self, values: &mut [[u64; N]]) -> Result<()> {
        self.forward_bit_reversed(values)?;
        reverse_by_swaps(values)
    }

    /// Undoes [`forward`](Self::forward), the division by `len` included, and fails where it does.
    pub fn inverse(&self, values: &mut [[u64; N]]) -> Result<()> {
        check_length(self.len, values.len())?;
        reverse_by_swaps(values)?;
        let result = self.inverse_bit_reversed(values);
        if must_be_undone(&result) {
            reverse_by_swaps(values)?;
        }
        result
    }

    /// [`forward`](Self::forward) without its last permutation: the value at w^k is left at the
    /// index whose bits are those of k in reverse. It fails where `forward` does.
    pub fn forward_bit_reversed(&self, values: &mut [[u64; N]]) -> Result<()> {
        check_length(self.len, values.len())?;
        self.kernel.run(values, Forward)
    }

    /// Undoes [`forward_bit_reversed`](Self::forward_bit_reversed), and fails where it does.
    pub fn inverse_bit_reversed(&self, values: &mut [[u64; N]]) -> Result<()> {
        check_length(self.len, values.len())?;
        self.kernel.run(values, Inverse)
    }

    /// Replaces a polynomial's coefficients by its values at `shift`·w^k, in the order of k.
    ///
    /// ```
    /// let mut x_plus_one = [[1, 0], [1, 0]];
    /// exact_ntt::WideNtt::new(2, [17, 0])?.forward_coset(&mut x_plus_one, [3, 0])?;
    /// assert_eq!(x_plus_one, [[4, 0], [15, 0]]); // at 3 and −3
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`forward`](Self::forward), or `shift` is 0 modulo the prime.
    pub fn forward_coset(&self, values: &mut [[u64; N]], shift: [u64; N]) -> Result<()> {
        check_length(self.len, values.len())?;
        self.kernel.run(values, ScaleByPowers(&self.shift_powers(shift, false)?))?;
        let result = self.forward(values);
        if must_be_undone(&result) {
            self.kernel.run(values, ScaleByPowers(&self.shift_powers(shift, true)?))?;
        }
        result
    }

    /// Undoes [`forward_coset`](Self::forward_coset), and fails where it does.
    pub fn inverse_coset(&self, values: &mut [[u64; N]], shift: [u64; N]) -> Result<()> {
        let powers = self.shift_powers(shift, true)?;
        self.inverse(values)?;
        self.kernel.run(values, ScaleByPowers(&powers))
    }

    /// Multiplies each value of `a` by the same of `b`. On transforms, in any one order, that is
    /// the product of the polynomials modulo x^`len` − 1.
    ///
    /// ```
    /// let mut a = [[3, 0], [4, 0]];
    /// exact_ntt::WideNtt::new(2, [17, 0])?.mul_transformed(&mut a, &[[5, 0], [6, 0]])?;
    /// assert_eq!(a, [[15, 0], [7, 0]]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// The slices differ in length.
    pub fn mul_transformed(&self, a: &mut [[u64; N]], b: &[[u64; N]]) -> Result<()> {
        check_length(a.len(), b.len())?;
        self.kernel.run(a, Multiply(b))
    }

    /// The first powers of `shift`, or of its `reciprocal`, as the kernel takes them.
    fn shift_powers(&self, shift: [u64; N], reciprocal: bool) -> Result<Vec<[u64; N]>> {
        let modulus = WidePrime::known(&self.kernel.prime);
        let shift = modulus.reduce(&integer(&shift))?;
        if shift.is_zero() {
            return Err(TransformError::ZeroWideShift.into());
        }
        let ratio = if reciprocal { modulus.reciprocal(&shift)? } else { shift };
        powers(&modulus, &integer(&self.kernel.one), &ratio, MAX_LANES + 1)
    }
}

/// `first` times the first `count` powers of `ratio`.
fn powers<const N: usize>(
    modulus: &WidePrime,
    first: &BigInt,
    ratio: &BigInt,
    count: usize,
) -> Result<Vec<[u64; N]>> {
    let (mut powers, mut power) = (with_capacity(count)?, first.clone());
    for _ in 0..count {
        powers.push(limbs(&power));
        power = modulus.mul(&power, ratio)?;
    }
    Ok(powers)
}

impl<const N: usize> fmt::Debug for WideNtt<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WideNtt")
            .field("len", &self.len)
            .field("prime", &integer(&self.kernel.prime))
            .field("root", &integer(&self.root))
            .finish()
    }
}
