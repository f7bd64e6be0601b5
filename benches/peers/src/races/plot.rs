//! Every peer's product at every size, which the performance page plots.

use native_peers::bignums::{dashu, malachite};

use crate::harness::{Duel, Job, Race, Run, Target, input, show_count};
use crate::peers::entrants::{self, Enter};

pub const JOBS: &[Job] = &[Job { name: "plot", run: plot }];

const LARGEST: usize = 2_000_000;

/// Each peer, with the most limbs that it multiplies in about a second. Those limits descend.
const PEERS: [(&str, Enter, usize); 5] = [
    ("FLINT", entrants::flint, LARGEST),
    ("GMP", entrants::gmp, LARGEST),
    ("malachite", malachite, LARGEST),
    ("dashu", dashu, LARGEST),
    ("num-bigint", entrants::num_bigint, 60_000),
];

fn plot(run: &mut Run) {
    let mut curves = PEERS.map(|_| Vec::new());
    for len in run.sizes(&input::spread(8, LARGEST, 23)) {
        for (curve, duel) in curves.iter_mut().zip(duels(run, len)) {
            curve.push((len, duel));
        }
    }
    for ((peer, _, longest), curve) in PEERS.into_iter().zip(curves) {
        let title = &format!("`limbs::mul`, 8 to {} limbs", show_count(longest));
        run.report(Race { title, peer, unit: "Limbs", target: Target::None }, curve);
    }
    run.text("The Rust peers allocate their result.");
}

/// Our duel with each peer for which `len` is not too long. All take turns in the same rounds.
fn duels(run: &Run, len: usize) -> Vec<Duel> {
    let (a, b) = (input::limbs(len), input::limbs(len));
    let peers = PEERS.iter().take_while(|peer| len <= peer.2).map(|peer| peer.1(&a, &b));
    let mut entrants: Vec<_> = [entrants::exact_ntt(&a, &b)].into_iter().chain(peers).collect();
    let mut calls: Vec<_> = entrants.iter_mut().map(|entrant| || entrant.run()).collect();
    let mut sides: Vec<&mut dyn FnMut()> = calls.iter_mut().map(|call| call as _).collect();
    let times = run.timer.rounds(&mut sides);
    for (entrant, (name, ..)) in entrants[1..].iter().zip(PEERS) {
        assert!(entrant.result() == entrants[0].result(), "{name} disagrees at {len} limbs");
    }
    times[1..].iter().map(|theirs| Duel::from_rounds(&times[0], theirs)).collect()
}
