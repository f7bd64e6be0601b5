//! The arithmetic against integers, and its assembly against the generic kernels, at the ends of
//! their ranges.

use std::cell::Cell;

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::backend::memory::{cast_mut, read};
use crate::backend::{Backend, Engines, Lanes, SignedTask, Task};
use crate::transform::Transform;

/// The ends of both ranges of P, and 998244353. Nothing here needs a prime.
const EDGES: [u64; 5] = [*MULTIPLES.start(), MAX_ROOMY, MAX_ROOMY + 1, 15_232, *MULTIPLES.end()];
const ROUNDS: usize = 40;

/// One arithmetic, and a source of hard values for it.
struct Case<L> {
    field: Centered<L>,
    p: i64,
    rng: StdRng,
}

impl<L: SignedLanes> Case<L> {
    /// A value that is tight or else loose: near an end of its range, or where a correction or the
    /// sign of its low half changes.
    fn value(&mut self, tight: bool) -> i64 {
        let (step, bias) = (self.field.step() as i64, i64::from(BIAS));
        let limit = if tight { step } else { 2 * step };
        let large =
            [limit, limit, -limit, -limit, step, -step, 0, self.rng.random_range(-limit..limit)];
        let small = [0, 0, 1, -1, bias, -bias, bias - 1, -bias - 1];
        let [large, small] = [large, small].map(|values| *values.choose(&mut self.rng).unwrap());
        (large + small).clamp(-limit, limit)
    }

    /// Such values as they are stored. In every other call, each vector has one value throughout.
    fn vectors(&mut self, len: usize, tight: bool) -> Vec<L::Vector> {
        let (bias, run) =
            (if tight { 0 } else { BIAS }, if self.rng.random() { L::COUNT } else { 1 });
        let words: Vec<u32> = (0..len * L::COUNT / run)
            .flat_map(|_| vec![(self.value(tight) as u32).wrapping_add(bias); run])
            .collect();
        words.chunks(L::COUNT).map(read).collect()
    }

    /// A twiddle and its entry, whose high halves are among the largest.
    fn twiddle(&mut self) -> (i64, [u32; 2]) {
        let (p, field) = (self.p, self.field);
        let entry = |w: i64| field.entry(((w << 16) % p) as u32, ((w << 32) % p) as u32);
        let size = |highs: u32| i32::from(highs as i16).abs() + (highs as i32 >> 16).abs();
        let twiddles = (0..300).map(|_| self.rng.random_range(0..p));
        twiddles.map(|w| (w, entry(w))).max_by_key(|(_, entry)| size(entry[0])).unwrap()
    }

    /// The residues that stored values stand for. They must be in range.
    #[track_caller]
    fn residues(&self, vectors: &[L::Vector], tight: bool) -> Vec<i64> {
        assert!(self.field.in_range(cast(vectors), tight), "modulo {}", self.p);
        let bias = if tight { 0 } else { BIAS.into() };
        cast::<_, i32>(vectors).iter().map(|&x| (i64::from(x) - bias).rem_euclid(self.p)).collect()
    }

    fn check_arithmetic(&mut self) {
        let (field, p, (w, entry)) = (self.field, self.p, self.twiddle());
        for x in self.vectors(30, false) {
            let residues = self.residues(&[x], false);
            let product = field.mul(x, field.factor(&entry));
            let expected: Vec<_> = residues.iter().map(|x| x * w % p).collect();
            assert_eq!(self.residues(&[product], true), expected);
            assert!(
                cast::<_, i32>(&[product]).iter().all(|&x| x.unsigned_abs() + BIAS <= p as u32)
            );
            assert_eq!(self.residues(&[field.tighten(x)], true), residues);
        }
        let (window, factors) = (self.vectors(2, true), self.vectors(1, true));
        let found = field.reduce(field.convolve(cast(&window), cast(&factors)));
        let (window, factors) = (self.residues(&window, true), self.residues(&factors, true));
        for (i, found) in self.residues(&[found], true).into_iter().enumerate() {
            let terms = factors.iter().enumerate().map(|(j, y)| y * window[L::COUNT + i - j] % p);
            assert_eq!((found << 32) % p, terms.sum::<i64>() % p);
        }
    }

