//! Negacyclic products modulo 2^32 and 2^64, against the fastest of tfhe-ntt's plans.

use std::hint::black_box;

use exact_ntt::{NttWord, convolve};
use tfhe_ntt::{native32, native64};

use super::residues;
use crate::harness::{Duel, Race, Run, Target, Timer};

const DEGREES: [usize; 6] = [512, 1_024, 2_048, 4_096, 8_192, 16_384];

type Product<W> = Box<dyn Fn(&mut [W], &[W], &[W])>;

/// The products of those of tfhe-ntt's plans that this build and CPU have. They share no trait.
macro_rules! tfhe_products {
    ($module:ident, $degree:expr) => {
        [
            $module::Plan32::try_new($degree).map(|plan| -> Product<_> {
                Box::new(move |product, a, b| plan.negacyclic_polymul(product, a, b))
            }),
            #[cfg(feature = "tfhe")]
            $module::Plan52::try_new($degree).map(|plan| -> Product<_> {
                Box::new(move |product, a, b| plan.negacyclic_polymul(product, a, b))
            }),
        ]
    };
}

pub fn races(run: &mut Run) {
    let target = Target::Speedup { mean: 1.3, worst: 1.0 };
    let race = |title| Race { title, peer: "tfhe-ntt", unit: "Degree", target };
    run.race(race("`convolve::wrapping_negacyclic`, 32 bits"), &DEGREES, |timer, degree| {
        duel(timer, degree, u32::MAX, &tfhe_products!(native32, degree))
    });
    run.race(race("`convolve::wrapping_negacyclic`, 64 bits"), &DEGREES, |timer, degree| {
        duel(timer, degree, u64::MAX, &tfhe_products!(native64, degree))
    });
}

fn duel<W: NttWord + TryFrom<u64>>(
    timer: Timer,
    degree: usize,
    max: W,
    peers: &[Option<Product<W>>],
) -> Duel {
    let [a, b, mut product] = [(); 3].map(|()| residues::<W>(degree, max.into()));
    let ours = || convolve::wrapping_negacyclic(&a, &b, degree).unwrap();
    let duels = peers.iter().flatten().map(|theirs| {
        let duel = timer.duel(|| drop(black_box(ours())), || theirs(&mut product, &a, &b));
        assert!(product == ours(), "tfhe-ntt disagrees at degree {degree}");
        duel
    });
    duels.min_by(|x, y| x.speedup.total_cmp(&y.speedup)).expect("tfhe-ntt has a plan")
}
