//! Every method that accepts a shape, whatever it costs, on extreme and random operands.

use std::collections::HashSet;
use std::mem::discriminant;

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rug::Integer;
use rug::integer::Order;
use rug::ops::RemRounding;

use super::each_backend;
use crate::backend::{Backend, Engine};
use crate::bigint::BigInt;
use crate::bigint::convolve::dense::mul_dense;
use crate::choose::costs::*;
use crate::choose::limbs::LimbShape;
use crate::choose::middle::MiddleShape;
use crate::choose::wide_terms::{Extent, WideShape};
use crate::choose::{Method, Wanted, trial};
use crate::context::Context;
use crate::convolve::linear::{MeasuredProduct, ordered};
use crate::convolve::{Word, middle};
use crate::modular::Modulus;

/// Either side of the lengths at which methods start, stop, or change their layout.
const LENS: [usize; 16] = [1, 2, 3, 8, 15, 17, 31, 32, 33, 63, 64, 65, 152, 153, 257, 600];

fn contexts() -> impl Iterator<Item = Context> {
    Backend::available().map(|backend| Context::with_backend(backend).unwrap())
}

/// Equal, nearly equal and lopsided lengths.
fn shapes() -> impl Iterator<Item = [usize; 2]> {
    LENS.into_iter().flat_map(|len| [[len, len], [len + len / 3 + 1, len], [700 + len, len]])
}

fn random(len: usize) -> Vec<u64> {
    StdRng::seed_from_u64(len as u64).random_iter().take(len).collect()
}

/// The true coefficients, by schoolbook on GMP's integers.
fn convolution(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let mut sums = vec![Integer::new(); a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        sums[i..].iter_mut().zip(b).for_each(|(sum, y)| *sum += x * y);
    }
    sums
}

fn integers<W: Word>(words: &[W]) -> Vec<Integer> {
    words.iter().map(|word| word.to_i128().into()).collect()
}

fn oracle(x: &BigInt) -> Integer {
    Integer::from_digits(x.limbs(), Order::Lsf) * if x.is_negative() { -1 } else { 1 }
}

#[test]
fn limbs() {
    let mut kinds = HashSet::new();
    for [long, short] in shapes() {
        let ones = [long, short].map(|len| vec![u64::MAX; len]);
        for [a, b] in [&ones, &[random(long), random(short + 1)[1..].to_vec()]] {
            for sides @ [a, b] in [[&a[..], b], [b, b]] {
                let [x, y] = sides.map(|limbs| Integer::from_digits(limbs, Order::Lsf));
                let (expected, is_square) = (x * y, std::ptr::eq(a, b));
                let shape = LimbShape { is_square, ..LimbShape::new(a.len(), b.len()) };
                for mut context in contexts() {
                    for (_, method) in shape.all_methods(&context.settings) {
                        let mut product = vec![0xbad; a.len() + b.len()];
                        crate::limbs::mul_by(&mut context, &method, &mut product, sides).unwrap();
                        let found = Integer::from_digits(&product, Order::Lsf);
                        assert!(found == expected, "{shape:?} by {method:?}");
                        if let Method::Direct(method) = method {
                            kinds.insert(discriminant(&method));
                        }
                    }
                }
            }
        }
    }
    let has_quads = each_backend().any(|settings| settings.engines.short.quads().is_some());
    assert!(kinds.len() >= if has_quads { 5 } else { 3 });
}

