//! Operations without a counterpart in FLINT, and quotient rings, modulo 998244353.

use std::hint::black_box;

use exact_ntt::complex::Complex64;
use exact_ntt::{CollapsibleSet, ComplexNumbers, Modulus, PointValues, Points, Poly, Quotient};

use super::families::ModuloWord;
use super::operands::Draw;
use super::operation::Family;
use crate::harness::{Race, Run, Target};
use crate::peers::flint::NmodPoly as P;
use crate::races::convolve::FRIENDLY;

unsafe extern "C" {
    safe fn nmod_poly_mulmod_preinv(product: &mut P, a: &P, b: &P, f: &P, inverse: &P);
    safe fn nmod_poly_invmod(inverse: &mut P, a: &P, f: &P) -> i32;
}

const FIELD: ModuloWord = ModuloWord(FRIENDLY as u64);

fn random(len: usize) -> Poly<Modulus> {
    Poly::new(FIELD.ring(), Draw(&FIELD).dense(len))
}

/// Times `call` on what `prepare` makes for each size.
fn solo<T, U>(run: &mut Run, title: &str, prepare: impl Fn(usize) -> T, call: impl Fn(&T) -> U) {
    run.solo(title, "Terms", &[45, 23_000], |timer, len| {
        let input = prepare(len);
        timer.time(|| drop(black_box(call(&input))))
    });
}

pub fn point_values(run: &mut Run) {
    let points = |len| Points::new(FIELD.ring(), &Draw(&FIELD).points(len)).unwrap();
    let with_points = |len| (random(len / 2), points(len));
    let values = |len| random(len / 2).to_point_values(&points(len)).unwrap();
    let list = |len| Draw(&FIELD).points(len);
    solo(run, "`Points::new`", list, |list| Points::new(FIELD.ring(), list).unwrap());
    solo(run, "`to_point_values`", with_points, |(f, points)| f.to_point_values(points).unwrap());
    solo(run, "`PointValues::new`", values, |a| PointValues::new(a.points(), a.values()).unwrap());
    solo(run, "`PointValues::to_poly`", values, |a| a.to_poly().unwrap());
    solo(run, "`PointValues`, sum", values, |a| a + a);
    solo(run, "`PointValues`, difference", values, |a| a.try_sub(a).unwrap());
    solo(run, "`PointValues`, product", values, |a| a * a);
}

pub fn collapsible_sets(run: &mut Run) {
    let field = FIELD.ring();
    let set = |len| CollapsibleSet::from_root(field, field.pow(3, FIELD.0 / len as u64), len);
    type Call<'a> = &'a dyn Fn(&CollapsibleSet<Modulus>, &[u64]) -> Vec<u64>;
    let calls: [(&str, Call); 3] = [
        ("`CollapsibleSet::from_root`", &|_, values| set(values.len()).unwrap().points().to_vec()),
        ("`CollapsibleSet::evaluate`", &|set, values| set.evaluate(values).unwrap()),
        ("`CollapsibleSet::interpolate`", &|set, values| set.interpolate(values).unwrap()),
    ];
    for (title, call) in calls {
        run.solo(title, "Points", &[64, 16_384], |timer, len| {
            let (set, values) = (set(len).unwrap(), Draw(&FIELD).dense(len));
            timer.time(|| drop(black_box(call(&set, &values))))
        });
    }
}

pub fn many_factors(run: &mut Run) {
    let product = |factors: &Vec<_>| Poly::product(FIELD.ring(), factors.iter().cloned()).unwrap();
    let lines = |count| (0..count).map(|_| random(2)).collect::<Vec<_>>();
    solo(run, "`Poly::product` of lines", lines, product);
    let long_first = |len| [vec![random(len)], lines(len / 40)].concat();
    solo(run, "`Poly::product`, a long factor first", long_first, product);
    solo(run, "`Poly::scaled`", random, |f| f.clone().scaled(&12_345));
    solo(run, "`Poly::centered`", random, |f| f.centered().unwrap());
    solo(run, "`Poly` as text", random, ToString::to_string);
    let complex = |len| {
        Poly::new(ComplexNumbers, (0..len).map(|_| Complex64::cis(fastrand::f64())).collect())
    };
    solo(run, "`Poly<ComplexNumbers>` product", complex, |f| f * f);
}

pub fn quotients(run: &mut Run) {
    let race = |title| Race { title, peer: "FLINT", unit: "Degree", target: Target::None };
    let export = |f: &Poly<Modulus>| FIELD.export(f.coefficients());
    let dense: fn(usize) -> _ = |n| random(n + 1);
    let sparse = |n| Poly::new(FIELD.ring(), Draw(&FIELD).sparse(&[(0, 1), (n, 1)]));
    for (title, modulus) in
        [("`Quotient` product", dense), ("`Quotient` product modulo x^n + 1", sparse)]
    {
        run.race(race(title), &[4, 61, 701, 9_100], |timer, n| {
            let (f, a, b) = (modulus(n), random(n), random(n));
            let reversed =
                Poly::new(FIELD.ring(), f.coefficients().iter().rev().copied().collect());
            let [m, x, y, inverse] =
                [&f, &a, &b, &reversed.inverse_series(n + 1).unwrap()].map(export);
            let (ring, mut ours, mut theirs) = (Quotient::new(f).unwrap(), a.clone(), export(&a));
            let duel = timer.duel(
                || ours = ring.try_mul(&a, &b).unwrap(),
                || nmod_poly_mulmod_preinv(&mut theirs, &x, &y, &m, &inverse),
            );
            assert!(ours.coefficients() == theirs.coefficients(), "FLINT disagrees");
            duel
        });
    }
    run.race(race("`Quotient` inverse"), &[4, 61, 701], |timer, n| {
        let (f, a) = (dense(n), random(n));
        let [m, x, mut theirs] = [&f, &a, &a].map(export);
        let (ring, mut ours) = (Quotient::new(f).unwrap(), a.clone());
        let duel = timer.duel(
            || ours = ring.try_inverse(&a).unwrap(),
            || assert_eq!(nmod_poly_invmod(&mut theirs, &x, &m), 1),
        );
        assert!(ours.coefficients() == theirs.coefficients(), "FLINT disagrees");
        duel
    });
}
