//! Seeded operands, and the macro that evaluates an expression on both crates.

use std::cell::Cell;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use original::{BigInt, RandBigInt};
use rand::SeedableRng;
use rand::rngs::StdRng;

/// Both signs of: small numbers, those around the ends of primitives and of inline storage, and
/// random ones. They are hexadecimal, so that each crate can read them.
pub fn numbers() -> Vec<String> {
    let mut rng = StdRng::seed_from_u64(1);
    let mut numbers: Vec<BigInt> = [1, 2, 3, 6, 128].map(BigInt::from).into();
    for bits in [63, 64, 127, 128, 256] {
        numbers.extend([-1, 0].map(|offset| (BigInt::ONE << bits) + offset));
    }
    numbers.extend([30, 100, 250, 700].map(|bits| rng.gen_bigint(bits)));
    numbers.push((rng.gen_bigint(200) * 6) << 192);
    let signed = numbers.iter().flat_map(|x| [format!("{x:x}"), format!("{:x}", -x)]);
    signed.chain(["0".into()]).collect()
}

/// Catches a panic without printing it, since thousands are expected.
fn quietly<T>(call: impl FnOnce() -> T) -> std::thread::Result<T> {
    thread_local!(static IS_QUIET: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_QUIET.get() {
                print(info)
            }
        }));
    });
    IS_QUIET.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    IS_QUIET.set(false);
    result
}

/// The value of a call or the message of its panic.
pub fn outcome<T: Debug>(call: impl FnOnce() -> T) -> Result<String, String> {
    let value = quietly(call).map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
        literal.or(payload.downcast_ref::<String>().cloned()).expect("a panic has a message")
    });
    Ok(format!("{:?}", value?))
}

/// Asserts that each expression has the same value, or the same panic, in both crates.
///
/// `for a, b` runs them on all [`numbers`], as `&BigInt`. `for x in list` takes any other values.
macro_rules! same {
    (for $a:ident, $b:ident => $($list:tt)+) => {
        let numbers = $crate::compare::numbers();
        for (x, y) in numbers.iter().flat_map(|x| numbers.iter().map(move |y| (x, y))) {
            same!(@both (x, y), [$a = &number!(x), $b = &number!(y)], $($list)+);
        }
    };
    (for $a:ident => $($list:tt)+) => {
        for x in $crate::compare::numbers() {
            same!(@both x, [$a = &number!(x)], $($list)+);
        }
    };
    (for $a:ident, $b:ident in $values:expr => $($list:tt)+) => {
        for x in $crate::compare::numbers() {
            for y in $values {
                same!(@both (&x, y), [$a = &number!(x), $b = y], $($list)+);
            }
        }
    };
    (for $a:ident in $values:expr => $($list:tt)+) => {
        for x in $values {
            same!(@both x, [$a = x], $($list)+);
        }
    };
    (@both $case:expr, $names:tt, $($expression:expr;)+) => {{
        let ours = same!(@on num_bigint, $names, $($expression)+);
        let theirs = same!(@on original, $names, $($expression)+);
        for (index, text) in [$(stringify!($expression)),+].iter().enumerate() {
            assert_eq!(ours[index], theirs[index], "{text} for {:?}", $case);
        }
    }};
    (@on $krate:ident, [$($name:ident = $value:expr),+], $($expression:expr)+) => {{
        use $krate::*;
        $(let $name = $value;)+
        [$($crate::compare::outcome(|| $expression)),+]
    }};
}

macro_rules! number {
    ($text:expr) => {
        BigInt::parse_bytes($text.as_bytes(), 16).unwrap()
    };
}

/// Makes `BigInt`s of some results. That would show a sign that a `BigUint` wrongly kept.
macro_rules! signed {
    ($($result:expr),+) => {
        [$(BigInt::from($result)),+]
    };
}
