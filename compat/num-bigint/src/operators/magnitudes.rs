//! The operators on |a| and |b|, for the rare `BigUint` that is flipped.

use crate::Int;

#[cold]
pub fn add(a: &Int, b: &Int) -> Int {
    if a.is_negative() == b.is_negative() { a + b } else { a - b }.abs()
}

#[cold]
pub fn sub(a: &Int, b: &Int) -> Int {
    let difference = if a.is_negative() == b.is_negative() { a - b } else { a + b };
    if a.is_negative() { -difference } else { difference }
}

/// Where the signs of the operands change only that of the result.
macro_rules! symmetric {
    ($($name:ident $op:tt),+) => {$(
        #[cold]
        pub fn $name(a: &Int, b: &Int) -> Int {
            (a $op b).abs()
        }
    )+};
}
symmetric!(mul *, div /, rem %);

/// Where they change its bits.
macro_rules! bitwise {
    ($($name:ident $op:tt),+) => {$(
        #[cold]
        pub fn $name(a: &Int, b: &Int) -> Int {
            match (a.is_negative(), b.is_negative()) {
                (true, true) => -a $op -b,
                (true, false) => -a $op b,
                (false, _) => b.clone().abs() $op a,
            }
        }
    )+};
}
bitwise!(bitand &, bitor |, bitxor ^);
