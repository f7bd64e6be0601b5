//! The traits of `num-integer` and `num-traits`, powers and roots.

use num_integer::{Integer, Roots};
use num_traits::{CheckedDiv, CheckedEuclid, CheckedSub, Euclid, One, Pow, Signed, Zero};

/// Compares methods that give one integer, for both types.
macro_rules! methods {
    ($($method:ident)+) => {
        same! { for a, b => $(a.$method(b); signed!(a.magnitude().$method(b.magnitude()));)+ }
    };
}

/// The same for methods that give two.
macro_rules! pairs {
    ($($method:ident)+) => {
        same! { for a, b => $(
            a.$method(b);
            {
                let (first, second) = a.magnitude().$method(b.magnitude());
                signed!(first, second)
            };
        )+ }
    };
}

#[test]
fn divisions() {
    methods!(div_floor mod_floor div_ceil div_euclid rem_euclid next_multiple_of prev_multiple_of);
    pairs!(div_rem div_mod_floor div_rem_euclid);
    same! { for a, b =>
        (a.checked_div(b), a.checked_div_euclid(b), a.checked_rem_euclid(b));
        a.checked_div_rem_euclid(b);
        a.magnitude().checked_div_rem_euclid(b.magnitude());
        a.is_multiple_of(b);
        (a.magnitude().checked_div(b.magnitude()), a.magnitude().checked_sub(b.magnitude()));
        a.magnitude().is_multiple_of(b.magnitude());
    }
}

#[test]
fn common_divisors_and_cofactors() {
    methods!(gcd lcm);
    pairs!(gcd_lcm);
    same! { for a, b => a.extended_gcd_lcm(b); a.magnitude().extended_gcd(b.magnitude()); }
    same! { for n in 0..25 * 25 => BigInt::from(n / 25 - 12).extended_gcd(&(n % 25 - 12).into()); }
}

#[test]
fn modular_powers_and_inverses() {
    same! { for a, m =>
        a.modinv(m);
        a.magnitude().modinv(m.magnitude()).map(BigInt::from);
        [0, 1, 2, 11].map(|exponent| a.modpow(&exponent.into(), m));
        BigInt::from(-3).modpow(&(a % 1000), m);
        signed!(a.magnitude().modpow(BigInt::from(-5).magnitude(), m.magnitude()));
    }
}

#[test]
fn powers_and_roots() {
    same! { for a, n in [0u32, 1, 2, 3, 4, 7] =>
        signed!(BigInt::pow(a, n), Pow::pow(a, BigUint::from(n)), Pow::pow(a.magnitude(), n));
        Roots::nth_root(a, n);
        signed!(a.magnitude().nth_root(n));
    }
    same! { for a =>
        Roots::sqrt(a);
        signed!(Roots::cbrt(a), a.magnitude().sqrt(), a.magnitude().cbrt());
        [0u8, 1].map(|low| Pow::pow(a, (BigUint::ONE << 128) + low));
    }
}

#[test]
fn signs_and_order() {
    same! { for a, b =>
        (a == b, a.cmp(b), a.magnitude() == b.magnitude(), a.magnitude().cmp(b.magnitude()));
        (a.abs_sub(b), a.sign() * b.sign(), a.sign().cmp(&b.sign()));
        BigInt::from_biguint(b.sign(), a.magnitude().clone());
        {
            let mut copy = a.magnitude().clone();
            copy.clone_from(b.magnitude());
            signed!(copy)
        };
    }
    same! { for a =>
        (a.abs(), a.signum(), -a.sign(), a.is_positive(), a.is_negative(), a.is_even());
        (a.is_zero(), a.is_one(), a.magnitude().is_one(), signed!(a.clone().into_parts().1));
    }
}

#[test]
fn sums_and_products() {
    same! { for a, count in [0, 1, 2, 9, 40] =>
        (0..count).map(|i| a + i).sum::<BigInt>();
        (0..count).map(|i| a + i).product::<BigInt>();
        signed!(vec![a.magnitude(); count].into_iter().product::<BigUint>());
    }
    same! { for n in [0u32, 20, 1000] => (1..=n).product::<BigUint>(); (1..=n).sum::<BigInt>(); }
}
