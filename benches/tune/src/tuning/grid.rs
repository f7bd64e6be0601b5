//! The sizes, shapes and moduli that are timed.

use harness::input;

use super::jobs::{Factors, Limbs, Middle, Sequences, Timed, WideTerms};
use crate::bigint::BigInt;
use crate::choose::Wanted;
use crate::convolve::Word;
use crate::modular::Modulus;

type Visit<'a> = &'a mut dyn FnMut(&dyn Timed);

/// Sizes from `first` up to `last`, about `steps` to a doubling, each at a random place in its step.
pub fn sizes(first: usize, last: usize, steps: f64) -> Vec<usize> {
    let count = ((last as f64 / first as f64).log2() * steps).ceil() as usize;
    let size = |step| (first as f64 * ((step as f64 + fastrand::f64()) / steps).exp2()) as usize;
    let mut sizes: Vec<_> = (0..count).map(|step| size(step).min(last)).collect();
    sizes.dedup();
    sizes
}

/// Pairs of lengths up to `longest`, where `None` stands for a square. Short ones, where the methods
/// are many, are `density` to a doubling.
fn shapes(longest: usize, density: f64) -> Vec<(usize, Option<usize>)> {
    let middle = longest.min(3000);
    let mut shapes = Vec::new();
    for len in sizes(1, middle, density).into_iter().chain(sizes(middle, longest, 0.7)) {
        shapes.push((len, Some(len)));
    }
    shapes.extend(sizes(2, longest.min(30_000), density / 2.0).into_iter().map(|len| (len, None)));
    for short in sizes(1, middle, density) {
        // From 1.2 to 120 times as long.
        let long = short as f64 * 1.2 * 100f64.powf(fastrand::f64());
        shapes.push(((long as usize).clamp(short, longest), Some(short)));
    }
    shapes
}

fn factors<T>((long, short): (usize, Option<usize>), mut term: impl FnMut() -> T) -> Factors<T> {
    let mut terms = |len| (0..len).map(|_| term()).collect();
    Factors(terms(long), short.map(terms))
}

/// A random positive integer of exactly so many bits.
pub fn integer(bits: usize) -> BigInt {
    BigInt::from_limbs(input::limbs(bits.div_ceil(64))) >> (bits.next_multiple_of(64) - bits)
}

/// Visits the jobs of the grid with this `seed`.
pub fn each_job(seed: u64, visit: Visit<'_>) {
    fastrand::seed(seed);
    for shape in shapes(300_000, 9.0) {
        visit(&Limbs(factors(shape, || fastrand::u64(..))));
    }

    // Primes with many and with few roots of unity, for each width of lanes, and other moduli.
    for (modulus, longest) in [(998_244_353, 1 << 20), (1_000_000_007, 1 << 19), (2, 1 << 19)] {
        residues::<u32>(modulus, longest, 3.0, visit);
    }
    for modulus in [7, 3329, 12_289, 1_000_003, 4_294_967_291] {
        residues::<u32>(modulus, 20_000, 2.0, visit);
    }
    for modulus in [
        998_244_353,
        (1 << 40) - 87,
        0x3_fff3_0000_0001,
        (1 << 61) - 1,
        0x3fff_ffee_0000_0001,
        u64::MAX - 58,
    ] {
        residues::<u64>(modulus, 100_000, 2.0, visit);
    }
    for bits in [4, 14, 22] {
        words::<i64>(bits, true, Wanted::Whole, visit);
    }
    words::<i32>(8, true, Wanted::Whole, visit);
    words::<u32>(32, false, Wanted::LowWords, visit);
    words::<u64>(31, false, Wanted::LowWords, visit);
    words::<u64>(64, false, Wanted::LowWords, visit);

    for modulus in [998_244_353, 1_000_000_007, (1 << 61) - 1] {
        for (long, short) in
            shapes(20_000, 1.5).into_iter().filter_map(|(long, short)| Some((long, short?)))
        {
            // The longer of these two lengths is the middle's, or the short factor's.
            let short_factor = if fastrand::bool() { long } else { short };
            let factors =
                factors((long + short - 1, Some(short_factor)), || fastrand::u64(..modulus));
            visit(&Middle(factors, Modulus::nonzero(modulus)));
        }
    }

    for bits in sizes(12, 6000, 1.5) {
        for (long, short) in shapes(1 + 300_000 / (bits + 100), 1.0) {
            let signed = |bits| if fastrand::bool() { -integer(bits) } else { integer(bits) };
            visit(&match (fastrand::u8(..4), short) {
                (0, _) => WideTerms::new(
                    factors((long, short), || integer(bits)),
                    Some(integer(bits + 1)),
                ),
                (1, Some(short)) => {
                    let narrow = factors((short, None), || signed(bits / 3)).0;
                    WideTerms::new(
                        Factors(factors((long, None), || signed(bits)).0, Some(narrow)),
                        None,
                    )
                }
                _ => WideTerms::new(factors((long, short), || signed(bits)), None),
            });
        }
    }
}

fn residues<W: Word>(modulus: u64, longest: usize, density: f64, visit: Visit<'_>) {
    for shape in shapes(longest, density) {
        let factors = factors(shape, || W::from_low_bits(fastrand::u64(..modulus)));
        let (wanted, name) = (
            Wanted::Residues(Modulus::nonzero(modulus)),
            format!("{} mod {modulus}", std::any::type_name::<W>()),
        );
        visit(&Sequences { factors, wanted, name, found: Default::default() });
    }
}

fn words<W: Word>(bits: u32, signed: bool, wanted: Wanted, visit: Visit<'_>) {
    for shape in shapes(20_000, 2.0) {
        let offset = if signed { 1 << (bits - 1) } else { 0 };
        let factors = factors(shape, || {
            W::from_low_bits((fastrand::u64(..) >> (64 - bits)).wrapping_sub(offset))
        });
        let name = format!("{} of {bits} bits, {wanted:?}", std::any::type_name::<W>());
        visit(&Sequences { factors, wanted, name, found: Default::default() });
    }
}
