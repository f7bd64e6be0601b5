//! Four 64-bit lanes in plain Rust, for any CPU.

use std::hint::select_unpredictable;

use super::memory::read;
use super::{EntryPoints, Lanes, MultiwordLanes};

/// The lanes that need no special instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Portable;

type FourWords = [u64; 4];

#[inline(always)]
fn each_lane<T>(lane: impl Fn(usize) -> T) -> [T; 4] {
    [lane(0), lane(1), lane(2), lane(3)]
}

#[inline(always)]
fn product(x: u64, y: u64) -> u128 {
    x as u128 * y as u128
}

impl Lanes for Portable {
    type Word = u64;
    type Vector = FourWords;
    type Sum = [u128; 4];
    type Wide = FourWords;

    const BITS: u32 = 64;
    const LEVELS_PER_PASS: u32 = 1;

    #[inline(always)]
    fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        entry.portable(kernel)
    }

    #[inline(always)]
    fn splat(self, word: u64) -> FourWords {
        [word; 4]
    }

    #[inline(always)]
    fn add(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| x[i].wrapping_add(y[i]))
    }

    #[inline(always)]
    fn sub(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| x[i].wrapping_sub(y[i]))
    }

    #[inline(always)]
    fn min(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| select_unpredictable(x[i] < y[i], x[i], y[i]))
    }

    #[inline(always)]
    fn mul_shoup(self, x: FourWords, w: FourWords, quotient: FourWords, p: FourWords) -> FourWords {
        each_lane(|i| {
            let estimate = (product(x[i], quotient[i]) >> 64) as u64;
            x[i].wrapping_mul(w[i]).wrapping_sub(estimate.wrapping_mul(p[i]))
        })
    }

    #[inline(always)]
    fn mul_add(self, sum: [u128; 4], x: FourWords, y: FourWords) -> [u128; 4] {
        each_lane(|i| sum[i] + product(x[i], y[i]))
    }

    #[inline(always)]
    fn reduce_sum(self, sum: [u128; 4], p: FourWords, negated_inverse: FourWords) -> FourWords {
        let multiple = each_lane(|i| (sum[i] as u64).wrapping_mul(negated_inverse[i]));
        let sum = self.mul_add(sum, multiple, p);
        each_lane(|i| (sum[i] >> 64) as u64)
    }

    #[inline(always)]
    fn sum_to_wide(self, sum: [u128; 4], _: [u128; 4]) -> FourWords {
        each_lane(|i| sum[i] as u64)
    }

    #[inline(always)]
    fn load_u32(self, words: &[u32]) -> FourWords {
        let words: [u32; 4] = read(words);
        each_lane(|i| words[i].into())
    }

    #[inline(always)]
    fn halves(self, words: FourWords) -> (FourWords, FourWords) {
        (words, [0; 4])
    }

    #[inline(always)]
    fn zip(self, x: FourWords, y: FourWords) -> [FourWords; 2] {
        [[x[0], y[0], x[1], y[1]], [x[2], y[2], x[3], y[3]]]
    }

    #[inline(always)]
    fn unzip(self, x: FourWords, y: FourWords) -> [FourWords; 2] {
        [[x[0], x[2], y[0], y[2]], [x[1], x[3], y[1], y[3]]]
    }

    #[inline(always)]
    fn repeat(self, words: &[u64]) -> FourWords {
        each_lane(|i| words[i % words.len()])
    }

    #[inline(always)]
    fn max_of_halves(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| x[i].max(y[i]))
    }

    #[inline(always)]
    fn mul_low(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| x[i].wrapping_mul(y[i]))
    }

    #[inline(always)]
    fn mul_high(self, x: FourWords, y: FourWords) -> FourWords {
        each_lane(|i| (product(x[i], y[i]) >> 64) as u64)
    }

    #[inline(always)]
    fn where_less(self, x: FourWords, y: FourWords, value: FourWords) -> FourWords {
        each_lane(|i| select_unpredictable(x[i] < y[i], value[i], 0))
    }
}

impl MultiwordLanes for Portable {
    const DIGIT_BITS: u32 = 60;

    #[inline(always)]
    fn split_digit(self, x: FourWords) -> [FourWords; 2] {
        [each_lane(|i| x[i] & Self::DIGIT_MASK), each_lane(|i| x[i] >> Self::DIGIT_BITS)]
    }

    #[inline(always)]
    fn low_word(self, sum: [u128; 4]) -> FourWords {
        each_lane(|i| sum[i] as u64)
    }

    #[inline(always)]
    fn carry_into(self, sum: [u128; 4], below: [u128; 4]) -> [u128; 4] {
        each_lane(|i| sum[i] + (below[i] >> Self::DIGIT_BITS))
    }
}
