//! Karatsuba's method on vectors of digits, which needs no carries until the end.
//!
//! With a = a₀ + a₁·X and b likewise, the middle term a₀b₁ + a₁b₀ is (a₀ + a₁)(b₀ + b₁) less a₀b₀
//! and a₁b₁: three products of halves in place of four. Here a and b are polynomials whose
//! coefficients are digits of 27 or 28 bits, one to a 64-bit lane. Each level of sums makes a digit
//! one bit wider, and the multiplier takes 32, which limits the depth. The products may wrap modulo
//! 2^64 on the way, since only the final columns must fit.

use super::packing::{RUN_DIGITS, pack, unpack};
use crate::backend::memory::{cast, cast_mut};
use crate::backend::{Engine, Lanes, PairedLanes, Task};
use crate::thresholds::product::MIN_LANES_TO_PAIR;

/// The most vectors in a factor whose product is summed in registers.
const BASE_VECTORS: usize = 6;

/// The most digits of each width in a factor. On four lanes that takes at most 32 − bits levels,
/// and a column of that many products leaves room for a carry. Longer factors want transforms.
pub const fn max_digits(bits: usize) -> usize {
    if bits == 28 { 256 } else { 640 }
}

/// The words of scratch: both factors, their product, and as much again for the middle terms.
pub const SCRATCH_WORDS: usize = 6 * max_digits(27) + 256;

/// The widest digits for factors of `len` limbs, and how many there are, in whole vectors.
fn digits(len: usize, lanes: usize) -> Option<(usize, usize)> {
    let bits = [28, 27].into_iter().find(|&bits| len <= max_digits(bits) * bits / 64)?;
    Some((bits, (64 * len).div_ceil(bits).next_multiple_of(lanes)))
}

/// About how many instructions [`mul`] takes for factors of up to `len` limbs, if it can do them.
#[inline]
pub fn cost(engine: Engine, len: usize) -> Option<u128> {
    let layout = engine.layout();
    if layout.bits != 32 || layout.count < MIN_LANES_TO_PAIR {
        return None;
    }
    let (lanes, (_, digits)) = (layout.count / 2, digits(len, 1)?);
    let levels = digits.div_ceil(lanes * BASE_VECTORS).next_power_of_two().ilog2();
    let base = (digits >> levels) + lanes / 2;
    Some((3usize.pow(levels) * (base * base * 7 / 2 / lanes + 100) + 16 * digits) as u128)
}

/// Writes long·short to `product`, where [`cost`] allows for the longer.
pub fn mul(engine: Engine, scratch: &mut [u64], product: &mut [u64], long: &[u64], short: &[u64]) {
    engine.run(DigitProduct { scratch, product, long, short });
}

struct DigitProduct<'a> {
    scratch: &'a mut [u64],
    product: &'a mut [u64],
    long: &'a [u64],
    short: &'a [u64],
}

impl Task for DigitProduct<'_> {
    type Output = ();

    fn run<L: Lanes>(self, _: L) {
        unreachable!("it has a cost only on 32-bit lanes");
    }

    fn run_32<L: PairedLanes>(self, lanes: L) {
        match digits(self.long.len(), L::COUNT / 2) {
            Some((28, count)) => self.with_digits::<L, 28>(lanes, count),
            Some((_, count)) => self.with_digits::<L, 27>(lanes, count),
            None => unreachable!("it has no cost for such a length"),
        }
    }
}

impl DigitProduct<'_> {
    fn with_digits<L: PairedLanes, const BITS: usize>(self, lanes: L, count: usize) {
        let Self { scratch, product, long, short } = self;
        let (a, rest) = scratch.split_at_mut(count.next_multiple_of(RUN_DIGITS));
        let (b, rest) = rest.split_at_mut(a.len());
        let (columns, rest) = rest.split_at_mut(2 * count);
        lanes.enter(
            #[inline(always)]
            move || {
                unpack(a, long, BITS);
                unpack(b, short, BITS);
                multiply(
                    lanes,
                    cast_mut(columns),
                    cast(&a[..count]),
                    cast(&b[..count]),
                    cast_mut(rest),
                );
                let carry = pack(rest, columns, BITS, 0);
                debug_assert!(carry == 0);
                product.copy_from_slice(&rest[..product.len()]);
            },
        );
    }
}