/// Forces every method on factors whose terms are all `ends[0]`, or all `ends[1]`, or either at
/// random, or anything between. Returns how many kinds of direct methods there were.
fn force<W: Word>(ends: [i128; 2], wanted: Wanted) -> usize {
    let (mut kinds, span) = (HashSet::new(), ends[1] - ends[0] + 1);
    let fills: [&dyn Fn(u64) -> i128; 4] =
        [&|_| ends[0], &|_| ends[1], &|x| ends[x as usize % 2], &|x| ends[0] + x as i128 % span];
    for (index, lens) in shapes().enumerate() {
        for pair in [[1, 1], [[0, 1], [2, 2], [3, 3], [0, 0]][index % 4]] {
            let [a, b] = [0, 1].map(|side| {
                let term = |x| W::from_low_bits(fills[pair[side]](x) as u64);
                random(lens[side] + side).into_iter().skip(side).map(term).collect::<Vec<_>>()
            });
            let b = if lens[0] == lens[1] && index % 2 == 0 { &a } else { &b };
            let word = |sum: Integer| match wanted {
                Wanted::Residues(modulus) => sum.rem_euc(modulus.value()).to_u64_wrapping(),
                _ => sum.to_u64_wrapping(),
            };
            let sums = convolution(&integers(&a), &integers(b)).into_iter();
            let expected: Vec<W> = sums.map(|sum| W::from_low_bits(word(sum))).collect();
            for mut context in contexts() {
                let (sides, shape) = ordered(&a, b, wanted);
                let measured = MeasuredProduct::new(&context, sides, shape).unwrap();
                for (_, method) in measured.shape.all_methods(&context.settings, measured.terms) {
                    let mut product = vec![W::from_low_bits(0xbad); expected.len()];
                    measured.write(&mut context, &method, &mut product).unwrap();
                    let mut pairs = product.iter().zip(&expected);
                    assert!(pairs.all(|(x, y)| x.to_i128() == y.to_i128()), "{shape:?} {method:?}");
                    if let Method::Direct(method) = method {
                        kinds.insert(discriminant(&method));
                    }
                }
            }
        }
    }
    kinds.len()
}

fn force_modulo<W: Word>(modulus: u64) {
    let wanted = Wanted::Residues(Modulus::nonzero(modulus));
    assert!(force::<W>([0, i128::from(modulus) - 1], wanted) >= 3 - usize::from(modulus >> 62 > 0));
}

#[test]
fn narrow_residues() {
    for modulus in [2, 12_289, (1 << 26) - 5, 998_244_353, (1 << 30) - 1, u32::MAX.into()] {
        force_modulo::<u32>(modulus);
    }
}

#[test]
fn wide_residues() {
    for modulus in [1_000_000_007, 0x3_fff3_0000_0001, (1 << 62) - 1, 1 << 62, u64::MAX] {
        force_modulo::<u64>(modulus);
    }
}

#[test]
fn low_words_and_true_values() {
    assert!(force::<u32>([0, u32::MAX.into()], Wanted::LowWords) >= 2);
    assert!(force::<u64>([0, u64::MAX.into()], Wanted::LowWords) >= 2);
    assert!(force::<i64>([i64::MIN.into(), i64::MAX.into()], Wanted::LowWords) >= 2);
    assert!(force::<i64>([1 - (1 << 31), (1 << 31) - 1], Wanted::LowWords) >= 3);
    assert!(force::<i64>([1 - (1 << 26), (1 << 26) - 1], Wanted::Whole) >= 3);
    assert!(force::<i32>([-1800, 1800], Wanted::Whole) >= 2);
}

