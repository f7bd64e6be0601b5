//! Races the two C libraries against the system's GMP. Start it with `scripts/race --c`.

mod calls;
mod programs;

use std::path::PathBuf;
use std::process::{Command, ExitCode};

use exact_ntt::Backend;
use harness::{Job, Program, Setting, in_checkout};

const PEER: &str = "Debian's GMP";

fn main() -> ExitCode {
    let jobs = vec![
        Job { name: "c-library", run: calls::library },
        Job { name: "preload-calls", run: calls::preload },
    ];
    let unswept_jobs = vec![
        Job { name: "preload-gp", run: programs::gp },
        Job { name: "preload-gawk", run: programs::gawk },
        Job { name: "preload-short", run: programs::short },
    ];
    Program { jobs, unswept_jobs, setting: Some(setting), ..Program::default() }.main()
}

/// A library that `make -C c` has built.
fn built(name: &str) -> PathBuf {
    in_checkout("c/target/lib").join(name)
}

fn setting() -> Setting {
    let packages = Command::new("dpkg-query")
        .args(["-W", "-f=, Debian's ${Package} ${source:Upstream-Version}"])
        .args(["libgmp10", "libmpfr6", "pari-gp", "gawk"])
        .output()
        .expect("dpkg-query runs");
    Setting {
        backend: Backend::detect().expect("EXACT_NTT_BACKEND is valid").to_string(),
        best_backend: Backend::available().last().unwrap_or(Backend::Portable).to_string(),
        versions: harness::rustc() + &String::from_utf8_lossy(&packages.stdout),
        peers_without_avx512: false,
    }
}
