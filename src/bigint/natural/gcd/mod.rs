//! Greatest common divisors and their cofactors, in the time of O(log n) products.
//!
//! A *step* of Euclid's algorithm takes a multiple of the smaller number off the larger. Here no
//! step may take a number below a *floor*, a power of two. With a floor of 1 the steps end at
//! (g, g). They multiply up to a matrix M of determinant 1, with no negative entry, that gives the
//! first pair from the last:
//!
//! ```text
//! (38, 10) → (8, 10) → (8, 2) → (2, 2)        (38)   (4 15) (2)
//!                                             (10) = (1  4) (2)
//! ```
//!
//! So 2 = 4·10 − 1·38: the top left entry is the cofactor of the second number.
//!
//! The first steps depend only on the top bits. Cut both numbers to their top t bits, and reduce
//! those to a floor of 2^(t/2 + 1). M's entries are then at most half that floor, so the bits that
//! were cut off change the results by less than half: the same steps are valid for the whole
//! numbers, and shorten them by about t/2 bits. With t = 128 this is Lehmer's method. With t a
//! fraction of the length, and the top reduced by recursion, it is Schönhage's half-gcd, in the
//! form of Möller's "On Schönhage's algorithm and subquadratic integer gcd computation". Where the
//! top bits allow no step, because a quotient is huge or the numbers are close, one division does.

mod pair;
mod symbol;
mod words;

use super::{add, bits, compare, div_rem, sub, trimmed, with_scratch};
use crate::cancel::poll;
use crate::choose::costs::{GCD_RECURSION_LIMBS, HALF_GCD_LIMBS};
use crate::context::Context;
use crate::error::Result;
use pair::LimbPair;
use symbol::Symbol;
pub use words::double_word_gcd;
use words::{NO_STEPS, Observer, WordMatrix, reduce_double_words, reduce_words};

/// The greatest common divisor of two positive numbers.
pub fn gcd(a: &[u64], b: &[u64]) -> Result<Vec<u64>> {
    let mut numbers = LimbPair::new([a, b], 0)?;
    Euclid { numbers: &mut numbers, rows: &mut [], observer: &mut () }.reduce_until(0, 2)?;
    if numbers.len() <= 2 {
        // On double words, the binary algorithm is the faster.
        let [a, b] = numbers.double_words(0);
        let gcd = double_word_gcd(a, b);
        numbers.pad(2)?;
        (numbers.0[0][0], numbers.0[0][1]) = (gcd as u64, (gcd >> 64) as u64);
    }
    let [gcd, _] = numbers.0;
    Ok(gcd)
}

/// g = gcd(x, m), and the c in [1, m / g) with c·x ≡ g modulo m, for 0 < x < m.
pub fn gcd_and_cofactor(x: &[u64], m: &[u64]) -> Result<(Vec<u64>, Vec<u64>)> {
    let mut numbers = LimbPair::new([m, x], 0)?;
    let mut rows = [LimbPair::new([&[1], &[]], m.len() + 2)?];
    Euclid { numbers: &mut numbers, rows: &mut rows, observer: &mut () }.reduce(0)?;
    let ([gcd, _], [LimbPair([cofactor, _])]) = (numbers.0, rows);
    Ok((gcd, cofactor))
}

/// [`gcd_and_cofactor`] for words.
pub fn word_gcd_and_cofactor(x: u64, m: u64) -> (u64, u64) {
    let mut words = [m, x];
    let [[cofactor, _], _] = reduce_words(&mut words, 1, &mut ());
    (words[0], cofactor)
}

/// The Jacobi symbol (a / m) of two positive numbers, of which m is odd.
pub fn jacobi(a: &[u64], m: &[u64]) -> Result<i8> {
    let mut symbol = Symbol::new(a[0], m[0]);
    let is_coprime = if let (&[a], &[m]) = (a, m) {
        let mut words = [a, m];
        reduce_words(&mut words, 1, &mut symbol);
        words[0] == 1
    } else {
        let mut numbers = LimbPair::new([a, m], 0)?;
        Euclid { numbers: &mut numbers, rows: &mut [], observer: &mut symbol }.reduce(0)?;
        numbers.0[0] == [1]
    };
    Ok(if is_coprime { symbol.sign() } else { 0 })
}

/// Euclid's algorithm under way.
struct Euclid<'a, O> {
    numbers: &'a mut LimbPair,
    /// The rows of M that are tracked: none for a gcd, the first for a cofactor, both in a
    /// half-gcd.
    rows: &'a mut [LimbPair],
    observer: &'a mut O,
}

