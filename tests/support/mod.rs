//! What the test programs share: this file's few basics, then operands and oracles by subject.
#![allow(dead_code, unused_imports, unused_macros, reason = "each program uses only a part")]

pub mod integers;
pub mod products;
pub mod rings;
pub mod transforms;

use std::fmt::Debug;

use exact_ntt::{Backend, Context};
use quickcheck::{Gen, QuickCheck, Testable};
use rand::SeedableRng;
use rand::rngs::StdRng;

/// A prime with roots of unity of its own.
pub const FRIENDLY: u64 = 998_244_353;
/// A prime with none beyond ±1.
pub const UNFRIENDLY: u64 = 1_000_000_007;
/// The least strong pseudoprimes to the first 1 to 11 prime bases.
pub const STRONG_PSEUDOPRIMES: [u64; 8] = [
    2047,
    1_373_653,
    25_326_001,
    3_215_031_751,
    2_152_302_898_747,
    3_474_749_660_383,
    341_550_071_728_321,
    3_825_123_056_546_413_051,
];

pub fn seeded(seed: u64) -> StdRng {
    StdRng::seed_from_u64(seed)
}

/// Checks a property on the same `cases` inputs every time.
pub fn check(cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(40, 7)).tests(cases).quickcheck(property);
}

/// Runs `check` with each back end installed in turn, so that its plans take that one.
pub fn on_each_backend(mut check: impl FnMut()) {
    for backend in Backend::available() {
        println!("on {backend}");
        Context::with_backend(backend).unwrap().install();
        check();
    }
}

/// The text of the error.
#[track_caller]
pub fn message<T: Debug>(result: exact_ntt::Result<T>) -> String {
    result.unwrap_err().to_string()
}

/// Like `assert_eq`, without printing long sequences.
#[track_caller]
pub fn assert_same<T: PartialEq + Debug>(found: &[T], expected: &[T], case: impl Debug) {
    assert_eq!(found.len(), expected.len(), "{case:?}");
    if let Some(index) = found.iter().zip(expected).position(|(x, y)| x != y) {
        let (len, found, expected) = (found.len(), &found[index], &expected[index]);
        panic!("{case:?}: index {index} of {len} is {found:?}, not {expected:?}");
    }
}
