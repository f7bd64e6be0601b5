//! Convolutions modulo a word.

use std::hint::black_box;

use ac_library::{ModInt998244353, convolution};
use exact_ntt::convolve::{self, Word};
use exact_ntt::{Backend, BigInt, Context};

use crate::harness::{Duel, Job, Race, Run, Target, Timer, input};
use crate::peers::flint::{FmpzPoly, NmodPoly, nmod_poly_mul};
use crate::races::limbs::race_steps;

pub const JOBS: &[Job] = &[
    Job { name: "convolve-friendly", run: friendly },
    Job { name: "convolve-unfriendly", run: unfriendly },
    Job { name: "convolve-wide", run: wide },
    Job { name: "convolve-contest", run: contest },
    Job { name: "convolve-short", run: short },
    Job { name: "convolve-medium", run: medium },
    Job { name: "convolve-medium-others", run: medium_others },
    Job { name: "convolve-small-moduli", run: small_moduli },
    Job { name: "convolve-exact", run: exact },
    Job { name: "convolve-kinds", run: kinds },
    Job { name: "convolve-steps", run: steps },
    Job { name: "convolve-portable", run: portable },
];

pub const FRIENDLY: u32 = 998_244_353;
/// The length of both operands in the usual contest problem.
pub const CONTEST_LEN: usize = 1 << 19;

/// Two random sequences, and their last product.
pub struct Convolution<W> {
    pub a: Vec<W>,
    pub b: Vec<W>,
    modulus: W,
    result: Vec<W>,
}

impl<W: Word + Into<u64> + TryFrom<u64>> Convolution<W> {
    pub fn new(len: usize, modulus: W) -> Self {
        Self::lopsided(len, len, modulus)
    }

    fn lopsided(long: usize, short: usize, modulus: W) -> Self {
        let narrow = |residue| W::try_from(residue).ok().expect("a residue is below its modulus");
        let draw = |len| {
            // Only the last term must not be zero, or modulo 2 all would be ones.
            let terms = (1..len).map(|_| fastrand::u64(..modulus.into()));
            terms.chain(input::residues(1, modulus.into())).map(narrow).collect()
        };
        Self { a: draw(long), b: draw(short), modulus, result: Vec::new() }
    }

    pub fn compute(&mut self) {
        self.result = convolve::modular(&self.a, &self.b, self.modulus).unwrap();
    }

    fn to_flint(&self, values: &[W]) -> NmodPoly {
        let values: Vec<u64> = values.iter().map(|&value| value.into()).collect();
        NmodPoly::new(&values, self.modulus.into())
    }

    fn check(&self, peer: &str, theirs: impl IntoIterator<Item = impl Into<u64>>) {
        let agree = theirs.into_iter().map(Into::into).eq(self.result.iter().map(|&c| c.into()));
        assert!(agree, "{peer} disagrees at {} terms", self.a.len());
    }

    /// Lets `time` run our product and FLINT's, and then compares them.
    pub fn beside_flint<T>(&mut self, time: impl FnOnce(&mut Self, &mut dyn FnMut()) -> T) -> T {
        let [a, b, mut theirs] = [&self.a[..], &self.b, &[]].map(|values| self.to_flint(values));
        let outcome = time(self, &mut || nmod_poly_mul(&mut theirs, &a, &b));
        self.check("FLINT", theirs.coefficients().iter().copied());
        outcome
    }

    fn against_flint(mut self, timer: Timer) -> Duel {
        self.beside_flint(|ours, flint| timer.duel(|| ours.compute(), flint))
    }
}

fn race<'a>(title: &'a str, peer: &'a str, target: Target) -> Race<'a> {
    Race { title, peer, unit: "Terms", target }
}

fn all_lengths<W>(run: &mut Run, modulus: W, described: &str, target: Target)
where
    W: Word + Into<u64> + TryFrom<u64>,
{
    let title = format!("`convolve::modular`, {described}, 1,000 to 2,000,000 terms");
    run.race(race(&title, "FLINT", target), &input::spread(1_000, 2_000_000, 15), |timer, len| {
        Convolution::new(len, modulus).against_flint(timer)
    });
}

fn friendly(run: &mut Run) {
    all_lengths(run, FRIENDLY, "`u32` mod 998244353", Target::Speedup { mean: 4.0, worst: 2.5 });
}

const UNFRIENDLY_TARGET: Target = Target::Speedup { mean: 2.5, worst: 1.6 };

fn unfriendly(run: &mut Run) {
    all_lengths(run, 1_000_000_007_u32, "`u32` mod 10^9+7", UNFRIENDLY_TARGET);
}

fn wide(run: &mut Run) {
    all_lengths(run, (1_u64 << 61) - 1, "`u64` mod 2^61−1", UNFRIENDLY_TARGET);
}