impl<O: Observer> Euclid<'_, O> {
    /// Takes every step that keeps both numbers at 2^`floor` or above. Returns whether it took any.
    fn reduce(&mut self, floor: u64) -> Result<bool> {
        self.reduce_until(floor, 0)
    }

    /// The same, but it stops once both numbers have at most so many `limbs`.
    fn reduce_until(&mut self, floor: u64, limbs: usize) -> Result<bool> {
        if self.numbers.0.iter().any(|x| bits(x) <= floor) {
            return Ok(false);
        }
        let whole_way = self.numbers.bits() - floor;
        let (settings, mut any) = (Context::local_settings(), false);
        while self.numbers.len() > limbs {
            let len = self.numbers.bits();
            // Reducing the top t bits shortens the numbers by t/2. A half-gcd (floor > 0) gets to
            // its floor in two such calls. A full gcd need not multiply their matrices together, so
            // it takes more calls on shorter tops.
            let (top_bits, crossover) = match floor {
                0 if self.rows.is_empty() => (len / 3, GCD_RECURSION_LIMBS),
                0 => (len / 2, GCD_RECURSION_LIMBS),
                _ => (whole_way.min(2 * (len - floor)), HALF_GCD_LIMBS),
            };
            let moved = if settings.is_long((top_bits / 64) as usize, &crossover) {
                self.recurse((len - top_bits).div_ceil(64) as usize)?
            } else {
                self.lehmer(len, floor)?
            };
            if !moved && !self.divide(floor)? {
                return Ok(any);
            }
            any = true;
            poll(4 * self.numbers.len())?;
        }
        Ok(any)
    }

    /// Half-gcd: reduces the limbs from `cut` up by recursion, and applies the same steps to the
    /// whole numbers. Like the next two methods, it returns whether it took any.
    fn recurse(&mut self, cut: usize) -> Result<bool> {
        let mut top = LimbPair::new(self.numbers.0.each_ref().map(|x| &x[cut..]), 0)?;
        let (floor, capacity) = (top.bits() / 2 + 1, top.len() / 2 + 2);
        let mut matrix =
            [LimbPair::new([&[1], &[]], capacity)?, LimbPair::new([&[], &[1]], capacity)?];
        if !(Euclid { numbers: &mut top, rows: &mut matrix, observer: self.observer })
            .reduce(floor)?
        {
            return Ok(false);
        }
        self.numbers.take_steps(cut, &top, &matrix)?;
        self.rows.iter_mut().try_for_each(|row| row.record_steps(&matrix))?;
        Ok(true)
    }

    /// Lehmer's method: takes the steps that the top 128 bits determine. The larger number has
    /// `len` bits.
    fn lehmer(&mut self, len: u64, floor: u64) -> Result<bool> {
        let matrix: WordMatrix = if len < 64 {
            reduce_words(&mut self.numbers.0.each_ref().map(|x| x[0]), 1 << floor, self.observer)
        } else {
            // The results exceed 2^(start + 64), so near the floor the window stops moving down.
            let start = (len as i64 - 128).max(floor as i64 - 64);
            reduce_double_words(self.numbers.double_words(start), self.observer)
        };
        if matrix == NO_STEPS {
            return Ok(false);
        }
        self.numbers.take_word_steps(matrix);
        self.rows.iter_mut().try_for_each(|row| row.record_word_steps(matrix))?;
        Ok(true)
    }

    /// Takes one step by a full division, with a quotient 1 less if the remainder would otherwise
    /// fall below the floor.
    fn divide(&mut self, floor: u64) -> Result<bool> {
        let [a, b] = &mut self.numbers.0;
        let (index, larger, smaller) = match compare(a, b) {
            std::cmp::Ordering::Equal => return Ok(false),
            std::cmp::Ordering::Greater => (0, a, trimmed(b)),
            std::cmp::Ordering::Less => (1, b, trimmed(a)),
        };
        let moved = with_scratch(larger.len() + 1, |scratch| {
            let (rest, count) = scratch.split_at_mut(smaller.len());
            div_rem(count, rest, larger, smaller)?;
            larger.fill(0);
            larger[..rest.len()].copy_from_slice(rest);
            if bits(rest) <= floor {
                add(larger, smaller);
                sub(count, &[1]);
            }
            self.observer.step(index, count[0]);
            let count = trimmed(count);
            self.rows.iter_mut().try_for_each(|row| row.record_step(index, count))?;
            Ok(!count.is_empty())
        })?;
        self.numbers.trim();
        Ok(moved)
    }
}
