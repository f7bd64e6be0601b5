//! The promise to users: outputs, default roots and orders stay those of the released commits.
//!
//! Each file of digests is what a commit printed for its cases. Only
//! `scripts/check-release --digests` writes them, by running those commits again.

mod cases_08a66f2;
mod cases_52554ea;
mod digests;

use exact_ntt::{Backend, Context, Result};

fn compare(released: &str, digests: fn() -> Result<Vec<String>>) {
    let released: Vec<&str> = released
        .lines()
        .filter(|line| cfg!(feature = "rand") || !line.contains(" samples, "))
        .collect();
    for backend in Backend::available() {
        Context::with_backend(backend).unwrap().install();
        let digests = digests().unwrap();
        assert_eq!(digests.len(), released.len(), "run scripts/check-release --digests");
        let changed: Vec<_> =
            released.iter().zip(&digests).filter(|(old, new)| old != new).collect();
        assert!(changed.is_empty(), "on {backend}, these outputs changed: {changed:#?}");
    }
}

#[test]
fn outputs_are_those_of_the_first_release() {
    compare(include_str!("digests_08a66f2.txt"), cases_08a66f2::digests);
}

#[test]
fn outputs_are_those_of_the_second_release() {
    compare(include_str!("digests_52554ea.txt"), cases_52554ea::digests);
}
