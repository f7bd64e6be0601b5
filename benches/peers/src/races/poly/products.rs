//! Products of polynomials with big coefficients.

use exact_ntt::{BigInt, BigModulus, Poly, convolve};

use super::operands::{natural, signed};
use crate::harness::{Race, Run, Target};
use crate::peers::flint::{FmpzModContext, FmpzPoly};

unsafe extern "C" {
    safe fn fmpz_poly_mul(product: &mut FmpzPoly, a: &FmpzPoly, b: &FmpzPoly);
    safe fn fmpz_mod_poly_mul(c: &mut FmpzPoly, a: &FmpzPoly, b: &FmpzPoly, m: &FmpzModContext);
}

/// Widths in bits, each with its lengths. The longest products take about 0.1 s.
const INTEGER_SHAPES: [(u64, &[usize]); 6] = [
    (10, &[10, 310, 9_700, 100_000]),
    (47, &[23, 1_130, 70_000]),
    (133, &[10, 170, 3_300, 61_000]),
    (610, &[31, 870, 23_000]),
    (3_100, &[13, 190, 2_900]),
    (20_000, &[10, 73, 590]),
];

const MODULAR_SHAPES: [(u64, &[usize]); 4] = [
    (100, &[50, 630, 7_900, 100_000]),
    (255, &[50, 410, 5_300, 70_000]),
    (521, &[77, 1_130, 29_000]),
    (1_024, &[50, 870, 13_000]),
];

pub fn over_integers(run: &mut Run) {
    let target = Target::Speedup { mean: 1.5, worst: 0.6 };
    let title = "`convolve::exact` on `BigInt`, 10 to 100,000 terms of 10 to 20,000 bits";
    let whole = Race { title, peer: "FLINT", unit: "Terms", target };
    let mut duels = Vec::new();
    for (bits, lengths) in INTEGER_SHAPES {
        let title = format!("`convolve::exact` on `BigInt` of {bits} bits");
        let race = Race { title: &title, target: Target::None, ..whole };
        duels.extend(run.race(race, lengths, |timer, len| {
            let [a, b] = [(); 2].map(|()| (0..len).map(|_| signed(bits)).collect::<Vec<_>>());
            let [x, y, mut theirs] = [&a[..], &b, &[]].map(FmpzPoly::new);
            let mut ours = Vec::new();
            let duel = timer.duel(
                || ours = convolve::exact(&a, &b).unwrap(),
                || fmpz_poly_mul(&mut theirs, &x, &y),
            );
            assert!(ours == theirs.to_integers(), "FLINT disagrees");
            duel
        }));
    }
    run.judge(whole, &duels);
}

pub fn modulo_wide(run: &mut Run) {
    let target = Target::Speedup { mean: 1.8, worst: 1.0 };
    let title = "`Poly<BigModulus>` product, 50 to 100,000 terms of 100 to 1,024 bits";
    let whole = Race { title, peer: "FLINT", unit: "Terms", target };
    let mut duels = Vec::new();
    for (bits, lengths) in MODULAR_SHAPES {
        let modulus: BigInt = natural(bits - 1) * 2 + 1;
        let context = FmpzModContext::new(&modulus);
        let ring = BigModulus::new(modulus).unwrap();
        let title = format!("`Poly<BigModulus>` product, {bits} bits");
        let race = Race { title: &title, target: Target::None, ..whole };
        duels.extend(run.race(race, lengths, |timer, len| {
            let random = || (0..len).map(|_| natural(bits + 64)).collect();
            let [a, b] = [(); 2].map(|()| Poly::new(ring.clone(), random()));
            let [x, y, mut theirs] = [a.coefficients(), b.coefficients(), &[]].map(FmpzPoly::new);
            let mut ours = Poly::zero(ring.clone());
            let duel =
                timer.duel(|| ours = &a * &b, || fmpz_mod_poly_mul(&mut theirs, &x, &y, &context));
            assert!(ours.coefficients() == theirs.to_integers(), "FLINT disagrees");
            duel
        }));
    }
    run.judge(whole, &duels);
}