fn contest(run: &mut Run) {
    let title = "2^19 × 2^19 terms mod 998244353";
    run.race(race(title, "FLINT", Target::speedup(2.5)), &[CONTEST_LEN], |timer, len| {
        Convolution::new(len, FRIENDLY).against_flint(timer)
    });
    run.race(race(title, "ac-library-rs", Target::None), &[CONTEST_LEN], against_ac_library);
    #[cfg(feature = "tfhe")]
    {
        run.race(race(title, "tfhe-ntt", Target::None), &[CONTEST_LEN], against_tfhe);
        run.text("tfhe-ntt reuses its plan and buffers, and pads to a negacyclic product.");
    }
}

fn against_ac_library(timer: Timer, len: usize) -> Duel {
    let mut ours = Convolution::new(len, FRIENDLY);
    let convert = |values: &[u32]| values.iter().map(|&v| ModInt998244353::raw(v)).collect();
    let (a, b, mut theirs): (Vec<_>, Vec<_>, _) = (convert(&ours.a), convert(&ours.b), Vec::new());
    let duel = timer.duel(|| ours.compute(), || theirs = convolution(&a, &b));
    ours.check("ac-library-rs", theirs.iter().map(|value| value.val()));
    duel
}

#[cfg(feature = "tfhe")]
fn against_tfhe(timer: Timer, len: usize) -> Duel {
    let mut ours = Convolution::new(len, FRIENDLY);
    let degree = (2 * len).next_power_of_two();
    let plan = tfhe_ntt::prime32::Plan::try_new(degree, FRIENDLY).expect("the prime has the root");
    let operands = [ours.a.clone(), ours.b.clone()];
    let mut buffers = [vec![0; degree], vec![0; degree]];
    let theirs = || {
        for (buffer, operand) in buffers.iter_mut().zip(&operands) {
            buffer[..len].copy_from_slice(operand);
            buffer[len..].fill(0);
            plan.fwd(buffer);
        }
        let [a, b] = &mut buffers;
        plan.mul_assign_normalize(a, b);
        plan.inv(a);
    };
    let duel = timer.duel(|| ours.compute(), theirs);
    ours.check("tfhe-ntt", buffers[0][..2 * len - 1].iter().copied());
    duel
}

/// What a programmer would write without a library, with the modulus known only at run time.
fn plain_loop(a: &[u32], b: &[u32], modulus: u32) -> Vec<u32> {
    let mut product = vec![0; a.len() + b.len() - 1];
    for (shift, &x) in a.iter().enumerate() {
        for (sum, &y) in product[shift..].iter_mut().zip(b) {
            *sum = ((u64::from(*sum) + u64::from(x) * u64::from(y)) % u64::from(modulus)) as u32;
        }
    }
    product
}

fn short(run: &mut Run) {
    let race = race("`convolve::modular`, 1 to 63 terms", "a plain loop", Target::cost(2.0));
    run.race(race, &[1, 2, 3, 5, 8, 13, 21, 34, 63], |timer, len| {
        let mut ours = Convolution::new(len, FRIENDLY);
        let (a, b, mut theirs) = (ours.a.clone(), ours.b.clone(), Vec::new());
        let modulus = black_box(FRIENDLY);
        let duel = timer.duel(|| ours.compute(), || theirs = plain_loop(&a, &b, modulus));
        ours.check("the plain loop", theirs);
        duel
    });
    run.text("The loop takes a remainder at each step, by a modulus given at run time.");
}

/// Equal lengths of 8 to 500 terms, and then 10,000 terms times 2 to 30.
fn medium_modulo<W>(run: &mut Run, modulus: W, described: &str) -> Vec<Duel>
where
    W: Word + Into<u64> + TryFrom<u64>,
{
    let title = format!("`convolve::modular` mod {described}, 8 to 500 terms");
    let mut duels =
        run.race(race(&title, "FLINT", Target::None), &input::spread(8, 500, 9), |timer, len| {
            Convolution::new(len, modulus).against_flint(timer)
        });
    let title = format!("`convolve::modular` mod {described}, 10,000 times 2 to 30 terms");
    duels.extend(run.race(race(&title, "FLINT", Target::None), &[2, 5, 13, 30], |timer, len| {
        Convolution::lopsided(10_000, len, modulus).against_flint(timer)
    }));
    duels
}

fn medium(run: &mut Run) {
    let duels = [
        medium_modulo(run, FRIENDLY, "998244353"),
        medium_modulo(run, 1_000_000_007_u32, "10^9+7"),
        medium_modulo(run, (1_u64 << 61) - 1, "2^61−1"),
    ];
    run.judge(race("", "FLINT", Target::Speedup { mean: 1.6, worst: 0.8 }), &duels.concat());
}