#[test]
fn middle_products() {
    let mut kinds = HashSet::new();
    for modulus in [998_244_353, u64::MAX].map(Modulus::nonzero) {
        for [middle, short] in shapes().flat_map(|[a, b]| [[a, b], [b, a]]) {
            // Terms just below the modulus, not all alike.
            let [a, b] = [middle + short - 1, short].map(|len| {
                random(len).iter().map(|x| modulus.value() - 1 - x % 3).collect::<Vec<_>>()
            });
            let whole = convolution(&integers(&a), &integers(&b)).into_iter();
            let expected: Vec<_> =
                whole.skip(short - 1).take(middle).map(|sum| sum % modulus.value()).collect();
            for mut context in contexts() {
                let (shape, mut offers) = (MiddleShape { short, middle, modulus }, Vec::new());
                shape.offer(&context.settings, &mut offers).unwrap();
                for (_, method) in offers {
                    let mut terms = vec![0xbad; middle];
                    middle::write_by(&mut context, &method, &mut terms, [&a, &b], modulus).unwrap();
                    assert!(integers(&terms) == expected, "{shape:?} by {method:?}");
                    kinds.insert(discriminant(&method));
                }
            }
        }
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn big_terms() {
    let mut kinds = HashSet::new();
    for bits in [1, 28, 31, 63, 64, 65, 256, 257, 700, 2100] {
        let top: BigInt = (BigInt::from(1) << bits) - 1;
        for lens in [[1, 1], [3, 2], [17, 17], [70, 9], [130, 100]] {
            let terms = |len, signs: [i32; 2]| -> Vec<_> {
                random(len).iter().map(|&x| &top * signs[x as usize % 2]).collect()
            };
            let (a, b, c) =
                (terms(lens[0], [1, 1]), terms(lens[1], [-1, -1]), terms(lens[0], [1, -1]));
            for (sides @ [a, b], modulus) in
                [([&a, &b], None), ([&c, &c], None), ([&a, &a], Some(&top + 2))]
            {
                let [x, y] = sides.map(|side| side.iter().map(oracle).collect::<Vec<_>>());
                let mut expected = convolution(&x, &y);
                if let Some(modulus) = &modulus {
                    expected.iter_mut().for_each(|sum| *sum %= oracle(modulus));
                }
                let extents @ [x, y] = sides.map(|side| Extent::of(side));
                let shape = WideShape::new(extents, modulus.as_ref().map_or(0, BigInt::bits));
                for mut context in contexts() {
                    let mut offers = Vec::new();
                    shape.offer(&context.settings, &mut offers);
                    for (_, method) in offers {
                        let sides = [(&a[..], &x), (&b[..], &y)];
                        let product = mul_dense(&mut context, method, sides, modulus.as_ref());
                        let found: Vec<_> = product.unwrap().iter().map(oracle).collect();
                        assert!(found == expected, "{shape:?} by {method:?}");
                        kinds.insert(discriminant(&method));
                    }
                }
            }
        }
    }
    let has_vectors = each_backend().any(|settings| settings.engines.wide != Engine::Portable);
    assert_eq!(kinds.len(), 3 + usize::from(has_vectors));
}

/// Another CPU may put a crossover anywhere in the range that `scripts/tune` searches.
#[test]
fn integers_at_any_crossovers() {
    let lowest = [
        (HALVING_LIMBS, 4),
        (SPECTRUM_LIMBS, 40),
        (NEWTON_LIMBS, 20),
        (BLOCK_DIVISOR_LIMBS, 40),
        (BLOCK_QUOTIENT_LIMBS, 100),
        (HALF_GCD_LIMBS, 12),
        (GCD_RECURSION_LIMBS, 16),
        (MONTGOMERY_LIMBS, 30),
        (LOW_PRODUCT_LIMBS, 12),
        (HORNER_GROUPS, 80),
        (DIVISION_LIMBS, 12),
    ];
    for mut context in contexts() {
        for (row, value) in lowest.iter().flat_map(|(row, low)| [(row, *low), (row, 20 * low)]) {
            let column = context.backend() as usize;
            trial::set(row.line, column, Some(value));
            for len in [9, 45, 130, 410] {
                let a = BigInt::from_limbs(vec![u64::MAX; 2 * len + 3]);
                let b = BigInt::from_limbs(random(len)) | BigInt::from(1);
                let (x, y, power_of_two) = (oracle(&a), oracle(&b), BigInt::from(1) << (64 * len));
                context.scope(|| {
                    let (quotient, rest) = a.div_rem(&b).unwrap();
                    assert!((oracle(&quotient), oracle(&rest)) == x.clone().div_rem(y.clone()));
                    assert!(oracle(&(&a * &b).gcd(&(&b * &b)).unwrap()) == x.clone().gcd(&y) * &y);
                    assert!(
                        b.to_string() == y.to_string() && y.to_string().parse() == Ok(b.clone())
                    );
                    for modulus in [&b, &power_of_two] {
                        let expected = x.clone().pow_mod(&11.into(), &oracle(modulus)).unwrap();
                        assert!(oracle(&a.pow_mod(&11.into(), modulus).unwrap()) == expected);
                    }
                });
            }
            trial::set(row.line, column, None);
        }
    }
}
