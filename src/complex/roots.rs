//! Complex roots of unity, each computed directly from its angle.

use std::f64::consts::FRAC_PI_4;

use num_complex::Complex64;

/// The relative error of one rounding, 2^−53.
pub const ROUNDING_ERROR: f64 = f64::EPSILON / 2.0;

/// How far a root of power-of-two order may lie from the true one. In units of 2^−53, its angle is
/// off by under 0.8, and a sine and a cosine that are good to two ulps add at most 2√2.
pub const ROOT_ERROR: f64 = 4.0 * ROUNDING_ERROR;

/// e^(2πi·exponent/order).
pub fn root(exponent: u128, order: u128) -> Complex64 {
    // Integers reduce the angle to [0, π/4] exactly, and there its rounding is smallest.
    let (octant, past) = (8 * exponent / order % 8, 8 * exponent % order);
    let from_axis = if octant % 2 == 0 { past } else { order - past };
    let (sin, cos) = (FRAC_PI_4 * (from_axis as f64 / order as f64)).sin_cos();
    let (re, im) = if matches!(octant, 0 | 3 | 4 | 7) { (cos, sin) } else { (sin, cos) };
    let (is_left, is_below) = ((2..6).contains(&octant), octant >= 4);
    Complex64::new(if is_left { -re } else { re }, if is_below { -im } else { im })
}

#[cfg(test)]
mod tests {
    use rug::Integer;

    use super::{ROOT_ERROR, root};

    /// The reference values are integers over 2^BITS.
    const BITS: u32 = 200;

    /// The primitive root of order 2^levels ≥ 4, from i by the half-angle formulas.
    fn primitive_root(levels: u32) -> [Integer; 2] {
        let one = Integer::from(1) << BITS;
        (2..levels).fold([Integer::ZERO, one.clone()], |[cos, _], _| {
            [one.clone() + &cos, one.clone() - &cos].map(|twice| (twice << (BITS - 1)).sqrt())
        })
    }

    #[test]
    fn roots_are_within_their_stated_error() {
        let levels = 15;
        let [cos, sin] = primitive_root(levels);
        let (mut re, mut im) = (Integer::from(1) << BITS, Integer::ZERO);
        let scale = 2f64.powi(BITS as i32);
        let error = |true_part: &Integer, part: f64| {
            (Integer::from_f64(part * scale).unwrap() - true_part).to_f64() / scale
        };
        for exponent in 0..1 << levels {
            let computed = root(exponent, 1 << levels);
            let distance = error(&re, computed.re).hypot(error(&im, computed.im));
            assert!(distance < ROOT_ERROR, "root {exponent} is off by {distance}");
            (re, im) = (
                (re.clone() * &cos - &im * &sin) >> BITS,
                (re.clone() * &sin + &im * &cos) >> BITS,
            );
        }
    }
}
