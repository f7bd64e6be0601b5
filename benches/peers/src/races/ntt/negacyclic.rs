//! Negacyclic products, against tfhe-ntt.

use std::cell::RefCell;
use std::hint::black_box;

use exact_ntt::modular::ntt_primes;
use exact_ntt::{Negacyclic, NttWord};
use tfhe_ntt::{prime32, prime64};

use super::{GOLDILOCKS, residues};
use crate::harness::{Duel, Race, Run, Target, Timer};

const DEGREES: [usize; 7] = [512, 1_024, 2_048, 4_096, 8_192, 16_384, 32_768];

const LONG: Target = Target::Speedup { mean: 1.25, worst: 1.0 };

/// Words before each buffer, which both sides share. Without them a buffer lies just over a
/// whole number of pages from its operand, where copying can be many times slower.
const PADDING: usize = 96;

/// How we are asked for the product.
#[derive(Clone, Copy)]
enum Calls {
    Four,
    One,
}

pub fn four_calls(run: &mut Run) {
    races(run, "Negacyclic product in four calls", Calls::Four, &DEGREES, LONG);
    run.text(
        "Each side copies two operands into the same reused buffers, transforms both, multiplies \
         pointwise and transforms back. Only exact-ntt checks that its inputs are reduced.",
    );
}

pub fn one_call(run: &mut Run) {
    races(run, "`Negacyclic::mul`", Calls::One, &DEGREES, LONG);
    run.text("tfhe-ntt makes the same four calls. Only exact-ntt allocates.");
}

pub fn short(run: &mut Run) {
    let target = Target::Speedup { mean: 1.1, worst: 0.9 };
    races(run, "`Negacyclic::mul` of degree 64 to 256", Calls::One, &[64, 128, 256], target);
}

/// tfhe-ntt's product, as a closure. Its two plan types share no trait.
macro_rules! tfhe_product {
    ($module:ident, $degree:expr, $prime:expr) => {{
        let plan = $module::Plan::try_new($degree, $prime).expect("the prime has the root");
        move |a: &mut [_], b: &mut [_]| {
            plan.fwd(a);
            plan.fwd(b);
            plan.mul_assign_normalize(a, b);
            plan.inv(a);
        }
    }};
}

fn races(run: &mut Run, job: &str, calls: Calls, degrees: &[usize], target: Target) {
    let largest = |bits| ntt_primes(bits, 1 << 16, 1).unwrap()[0];
    let primes = [30, 50, 62].map(|bits| (format!("{bits} bits"), largest(bits)));
    let all = Race {
        title: &format!("{job}, all four primes"),
        peer: "tfhe-ntt",
        unit: "Degree",
        target,
    };
    let mut duels = Vec::new();
    for (name, prime) in primes.into_iter().chain([("Goldilocks".into(), GOLDILOCKS)]) {
        let race = Race { title: &format!("{job}, {name}"), target: Target::None, ..all };
        duels.extend(run.race(race, degrees, |timer, degree| match u32::try_from(prime) {
            Ok(prime) => duel(timer, calls, degree, prime, tfhe_product!(prime32, degree, prime)),
            Err(_) => duel(timer, calls, degree, prime, tfhe_product!(prime64, degree, prime)),
        }));
    }
    run.heading(all.title);
    run.judge(all, &duels);
}

fn duel<W: NttWord + TryFrom<u64>>(
    timer: Timer,
    calls: Calls,
    degree: usize,
    prime: W,
    peer: impl Fn(&mut [W], &mut [W]),
) -> Duel {
    let plan = Negacyclic::new(degree, prime).unwrap();
    let operands = [(); 2].map(|()| residues::<W>(degree, prime.into()));
    let buffers = RefCell::new([(); 2].map(|()| vec![prime; PADDING + degree]));
    let on_copies = |product: &dyn Fn(&mut [W], &mut [W])| {
        let mut buffers = buffers.borrow_mut();
        let [a, b] = buffers.each_mut().map(|buffer| &mut buffer[PADDING..]);
        a.copy_from_slice(&operands[0]);
        b.copy_from_slice(&operands[1]);
        product(a, b);
    };
    let four_calls = |a: &mut [W], b: &mut [W]| {
        plan.forward(a).unwrap();
        plan.forward(b).unwrap();
        plan.mul_transformed(a, b).unwrap();
        plan.inverse(a).unwrap();
    };
    let one_call = || plan.mul(&operands[0], &operands[1]).unwrap();
    for product in [&four_calls as &dyn Fn(&mut _, &mut _), &peer] {
        on_copies(product);
        assert!(buffers.borrow()[0][PADDING..] == one_call(), "the products differ for {plan:?}");
    }
    match calls {
        Calls::Four => timer.duel(|| on_copies(&four_calls), || on_copies(&peer)),
        Calls::One => timer.duel(|| drop(black_box(one_call())), || on_copies(&peer)),
    }
}
