//! The rows that are no prices. Each has some jobs, which are timed with many values in the row.

use std::cell::RefCell;
use std::hint::black_box;

use harness::{Timer, input};

use super::grid::{integer, sizes};
use super::table::Table;
use super::{Regret, confirmed};
use crate::backend::Backend;
use crate::bigint::BigInt;
use crate::choose::costs::*;
use crate::choose::table::Crossover;
use crate::choose::trial;
use crate::context::Context;
use crate::modular::Modulus;
use crate::poly::Poly;
use crate::rings::Integers;

type Call = Box<dyn Fn()>;

struct Family {
    row: Crossover,
    name: &'static str,
    /// The least and the greatest value to try.
    values: [usize; 2],
    /// The same for the size of a job.
    sizes: [usize; 2],
    /// Each kind of job, from its size.
    jobs: &'static [fn(usize) -> Call],
}

macro_rules! families {
    ($($row:ident: $values:expr, $sizes:expr, $jobs:expr;)+) => {
        &[$(Family { row: $row, name: stringify!($row), values: $values, sizes: $sizes, jobs: &$jobs }),+]
    };
}

const FRIENDLY: u64 = 998_244_353;
const UNFRIENDLY: u64 = 1_000_000_007;
const WIDE: u64 = (1 << 61) - 1;

/// A row comes after those that its jobs depend on.
const FAMILIES: &[Family] = families! {
    VECTOR_LIMBS: [8, 24], [8, 30], [|len| product(len, 60), |len| product(len, 150)];
    HALVING_LIMBS: [4, 64], [10, 150], [|len| division(len, len), |len| division(len, len / 3)];
    SPECTRUM_LIMBS: [40, 2000], [300, 5000], [|len| division(len, 4 * len), parsing];
    NEWTON_LIMBS: [20, 1000], [800, 5000], [|len| division(len, len)];
    BLOCK_DIVISOR_LIMBS: [40, 1500], [50, 1500], [|len| division(len, 4000)];
    BLOCK_QUOTIENT_LIMBS: [100, 3000], [200, 3000], [|len| division(len, len), |len| division(3 * len, len)];
    HALF_GCD_LIMBS: [12, 200], [600, 2000], [gcd];
    GCD_RECURSION_LIMBS: [16, 400], [60, 1200], [gcd];
    MONTGOMERY_LIMBS: [30, 700], [40, 700], [|len| power(number(len) | BigInt::from(1))];
    LOW_PRODUCT_LIMBS: [12, 400], [12, 400], [|len| power(BigInt::from(1) << (64 * len))];
    HORNER_GROUPS: [80, 800], [80, 800], [parsing];
    DIVISION_LIMBS: [12, 200], [12, 200], [printing];
    FEW_WORDS: [12, 128], [12, 128], [|len| few_words(len, 20), |len| few_words(len, 50)];
    WORD_STEP: [80, 2500], [4, 200], [|len| sparse_inverse(len, WIDE), |len| inverse(4 * len, WIDE)];
    VECTOR_STEP: [40, 2500], [4, 200], [|len| sparse_inverse(len, FRIENDLY), |len| inverse(4 * len, UNFRIENDLY)];
    LIMB_STEP: [80, 2500], [3, 100], [|len| integer_quotient(len, 60), |len| integer_quotient(len, 700)];
    PLAIN_FALL: [12, 200], [1500, 3000], [|len| polynomial_gcd(len, WIDE)];
    VECTOR_PLAIN_FALL: [24, 500], [3000, 6000], [|len| polynomial_gcd(len, FRIENDLY), |len| polynomial_gcd(len, UNFRIENDLY)];
    GCD_PRODUCTS: [2, 100], [60, 1500], [|len| polynomial_gcd(len, WIDE)];
    VECTOR_GCD_PRODUCTS: [4, 400], [150, 3000], [|len| polynomial_gcd(len, FRIENDLY), |len| polynomial_gcd(len, UNFRIENDLY)];
};

impl Family {
    fn values(&self) -> Vec<usize> {
        input::spread(self.values[0], self.values[1], 13)
    }

    /// Visits each kind of job at so many sizes for each doubling.
    fn each_job(&self, density: f64, mut visit: impl FnMut(String, &Call)) {
        for (kind, job) in self.jobs.iter().enumerate() {
            for size in sizes(self.sizes[0], self.sizes[1], density) {
                visit(format!("{}, job {kind} of size {size}", self.name), &job(size));
            }
        }
    }

