//! Series, points, recurrences and factors, against FLINT.

use std::mem::MaybeUninit;

use exact_ntt::{Modulus, Poly, find_recurrence, recurrence_term, recurrence_terms, shift_samples};

use crate::harness::{Duel, Race, Run, Target, Timer, input};
use crate::peers::flint::NmodPoly;

const PRIME: u64 = 998_244_353;
const RING: Modulus = Modulus::constant::<PRIME>();
const TRIPLE: Target = Target::Speedup { mean: 3.0, worst: 1.5 };

/// `nmod_berlekamp_massey_struct`. The fourth polynomial is the characteristic one.
#[repr(C)]
struct BerlekampMassey {
    points: usize,
    polys: [NmodPoly; 7],
}

/// `nmod_poly_factor_struct`.
#[repr(C)]
struct Factors {
    polys: *const NmodPoly,
    exponents: *const usize,
    len: usize,
    capacity: usize,
}

unsafe extern "C" {
    safe fn nmod_poly_compose_series(h: &mut NmodPoly, f: &NmodPoly, g: &NmodPoly, terms: usize);
    safe fn nmod_poly_revert_series(h: &mut NmodPoly, f: &NmodPoly, terms: usize);
    safe fn nmod_poly_powmod_ui_binexp(h: &mut NmodPoly, f: &NmodPoly, e: u64, m: &NmodPoly);
    fn nmod_poly_evaluate_geometric_nmod_vec_fast(ys: *mut u64, f: &NmodPoly, r: u64, len: usize);
    fn nmod_poly_interpolate_geometric_nmod_vec_fast(
        f: &mut NmodPoly,
        r: u64,
        ys: *const u64,
        len: usize,
    );
    fn nmod_berlekamp_massey_init(state: *mut BerlekampMassey, prime: u64);
    safe fn nmod_berlekamp_massey_start_over(state: &mut BerlekampMassey);
    fn nmod_berlekamp_massey_add_points(state: &mut BerlekampMassey, terms: *const u64, len: usize);
    safe fn nmod_berlekamp_massey_reduce(state: &mut BerlekampMassey) -> i32;
    fn nmod_poly_factor_init(factors: *mut Factors);
    fn nmod_poly_factor_clear(factors: *mut Factors);
    fn nmod_poly_roots(factors: *mut Factors, f: &NmodPoly, with_multiplicity: i32);
    fn nmod_poly_factor(factors: *mut Factors, f: &NmodPoly) -> u64;
}

fn race(
    run: &mut Run,
    title: &str,
    target: Target,
    sizes: &[usize],
    duel: impl FnMut(Timer, usize) -> Duel,
) {
    run.race(Race { title, peer: "FLINT", unit: "Terms", target }, sizes, duel);
}

fn both(coefficients: Vec<u64>) -> (Poly<Modulus>, NmodPoly) {
    let theirs = NmodPoly::new(&coefficients, PRIME);
    (Poly::new(RING, coefficients), theirs)
}

/// A random series without a constant term.
fn inner(len: usize) -> (Poly<Modulus>, NmodPoly) {
    both([vec![0], input::residues(len - 1, PRIME)].concat())
}

/// Times two ways to one polynomial, and compares the results.
fn duel(timer: Timer, ours: impl Fn() -> Poly<Modulus>, theirs: impl Fn(&mut NmodPoly)) -> Duel {
    let mut result = both(Vec::new());
    let duel = timer.duel(|| result.0 = ours(), || theirs(&mut result.1));
    assert!(result.0.coefficients() == result.1.coefficients(), "FLINT disagrees");
    duel
}

pub fn compose(run: &mut Run) {
    let compose = |timer, [outer, inner_len, terms]: [usize; 3]| {
        let (f, g) = (both(input::residues(outer, PRIME)), inner(inner_len));
        let ours = || f.0.compose_series(&g.0, terms).unwrap();
        duel(timer, ours, |h| nmod_poly_compose_series(h, &f.1, &g.1, terms))
    };
    let sizes = input::spread(8_000, 131_072, 5);
    race(run, "`compose_series`, 8,000 to 131,072 terms", TRIPLE, &sizes, |timer, n| {
        compose(timer, [n; 3])
    });
    race(run, "`compose_series`, short", Target::None, &[10, 70, 900], |timer, n| {
        compose(timer, [n; 3])
    });
    let title = "`compose_series`, a short outer series in 20,000 terms";
    race(run, title, Target::None, &[5, 17, 100], |timer, n| compose(timer, [n, 20_000, 20_000]));
    let title = "`compose_series`, a short inner series in 20,000 terms";
    race(run, title, Target::None, &[2, 3, 30], |timer, n| compose(timer, [20_000, n, 20_000]));
}

