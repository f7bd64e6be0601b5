//! Operations in a residue-number ring, against fhe-math.

use std::hint::black_box;

use exact_ntt::modular::ntt_primes;
use exact_ntt::{BigInt, CoefficientForm, EvaluationForm, RnsForm, RnsPoly, RnsRing};
use native_peers::fhe::{self, Operation};

use crate::harness::{Duel, Race, Run, Target, Timer, input};

const DEGREES: [usize; 4] = [4_096, 8_192, 16_384, 32_768];
const PLAINTEXT_MODULUS: u64 = 65_537;

#[derive(Clone, Copy)]
enum Call {
    Rescale,
    ToRing,
    Scale,
    Add,
    Negate,
    Automorphism,
}

pub fn races(run: &mut Run) {
    let target = Target::Speedup { mean: 1.5, worst: 1.0 };
    let all = Race { title: "`RnsPoly`, all operations", peer: "fhe-math", unit: "Degree", target };
    let calls = [
        ("`RnsPoly::rescale`", Call::Rescale, false),
        ("`RnsPoly::to_ring`", Call::ToRing, false),
        ("`RnsPoly::scale_rounded`", Call::Scale, false),
        ("`RnsPoly` sum", Call::Add, false),
        ("`RnsPoly` negation", Call::Negate, false),
        ("`RnsPoly::automorphism` of coefficients", Call::Automorphism, false),
        ("`RnsPoly::automorphism` of values", Call::Automorphism, true),
    ];
    let mut duels = Vec::new();
    for (title, call, transformed) in calls {
        let duel = if transformed { duel::<EvaluationForm> } else { duel::<CoefficientForm> };
        let race = Race { title, target: Target::None, ..all };
        duels.extend(
            run.race(race, &DEGREES, |timer, degree| duel(timer, degree, call, transformed)),
        );
    }
    run.heading(all.title);
    run.judge(all, &duels);
    run.text(
        "A ring has a prime of 55 bits for each 2,048 of its degree. `to_ring` adds as many again and \
         one more, and `scale_rounded` goes back, as BFV's product does. Both sides keep their input. \
         Only fhe-math prepares its scaler and its exponent beforehand.",
    );
}

fn duel<F: RnsForm>(timer: Timer, degree: usize, call: Call, transformed: bool) -> Duel {
    let count = (degree / 2048).max(2);
    let large =
        RnsRing::new(degree, &ntt_primes(55, 2 * degree as u64, 2 * count + 1).unwrap()).unwrap();
    let small = large.prefix(count).unwrap();
    let ring = if matches!(call, Call::Scale) { &large } else { &small };
    let [a, b] = [(); 2].map(|()| -> RnsPoly<F> {
        let residues = ring.primes().iter().flat_map(|&p| input::residues(degree, p));
        ring.from_residues(&residues.collect::<Vec<_>>()).unwrap()
    });
    let numerator = BigInt::from(PLAINTEXT_MODULUS);
    let ours = || match call {
        Call::Rescale => a.rescale().unwrap(),
        Call::ToRing => a.to_ring(&large).unwrap(),
        Call::Scale => a.scale_rounded(&numerator, small.modulus(), &small).unwrap(),
        Call::Add => &a + &b,
        Call::Negate => -&a,
        Call::Automorphism => a.automorphism(125).unwrap(),
    };
    let operation = match call {
        Call::Rescale => Operation::Rescale,
        Call::ToRing => Operation::ToPrimes(large.primes()),
        Call::Scale => Operation::Scale(PLAINTEXT_MODULUS, small.primes()),
        Call::Add => Operation::Add(b.residues()),
        Call::Negate => Operation::Negate,
        Call::Automorphism => Operation::Automorphism(125),
    };
    let mut theirs = fhe::entrant(ring.primes(), a.residues(), transformed, operation);
    let duel = timer.duel(|| drop(black_box(ours())), || theirs.run());
    assert!(theirs.result() == ours().residues(), "fhe-math disagrees at degree {degree}");
    duel
}
