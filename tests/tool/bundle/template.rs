use std::collections::*;
use std::io::{Read, Write};
use std::ops::*;

const MOD: u32 = 998_244_353;
const N: usize = 200_005;

macro_rules! input {
    ($($name:ident: $kind:tt),*) => {
        let mut text = String::new();
        std::io::stdin().read_to_string(&mut text).unwrap();
        let mut words = text.split_whitespace();
        $(let $name = read!(words, $kind);)*
    };
}
macro_rules! read {
    ($words:ident, [$kind:tt; $n:expr]) => { (0..$n).map(|_| read!($words, $kind)).collect::<Vec<_>>() };
    ($words:ident, $kind:ty) => { $words.next().unwrap().parse::<$kind>().unwrap() };
}
macro_rules! rep { ($i:ident, $n:expr, $body:block) => { for $i in 0..$n $body }; }
macro_rules! get { ($x:expr, $method:ident) => { $x.$method() }; }
// The names of standard macros, and of the library's own.
macro_rules! write { ($x:expr) => { println!("{}", $x) }; }
macro_rules! vec { ($n:expr => $x:expr) => { std::vec![$x; $n] }; }
macro_rules! assert { () => {}; }
macro_rules! asm { () => {}; }
macro_rules! words { () => {}; }
macro_rules! operators { () => {}; }

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Modint(u32);

impl Modint {
    fn new(value: u32) -> Self {
        Self(value % MOD)
    }
    fn value(self) -> u32 {
        get!(self.0, to_owned)
    }
    fn pow(self, exponent: u64) -> Self {
        match exponent {
            0 => Self::new(1),
            _ if exponent % 2 == 1 => self.mul(self.pow(exponent - 1)),
            _ => (self * self).pow(exponent / 2),
        }
    }
    fn inverse(self) -> Self {
        self.pow(u64::from(MOD) - 2)
    }
}

macro_rules! operator {
    ($trait:ident $method:ident $sign:tt) => {
        impl $trait for Modint {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self((i64::from(self.0) $sign i64::from(other.0)).rem_euclid(MOD.into()) as u32)
            }
        }
        impl $trait<Modint> for u64 {
            type Output = Modint;
            fn $method(self, other: Modint) -> Modint {
                Modint((self % u64::from(MOD)) as u32).$method(other)
            }
        }
    };
}
operator!(Add add +);
operator!(Sub sub -);
operator!(Mul mul *);

impl From<u32> for Modint {
    fn from(value: u32) -> Self {
        Self::new(value)
    }
}
impl From<Modint> for u64 {
    fn from(value: Modint) -> Self {
        value.0.into()
    }
}
impl PartialEq<Modint> for u64 {
    fn eq(&self, other: &Modint) -> bool {
        *self == u64::from(other.0)
    }
}

struct Context;
enum Error { Overflow, Transform }
fn convolve(a: &[Modint], b: &[Modint]) -> Modint {
    a[0].inverse().add(b[0])
}