/// Sets `product` to a·b modulo 2^64, for polynomials of the same length.
#[inline(always)]
fn multiply<L: PairedLanes>(
    lanes: L,
    product: &mut [L::Vector],
    a: &[L::Vector],
    b: &[L::Vector],
    scratch: &mut [L::Vector],
) {
    debug_assert!([a, b].iter().all(|x| cast::<_, u64>(x).iter().all(|digit| digit >> 32 == 0)));
    match a.len() {
        1 => in_registers::<L, 1, 2>(lanes, product, a, b),
        2 => in_registers::<L, 2, 4>(lanes, product, a, b),
        3 => in_registers::<L, 3, 6>(lanes, product, a, b),
        4 => in_registers::<L, 4, 8>(lanes, product, a, b),
        5 => in_registers::<L, 5, 10>(lanes, product, a, b),
        BASE_VECTORS => in_registers::<L, 6, 12>(lanes, product, a, b),
        // Most calls are for the last level, whose loops unroll if their lengths are known.
        7 => by_halves::<L, 7>(lanes, product, a, b, scratch),
        8 => by_halves::<L, 8>(lanes, product, a, b, scratch),
        9 => by_halves::<L, 9>(lanes, product, a, b, scratch),
        10 => by_halves::<L, 10>(lanes, product, a, b, scratch),
        11 => by_halves::<L, 11>(lanes, product, a, b, scratch),
        12 => by_halves::<L, 12>(lanes, product, a, b, scratch),
        _ => by_halves::<L, 0>(lanes, product, a, b, scratch),
    }
}

/// One level of Karatsuba's method. `LEN` is the length of the factors, or 0 for any.
fn by_halves<L: PairedLanes, const LEN: usize>(
    lanes: L,
    product: &mut [L::Vector],
    a: &[L::Vector],
    b: &[L::Vector],
    scratch: &mut [L::Vector],
) {
    lanes.enter(
        #[inline(always)]
        move || {
            let len = if LEN == 0 { a.len() } else { LEN };
            let (a, b, product, half) =
                (&a[..len], &b[..len], &mut product[..2 * len], len.div_ceil(2));
            let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
            let (middle, scratch) = scratch.split_at_mut(2 * half);
            let (low, high) = product.split_at_mut(2 * half);

            // The sums of the halves lie where the low product will be.
            let (a_sum, b_sum) = low.split_at_mut(half);
            (a_sum[half - 1], b_sum[half - 1]) = (a0[half - 1], b0[half - 1]);
            for i in 0..a1.len().min(half) {
                (a_sum[i], b_sum[i]) =
                    (lanes.add_pairs(a0[i], a1[i]), lanes.add_pairs(b0[i], b1[i]));
            }
            multiply(lanes, middle, a_sum, b_sum, scratch);
            multiply(lanes, low, a0, b0, scratch);
            multiply(lanes, high, a1, b1, scratch);

            // Quarters 1 and 2 of the product gain middle − low − high, and share one difference.
            let ((q0, q1), (q2, q3)) = (low.split_at_mut(half), high.split_at_mut(half));
            let (m0, m1) = (&middle[..half], &middle[half..][..half]);
            for i in 0..half {
                let shared = lanes.sub_pairs(q1[i], q2[i]);
                let top = q3.get(i).map_or(shared, |&top| lanes.add_pairs(shared, top));
                q1[i] = lanes.add_pairs(lanes.sub_pairs(m0[i], q0[i]), shared);
                q2[i] = lanes.sub_pairs(m1[i], top);
            }
        },
    );
}

/// Schoolbook on `N` vectors, into `DOUBLE` = 2·`N`.
///
/// Lane s of vector r of b multiplies all of a, moved up by s lanes and r vectors. So a is moved
/// up a lane at a time, which spreads it over one more vector.
fn in_registers<L: PairedLanes, const N: usize, const DOUBLE: usize>(
    lanes: L,
    product: &mut [L::Vector],
    a: &[L::Vector],
    b: &[L::Vector],
) {
    lanes.enter(
        #[inline(always)]
        move || {
            let (zero, per_vector) = (lanes.splat(0), L::COUNT / 2);
            let factors = cast::<_, u32>(&b[..N]);
            let (mut sums, mut moved) = ([zero; DOUBLE], [zero; BASE_VECTORS + 1]);
            moved[..N].copy_from_slice(&a[..N]);
            add_lane::<L, N>(lanes, &mut sums, &moved[..N], factors);
            for lane in 1..per_vector {
                for i in (1..N + 1).rev() {
                    moved[i] = lanes.next_pair_up(moved[i - 1], moved[i]);
                }
                moved[0] = lanes.next_pair_up(zero, moved[0]);
                add_lane::<L, N>(lanes, &mut sums, &moved[..N + 1], &factors[2 * lane..]);
            }
            product[..DOUBLE].copy_from_slice(&sums);
        },
    );
}

/// Adds `moved` times the first word of each of `N` vectors of `factors`.
#[inline(always)]
fn add_lane<L: PairedLanes, const N: usize>(
    lanes: L,
    sums: &mut [L::Vector],
    moved: &[L::Vector],
    factors: &[u32],
) {
    for r in 0..N {
        let factor = lanes.splat(factors[r * L::COUNT]);
        for (i, &digits) in moved.iter().enumerate() {
            sums[r + i] = lanes.add_pairs(sums[r + i], lanes.mul_halves(digits, factor));
        }
    }
}
