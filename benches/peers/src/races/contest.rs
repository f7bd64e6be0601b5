//! Composition, geometric points, recurrences, factoring and the special convolutions.

mod convolutions;
mod series;

use crate::harness::Job;

pub const JOBS: &[Job] = &[
    Job { name: "contest-compose", run: series::compose },
    Job { name: "contest-revert", run: series::revert },
    Job { name: "contest-geometric", run: series::geometric },
    Job { name: "contest-find-recurrence", run: series::find },
    Job { name: "contest-far-terms", run: series::far_terms },
    Job { name: "contest-factor-small", run: |run| series::factor(run, &[2, 3, 257]) },
    Job {
        name: "contest-factor-large",
        run: |run| series::factor(run, &[998_244_353, u64::MAX - 58]),
    },
    Job { name: "contest-roots", run: series::roots },
    Job { name: "contest-bitwise", run: convolutions::bitwise },
    Job { name: "contest-shapes", run: convolutions::shapes },
];
