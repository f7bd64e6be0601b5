//! The two serialised forms.

use exact_ntt::BigInt;
use serde_test::{Compact, Configure, Readable, Token, assert_de_tokens_error, assert_tokens};

#[test]
fn both_forms_come_back() {
    let cases: [(&str, &[u8]); 3] = [
        ("0", &[0]),
        ("-258", &[1, 2, 1]),
        ("18446744073709551616", &[0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
    ];
    for (text, bytes) in cases {
        let value: BigInt = text.parse().unwrap();
        assert_tokens(&value.clone().readable(), &[Token::Str(text)]);
        assert_tokens(&value.compact(), &[Token::Bytes(bytes)]);
    }
    serde_test::assert_de_tokens(&BigInt::ZERO.compact(), &[Token::Bytes(&[1, 0])]);
}

#[test]
fn bad_input_is_an_error() {
    assert_de_tokens_error::<Readable<BigInt>>(&[Token::Str("-")], "the number has no digits");
    let message = "invalid value: byte array, expected an integer as a decimal string, or as bytes \
                   that start with 0 or 1";
    for bytes in [&[][..], &[2, 1]] {
        assert_de_tokens_error::<Compact<BigInt>>(&[Token::Bytes(bytes)], message);
    }
}
