//! Transforms modulo a prime of several limbs, by the four-step method.
//!
//! The n values are seen as a matrix of R rows and C columns, both near √n. With j = r·C + c and
//! k = k₁ + R·k₂, the power w^(jk) is (w^C)^(r·k₁) · w^(c·k₁) · (w^R)^(c·k₂). So a transform is
//!
//! 1. a short transform of each column, from r to k₁;
//! 2. a *twist*, which multiplies entry k₁ of column c by w^(c·k₁);
//! 3. a short transform of each row, from c to k₂.
//!
//! Each lane takes a whole column or row, a *line*. Then all lanes share their twiddles, nothing is
//! shuffled, and the tables and the scratch have about √n entries. Lines are copied into the
//! scratch to be cut into digits, and a copy can permute for free. That is how the inverse runs on
//! forward butterflies: it takes the steps backwards, reads each line in bit-reversed order, and
//! negates the indices of its results, which turns w into 1/w.

use super::reversal::reverse_bits;
use crate::backend::memory::{Aligned, cast_mut, collect, prefetch};
use crate::backend::{Engine, MultiwordLanes, Task};
use crate::cancel::poll;
use crate::error::Result;
use crate::transform::field::{Butterflies, Multiword, MultiwordModulus};
use crate::transform::{Directions, Transform};

/// How far down a column of wide values to prefetch. No CPU foresees strides longer than a page.
const LINE_ENTRIES_AHEAD: usize = 8;

/// The most lanes of any back end.
pub const MAX_LANES: usize = 16;

/// The tables of one transform. Every constant is reduced, and times [Montgomery's R](radix_bits).
pub struct MultiwordKernel<const N: usize> {
    pub engine: Engine,
    /// The plain prime.
    pub prime: [u64; N],
    /// 1, R and 1/n.
    pub one: [u64; N],
    pub radix: [u64; N],
    pub scale: [u64; N],
    /// The first C/2 powers of w^R, in bit-reversed order.
    pub twiddles: Vec<[u64; N]>,
    /// The first C powers of w, and those of 1/w.
    pub twists: [Vec<[u64; N]>; 2],
}

/// What a [`MultiwordKernel`] can do. Each takes any limbs and leaves them in [0, p).
#[derive(Clone, Copy)]
pub enum MultiwordStep<'a, const N: usize> {
    /// From natural to bit-reversed order.
    Forward,
    /// From bit-reversed to natural order, with the division by n.
    Inverse,
    /// Multiplies value j by s^j, given s⁰ to s^[`MAX_LANES`] as constants.
    ScaleByPowers(&'a [[u64; N]]),
    /// Multiplies each value by its fellow.
    Multiply(&'a [[u64; N]]),
}

/// The number of digits for numbers of `limbs` limbs, with four bits to spare.
const fn digit_count<L: MultiwordLanes>(limbs: usize) -> usize {
    (64 * limbs + 4).div_ceil(L::DIGIT_BITS as usize)
}

/// Montgomery's R is 2 to this power.
pub fn radix_bits(engine: Engine, limbs: usize) -> u64 {
    struct RadixBits(usize);
    impl Task for RadixBits {
        type Output = usize;
        fn run<L: MultiwordLanes>(self, _: L) -> usize {
            digit_count::<L>(self.0) * L::DIGIT_BITS as usize
        }
    }
    engine.run(RadixBits(limbs)) as u64
}

impl<const N: usize> MultiwordKernel<N> {
    /// Takes one step. A lack of memory leaves the values untouched.
    pub fn run(&self, values: &mut [[u64; N]], step: MultiwordStep<'_, N>) -> Result<()> {
        self.engine.run(MultiwordJob { kernel: self, values, step })
    }
}

struct MultiwordJob<'a, const N: usize> {
    kernel: &'a MultiwordKernel<N>,
    values: &'a mut [[u64; N]],
    step: MultiwordStep<'a, N>,
}