pub fn revert(run: &mut Run) {
    let revert = |timer, len| {
        let f = inner(len);
        duel(timer, || f.0.revert_series(len).unwrap(), |h| nmod_poly_revert_series(h, &f.1, len))
    };
    race(
        run,
        "`revert_series`, 8,000 to 131,072 terms",
        TRIPLE,
        &input::spread(8_000, 131_072, 5),
        revert,
    );
    race(run, "`revert_series`, short", Target::None, &[10, 70, 900], revert);
}

pub fn geometric(run: &mut Run) {
    // FLINT's points are the powers of the square of its argument.
    let (root, ratio, sizes) = (3, 9, input::spread(1_000, 500_000, 7));
    let evaluate = |timer: Timer, len, count| {
        let (f, mut ours, mut theirs) =
            (both(input::residues(len, PRIME)), Vec::new(), vec![0; count]);
        let duel = timer.duel(
            || ours = f.0.evaluate_geometric(&1, &ratio, count).unwrap(),
            // SAFETY: the vector has `count` values.
            || unsafe {
                nmod_poly_evaluate_geometric_nmod_vec_fast(theirs.as_mut_ptr(), &f.1, root, count)
            },
        );
        assert!(ours == theirs, "FLINT disagrees");
        duel
    };
    race(run, "`evaluate_geometric`, 1,000 to 500,000 points", TRIPLE, &sizes, |timer, n| {
        evaluate(timer, n, n)
    });
    let title = "`evaluate_geometric` at 300 points";
    race(run, title, Target::None, &[10, 300, 100_000], |timer, n| evaluate(timer, n, 300));
    race(run, "`interpolate_geometric`, 1,000 to 500,000 points", TRIPLE, &sizes, |timer, len| {
        let values = input::residues(len, PRIME);
        let ours = || Poly::interpolate_geometric(RING, &1, &ratio, &values).unwrap();
        // SAFETY: the vector has `len` values.
        duel(timer, ours, |f| unsafe {
            nmod_poly_interpolate_geometric_nmod_vec_fast(f, root, values.as_ptr(), len)
        })
    });
    let (title, peer) = ("`shift_samples`", "`interpolate` and `evaluate_many`");
    run.race(
        Race { title, peer, unit: "Values", target: Target::None },
        &[30, 3_000, 100_000],
        |timer, len| {
            let (values, points) = (input::residues(len, PRIME), Vec::from_iter(0..2 * len as u64));
            let (mut ours, mut theirs, (known, wanted)) =
                (Vec::new(), Vec::new(), points.split_at(len));
            let duel = timer.duel(
                || ours = shift_samples(RING, &values, &wanted[0], len).unwrap(),
                || {
                    theirs = Poly::interpolate(RING, known, &values)
                        .unwrap()
                        .evaluate_many(wanted)
                        .unwrap()
                },
            );
            assert!(ours == theirs, "the two ways disagree");
            duel
        },
    );
}

pub fn find(run: &mut Run) {
    let find = |timer: Timer, len: usize| {
        // An even number of terms determines the recurrence.
        let (terms, mut ours) = (input::residues(len & !1, PRIME), Vec::new());
        let mut state = MaybeUninit::uninit();
        // SAFETY: this sets every field, and all that it allocates belongs to the polynomials.
        let mut state = unsafe {
            nmod_berlekamp_massey_init(state.as_mut_ptr(), PRIME);
            state.assume_init()
        };
        let duel = timer.duel(
            || ours = find_recurrence(RING, &terms).unwrap(),
            || {
                nmod_berlekamp_massey_start_over(&mut state);
                // SAFETY: the pointer and the length come from one vector.
                unsafe {
                    nmod_berlekamp_massey_add_points(&mut state, terms.as_ptr(), terms.len())
                };
                nmod_berlekamp_massey_reduce(&mut state);
            },
        );
        let (&leading, rest) = state.polys[3].coefficients().split_last().unwrap();
        let scaled = ours.iter().rev().map(|&c| RING.neg(RING.mul(c, leading)));
        assert!(scaled.eq(rest.iter().copied()), "FLINT disagrees");
        duel
    };
    let (target, sizes) =
        (Target::Speedup { mean: 2.0, worst: 1.2 }, input::spread(1_000, 100_000, 7));
    race(run, "`find_recurrence`, 1,000 to 100,000 terms", target, &sizes, find);
    race(run, "`find_recurrence`, short", Target::None, &[10, 60, 300], find);
}

