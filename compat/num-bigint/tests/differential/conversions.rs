//! Text, digits, bytes, primitives and floats, with their errors.

use num_traits::{FromPrimitive, Num, ToPrimitive};

#[test]
fn every_short_text() {
    let symbols = ["", "+", "-", "_", "0", "1", "F", "z", " ", "é"];
    let texts: Vec<String> = (0..10_000)
        .map(|n| [1, 10, 100, 1000].map(|unit| symbols[n / unit % 10]).concat())
        .collect();
    same! { for text in &texts =>
        text.parse::<BigInt>().map_err(|error| (format!("{error:>45}"), error));
        BigUint::from_str_radix(text, 16).map(BigInt::from);
    }
    same! { for radix in [0, 1, 2, 36, 37] =>
        BigInt::from_str_radix("", radix);
        BigUint::parse_bytes(b"1_0", radix);
        BigUint::parse_bytes(b"\xff", radix);
    }
}

macro_rules! formats {
    ($($format:literal)+) => {
        same! { for a => $((format!($format, a), format!($format, a.magnitude()));)+ }
    };
}

#[test]
fn formatting() {
    formats!("{}" "{:?}" "{:x?}" "{:#?}" "{:+}" "{:*^30}" "{:<9}" "{:+030}" "{:.1}");
    formats!("{:#b}" "{:#o}" "{:#x}" "{:+#024X}");
}

#[test]
fn radices() {
    same! { for a, radix in [1, 2, 3, 8, 10, 36, 37] =>
        (a.to_str_radix(radix), a.magnitude().to_str_radix(radix));
    }
    same! { for a, radix in [2, 7, 8, 10, 128, 255, 256] =>
        (a.to_radix_le(radix), a.to_radix_be(radix));
    }
    same! { for a, radix in [1, 2, 129, 255, 256, 257] =>
        BigInt::from_radix_le(a.sign(), &a.to_bytes_le().1, radix);
        BigUint::from_radix_be(&a.to_bytes_le().1, radix);
        BigUint::from_radix_be(&[], radix);
    }
}

#[test]
fn bytes_and_digits() {
    same! { for a =>
        (a.to_bytes_le(), a.to_bytes_be(), a.to_signed_bytes_le(), a.to_signed_bytes_be());
        BigInt::from_signed_bytes_le(&a.to_bytes_le().1);
        BigInt::from_signed_bytes_be(&a.to_signed_bytes_le());
        (BigInt::from_signed_bytes_be(&[]), BigInt::from_bytes_be(Sign::Minus, &a.to_bytes_le().1));
        (a.to_u32_digits(), a.to_u64_digits());
        BigInt::new(a.sign(), a.iter_u32_digits().rev().collect());
        (a.iter_u32_digits().last(), a.iter_u32_digits().count(), a.iter_u64_digits().nth(1));
        {
            let mut digits = a.iter_u32_digits();
            [0; 3].map(|_| (digits.next(), digits.len(), digits.next_back(), digits.size_hint()))
        };
    }
}

macro_rules! narrowed {
    ($($Small:ty)+) => {
        same! { for a => $(
            (<$Small>::try_from(a), <$Small>::try_from(a.clone()), <$Small>::try_from(a.magnitude()));
        )+ }
    };
}

#[test]
fn primitives() {
    narrowed!(u8 i8 u64 i64 u128 i128 isize);
    same! { for a =>
        (a.to_i32(), a.to_u128(), a.magnitude().to_i64(), a.magnitude().to_bigint());
        (a.to_biguint(), a.clone().into_biguint(), ToBigUint::to_biguint(a), BigUint::try_from(a));
        BigUint::try_from(a.clone()).map_err(|error| (format!("{error:60}"), error.into_original()));
    }
    same! { for n in [i64::MIN, -1, 0, i64::MAX] =>
        (BigUint::try_from(n), BigUint::from_i64(n), n.to_biguint(), n.to_bigint());
        (BigInt::new_const((n >> 32) as i32), BigUint::new_const(n as u32), BigInt::from(n < 0));
    }
}

#[test]
fn floats() {
    same! { for a, shift in [0u32, 1, 64, 768, 896, 960] =>
        ((a << shift).to_f64(), (a << shift).to_f32(), a.magnitude().to_f64(), a.magnitude().to_f32());
    }
    let edges = [0.0, 5e-324, 0.99, 1.0, 2.5, 2f64.powi(63), 2f64.powi(64), 1e300, f64::MAX];
    let edges = edges.into_iter().chain([f64::INFINITY, f64::NAN]);
    same! { for x in edges.flat_map(|x| [x, -x, x.next_down()]) =>
        (BigInt::from_f64(x), BigUint::from_f64(x), BigInt::from_f32(x as f32));
        (x.to_bigint(), x.to_biguint(), (x as f32).to_biguint());
    }
}
