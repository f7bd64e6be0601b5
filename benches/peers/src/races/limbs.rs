//! Products of limbs.

use exact_ntt::{Backend, Context, limbs};

use crate::harness::{Duel, Job, Race, Run, Target, Timer, input};
use crate::peers::flint::{Fmpz, fmpz_mul};
use crate::peers::gmp;

pub const JOBS: &[Job] = &[
    Job { name: "limbs-large", run: large },
    Job { name: "limbs-medium", run: medium },
    Job { name: "limbs-short", run: short },
    Job { name: "limbs-unbalanced", run: unbalanced },
    Job { name: "limbs-prepared", run: prepared },
    Job { name: "limbs-square", run: square },
    Job { name: "limbs-steps", run: steps },
    Job { name: "limbs-threads", run: threads },
    #[cfg(feature = "bignums")]
    Job { name: "limbs-portable", run: portable },
];

/// Two random factors, with room for their product.
pub struct Product {
    pub a: Vec<u64>,
    pub b: Vec<u64>,
    pub result: Vec<u64>,
}

impl Product {
    pub fn new(long: usize, short: usize) -> Self {
        // Not zeros, which the system would leave unmapped until the first timed call.
        Self { a: input::limbs(long), b: input::limbs(short), result: vec![1; long + short] }
    }

    pub fn compute(&mut self) {
        limbs::mul(&mut self.result, &self.a, &self.b).unwrap();
    }

    /// Checks the result modulo two primes, in linear time and with no code of ours.
    pub fn check_residues(&self) {
        for prime in [u64::MAX - 58, u64::MAX - 82] {
            let [a, b, result] = [&self.a, &self.b, &self.result].map(|n| gmp::remainder(n, prime));
            let expected = u128::from(a) * u128::from(b) % u128::from(prime);
            assert_eq!(u128::from(result), expected, "the product is wrong modulo {prime}");
        }
    }
}

fn race<'a>(title: &'a str, peer: &'a str, target: Target) -> Race<'a> {
    Race { title, peer, unit: "Limbs", target }
}

fn against_flint(timer: Timer, long: usize, short: usize) -> Duel {
    let mut ours = Product::new(long, short);
    let (a, b, mut theirs) =
        (Fmpz::from_limbs(&ours.a), Fmpz::from_limbs(&ours.b), Fmpz::default());
    let duel = timer.duel(|| ours.compute(), || fmpz_mul(&mut theirs, &a, &b));
    assert!(ours.result == theirs.to_limbs(), "FLINT disagrees at {long} × {short} limbs");
    duel
}

fn against_gmp(timer: Timer, len: usize) -> Duel {
    lopsided_against_gmp(timer, len, len)
}

fn square_against_gmp(timer: Timer, len: usize) -> Duel {
    let (a, mut ours, mut theirs) = (input::limbs(len), vec![0; 2 * len], vec![0; 2 * len]);
    let duel =
        timer.duel(|| limbs::square(&mut ours, &a).unwrap(), || gmp::square(&mut theirs, &a));
    assert!(ours == theirs, "GMP disagrees at {len} limbs");
    duel
}

fn lopsided_against_gmp(timer: Timer, long: usize, len: usize) -> Duel {
    let mut ours = Product::new(long, len);
    let (a, b, mut theirs) = (ours.a.clone(), ours.b.clone(), vec![0; long + len]);
    let duel = timer.duel(|| ours.compute(), || gmp::mul(&mut theirs, &a, &b));
    assert!(ours.result == theirs, "GMP disagrees at {len} limbs");
    duel
}

fn large(run: &mut Run) {
    let target = Target::Speedup { mean: 2.2, worst: 1.6 };
    let race = race("`limbs::mul`, 2,000 to 5,000,000 limbs", "FLINT", target);
    run.race(race, &input::spread(2_000, 5_000_000, 17), |timer, len| {
        against_flint(timer, len, len)
    });
}

fn medium(run: &mut Run) {
    let is_amd =
        std::fs::read_to_string("/proc/cpuinfo").is_ok_and(|cpu| cpu.contains("AuthenticAMD"));
    let target = match Backend::detect() {
        Ok(Backend::Avx512Ifma) => Target::Speedup { mean: 2.6, worst: 1.7 },
        _ if is_amd => Target::Speedup { mean: 1.5, worst: 1.15 },
        _ => Target::Speedup { mean: 1.3, worst: 0.9 },
    };
    let lens = input::spread(32, 1_000, 13);
    run.race(race("`limbs::mul`, 32 to 1,000 limbs", "GMP", target), &lens, against_gmp);
    run.race(race("`limbs::square`, 32 to 1,000 limbs", "GMP", target), &lens, square_against_gmp);
}

