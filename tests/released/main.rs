//! The promise to users: outputs, default roots and orders stay those of the released commit.
//!
//! `digests.txt` is what that commit printed for `cases.rs`. Only `scripts/check-release --digests`
//! writes it, by running that commit again.

mod cases;

use exact_ntt::{Backend, Context};

#[test]
fn outputs_are_those_of_the_release() {
    let released = include_str!("digests.txt").lines();
    let released: Vec<&str> =
        released.filter(|line| cfg!(feature = "rand") || !line.contains(" samples, ")).collect();
    for backend in Backend::available() {
        Context::with_backend(backend).unwrap().install();
        let digests = cases::digests().unwrap();
        assert_eq!(digests.len(), released.len(), "run scripts/check-release --digests");
        let changed: Vec<_> =
            released.iter().zip(&digests).filter(|(old, new)| old != new).collect();
        assert!(changed.is_empty(), "on {backend}, these outputs changed: {changed:#?}");
    }
}