    /// For each value, the time of `call` over its least time.
    fn ratios(&self, column: usize, call: &Call, values: &[usize], timer: Timer) -> Vec<f64> {
        let current = &RefCell::new(0);
        let with = |&value: &usize| {
            move || {
                if current.replace(value) != value {
                    trial::set(self.row.line, column, Some(value as u32));
                }
                call();
            }
        };
        let mut calls: Vec<_> = values.iter().map(with).collect();
        let times = timer.medians(
            &mut calls.iter_mut().map(|call| call as &mut dyn FnMut()).collect::<Vec<_>>(),
        );
        let least = times.iter().copied().fold(f64::MAX, f64::min);
        times.iter().map(|time| time / least).collect()
    }
}

/// Sets each crossover to the value with the least regrets, where large ones count most.
pub fn search(table: &mut Table, backend: Backend) {
    for family in FAMILIES {
        let values = family.values();
        let mut scores = vec![0.0; values.len()];
        family.each_job(4.0, |_, call| {
            let ratios = family.ratios(backend as usize, call, &values, Timer::TUNING);
            scores
                .iter_mut()
                .zip(ratios)
                .for_each(|(score, ratio)| *score += (ratio - 1.0).powi(2));
        });
        // Many values may make the same choices. The one in their middle is the safest.
        let least = scores.iter().copied().fold(f64::MAX, f64::min);
        let good: Vec<_> = values
            .iter()
            .zip(&scores)
            .filter(|(_, score)| **score <= 1.2 * least + 0.001)
            .collect();
        table.set(family.row.line, backend as usize, *good[good.len() / 2].0 as u32);
    }
}

/// Adds the regret of each job, against the best value for that job alone.
pub fn check(backend: Backend, regrets: &mut Vec<Regret>) {
    for family in FAMILIES {
        let own = Context::local_settings().at(&family.row);
        let values = [vec![own], family.values()].concat();
        family.each_job(2.0, |name, call| {
            regrets.push(confirmed(|timer| {
                let ratios = family.ratios(backend as usize, call, &values, timer);
                let best = values[ratios.iter().position(|&ratio| ratio == 1.0).unwrap_or(0)];
                Regret {
                    ratio: ratios[0],
                    description: format!("{name}: {own}, where {best} is the best"),
                }
            }));
        });
        trial::set(family.row.line, backend as usize, None);
    }
}

fn call<T>(work: impl Fn() -> crate::error::Result<T> + 'static) -> Call {
    Box::new(move || drop(black_box(work().unwrap())))
}

fn number(len: usize) -> BigInt {
    integer(64 * len)
}

fn product(short: usize, long: usize) -> Call {
    let (a, b) = (number(long), number(short));
    call(move || a.try_mul(&b))
}

fn division(divisor: usize, quotient: usize) -> Call {
    let (a, b) = (number(divisor + quotient), number(divisor));
    call(move || a.div_rem(&b))
}

fn gcd(len: usize) -> Call {
    let (a, b) = (number(len), number(len));
    call(move || a.gcd(&b))
}

fn power(modulus: BigInt) -> Call {
    let (base, exponent) = (integer(modulus.bits() as usize - 1) | BigInt::from(1), integer(32));
    call(move || base.pow_mod(&exponent, &modulus))
}

fn parsing(len: usize) -> Call {
    let text = number(len).to_string();
    call(move || text.parse::<BigInt>())
}

fn printing(len: usize) -> Call {
    let x = number(len);
    call(move || x.to_str_radix(10))
}

fn integers(len: usize, bits: usize) -> Poly<Integers> {
    Poly::new(Integers, (0..len).map(|_| integer(bits)).collect())
}

fn few_words(len: usize, bits: usize) -> Call {
    let (a, b) = (integers(len, bits), integers(len, bits));
    call(move || a.try_mul(&b))
}

/// An exact quotient of 300 terms, by a divisor of `len`.
fn integer_quotient(len: usize, bits: usize) -> Call {
    let divisor = integers(len, bits);
    let product = &divisor * integers(300, bits);
    call(move || product.div_rem(&divisor))
}

fn residues(len: usize, modulus: u64) -> Poly<Modulus> {
    Poly::new(Modulus::nonzero(modulus), input::residues(len, modulus))
}

fn inverse(len: usize, modulus: u64) -> Call {
    let f = residues(len, modulus);
    call(move || f.inverse_series(len))
}

/// 5,000 terms of the inverse of a series of `len`.
fn sparse_inverse(len: usize, modulus: u64) -> Call {
    let f = residues(len, modulus);
    call(move || f.inverse_series(5000))
}

fn polynomial_gcd(len: usize, modulus: u64) -> Call {
    let (a, b) = (residues(len, modulus), residues(len - 1, modulus));
    call(move || a.gcd(&b))
}