/// The moduli that take Karatsuba's method, and sums of three words.
fn medium_others(run: &mut Run) {
    medium_modulo(run, 65_521_u32, "65521");
    medium_modulo(run, u64::MAX - 58, "2^64−59");
}

fn small_moduli(run: &mut Run) {
    let duels = [2_u32, 17, 65_521].map(|modulus| {
        let title = format!("`convolve::modular` mod {modulus}, 300 to 700,000 terms");
        run.race(
            race(&title, "FLINT", Target::None),
            &input::spread(300, 700_000, 7),
            |timer, len| Convolution::new(len, modulus).against_flint(timer),
        )
    });
    run.judge(race("", "FLINT", Target::Speedup { mean: 1.6, worst: 1.0 }), &duels.concat());
}

fn exact(run: &mut Run) {
    unsafe extern "C" {
        safe fn fmpz_poly_mul(product: &mut FmpzPoly, a: &FmpzPoly, b: &FmpzPoly);
    }
    let big = |values: &[i64]| Vec::from_iter(values.iter().map(|&value| BigInt::from(value)));
    for (shape, long) in [("equal lengths", None), ("20,000 terms times fewer", Some(20_000))] {
        let title = format!("`convolve::exact` on `i64` of 20 bits, {shape}");
        let sizes = input::spread(5, long.map_or(200_000, |_| 3_000), 7);
        run.race(race(&title, "FLINT", Target::None), &sizes, |timer, len| {
            let draw = |len| Vec::from_iter((0..len).map(|_| fastrand::i64(-1 << 20..1 << 20) | 1));
            let (a, b, mut ours) = (draw(long.unwrap_or(len)), draw(len), Vec::new());
            let [x, y, mut theirs] = [&a[..], &b, &[]].map(|values| FmpzPoly::new(&big(values)));
            let duel = timer.duel(
                || ours = convolve::exact(&a, &b).unwrap(),
                || fmpz_poly_mul(&mut theirs, &x, &y),
            );
            assert!(big(&ours) == theirs.to_integers(), "FLINT disagrees at {len} terms");
            duel
        });
    }
}

/// The other products of words, which have no counterpart among the peers.
fn kinds(run: &mut Run) {
    const MODULUS: u64 = FRIENDLY as u64;
    type Call = fn(&[u64], &[u64]) -> exact_ntt::Result<Vec<u64>>;
    let calls: [(&str, u64, Call); 4] = [
        ("`convolve::wrapping`", u64::MAX, convolve::wrapping),
        ("`convolve::correlate`, 20 bits", 1 << 20, convolve::correlate),
        ("`convolve::cyclic`", MODULUS, |a, b| convolve::cyclic(a, b, a.len(), MODULUS)),
        ("`convolve::negacyclic`", MODULUS, |a, b| convolve::negacyclic(a, b, a.len(), MODULUS)),
    ];
    let sizes = input::spread(5, 100_000, 6);
    for (title, limit, call) in calls {
        run.solo(title, "Terms", &sizes, |timer, len| {
            let [a, b] = [(); 2].map(|()| input::residues(len, limit));
            timer.time(|| drop(black_box(call(&a, &b).unwrap())))
        });
    }
    run.solo("`convolve::count_sums`", "Terms", &sizes, |timer, len| {
        let values = Vec::from_iter((0..len).map(|_| fastrand::usize(..len)));
        timer.time(|| drop(black_box(convolve::count_sums(&values, &values).unwrap())))
    });
    let prepared = race("`convolve::Prepared::mul`", "`convolve::modular`", Target::None);
    run.race(prepared, &sizes, |timer, len| {
        let mut plain = Convolution::new(len, FRIENDLY);
        let (factor, b) =
            (convolve::Prepared::new(&plain.a, len, FRIENDLY).unwrap(), plain.b.clone());
        let mut ours = Vec::new();
        let duel = timer.duel(|| ours = factor.mul(&b).unwrap(), || plain.compute());
        plain.check("the prepared factor", ours);
        duel
    });
}

fn steps(run: &mut Run) {
    race_steps(run, "`convolve::modular` mod 998244353", "Terms", 9..=20, |timer, past, power| {
        let [mut past, mut power] = [past, power].map(|len| Convolution::new(len, FRIENDLY));
        let duel = timer.duel(|| past.compute(), || power.compute());
        past.beside_flint(|_, flint| flint());
        duel
    });
}

fn portable(run: &mut Run) {
    Context::with_backend(Backend::Portable).unwrap().install();
    let title = "`convolve::modular` mod 998244353, `portable` forced";
    let race = race(title, "ac-library-rs", Target::speedup(1.0));
    let sizes = [1_000, 4_096, 11_000, 65_536, 170_000, CONTEST_LEN];
    run.race(race, &sizes, against_ac_library);
}
