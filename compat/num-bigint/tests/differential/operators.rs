//! Every form of every operator. The magnitudes are borrowed from numbers of both signs.

/// The value of `a op= b`.
macro_rules! assigned {
    ($a:ident $assign:tt $b:expr) => {{
        let mut left = $a.clone();
        left $assign $b;
        left
    }};
}

macro_rules! between_big {
    ($($op:tt $assign:tt),+) => {$(
        same! { for a, b =>
            [a $op b, a.clone() $op b, a $op b.clone(), a.clone() $op b.clone()];
            [assigned!(a $assign b), assigned!(a $assign b.clone())];
            signed!(a.magnitude() $op b.magnitude());
            signed!(a.magnitude().clone() $op b.magnitude());
            signed!(a.magnitude() $op b.magnitude().clone());
            signed!(a.magnitude().clone() $op b.magnitude().clone());
        }
    )+};
}

#[test]
fn arithmetic_and_logic() {
    between_big!(+ +=, - -=, * *=, / /=, % %=, & &=, | |=, ^ ^=);
    same! { for a => [-a, -a.clone(), !a, !a.clone()]; }
}

macro_rules! with_primitives {
    ($($op:tt $assign:tt),+) => {$(
        same! { for a, b in [i64::MIN, -7, -1, 0, 1, i64::MAX] =>
            [a $op b, a.clone() $op b, assigned!(a $assign b)];
            [b $op a, b $op a.clone()];
        }
        same! { for a, b in [i128::MIN, -3] => a $op b; b $op a; a $op b as i8; b as i8 $op a; }
        same! { for a, b in [0, 1, 10, u32::MAX] =>
            signed!(a.magnitude() $op b);
            signed!(a.magnitude().clone() $op b);
            signed!(b $op a.magnitude());
            signed!(b $op a.magnitude().clone());
        }
        same! { for a, b in [5, u128::MAX] =>
            a $op b;
            signed!(a.magnitude() $op b);
            signed!(b $op a.magnitude());
        }
    )+};
}

#[test]
fn primitives_on_either_side() {
    with_primitives!(+ +=, - -=, * *=, / /=, % %=);
    same! { for a, b in [i8::MIN, -7, 0, i8::MAX] => assigned!(b %= a.magnitude()); }
    same! { for a, b in [7, u64::MAX] => assigned!(b %= a.magnitude().clone()); }
}

#[test]
fn shifts() {
    same! { for a, bits in [-1, 0, 1, 63, 64, 200, 800] =>
        [a << bits, a.clone() << bits, assigned!(a <<= bits)];
        [a >> bits, a.clone() >> bits, assigned!(a >>= bits)];
        signed!(a.magnitude() << bits, a.magnitude() >> bits, a.magnitude().clone() >> bits);
    }
    same! { for a =>
        a << u128::MAX;
        [a >> u128::MAX, a >> u64::MAX];
        signed!(a.magnitude() >> i128::MAX);
    }
}

#[test]
fn single_bits() {
    same! { for a, bit in [0, 1, 63, 64, 127, 192, 193, 256, 1000] =>
        (a.bit(bit), a.magnitude().bit(bit));
        [false, true].map(|value| {
            let (mut whole, mut magnitude) = (a.clone(), a.magnitude().clone());
            whole.set_bit(bit, value);
            magnitude.set_bit(bit, value);
            signed!(whole, magnitude)
        });
    }
    same! { for a =>
        (a.bits(), a.trailing_zeros(), a.bit(u64::MAX), a.magnitude().bit(u64::MAX));
        (a.magnitude().count_ones(), a.magnitude().trailing_ones());
    }
}
