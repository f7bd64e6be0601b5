//! The jobs, a file for each subject.

mod allocations;
mod bigint;
mod check;
mod contest;
mod convolve;
mod fresh;
mod limbs;
mod ntt;
#[cfg(feature = "bignums")]
mod plot;
mod poly;
mod profile;
#[cfg(feature = "tool")]
mod tool;

use crate::harness::{Job, Probe};

/// The jobs of this build that time a range of sizes.
pub fn jobs() -> Vec<Job> {
    let files = [
        limbs::JOBS,
        convolve::JOBS,
        bigint::JOBS,
        poly::JOBS,
        contest::JOBS,
        ntt::JOBS,
        check::JOBS,
    ];
    files.concat()
}

/// The jobs that a sweep leaves out: they count, sample, start processes or repeat another's calls.
pub fn unswept_jobs() -> Vec<Job> {
    let files = [
        #[cfg(feature = "bignums")]
        plot::JOBS,
        allocations::JOBS,
        fresh::JOBS,
        profile::JOBS,
        #[cfg(feature = "tool")]
        tool::JOBS,
    ];
    files.concat()
}

/// Every measurement that a job can start in a process of its own.
pub fn probes() -> Vec<Probe> {
    [fresh::PROBES, profile::PROBES].concat()
}
