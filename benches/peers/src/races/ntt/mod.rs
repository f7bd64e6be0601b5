//! Transform plans, wrapped products and residue-number rings.

#[cfg(feature = "plonky3")]
mod matrix;
#[cfg(feature = "tfhe-avx2")]
mod negacyclic;
#[cfg(feature = "fhe")]
mod rns;
mod solo;
#[cfg(feature = "ark")]
mod wide;
#[cfg(feature = "tfhe-avx2")]
mod wrapping;

use crate::harness::Job;

pub const JOBS: &[Job] = &[
    #[cfg(feature = "tfhe-avx2")]
    Job { name: "ntt-negacyclic", run: negacyclic::four_calls },
    #[cfg(feature = "tfhe-avx2")]
    Job { name: "ntt-ring-product", run: negacyclic::one_call },
    #[cfg(feature = "tfhe-avx2")]
    Job { name: "ntt-short-product", run: negacyclic::short },
    #[cfg(feature = "tfhe-avx2")]
    Job { name: "ntt-wrapping", run: wrapping::races },
    #[cfg(feature = "plonky3")]
    Job { name: "ntt-column", run: matrix::one_column },
    #[cfg(feature = "plonky3")]
    Job { name: "ntt-matrix", run: matrix::transforms },
    #[cfg(feature = "plonky3")]
    Job { name: "ntt-extension", run: matrix::extensions },
    #[cfg(feature = "ark")]
    Job { name: "ntt-wide", run: wide::races },
    #[cfg(feature = "fhe")]
    Job { name: "ntt-rns", run: rns::races },
    Job { name: "ntt-lattice", run: solo::lattices },
    Job { name: "ntt-others", run: solo::others },
    Job { name: "ntt-plans", run: solo::plans },
    Job { name: "ntt-ring-forms", run: solo::ring_forms },
];

const GOLDILOCKS: u64 = 0xffff_ffff_0000_0001;

fn residues<W: TryFrom<u64>>(len: usize, prime: u64) -> Vec<W> {
    let residues = crate::harness::input::residues(len, prime);
    residues.into_iter().map(|value| value.try_into().ok().expect("the prime fits")).collect()
}
