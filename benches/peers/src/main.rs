//! Races exact-ntt against its peers. Start it with scripts/race.

mod peers;
mod races;

use std::process::ExitCode;

// The races say `crate::harness`.
use ::harness;
use exact_ntt::{Backend, Context};
use harness::{Program, Setting};

use crate::peers::{flint, gmp};

/// The Rust peers, whose versions are recorded.
const CRATES: [&str; 8] = [
    "ac-library-rs",
    "ark-poly",
    "dashu-int",
    "fhe-math",
    "malachite-nz",
    "num-bigint",
    "p3-dft",
    "tfhe-ntt",
];

fn main() -> ExitCode {
    let (jobs, unswept_jobs, probes) = (races::jobs(), races::unswept_jobs(), races::probes());
    Program { jobs, unswept_jobs, probes, setting: Some(setting) }.main()
}

fn setting() -> Setting {
    let lock = include_str!("../Cargo.lock");
    let crates = CRATES.iter().filter_map(|name| {
        let (_, entry) = lock.rsplit_once(&format!("name = \"{name}\"\nversion = \""))?;
        Some(format!(", {name} {}", entry.split('"').next()?))
    });
    let (rustc, flint, gmp) = (env!("RUSTC_VERSION"), flint::version(), gmp::version());
    Setting {
        backend: Context::new().expect("EXACT_NTT_BACKEND is valid").backend().to_string(),
        best_backend: Backend::available().last().unwrap_or(Backend::Portable).to_string(),
        versions: format!("{rustc}, FLINT {flint}, GMP {gmp}{}", crates.collect::<String>()),
        peers_without_avx512: option_env!("PEERS_WITHOUT_AVX512").is_some(),
    }
}
