//! Euclid's algorithm on one or two words: the inner loop of Lehmer's method, which finds about 60
//! bits' worth of steps from the top two limbs. The parent module explains steps and floors.

/// A matrix M of determinant 1, by rows, with (pair before Euclid's steps) = M·(pair after them).
pub type WordMatrix = [[u64; 2]; 2];

pub const NO_STEPS: WordMatrix = [[1, 0], [0, 1]];

/// What is told of each step, in order.
pub trait Observer {
    /// A multiple of the other number was taken off the one at `index`; `count` is its lowest limb.
    fn step(&mut self, index: usize, count: u64);
}

impl Observer for () {
    fn step(&mut self, _index: usize, _count: u64) {}
}

/// Takes all the steps that keep both words at `floor` or above, a positive bound. Each row of the
/// matrix then sums to at most its word / `floor`.
#[inline]
pub fn reduce_words([a, b]: &mut [u64; 2], floor: u64, observer: &mut impl Observer) -> WordMatrix {
    // Sets `x`, the word at `index`, to x mod `by`, or to that plus `by` if it would be below the
    // floor. Adds the quotient times `column` to the `other`. Returns false if the floor stopped it.
    let mut step = |index, x: &mut u64, by: u64, column: [u64; 2], other: &mut [u64; 2]| {
        let (mut count, mut rest) = (*x / by, *x % by);
        let is_whole = rest >= floor;
        if !is_whole {
            (count, rest) = (count - 1, rest + by);
        }
        observer.step(index, count);
        (*x, *other) = (rest, [other[0] + count * column[0], other[1] + count * column[1]]);
        is_whole
    };
    let [mut left, mut right] = NO_STEPS;
    if *a >= floor && *b >= floor {
        let mut goes_on = *a >= *b || step(1, b, *a, right, &mut left);
        while goes_on {
            goes_on = step(0, a, *b, left, &mut right) && step(1, b, *a, right, &mut left);
        }
    }
    [[left[0], right[0]], [left[1], right[1]]]
}

/// Steps that keep both numbers above 2^65, so that each row of the matrix sums to below 2^63.
/// They come from two rounds on the top words, since dividing double words is slow.
#[inline]
pub fn reduce_double_words([mut a, mut b]: [u128; 2], observer: &mut impl Observer) -> WordMatrix {
    let mut total = NO_STEPS;
    for _ in 0..2 {
        let cut = 64u32.saturating_sub((a | b).leading_zeros());
        if cut < 3 {
            break;
        }
        // Above a floor of 2^33 the entries are below 2^31, so the bits that are cut off change the
        // results by less than a quarter of the floor. They stay above 2^(cut − 1) · floor.
        let floor = 1 << (66 - cut).max(33);
        let [[p, q], [r, s]] =
            reduce_words(&mut [(a >> cut) as u64, (b >> cut) as u64], floor, observer);
        let times = |x: u128, factor: u64| x.wrapping_mul(factor.into());
        (a, b) = (times(a, s).wrapping_sub(times(b, q)), times(b, p).wrapping_sub(times(a, r)));
        total = total.map(|[x, y]| [x * p + y * r, x * q + y * s]);
        debug_assert!(total == NO_STEPS || a.min(b) > 1 << 65);
    }
    total
}

/// The greatest common divisor of two positive double words, by Stein's binary algorithm: the
/// difference of two odd numbers is even, and its factors 2 do not matter.
pub fn double_word_gcd(a: u128, b: u128) -> u128 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while a != b && (a | b) >> 64 != 0 {
        (a, b) = (a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros(), a.min(b));
    }
    if a == b {
        return a << twos;
    }
    let (mut a, mut b) = (a as u64, b as u64);
    while a != b {
        (a, b) = (a.abs_diff(b) >> a.wrapping_sub(b).trailing_zeros(), a.min(b));
    }
    u128::from(a) << twos
}