fn short(run: &mut Run) {
    let race = race("`limbs::mul`, 1 to 31 limbs", "GMP", Target::cost(2.0));
    run.race(race, &[1, 2, 3, 5, 8, 13, 16, 23, 31], against_gmp);
    let race = self::race("`limbs::square`, 1 to 31 limbs", "GMP", Target::cost(2.0));
    run.race(race, &[1, 2, 3, 5, 8, 13, 16, 23, 31], square_against_gmp);
}

fn unbalanced(run: &mut Run) {
    let target = Target::Speedup { mean: 1.8, worst: 1.2 };
    let race = race("`limbs::mul`, 1,000,000 limbs times 64 to 50,000", "FLINT", target);
    let sizes = input::spread(64, 50_000, 9);
    run.race(race, &sizes, |timer, short| against_flint(timer, 1_000_000, short));
    let race = self::race("`limbs::mul`, 400 limbs times 2 to 300", "GMP", Target::None);
    run.race(race, &input::spread(2, 300, 8), |timer, short| {
        lopsided_against_gmp(timer, 400, short)
    });
}

fn prepared(run: &mut Run) {
    let race = race("`limbs::Prepared::mul`", "`limbs::mul`", Target::None);
    run.race(race, &input::spread(10, 100_000, 7), |timer, len| {
        let mut plain = Product::new(len, len);
        let factor = limbs::Prepared::new(&plain.a, len).unwrap();
        let (b, mut ours) = (plain.b.clone(), plain.result.clone());
        let duel = timer.duel(|| factor.mul(&mut ours, &b).unwrap(), || plain.compute());
        assert!(ours == plain.result, "the prepared factor disagrees at {len} limbs");
        duel
    });
}

fn square(run: &mut Run) {
    let race = race("`limbs::square`", "our product", Target::cost(0.75));
    run.race(race, &input::spread(32, 1_000_000, 11), |timer, len| {
        let mut product = Product::new(len, len);
        let (a, mut result) = (product.a.clone(), vec![0; 2 * len]);
        let duel = timer.duel(|| limbs::square(&mut result, &a).unwrap(), || product.compute());
        Product { b: a.clone(), a, result }.check_residues();
        duel
    });
}

/// A race of 3% more input than each of `powers` of two against that power itself.
pub fn race_steps(
    run: &mut Run,
    call: &str,
    unit: &str,
    powers: std::ops::RangeInclusive<u32>,
    duel: impl Fn(Timer, usize, usize) -> Duel,
) {
    let title = format!("{call}, 3% past a power of two");
    let target = Target::Cost { mean: 1.2, worst: 1.3 };
    let race = Race { title: &title, peer: "that power", unit, target };
    let sizes: Vec<usize> = powers.map(|power| 1 << power).collect();
    run.race(race, &sizes, |timer, len| duel(timer, len + len * 3 / 100, len));
}

fn steps(run: &mut Run) {
    race_steps(run, "`limbs::mul`", "Limbs", 9..=20, |timer, past, power| {
        let (mut past, mut power) = (Product::new(past, past), Product::new(power, power));
        let duel = timer.duel(|| past.compute(), || power.compute());
        past.check_residues();
        power.check_residues();
        duel
    });
}

fn threads(run: &mut Run) {
    let race = race("`Context::mul` on two threads", "one thread", Target::speedup(1.6));
    let (mut one, mut two) = (Context::new().unwrap(), Context::new().unwrap());
    two.set_threads(2).unwrap();
    run.race(race, &input::spread(1_000_000, 5_000_000, 3), |timer, len| {
        let Product { a, b, result: mut alone } = Product::new(len, len);
        let mut shared = alone.clone();
        let duel = timer.duel(
            || two.mul(&mut shared, &a, &b).unwrap(),
            || one.mul(&mut alone, &a, &b).unwrap(),
        );
        assert!(shared == alone, "two threads disagree with one at {len} limbs");
        duel
    });
}

#[cfg(feature = "bignums")]
fn portable(run: &mut Run) {
    Context::with_backend(Backend::Portable).unwrap().install();
    let race = race("`limbs::mul`, `portable` forced", "num-bigint", Target::speedup(1.0));
    run.race(race, &input::spread(1_000, 100_000, 9), |timer, len| {
        let mut ours = Product::new(len, len);
        let mut theirs = crate::peers::entrants::num_bigint(&ours.a, &ours.b);
        let duel = timer.duel(|| ours.compute(), || theirs.run());
        assert!(ours.result == theirs.result(), "num-bigint disagrees at {len} limbs");
        duel
    });
}
