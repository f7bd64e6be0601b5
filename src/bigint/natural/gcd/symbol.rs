//! The Jacobi symbol, from the quotients of Euclid's algorithm.
//!
//! Of the two numbers, one that is odd is the *denominator*. The symbol of the first pair is a sign
//! times that of the present pair. A step, x ← x − q·y, changes that sign by rules that need only
//! x, y and q modulo 4, so they hold for the steps that a half-gcd finds from the top bits. The
//! method is Schönhage's, in the form of Möller's "Efficient computation of the Jacobi symbol".

use super::words::Observer;

/// From the lowest bit up: both numbers modulo 4, the denominator's index, and the sign.
pub struct Symbol(u8);

const DENOMINATOR: u8 = 1 << 4;
const NEGATIVE: u8 = 1 << 5;

/// The state after a step on the number at `index`, with the quotient q modulo 4.
const fn after_step(mut state: u8, index: u8, q: u8) -> u8 {
    let (x, y) = (state >> (2 * index) & 3, state >> (2 - 2 * index) & 3);
    // A multiple of the denominator changes nothing, so only steps on the denominator count.
    if (state & DENOMINATOR != 0) == (index == 1) {
        let flips = match y {
            0 => false,
            // Twice an odd number: the supplement for 2 and reciprocity, for both values of x.
            2 => (q * (x / 2) + q / 2) % 2 == 1,
            // Reciprocity makes y the denominator.
            _ => {
                state ^= DENOMINATOR;
                x == 3 && y == 3
            }
        };
        state ^= if flips { NEGATIVE } else { 0 };
    }
    state & !(3 << (2 * index)) | (x.wrapping_sub(q * y) & 3) << (2 * index)
}

/// [`after_step`] for each index, quotient and state, since its branches follow no pattern.
const STEPS: [u8; 512] = {
    let (mut steps, mut entry) = ([0; 512], 0);
    while entry < steps.len() {
        steps[entry] = after_step((entry % 64) as u8, (entry / 256) as u8, (entry / 64 % 4) as u8);
        entry += 1;
    }
    steps
};

impl Symbol {
    /// The start of (a / m), from the lowest limbs.
    pub fn new(a: u64, m: u64) -> Self {
        Self((a % 4 + m % 4 * 4) as u8 | DENOMINATOR)
    }

    /// The symbol, once the steps have reached (1, 1).
    pub fn sign(&self) -> i8 {
        if self.0 & NEGATIVE == 0 { 1 } else { -1 }
    }
}

impl Observer for Symbol {
    #[inline(always)]
    fn step(&mut self, index: usize, count: u64) {
        self.0 = STEPS[256 * index + 64 * (count % 4) as usize + usize::from(self.0 % 64)];
    }
}
