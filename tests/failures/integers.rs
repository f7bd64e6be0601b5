//! Big integers and limbs.

use std::fmt::Write;
use std::hint::black_box;

use exact_ntt::{BigInt, Error, complex, crt, limbs};

use crate::allocator::rationed;
use crate::support::integers::random;
use crate::support::seeded;
use crate::{Length, survive};

#[test]
fn values_of_256_bits_allocate_nothing() {
    let mut rng = seeded(1);
    let [wide, half, word] = [4, 2, 1].map(|len| black_box(random(&mut rng, len)));
    let text = wide.to_string();
    let work = || {
        let sums = [wide.clone(), &wide - &half, -&wide + 1, 1 - &wide, &wide & -&half, !&half];
        let products = [&half * &half, &half << 128, &wide >> 3, word.pow(4).unwrap()];
        let quotients = [&wide / &half, &wide % &half, &wide / &word, wide.isqrt().unwrap()];
        (sums, products, quotients, wide.div_rem(&wide), text.parse::<BigInt>())
    };
    // The first product sets up the thread's context.
    let expected = work();
    assert_eq!(rationed(0, usize::MAX, work), (expected, 0));
}

#[test]
fn arithmetic() {
    let mut rng = seeded(2);
    let [a, b, short] = [1500, 700, 140].map(|len| random(&mut rng, len) | 1);
    let (even, negative, five) = (&short << 9000, -&a, BigInt::from(5));
    let (residues, moduli) = (vec![five.clone(); 3], [b.clone(), even.clone(), short.clone()]);
    let product = &b * &short;
    survive! {
        a.try_add(&b)?.try_sub(&a)?.try_shl(99)?.try_shr(7);
        negative.try_and(&b)?.try_or(&negative)?.try_xor(&a)?.try_not();
        a.try_clone().and_then(|mut x| x.set_bit(200_000, true).map(|()| x));
        a.try_mul(&b);
        a.div_rem(&b);
        BigInt::try_from_limbs(a.limbs())?.try_div(&b);
        negative.rem_euclid(&short);
        short.pow(5);
        b.pow_mod(&five, &even);
        a.isqrt();
        a.isqrt_rem();
        b.gcd(&even);
        five.pow(9000)?.inverse_mod(&five.pow(9001)?.try_add(&1.into())?);
        BigInt::try_product([&a, &b, &short]);
        crt::solve_big(&residues, &moduli);
        complex::check_product(&b, &short, &product);
    }
}

#[test]
fn number_theory() {
    let mut rng = seeded(5);
    let [a, b] = [500, 300].map(|len| random(&mut rng, len) | 1);
    // The second is long enough to need a sieve of its own.
    let (prime, start) = ((BigInt::ONE << 1279) - 1, (BigInt::ONE << 2203) - 3);
    survive! {
        a.iroot(3);
        a.jacobi(&b);
        BigInt::from_digits(&a.to_digits(200)?, 200);
        BigInt::factorial(5000);
        BigInt::fibonacci(50_000);
        BigInt::binomial(50_000, 20_000);
        BigInt::binomial(1 << 50, 1000);
        prime.is_probable_prime();
        start.next_prime();
    }
}

#[test]
fn text_and_bytes() {
    let a = random(&mut seeded(3), 1500);
    let (decimal, octal) = (a.to_string(), format!("{a:o}"));
    survive! {
        decimal.parse::<BigInt>();
        BigInt::from_str_radix(&octal, 8);
        a.to_str_radix(10);
        a.to_str_radix(32);
        BigInt::from_bytes_be(&a.to_bytes_be()?);
        BigInt::from_bytes_le(&a.to_bytes_le()?);
    }
    let formatted = || write!(Length(0), "{a} {a:X}").map_err(|_| Error::Cancelled);
    assert_eq!(rationed(1024, 0, formatted).0, Err(Error::Cancelled));
}

#[test]
fn products_of_limbs() {
    let long = random(&mut seeded(4), 20_000);
    let long = long.limbs();
    let product = std::cell::RefCell::new(vec![0; 2 * long.len()]);
    // The top limb of what `write` leaves in a product of this many.
    let top = |len: usize, write: &dyn Fn(&mut [u64]) -> exact_ntt::Result<()>| {
        let product = &mut product.borrow_mut()[..len];
        write(product).map(|()| product[len - 1])
    };
    survive! {
        top(40_000, &|product| limbs::square(product, long));
        top(20_200, &|product| limbs::mul(product, long, &long[..200]));
        top(22_000, &|product| limbs::mul(product, long, &long[..2000]));
        top(25_000, &|product| limbs::Prepared::new(long, 5000)?.mul(product, &long[..5000]));
    }
}

#[cfg(feature = "rand")]
#[test]
fn random_integers() {
    let bound = random(&mut seeded(4), 1500);
    survive! {
        BigInt::random_bits(100_000, &mut seeded(5));
        BigInt::random_below(&bound, &mut seeded(6));
    }
}
