//! What is chosen, without computing anything.

use super::each_backend;
use crate::backend::Engine;
use crate::choose::costs::*;
use crate::choose::integers::{DivisionMethod, division};
use crate::choose::limbs::{LimbMethod, LimbShape};
use crate::choose::middle::{MiddleMethod, MiddleShape};
use crate::choose::sequences::{Magnitudes, SequenceMethod, SequenceShape};
use crate::choose::wide_terms::{Extent, WideMethod, WideShape};
use crate::choose::{
    Algorithm, Method, ROOMY_PRIMES, Settings, Strategy, Target, Tiling, Wanted, trial,
};
use crate::modular::Modulus;

const FRIENDLY: u64 = 998_244_353;
const UNFRIENDLY: u64 = 1_000_000_007;

fn for_limbs(settings: &Settings, long: usize, short: usize) -> Method<LimbMethod> {
    LimbShape::new(long, short).method(settings, Target::limbs(short)).unwrap().method
}

fn for_residues(settings: &Settings, [a, b]: [usize; 2], modulus: u64) -> Method<SequenceMethod> {
    let shape = SequenceShape::new(a, b, Wanted::LowWords);
    shape.method_modulo(settings, Modulus::nonzero(modulus)).unwrap().method
}

#[track_caller]
fn strategy<D: std::fmt::Debug>(method: Method<D>) -> Strategy {
    let Method::Transform(strategy) = method else { panic!("{method:?} is no transform") };
    strategy
}

#[test]
fn limbs_take_rows_then_transforms() {
    for settings in each_backend() {
        assert_eq!(for_limbs(&settings, 4, 4), Method::Direct(LimbMethod::Rows));
        assert_eq!(for_limbs(&settings, 100_000, 2), Method::Direct(LimbMethod::Rows));
        assert_eq!(strategy(for_limbs(&settings, 100_000, 90_000)).tiling, Tiling::Whole);
        assert_eq!(strategy(for_limbs(&settings, 10_000_000, 5000)).tiling, Tiling::Streamed);
    }
}

#[test]
fn a_friendly_prime_takes_one_transform() {
    for settings in each_backend() {
        let plan = |modulus| strategy(for_residues(&settings, [100_000; 2], modulus)).plan;
        assert!(plan(FRIENDLY).is_friendly() && !plan(UNFRIENDLY).is_friendly());
        let primes = if plan(UNFRIENDLY).engine.layout().bits == 32 { 3 } else { 2 };
        assert_eq!(plan(UNFRIENDLY).basis.primes().len(), primes);
    }
}

#[test]
fn a_short_factor_slides_along_a_long_one() {
    for settings in each_backend() {
        let method = for_residues(&settings, [100_000, 6], UNFRIENDLY);
        match settings.engines.wide {
            Engine::Portable => assert_eq!(method, Method::Direct(SequenceMethod::WordWindow)),
            _ => assert!(matches!(method, Method::Direct(SequenceMethod::LaneWindow(_)))),
        }
    }
}

#[test]
fn settings_force_an_algorithm() {
    for settings in each_backend() {
        let forced = |algorithm| Settings { algorithm, ..settings };
        strategy(for_limbs(&forced(Algorithm::Transform), 1, 1));
        strategy(for_residues(&forced(Algorithm::Transform), [1, 1], 7));
        let schoolbook = forced(Algorithm::Schoolbook);
        assert!(matches!(for_limbs(&schoolbook, 50_000, 50_000), Method::Direct(_)));
        assert!(matches!(for_residues(&schoolbook, [50_000; 2], FRIENDLY), Method::Direct(_)));
    }
}

#[test]
fn a_memory_limit_cuts_both_factors_up() {
    for settings in each_backend() {
        let limited = Settings { memory_limit: Some(1 << 20), ..settings };
        let strategy = strategy(for_limbs(&limited, 300_000, 300_000));
        assert_eq!(strategy.tiling, Tiling::Pieces);
        assert!(strategy.bytes(1) <= 1 << 20);
    }
}

#[test]
fn roomy_primes_serve_as_far_as_they_hold_the_product_and_have_roots() {
    for settings in each_backend().filter(|settings| settings.engines.wide.is_signed()) {
        let is_roomy = |strategy: Strategy| strategy.plan.basis.primes()[0] == ROOMY_PRIMES[0];
        let limbs = [109_692, 109_693].map(|len| strategy(for_limbs(&settings, len, len)));
        assert_eq!(limbs.map(is_roomy), [true, false]);
        let lens = [1 << 21, (1 << 21) + 1];
        let residues = lens.map(|len| strategy(for_residues(&settings, [len; 2], UNFRIENDLY)));
        assert_eq!(residues.map(is_roomy), [true, false]);
    }
}