impl<const N: usize> Task for MultiwordJob<'_, N> {
    type Output = Result<()>;

    /// Turns the number of digits into a type parameter. Only that one instance is compiled.
    fn run<L: MultiwordLanes>(self, lanes: L) -> Result<()> {
        macro_rules! counts {
            ($($count:literal)*) => {$(
                if const { digit_count::<L>(N) == $count } {
                    return self.on_digits::<L, $count>(lanes);
                }
            )*};
        }
        counts!(3 4 5 6 7 8 9 12 14);
        unreachable!("a prime has 2 to 6 limbs")
    }
}

impl<const N: usize> MultiwordJob<'_, N> {
    fn on_digits<L: MultiwordLanes, const D: usize>(self, lanes: L) -> Result<()> {
        let Self { kernel, values, step } = self;
        let modulus = &MultiwordModulus::<L, D>::new(&kernel.prime);
        let on = OnDigits { kernel, field: Multiword { lanes, modulus } };
        match step {
            MultiwordStep::Forward => on.transform(values, false),
            MultiwordStep::Inverse => on.transform(values, true),
            MultiwordStep::ScaleByPowers(powers) => on.scale_by_powers(values, powers),
            MultiwordStep::Multiply(others) => on.multiply(values, others),
        }
    }
}

/// The columns or the rows of the matrix: entry i of line l is value l·`apart` + i·`stride`.
#[derive(Clone, Copy)]
struct Lines {
    count: usize,
    apart: usize,
    len: usize,
    stride: usize,
}

/// A kernel on its lanes.
#[derive(Clone, Copy)]
struct OnDigits<'a, L: MultiwordLanes, const D: usize, const N: usize> {
    kernel: &'a MultiwordKernel<N>,
    field: Multiword<'a, L, D>,
}

