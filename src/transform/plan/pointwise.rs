//! Kernels that treat every value alike.

use crate::backend::memory::{Plain, cast, read};
use crate::backend::{LaneWord, Lanes};
use crate::transform::Slot;
use crate::transform::field::{Arithmetic, Twiddle, VectorOf, WordOf};

/// Vectors taken through one step of a pointwise product before the next. All steps in one loop
/// make a chain too long for the CPU to overlap.
const STAGE: usize = 32;

/// Sets each x to `change(x, y)`.
#[inline(always)]
pub fn combine<A: Arithmetic>(
    field: A,
    values: &mut [Slot<A>],
    others: &[Slot<A>],
    change: impl Fn(VectorOf<A>, VectorOf<A>) -> VectorOf<A>,
) {
    kernel!(field.lanes(), {
        for (x, y) in values.iter_mut().zip(others) {
            x.0 = change(x.0, y.0);
        }
    });
}

/// Loose to [0, p).
pub fn reduce<A: Arithmetic>(field: A, values: &mut [Slot<A>]) {
    debug_assert!(field.within(values, field.max_loose()));
    kernel!(field.lanes(), {
        for x in values {
            x.0 = field.canonical(x.0);
        }
    });
}

/// values·b, or with `a` values + a·b. Factors below β and a loose sum in, [0, p) out.
///
/// b is first multiplied by `radix`, which reduces it and makes up for the β that Montgomery's
/// product divides by. If `radix` is a multiple of β, the product is multiplied likewise.
pub fn multiply<A: Arithmetic>(
    field: A,
    radix: Twiddle<WordOf<A>>,
    values: &mut [Slot<A>],
    a: Option<&[Slot<A>]>,
    b: &[Slot<A>],
) {
    debug_assert!(are_factors(field, values, a, b));
    kernel!(field.lanes(), {
        let radix = radix.splat(field.lanes());
        let mut scaled = [radix.value; STAGE];
        for (index, (values, b)) in values.chunks_mut(STAGE).zip(b.chunks(STAGE)).enumerate() {
            for (scaled, b) in scaled.iter_mut().zip(b) {
                *scaled = field.mul(b.0, radix);
            }
            let Some(a) = a else {
                for (x, &b) in values.iter_mut().zip(&scaled) {
                    x.0 = field.finish(field.product(x.0, b));
                }
                continue;
            };
            for ((x, a), &b) in values.iter_mut().zip(&a[index * STAGE..]).zip(&scaled) {
                x.0 = field.canonical(field.add(field.tighten(x.0), field.product(a.0, b)));
            }
        }
    });
}

/// [`multiply`], for leaves of two coefficients. Modulo x² − w,
///
/// (a₀ + a₁x)(b₀ + b₁x) = (a₀b₀ + a₁b₁w) + (a₀b₁ + a₁b₀)x.
///
/// Unzipping two vectors gives each leaf one lane. `constants` has each leaf's w times β.
pub fn multiply_linear_leaves<A: Arithmetic>(
    field: A,
    radix: Twiddle<WordOf<A>>,
    constants: &[[Slot<A>; 2]],
    values: &mut [[Slot<A>; 2]],
    a: Option<&[[Slot<A>; 2]]>,
    b: &[[Slot<A>; 2]],
) {
    debug_assert!(are_factors(field, values, a, b));
    kernel!(field.lanes(), {
        let (lanes, radix) = (field.lanes(), radix.splat(field.lanes()));
        let mut scaled = [[radix.value; 3]; STAGE / 2];
        for (stage, values) in values.chunks_mut(STAGE / 2).enumerate() {
            let start = stage * STAGE / 2;
            for ((scaled, b), w) in scaled.iter_mut().zip(&b[start..]).zip(&constants[start..]) {
                let [b0, b1] = lanes.unzip(b[0].0, b[1].0);
                let w = Twiddle { value: w[0].0, quotient: w[1].0 };
                *scaled = [field.mul(b0, radix), field.mul(b1, radix), field.mul(b1, w)];
            }
            for (index, (pair, &[b0, b1, b1w])) in values.iter_mut().zip(&scaled).enumerate() {
                let factor = a.map_or(*pair, |a| a[start + index]);
                let factor = lanes.unzip(factor[0].0, factor[1].0);
                let (c0, c1) = (field.dot(factor, [b0, b1w]), field.dot(factor, [b1, b0]));
                for (x, product) in pair.iter_mut().zip(lanes.zip(c0, c1)) {
                    x.0 = match a {
                        None => field.finish(product),
                        Some(_) => field.canonical(field.add(field.tighten(x.0), product)),
                    };
                }
            }
        }
    });
}

/// Whether the operands of a product are in range, for assertions.
fn are_factors<A: Arithmetic, V: Plain>(field: A, values: &[V], a: Option<&[V]>, b: &[V]) -> bool {
    let is_factor = |vectors| field.within::<V>(vectors, u64::MAX >> (64 - A::Lanes::BITS));
    is_factor(a.unwrap_or(values))
        && is_factor(b)
        && (a.is_none() || field.within(values, field.max_loose()))
}

/// Whether no value exceeds `max`.
#[inline(never)]
pub fn within<L: Lanes>(lanes: L, values: &[L::Word], max: u64) -> bool {
    let largest = |values: &[L::Word]| values.iter().fold(0, |largest, &x| largest.max(x.into()));
    if max >= L::Word::truncate(u64::MAX).into() {
        return true;
    }
    if values.len() < L::COUNT {
        return largest(values) <= max;
    }
    // Loads that cross a cache line take twice as long, so only the ends are read unaligned.
    let skipped = values.as_ptr().addr().wrapping_neg() % size_of::<L::Vector>();
    let middle = &values[skipped / size_of::<L::Word>()..];
    let (groups, rest) = cast::<_, L::Vector>(middle).as_chunks::<4>();
    let is_surely_within = kernel!(lanes, {
        let mut bound = lanes.max_of_halves(read(values), read(&values[values.len() - L::COUNT..]));
        for &[a, b, c, d] in groups {
            bound = lanes.max_of_halves(
                bound,
                lanes.max_of_halves(lanes.max_of_halves(a, b), lanes.max_of_halves(c, d)),
            );
        }
        for &vector in rest {
            bound = lanes.max_of_halves(bound, vector);
        }
        let (bound, max) = ([bound], L::Word::truncate(max));
        cast::<_, L::Word>(&bound).iter().fold(true, |all, &lane| all & (lane <= max))
    });
    is_surely_within || largest(values) <= max
}
