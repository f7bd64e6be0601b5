//! What is this crate's own: sizes, hashes, and the state after a panic.

use std::hash::{Hash, Hasher};

use num_bigint::{BigInt, BigUint};

use crate::compare::{numbers, outcome};

#[test]
fn the_types_are_as_large_as_the_manual_says() {
    assert_eq!([size_of::<BigUint>(), size_of::<BigInt>(), size_of::<Option<BigInt>>()], [40; 3]);
}

#[test]
fn constants_can_be_borrowed_for_ever() {
    let signed: [&'static BigInt; 3] = [&BigInt::NEG_ONE, &BigInt::ZERO, &BigInt::ONE];
    let unsigned: [&'static BigUint; 2] = [&BigUint::ZERO, &BigUint::ONE];
    assert_eq!(format!("{signed:?} {unsigned:?}"), "[-1, 0, 1] [0, 1]");
}

/// All that a value writes to a hasher.
fn written(value: &impl Hash) -> Vec<u8> {
    struct Recorder(Vec<u8>);
    impl Hasher for Recorder {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend(bytes);
        }

        fn finish(&self) -> u64 {
            self.0.len() as u64
        }
    }
    let mut recorder = Recorder(Vec::new());
    value.hash(&mut recorder);
    recorder.0
}

#[test]
fn only_equal_values_hash_alike_and_no_hash_starts_another() {
    let numbers: Vec<BigInt> = numbers().iter().map(|text| number!(text)).collect();
    for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
        // A value that shrank in place may still be on the heap.
        let shrunk = (b << 1000) >> 1000;
        assert_eq!(written(a).starts_with(&written(&shrunk)), a == b, "{a}, {b}");
        let [a, b] = [a, b].map(BigInt::magnitude);
        assert_eq!(written(a).starts_with(&written(b)), a == b, "{a}, {b}");
    }
}

#[test]
fn a_failed_subtraction_leaves_a_valid_number() {
    let mut number = BigUint::ONE;
    assert!(outcome(|| number -= 2u8).is_err());
    assert_eq!(BigInt::from(number), BigInt::ZERO);
}
