//! `serde`, `rand`, `quickcheck` and `arbitrary`.

use arbitrary::Unstructured;
use rand::distributions::Uniform;
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};
use serde_json::{from_str, to_string};
use serde_test::Token;

#[test]
fn the_wire_format_and_bad_input() {
    same! { for a =>
        (to_string(a), to_string(a.magnitude()));
        from_str::<BigInt>(&to_string(a).unwrap());
    }
    let texts = ["1", "300", "\"1\"", "[]", "[1]", "[1,0,0]", "[-1]", "[4294967296]", "[1,[]]"];
    same! { for text in texts.into_iter().chain(["[0,[1]]", "[2,[1]]", "[-1,[0]]", "[1,[1],1]"]) =>
        (from_str::<BigInt>(text), from_str::<BigUint>(text), from_str::<Sign>(text));
    }
}

/// JSON shows neither the widths nor the lengths, which binary formats write.
#[test]
fn the_types_on_the_wire() {
    let digits = [Token::Seq { len: Some(3) }, Token::U32(0), Token::U32(0), Token::U32(5)];
    let start = [Token::Tuple { len: 2 }, Token::I8(-1)];
    let tokens = [&start[..], &digits, &[Token::SeqEnd, Token::TupleEnd]].concat();
    serde_test::assert_tokens(&num_bigint::BigInt::from(-5i128 << 64), &tokens);
    serde_test::assert_tokens(&original::BigInt::from(-5i128 << 64), &tokens);

    let lie = [Token::Seq { len: Some(usize::MAX) }, Token::U32(1), Token::SeqEnd];
    serde_test::assert_de_tokens(&num_bigint::BigUint::ONE, &lie);
}

/// Some draws, and then a word that shows how much of the stream they took.
fn stream<T>(mut draw: impl FnMut(&mut StdRng) -> T) -> ([T; 4], u32) {
    let mut rng = StdRng::seed_from_u64(2);
    ([0; 4].map(|_| draw(&mut rng)), rng.r#gen())
}

#[test]
fn random_streams() {
    same! { for bits in (0..70).chain([255, 256, 257, 1000]) =>
        stream(|rng| (rng.gen_biguint(bits), rng.gen_bigint(bits)));
        stream(|rng| (RandomBits::new(bits), rng.sample::<BigInt, _>(RandomBits::new(bits))));
    }
    same! { for a => stream(|rng| rng.gen_biguint_below(a.magnitude())); }
    same! { for a, b =>
        stream(|rng| rng.gen_bigint_range(a, b));
        stream(|rng| rng.gen_biguint_range(a.magnitude(), b.magnitude()));
        stream(|rng| rng.gen_range(a.clone()..b.clone()));
        stream(|rng| rng.sample(Uniform::<BigInt>::new_inclusive(a, b)));
        Uniform::<BigUint>::new(a.magnitude(), b.magnitude());
    }
}

#[test]
fn quickcheck_draws_and_shrinks() {
    use quickcheck::{Arbitrary, Gen};
    same! { for seed in 0..50 =>
        <(BigInt, BigUint)>::arbitrary(&mut Gen::from_size_and_seed(6, seed));
    }
    same! { for a => a.shrink().take(40).collect::<Vec<_>>(); }
}

#[test]
fn arbitrary_reads_the_same_bytes() {
    use arbitrary::Arbitrary;
    same! { for a =>
        <(BigInt, BigUint)>::arbitrary(&mut Unstructured::new(&a.to_signed_bytes_le()));
        BigInt::arbitrary_take_rest(Unstructured::new(&a.to_signed_bytes_le()));
        BigUint::arbitrary_take_rest(Unstructured::new(&a.to_signed_bytes_le()));
        (BigInt::size_hint(0), BigUint::size_hint(0));
    }
}