/// FLINT's side is x^index modulo the characteristic polynomial, and a dot product.
pub fn far_terms(run: &mut Run) {
    const INDEX: u64 = 999_999_999_999_999_989;
    type Call = fn(&[u64], &[u64]) -> u64;
    let calls: [(_, Call); 2] = [
        ("`recurrence_term` near 10^18", |c, a| recurrence_term(RING, c, a, INDEX).unwrap()),
        ("`recurrence_terms` near 10^18", |c, a| {
            recurrence_terms(RING, c, a, INDEX, a.len()).unwrap()[0]
        }),
    ];
    for (title, call) in calls {
        race(run, title, Target::None, &[3, 40, 700, 9_000], |timer, order| {
            let (coefficients, initial) =
                (input::residues(order, PRIME), input::residues(order, PRIME));
            let characteristic: Vec<_> =
                coefficients.iter().rev().map(|&c| RING.neg(c)).chain([1]).collect();
            let [x, modulus, mut power] =
                [&[0, 1], &characteristic[..], &[]].map(|c| NmodPoly::new(c, PRIME));
            let mut ours = 0;
            let duel = timer.duel(
                || ours = call(&coefficients, &initial),
                || nmod_poly_powmod_ui_binexp(&mut power, &x, INDEX, &modulus),
            );
            let products = power.coefficients().iter().zip(&initial).map(|(&x, &y)| RING.mul(x, y));
            assert!(ours == products.fold(0, |sum, x| RING.add(sum, x)), "FLINT disagrees");
            duel
        });
    }
}

pub fn factor(run: &mut Run, primes: &[u64]) {
    for &prime in primes {
        let title = format!("`factor` mod {prime}, degree 100 to 3,000");
        let target = Target::Speedup { mean: 1.3, worst: 0.7 };
        race(run, &title, target, &input::spread(101, 3_001, 5), |timer, len| {
            let coefficients: Vec<_> =
                (1..len).map(|_| fastrand::u64(..prime)).chain([1]).collect();
            let twin = NmodPoly::new(&coefficients, prime);
            // SAFETY: the list is initialised.
            let fill = |list| _ = unsafe { nmod_poly_factor(list, &twin) };
            let f = Poly::new(Modulus::new(prime).unwrap(), coefficients);
            let (mut ours, mut theirs) = (Vec::new(), Vec::new());
            let duel = timer.duel(|| ours = f.factor().unwrap(), || theirs = flint_factors(fill));
            let mut ours: Vec<_> =
                ours.into_iter().map(|(f, times)| (f.into_coefficients(), times)).collect();
            ours.sort();
            theirs.sort();
            assert!(ours == theirs, "FLINT disagrees");
            duel
        });
    }
}

pub fn roots(run: &mut Run) {
    race(run, "`roots` of a product of lines", Target::None, &[10, 150, 2_500], |timer, count| {
        let lines = Poly::from_roots(RING, &input::residues(count, PRIME)).unwrap();
        let (f, mut ours, mut theirs) = (both(lines.into_coefficients()), Vec::new(), Vec::new());
        let duel = timer.duel(
            || ours = f.0.roots().unwrap(),
            // SAFETY: the list is initialised.
            || theirs = flint_factors(|list| unsafe { nmod_poly_roots(list, &f.1, 0) }),
        );
        let mut theirs: Vec<_> = theirs.iter().map(|(line, _)| RING.neg(line[0])).collect();
        theirs.sort();
        assert!(ours == theirs, "FLINT disagrees");
        duel
    });
}

/// The factors and exponents that `fill` puts in an empty list.
fn flint_factors(fill: impl FnOnce(*mut Factors)) -> Vec<(Vec<u64>, usize)> {
    let mut memory = MaybeUninit::uninit();
    let factors = memory.as_mut_ptr();
    // SAFETY: the list is initialised first and cleared last; it holds `len` factors and exponents.
    unsafe {
        nmod_poly_factor_init(factors);
        fill(factors);
        let Factors { polys, exponents, len, .. } = *factors;
        let found = (0..len)
            .map(|i| ((*polys.add(i)).coefficients().to_vec(), *exponents.add(i)))
            .collect();
        nmod_poly_factor_clear(factors);
        found
    }
}
