//! The primes for wide coefficients, and how many of them a product needs.

/// Each prime is k·2^18 + 1. These are all such primes from 2^32/6 to 2^30. Those with more roots
/// of unity, up to order 2^21, come first, and among equals the larger.
const MULTIPLIERS: [u16; 141] = [
    3864, 3832, 3808, 3760, 3720, 3672, 3624, 3600, 3568, 3528, 3504, 3432, 3424, 3360, 3144, 3048,
    3000, 2880, 2824, 4020, 4012, 3988, 3844, 3724, 3708, 3652, 3588, 3580, 3532, 3508, 3484, 3460,
    3372, 3292, 3244, 3180, 3124, 3060, 3052, 2940, 2844, 2740, 4030, 4002, 3838, 3834, 3798, 3658,
    3630, 3610, 3462, 3418, 3414, 3390, 3378, 3354, 3298, 3222, 3214, 3202, 3150, 3130, 3102, 3090,
    3022, 2958, 2934, 2914, 2902, 2898, 2854, 2814, 2802, 4095, 4075, 4053, 4029, 4015, 3957, 3955,
    3903, 3889, 3885, 3873, 3855, 3789, 3753, 3739, 3735, 3729, 3705, 3697, 3673, 3655, 3619, 3559,
    3507, 3487, 3469, 3465, 3463, 3445, 3435, 3423, 3393, 3363, 3339, 3333, 3327, 3309, 3295, 3283,
    3249, 3237, 3223, 3187, 3165, 3159, 3145, 3133, 3129, 3103, 3097, 3085, 3057, 3055, 3045, 3033,
    3027, 3015, 2985, 2983, 2947, 2943, 2895, 2875, 2829, 2787, 2769, 2749, 2737,
];

/// The most primes that a product can take.
pub const MAX_WIDE_PRIMES: usize = MULTIPLIERS.len();

/// Prime number `index`.
pub const fn prime(index: usize) -> u64 {
    (MULTIPLIERS[index] as u64) << 18 | 1
}

/// Entry i is a B with 2^B ≤ (1/2 − 2^−15)·M, where M is the product of primes 0 to i. The margin
/// is for the rounding in `bigint/convolve/recombine.rs`.
const CAPACITIES: [u16; MAX_WIDE_PRIMES] = {
    let mut capacities = [0; MAX_WIDE_PRIMES];
    // The product so far is at least `mantissa`·2^(`exponent` − 32).
    let (mut mantissa, mut exponent, mut index) = ((1u64 << 31) - (1 << 17), 0, 0);
    while index < MAX_WIDE_PRIMES {
        let product = mantissa * prime(index);
        let dropped = product.ilog2() - 31;
        (mantissa, exponent) = (product >> dropped, exponent + dropped);
        capacities[index] = exponent as u16 - 1;
        index += 1;
    }
    capacities
};

/// The fewest primes that hold every integer below 2^`bits` in absolute value, if any do.
pub fn primes_for(bits: u64) -> Option<usize> {
    let last = CAPACITIES.partition_point(|&capacity| u64::from(capacity) < bits);
    (last < MAX_WIDE_PRIMES).then_some(last + 1)
}
