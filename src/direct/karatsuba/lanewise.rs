//! Four independent products of polynomials, one in each lane, modulo 2^64.

use std::ops::RangeInclusive;

use crate::backend::memory::{cast, read};
use crate::backend::{Quad, Quads};

/// The lengths that are multiplied by schoolbook. Halves of any longer one reach them.
pub const BASE_LENS: RangeInclusive<usize> = 8..=19;

/// The most terms of one factor that stay in registers. More are multiplied in two passes.
const MAX_ROWS: usize = 11;

/// How often factors of `len` terms are halved.
#[inline]
pub const fn levels(len: usize) -> u32 {
    len.div_ceil(*BASE_LENS.end()).next_power_of_two().ilog2()
}

/// Each level keeps one product of halves, which are rounded up.
pub const fn scratch_quads(len: usize) -> usize {
    2 * (len + levels(len) as usize)
}

/// Sets the first 2n quads of `product` to a·b, where `a` has n terms and `b` starts with as many.
/// With `SQUARE`, b is a. The terms must still fit an `i32` after [`levels`] of differences.
#[inline(always)]
pub fn multiply<const SQUARE: bool>(
    quads: Quads,
    product: &mut [Quad],
    a: &[Quad],
    b: &[Quad],
    scratch: &mut [Quad],
) {
    if a.len() > *BASE_LENS.end() {
        by_halves::<SQUARE>(quads, product, a, b, scratch);
    } else {
        by_schoolbook::<SQUARE>(quads, product, a, b);
    }
}

/// One level of Karatsuba's method.
fn by_halves<const SQUARE: bool>(
    quads: Quads,
    product: &mut [Quad],
    a: &[Quad],
    b: &[Quad],
    scratch: &mut [Quad],
) {
    kernel!(quads, {
        let (len, half) = (a.len(), a.len().div_ceil(2));
        let ((a0, a1), (b0, b1)) = (a.split_at(half), b[..len].split_at(half));
        let (middle, scratch) = scratch.split_at_mut(2 * half);
        let (low, high) = product[..2 * len].split_at_mut(2 * half);

        // The differences of the halves lie where the low product will be.
        let (x, y) = low.split_at_mut(half);
        (x[half - 1], y[half - 1]) = (a0[half - 1], b0[half - 1]);
        for i in 0..a1.len().min(half) {
            x[i] = quads.sub(a0[i], a1[i]);
            if !SQUARE {
                y[i] = quads.sub(b0[i], b1[i]);
            }
        }
        multiply::<SQUARE>(quads, middle, x, if SQUARE { x } else { y }, scratch);
        multiply::<SQUARE>(quads, low, a0, b0, scratch);
        multiply::<SQUARE>(quads, high, a1, b1, scratch);

        // The last quarter of the product may be short.
        let ((q0, q1), (q2, q3)) = (low.split_at_mut(half), high.split_at_mut(half));
        let (m0, m1, whole) = (&middle[..half], &middle[half..][..half], q3.len().min(half));
        for i in 0..whole {
            [q1[i], q2[i]] = join(quads, [q0[i], q1[i], q2[i], q3[i]], [m0[i], m1[i]]);
        }
        for i in whole..half {
            [q1[i], q2[i]] = join(quads, [q0[i], q1[i], q2[i], quads.zero()], [m0[i], m1[i]]);
        }
    });
}

/// The inner quarters of a product gain low + high − middle, and share one sum.
#[inline(always)]
fn join(quads: Quads, quarters: [Quad; 4], middle: [Quad; 2]) -> [Quad; 2] {
    let shared = quads.add(quarters[1], quarters[2]);
    let lower = quads.add(shared, quads.sub(quarters[0], middle[0]));
    [lower, quads.add(shared, quads.sub(quarters[3], middle[1]))]
}

#[inline(never)]
fn by_schoolbook<const SQUARE: bool>(quads: Quads, product: &mut [Quad], a: &[Quad], b: &[Quad]) {
    let fits = |x: &[Quad]| cast::<_, i64>(x).iter().all(|&term| i32::try_from(term).is_ok());
    debug_assert!(fits(a) && fits(&b[..a.len()]));
    macro_rules! by_length {
        ($($len:literal)+) => {
            match a.len() {
                $($len => { unrolled::<$len, SQUARE>(quads, product, a, b) })+
                _ => unreachable!("these are the base lengths"),
            }
        };
    }
    by_length!(8 9 10 11 12 13 14 15 16 17 18 19);
}

/// Schoolbook on `N` terms.
#[inline(always)]
fn unrolled<const N: usize, const SQUARE: bool>(
    quads: Quads,
    product: &mut [Quad],
    a: &[Quad],
    b: &[Quad],
) {
    kernel!(quads, {
        let (product, a, b) = (&mut product[..2 * N], &a[..N], &b[..N]);
        let copy: [Quad; N] = read(a);
        if SQUARE {
            rows::<N, true>(quads, (product, &copy), &copy, 0);
        } else if const { N <= MAX_ROWS } {
            rows::<N, false>(quads, (product, b), &copy, 0);
        } else {
            rows::<N, false>(quads, (product, b), &copy[..N / 2], 0);
            let copy: [Quad; N] = read(a);
            rows::<N, false>(quads, (&mut product[N / 2..], b), &copy[N / 2..], N - 1);
        }
        product[2 * N - 1] = quads.zero();
    });
}

/// Sets `product` to a·b, plus its own first `kept` terms, for up to `N` terms in `a` and `N` in
/// `b`. The columns are spelled out, since the compiler would not unroll so long a loop.
///
/// `product` and `b` come as one tuple on purpose. Of separate arguments the compiler knows that they
/// do not overlap, so it loads all of b's terms early, runs out of registers, and spills a's too.
/// Without that knowledge it loads each term of b where it is used.
#[inline(always)]
fn rows<const N: usize, const SQUARE: bool>(
    quads: Quads,
    (product, b): (&mut [Quad], &[Quad]),
    a: &[Quad],
    kept: usize,
) {
    macro_rules! columns {
        ($($k:literal)+) => {$(
            if const { $k < 2 * N - 1 } && $k < a.len() + N - 1 {
                let sum = column::<N, $k, SQUARE>(quads, a, b);
                product[$k] = if $k < kept { quads.add(product[$k], sum) } else { sum };
            }
        )+};
    }
    columns!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36);
}

/// Term `K` of a·b. A square takes each pair of different terms once, and doubles their sum.
#[inline(always)]
fn column<const N: usize, const K: usize, const SQUARE: bool>(
    quads: Quads,
    a: &[Quad],
    b: &[Quad],
) -> Quad {
    let mut sum = quads.zero();
    for i in (K + 1).saturating_sub(N)..if SQUARE { K.div_ceil(2) } else { a.len().min(K + 1) } {
        sum = quads.add(sum, quads.mul(a[i], b[K - i]));
    }
    match (SQUARE, K % 2) {
        (false, _) => sum,
        (true, 0) => quads.add(quads.add(sum, sum), quads.mul(a[K / 2], a[K / 2])),
        (true, _) => quads.add(sum, sum),
    }
}