impl<L: MultiwordLanes, const D: usize, const N: usize> OnDigits<'_, L, D, N> {
    /// The work of two products of vectors.
    const VECTOR_COST: usize = 4 * D * D;

    /// Numbers in the first lanes, and zeros in any others.
    #[inline(always)]
    fn gather<'a>(self, numbers: impl Iterator<Item = &'a [u64; N]>) -> [L::Vector; D] {
        let mut digits = [self.field.lanes.constant(0); D];
        for (lane, number) in numbers.take(L::COUNT).enumerate() {
            Multiword::<L, D>::insert(&mut digits, lane, number);
        }
        digits
    }

    /// Writes the first `count` lanes of tight `digits`, reduced, `apart` values from each other.
    #[inline(always)]
    fn scatter(self, digits: [L::Vector; D], values: &mut [[u64; N]], count: usize, apart: usize) {
        let digits = self.field.finish(digits);
        for lane in 0..count {
            values[lane * apart] = Multiword::<L, D>::extract(&digits, lane);
            debug_assert!(is_below(&values[lane * apart], &self.kernel.prime));
        }
    }

    fn transform(self, values: &mut [[u64; N]], inverse: bool) -> Result<()> {
        let width = self.kernel.twists[0].len();
        let height = values.len() / width;
        let columns = Lines { count: width, apart: 1, len: height, stride: width };
        let rows = Lines { count: height, apart: width, len: width, stride: 1 };
        let twiddles = collect(self.kernel.twiddles.iter().map(Multiword::<L, D>::digits))?;
        let passes = Transform { field: self.field, twiddles: &twiddles, leaf: 1 };
        let mut scratch = Aligned::new(width * size_of::<[L::Vector; D]>())?;

        let sweeps = if inverse { [rows, columns] } else { [columns, rows] };
        for (lines, is_first_sweep) in sweeps.into_iter().zip([true, false]) {
            let tile = &mut scratch.view_mut::<[L::Vector; D]>()[..lines.len];
            for first in (0..lines.count).step_by(L::COUNT) {
                let values = &mut values[first * lines.apart..];
                self.load(tile, values, lines, inverse);
                let forward = Directions { forward: true, inverse: false };
                let others = [&mut [][..], &mut []];
                passes.traverse(cast_mut(tile), others, 0, lines.len, forward, &|_, _, _| {})?;
                self.store(tile, values, lines, inverse, is_first_sweep.then_some(first));
            }
        }
        Ok(())
    }

    /// Copies as many lines as there are lanes into the `tile`, loose.
    fn load(self, tile: &mut [[L::Vector; D]], values: &[[u64; N]], lines: Lines, inverse: bool) {
        let (Lines { apart, len, stride, .. }, count) = (lines, lines.count.min(L::COUNT));
        let (field, prime) = (self.field, &self.kernel.prime);
        kernel!(field, {
            let mut is_reduced = true;
            for entry in 0..len {
                let index = if inverse { reverse_bits(entry, len.ilog2()) } else { entry };
                let (digits, values) = (&mut tile[index], &values[entry * stride..]);
                if count < L::COUNT {
                    *digits = [field.lanes.constant(0); D];
                }
                for lane in 0..count {
                    let number = &values[lane * apart];
                    prefetch(number, LINE_ENTRIES_AHEAD * stride * size_of_val(number));
                    is_reduced &= number[N - 1] < prime[N - 1] || is_below(number, prime);
                    Multiword::<L, D>::insert(digits, lane, number);
                }
            }
            if !is_reduced {
                let one = Multiword::<L, D>::digits(&self.kernel.one);
                for digits in tile {
                    *digits = field.mul(*digits, one);
                }
            }
        });
    }

    /// Copies a transformed `tile` back. Given the number of its first line, this twists it too.
    fn store(
        self,
        tile: &[[L::Vector; D]],
        values: &mut [[u64; N]],
        lines: Lines,
        inverse: bool,
        twist: Option<usize>,
    ) {
        let (Lines { apart, len, stride, .. }, count) = (lines, lines.count.min(L::COUNT));
        let (field, kernel) = (self.field, self.kernel);
        kernel!(field, {
            // Entry k of a line is multiplied by the k-th power of that line's ratio.
            let first = twist.unwrap_or(0);
            let ratios = self.gather((first..first + count).map(|line| match inverse {
                true => &kernel.twists[1][reverse_bits(line, lines.count.ilog2())],
                false => &kernel.twists[0][line],
            }));
            let start = if inverse { &kernel.scale } else { &kernel.one };
            let mut powers = field.splat(&Multiword::<L, D>::digits(start));
            for k in 0..len {
                // The forward transform's results stay where the butterflies left them.
                let index = if twist.is_some() || inverse {
                    reverse_bits(if inverse { k.wrapping_neg() } else { k }, len.ilog2())
                } else {
                    k
                };
                let digits = if twist.is_some() {
                    let twisted = field.product(&tile[index], &powers);
                    powers = field.product(&powers, &ratios);
                    twisted
                } else {
                    field.tighten(tile[index])
                };
                let entry = if inverse { k } else { index };
                self.scatter(digits, &mut values[entry * stride..], count, apart);
            }
        });
    }

    fn scale_by_powers(self, values: &mut [[u64; N]], first_powers: &[[u64; N]]) -> Result<()> {
        let (field, step) = (self.field, Multiword::<L, D>::digits(&first_powers[L::COUNT]));
        kernel!(field.lanes, {
            let mut powers = self.gather(first_powers.iter());
            for values in values.chunks_mut(L::COUNT) {
                let (count, digits) = (values.len(), self.gather(values.iter()));
                let next = field.mul(powers, step);
                self.scatter(field.product(&digits, &powers), values, count, 1);
                powers = next;
                poll(Self::VECTOR_COST)?;
            }
            Ok(())
        })
    }

    fn multiply(self, values: &mut [[u64; N]], others: &[[u64; N]]) -> Result<()> {
        let (field, radix) = (self.field, Multiword::<L, D>::digits(&self.kernel.radix));
        kernel!(field.lanes, {
            for (values, others) in values.chunks_mut(L::COUNT).zip(others.chunks(L::COUNT)) {
                let (factors, digits) = (self.gather(others.iter()), self.gather(values.iter()));
                let product = field.product(&digits, &field.mul(factors, radix));
                self.scatter(product, values, others.len(), 1);
                poll(Self::VECTOR_COST)?;
            }
            Ok(())
        })
    }
}

/// Whether x < y.
#[inline(never)]
fn is_below<const N: usize>(x: &[u64; N], y: &[u64; N]) -> bool {
    x.iter().rev().lt(y.iter().rev())
}
