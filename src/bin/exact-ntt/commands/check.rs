//! `--check`: a second opinion on every step, from the digits read to the digits printed.
//!
//! ```text
//! text ──residues──▶ operands ──complex FFT──▶ result ──residues──▶ text
//! ```

use anyhow::{Error, Result, anyhow};
use exact_ntt::complex::Verdict;

use super::job::Job;
use crate::disagreement::Disagreement;

impl Job<'_> {
    /// Turns on or off the residue checks of all digits that are read and printed from here on.
    pub(super) fn check_digits(&mut self, checks: bool) {
        (self.reader.checks, self.report.checks) = (checks, checks);
    }

    /// Runs a cross-check, and fails unless it agrees.
    pub(super) fn check(
        &self,
        judge: impl FnOnce() -> exact_ntt::Result<Verdict>,
    ) -> Result<Verdict> {
        self.console.stage("cross-checking");
        accept(judge().map_err(|error| anyhow!("cannot cross-check: {error}"))?)
    }

    /// Tells the user that every check passed. Call it after printing, which checks the digits.
    pub(super) fn vouch(&self, verdict: Verdict) {
        let digits = "the digits read and printed agree with their values, modulo 2^64 − 59";
        self.console.note(format_args!("{verdict}; {digits}"));
    }
}

/// An undecided check is a failure too, since the user asked for a confirmed result.
fn accept(verdict: Verdict) -> Result<Verdict> {
    match verdict {
        Verdict::Agrees { .. } => Ok(verdict),
        Verdict::Differs { .. } => Err(Error::new(Disagreement::Computed(verdict))),
        _ => Err(anyhow!("{verdict}; run without --check for the result")),
    }
}

#[cfg(test)]
mod tests {
    use exact_ntt::complex::check_product;

    use super::*;
    use crate::disagreement::exit_status;

    #[test]
    fn only_a_disagreement_has_status_three() {
        let judge = |product: i32| accept(check_product(&6.into(), &7.into(), &product.into())?);
        assert!(judge(42).is_ok());
        assert_eq!(exit_status(&judge(43).unwrap_err()), 3);
        assert_eq!(exit_status(&Disagreement::Printed.into()), 3);
        assert_eq!(exit_status(&accept(Verdict::Undecided { error_bound: 1.0 }).unwrap_err()), 1);
    }
}