    /// Only the moduli just below β/4 or β/8 split words.
    fn check_splitting(&mut self) {
        let p = self.p as u64;
        if matches!((1 << 32) / p, 4 | 8) {
            let halves =
                [0, 1, u32::MAX, u32::MAX, (1 << 29) - 1, (1 << 30) - 1, self.rng.random()];
            let mut half = || u64::from(*halves.choose(&mut self.rng).unwrap());
            let words: Vec<u64> = (0..L::COUNT).map(|_| half() << 32 | half()).collect();
            let found = self.field.reduce_words(read(&words), Twiddle::new::<L>((1 << 32) % p, p));
            let expected: Vec<_> = words.iter().map(|word| (word % p) as i64).collect();
            assert_eq!(self.residues(&[self.field.import(found)], false), expected);
        }
    }

    /// Rows of two vectors are too short for the assembly, and so are fewer than four blocks.
    fn check_passes<const INVERSE: bool>(&mut self, twiddles: &[[u32; 2]]) {
        let (field, transform) = (self.field, Transform { field: self.field, twiddles, leaf: 1 });
        for len in [4, 16, 32] {
            let mut generic = self.vectors(4 * len, INVERSE);
            let mut scheduled = generic.clone();
            assert!(
                field
                    .scheduled_blocks::<INVERSE>(cast_mut(&mut scheduled), twiddles, 4, len)
                    .is_empty()
            );
            for (number, block) in (4..).zip(generic.chunks_mut(len)) {
                if len == 4 {
                    transform.pass::<4, INVERSE>(cast_mut(block), 4 * number, 4);
                } else {
                    let cells = Cell::from_mut(cast_mut(block)).as_slice_of_cells();
                    let rows: Vec<_> = cells.chunks(2).collect();
                    transform.pass_on_rows::<4, INVERSE>(&rows, &rows, number * len / 2, len / 2);
                }
            }
            assert_eq!(self.residues(&scheduled, INVERSE), self.residues(&generic, INVERSE));
        }
    }

    /// Two leaves are too few for the assembly.
    fn check_leaves(&mut self, twiddles: &[[u32; 2]]) {
        let transform = Transform { field: self.field, twiddles, leaf: 1 };
        let (a, b) = (self.vectors(36, false), self.vectors(36, false));
        for (a, b, accumulate) in
            [(None, None, false), (None, Some(&b), false), (Some(&a), Some(&b), true)]
        {
            let factors = |start: usize, end: usize| {
                let (a, b) = (a.map(|a: &Vec<_>| &a[start..end]), b.map(|b| &b[start..end]));
                LeafFactors { a, b, accumulate, ahead: 0 }
            };
            let mut generic = self.vectors(36, accumulate);
            let mut scheduled = generic.clone();
            assert!(self.field.scheduled_leaves(&mut scheduled, factors(0, 36), twiddles));
            for (start, pair) in (0..).step_by(2).zip(generic.chunks_mut(2)) {
                transform.multiply_leaves(pair, factors(start, start + 2), start);
            }
            assert_eq!(self.residues(&scheduled, true), self.residues(&generic, true));
        }
    }
}

/// Returns whether the lanes were signed.
struct Check;

impl Task for Check {
    type Output = bool;

    fn run<L: Lanes>(self, _: L) -> bool {
        false
    }
}

impl SignedTask for Check {
    fn run_signed<L: SignedLanes>(self, lanes: L) -> bool {
        for p in EDGES.map(|multiple| multiple << 16 | 1) {
            let field = Centered::new(Lazy::new(lanes, p));
            let mut case = Case { field, p: p as i64, rng: StdRng::seed_from_u64(p) };
            for _ in 0..ROUNDS {
                let twiddles: Vec<_> = (0..18).map(|_| case.twiddle().1).collect();
                case.check_arithmetic();
                case.check_splitting();
                case.check_passes::<false>(&twiddles);
                case.check_passes::<true>(&twiddles);
                case.check_leaves(&twiddles);
            }
        }
        true
    }
}

#[test]
fn extreme_values_give_the_same_residues_in_assembly() {
    for backend in Backend::available() {
        let engine = Engines::detect(backend).unwrap().wide;
        assert_eq!(engine.run_signed(Check), engine.is_signed());
    }
}
