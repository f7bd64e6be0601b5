//! Ties the bounds under which `scripts/prove` checks its lemmas to the constants in the source.

use crate::backend::{Backend, Emulated64, Engines, Lanes, PairedLanes, Task};
use crate::modular::Narrow;
use crate::transform::field::{
    Arithmetic, GOLDILOCKS, Goldilocks, Lazy, Lazy2p, Lazy8p, Montgomery, centered,
};

/// The numbers that follow `name` in the lemmas' file of bounds.
fn proved(name: &str) -> Vec<u64> {
    let mut lines = include_str!("../scripts/lemmas/bounds.txt").lines();
    let values = lines.find_map(|line| line.strip_prefix(name)?.strip_prefix(' '));
    let values = values.unwrap_or_else(|| panic!("no lemma covers {name}"));
    values.split(' ').map(|value| value.parse().unwrap()).collect()
}

/// Compares an arithmetic's ranges with the lemmas', and the moduli that it takes: LOOSE·p < β.
fn assert_proved<A: Arithmetic>(name: &str) {
    assert_eq!(proved(&format!("{name}.TIGHT")), [A::TIGHT], "{name}");
    assert_eq!(proved(&format!("{name}.LOOSE")), [A::LOOSE], "{name}");
    let largest = (u64::MAX >> (64 - A::Lanes::BITS)) / A::LOOSE;
    assert!(A::holds(largest), "{name}");
    assert!(largest.checked_add(1).is_none_or(|p| !A::holds(p)), "{name}");
}

struct Arithmetics;

impl Task for Arithmetics {
    type Output = ();

    fn run<L: Lanes>(self, _: L) {
        assert!(proved("BITS").contains(&L::BITS.into()));
        assert!(proved(&format!("COUNT.{}", L::BITS)).contains(&(L::COUNT as u64)));
        assert_proved::<Lazy<L>>("Lazy");
        assert_proved::<Lazy2p<L>>("Lazy2p");
        assert_proved::<Montgomery<L>>("Montgomery");
    }

    fn run_32<L: PairedLanes>(self, lanes: L) {
        self.run(lanes);
        assert_proved::<Lazy<Emulated64<L>>>("Lazy");
        assert_proved::<Lazy8p<L>>("Lazy8p");
        assert_proved::<Goldilocks<L>>("Goldilocks");
    }
}

#[test]
fn the_arithmetics_have_the_ranges_that_are_proved() {
    assert_eq!(proved("GOLDILOCKS"), [GOLDILOCKS]);
    for backend in Backend::available() {
        Engines::detect(backend).unwrap().wide.run(Arithmetics);
    }
}

#[test]
fn the_centered_arithmetic_has_the_primes_that_are_proved() {
    assert_eq!(proved("Centered.MULTIPLES"), <[u64; 2]>::from(centered::MULTIPLES.into_inner()));
    assert_eq!(proved("Centered.MAX_ROOMY"), [centered::MAX_ROOMY]);
    assert_eq!(proved("Centered.BIAS"), [u64::from(centered::BIAS)]);
}

#[test]
fn barretts_reduction_has_the_widths_that_are_proved() {
    let (first, last) = Narrow::BITS.into_inner();
    assert_eq!(proved("Narrow.BITS"), [first, last].map(u64::from));
    assert_eq!(proved("Narrow.KEPT_BITS"), [u64::from(Narrow::KEPT_BITS)]);
    assert_eq!(proved("Narrow.PRECISION"), [u64::from(Narrow::PRECISION)]);
}
