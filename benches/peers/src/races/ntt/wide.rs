//! Transforms over 256-bit fields, against ark-poly.

use exact_ntt::WideNtt;
use native_peers::{Entrant, ark};

use crate::harness::{Race, Run, Target};

const BN254: [u64; 4] =
    [0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029];
const BLS12_381: [u64; 4] =
    [0xffffffff00000001, 0x53bda402fffe5bfe, 0x3339d80809a1d805, 0x73eda753299d7d48];

type Peer = fn(&[[u64; 4]], bool) -> Box<dyn Entrant>;

pub fn races(run: &mut Run) {
    let target = Target::Speedup { mean: 1.1, worst: 0.9 };
    let all =
        Race { title: "`WideNtt`, both fields and ways", peer: "ark-poly", unit: "Points", target };
    let mut duels = Vec::new();
    for (field, prime, peer) in
        [("BN254", BN254, ark::bn254 as Peer), ("BLS12-381", BLS12_381, ark::bls12_381)]
    {
        for (way, inverse) in [("forward", false), ("inverse", true)] {
            let race =
                Race { title: &format!("`WideNtt::{way}`, {field}"), target: Target::None, ..all };
            duels.extend(run.race(race, &[1 << 10, 1 << 13, 1 << 18], |timer, len| {
                let plan = WideNtt::new(len, prime).unwrap();
                let residue =
                    |_| [u64::MAX, u64::MAX, u64::MAX, prime[3]].map(|top| fastrand::u64(..top));
                let mut values: Vec<_> = (0..len).map(residue).collect();
                let mut theirs = peer(&values, inverse);
                let ours = if inverse { WideNtt::inverse } else { WideNtt::forward };
                ours(&plan, &mut values).unwrap();
                theirs.run();
                assert!(
                    theirs.result() == values.as_flattened(),
                    "ark-poly disagrees at {len} points"
                );
                timer.duel(|| ours(&plan, &mut values).unwrap(), || theirs.run())
            }));
        }
    }
    run.heading(all.title);
    run.judge(all, &duels);
    run.text("Both sides use natural order. ark-poly has its assembly, and its values stay in Montgomery form.");
}