#[test]
fn limbs_are_lean_where_their_scratch_would_be_too_large() {
    for settings in each_backend() {
        let whole = strategy(for_limbs(&settings, 300_000, 300_000));
        let limited = |bytes| Settings { memory_limit: Some(bytes), ..settings };
        let tiling = |bytes| strategy(for_limbs(&limited(bytes), 300_000, 300_000)).tiling;
        assert_eq!([0, 1].map(|less| tiling(whole.bytes(1) - less)), [Tiling::Whole, Tiling::Lean]);

        let long = strategy(for_limbs(&settings, 10_000_000, 10_000_000));
        let tenths = if long.plan.engine.layout().bits == 32 { 25 } else { 30 };
        assert!(long.tiling == Tiling::Lean && long.bytes(1) <= 16_000_000 * tenths);
    }
}

#[test]
fn a_wider_back_end_takes_narrower_lanes_where_its_own_cost_more() {
    for settings in each_backend() {
        let (short, mut columns) = (settings.engines.short, Vec::new());
        settings.engines.each(|lanes| columns.extend((lanes != short).then(|| lanes.backend())));
        let set_price = |price| {
            for &backend in &columns {
                trial::set(BUTTERFLY.line, backend as usize, price);
            }
        };
        set_price(Some(1_000_000));
        assert_eq!(strategy(for_limbs(&settings, 50_000, 50_000)).plan.engine, short);
        set_price(None);
    }
}

/// Shortcuts pass over methods that cannot win, by bounds that must hold for any table.
#[test]
fn shortcuts_lose_little_against_the_cheapest_offer() {
    let lens = || std::iter::successors(Some(24), |len| Some(len * 9 / 7)).take(30);
    for settings in each_backend() {
        for (long, short) in lens().flat_map(|len| [(len, len), (7 * len, len)]) {
            let shape = LimbShape::new(long, short);
            let least = shape.all_methods(&settings).iter().map(|offer| offer.0).min().unwrap();
            assert!(shape.time(&settings) <= least + least / 8, "{shape:?} on {settings:?}");
            for modulus in [FRIENDLY, UNFRIENDLY, u64::MAX].map(Modulus::nonzero) {
                let Target { bound, wanted } = Target::residues(modulus, short);
                let shape = SequenceShape::new(long, short, wanted);
                let terms = Magnitudes { max: modulus.value() - 1, bound };
                let offers = shape.all_methods(&settings, terms);
                let least = offers.iter().map(|offer| offer.0).min().unwrap();
                let chosen = shape.method(&settings, terms).unwrap().time;
                assert!(chosen <= least + least / 8, "{shape:?} on {settings:?}");
            }
        }
    }
}

#[test]
fn middle_products_take_dots_then_cycles() {
    for settings in each_backend() {
        let modulus = Modulus::nonzero(UNFRIENDLY);
        let method = |short, middle| MiddleShape { short, middle, modulus }.method(&settings);
        assert_eq!(method(10_000, 1), Ok(MiddleMethod::Dots));
        assert!(matches!(method(65_000, 65_000), Ok(MiddleMethod::Cyclic(_))));
    }
}

#[test]
fn big_terms_go_by_their_width() {
    for settings in each_backend() {
        let method = |len: usize, width: u64| {
            let side =
                Extent { count: len, span: len, width, limbs: len as u64 * width.div_ceil(64) };
            WideShape::new([side; 2], 0).method(&settings).method
        };
        assert_eq!(method(2, 200), WideMethod::Schoolbook);
        assert_eq!(method(10_000, 20), WideMethod::Words);
        assert_eq!(method(1000, 100_000), WideMethod::Kronecker);
        match settings.engines.wide {
            Engine::Portable => assert_eq!(method(10_000, 200), WideMethod::Kronecker),
            _ => assert!(matches!(method(10_000, 200), WideMethod::ManyPrimes(14 | 15, Some(_)))),
        }
    }
}

#[test]
fn division_changes_its_method_at_the_crossovers() {
    for settings in each_backend() {
        let [halving, divisor, quotient] =
            [HALVING_LIMBS, BLOCK_DIVISOR_LIMBS, BLOCK_QUOTIENT_LIMBS]
                .map(|crossover| settings.at(&crossover));
        assert_eq!(division(&settings, 2 * halving, halving - 1), DivisionMethod::Long);
        assert_eq!(division(&settings, 2 * halving, halving), DivisionMethod::Halving);
        assert_eq!(division(&settings, divisor, quotient), DivisionMethod::Blocks);
        assert_ne!(division(&settings, divisor - 1, quotient), DivisionMethod::Blocks);
        assert_ne!(division(&settings, divisor, quotient - 1), DivisionMethod::Blocks);
    }
}
