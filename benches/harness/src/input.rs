//! Sizes and random operands. Every run draws the same ones.

/// `count` sizes from `first` to `last` in equal ratios, so that those between are not round.
pub fn spread(first: usize, last: usize, count: usize) -> Vec<usize> {
    let ratio = (last as f64 / first as f64).powf(1.0 / (count - 1) as f64);
    (0..count).map(|step| (first as f64 * ratio.powi(step as i32)).round() as usize).collect()
}

/// A number of exactly `len` limbs. Its top bit is set, so products have no leading zero limb.
pub fn limbs(len: usize) -> Vec<u64> {
    let mut limbs: Vec<u64> = (0..len).map(|_| fastrand::u64(..)).collect();
    limbs[len - 1] |= 1 << 63;
    limbs
}

/// `len` residues, none of them zero, so that a polynomial has its full degree.
pub fn residues(len: usize, modulus: u64) -> Vec<u64> {
    (0..len).map(|_| fastrand::u64(1..modulus)).collect()
}
