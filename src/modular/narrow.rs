//! Arithmetic modulo a word of at most 30 bits, in plain Rust that the compiler can vectorize.

use std::ops::RangeInclusive;

/// A modulus m of k bits, 2 ≤ k ≤ 30, for which Barrett's reduction needs only 32-bit factors.
#[derive(Clone, Copy)]
pub struct Narrow {
    modulus: u64,
    /// k − 2.
    shift: u32,
    /// ⌊(2^(k + 31) − 1) / m⌋, which is below 2^32.
    reciprocal: u64,
}

/// The product of the low halves, which is one instruction on every vector unit.
#[inline(always)]
pub fn half_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

impl Narrow {
    /// The widths k.
    pub const BITS: RangeInclusive<u32> = 2..=30;
    /// The top bits of m that a product keeps when it is shifted down for the estimate.
    pub const KEPT_BITS: u32 = 2;
    /// The significant bits of the reciprocal, at least.
    pub const PRECISION: u32 = 31;

    #[inline]
    pub fn serves(modulus: u64) -> bool {
        Self::BITS.contains(&(u64::BITS - modulus.leading_zeros()))
    }

    #[inline]
    pub fn new(modulus: u64) -> Option<Self> {
        let bits = u64::BITS - modulus.leading_zeros();
        Self::serves(modulus).then(|| Self {
            modulus,
            shift: bits - Self::KEPT_BITS,
            reciprocal: ((1 << (bits + Self::PRECISION)) - 1) / modulus,
        })
    }

    /// a − b mod m, for −m ≤ a − b < m.
    #[inline(always)]
    pub fn difference(self, a: u64, b: u64) -> u64 {
        // The high half of the difference is all ones if it is negative, and otherwise zero.
        let difference = a.wrapping_sub(b);
        difference.wrapping_add(self.modulus & difference >> 32)
    }

    /// x mod m, for x < 2m.
    #[inline(always)]
    pub fn correct(self, x: u64) -> u64 {
        debug_assert!(x < 2 * self.modulus);
        self.difference(x, self.modulus)
    }

    /// a · b + c mod m, for residues.
    #[inline(always)]
    pub fn mul_add(self, a: u64, b: u64, c: u64) -> u64 {
        self.reduce(half_product(a, b) + c)
    }

    /// x mod m, for a sum of up to three products of residues.
    #[inline(always)]
    pub fn reduce_sum(self, x: u64) -> u64 {
        // The high half is below 3·2^(2k − 32), so this is below (3/4)·2^(k + 30) + 2^32.
        self.reduce(half_product(x >> 32, (1 << 32) % self.modulus) + u64::from(x as u32))
    }

    /// x mod m, for x < 2^(k + 30).
    #[inline(always)]
    fn reduce(self, x: u64) -> u64 {
        // The dropped bits of x cost the quotient under 2^(k − 2) / m ≤ 1/2, and those of the
        // reciprocal under x / 2^(k + 31) ≤ 1/2. Rounded down, it is at most 1 short.
        debug_assert!(x >> self.shift >> 32 == 0);
        let quotient =
            half_product(x >> self.shift, self.reciprocal) >> (Self::KEPT_BITS + Self::PRECISION);
        self.correct(x - half_product(quotient, self.modulus))
    }
}

#[cfg(test)]
mod tests {
    use super::Narrow;

    #[test]
    fn narrow_reduction_is_exact_at_each_end_of_each_width() {
        assert!(Narrow::new(1).is_none() && Narrow::new(1 << 30).is_none());
        for m in (1..30).flat_map(|k| [1 << k, (1 << k) + 1, (2 << k) - 1]) {
            let narrow = Narrow::new(m).unwrap();
            let edges = (0..m.min(30)).flat_map(|i| [i, m - 1 - i]);
            for (a, b) in edges.clone().flat_map(|a| edges.clone().map(move |b| (a, b))) {
                assert_eq!(narrow.difference(a, b), (a + m - b) % m);
                let sum = a * b + 2 * (m - 1) * (m - 1);
                assert_eq!(narrow.reduce_sum(sum), sum % m);
                for c in [0, m - 1, (m * m - a * b) % m] {
                    assert_eq!(narrow.mul_add(a, b, c), (a * b + c) % m);
                }
            }
        }
    }
}
