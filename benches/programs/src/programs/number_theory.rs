//! Fractions, modular arithmetic and roots.

use fastrand::Rng;
use num_rational::Ratio;
use num_traits::{One, Zero};

use super::{BigInt, BigUint, random, seeded};

/// Bernoulli numbers, by the triangle of Akiyama and Tanigawa.
pub fn fractions(count: usize) -> String {
    let mut row: Vec<Ratio<BigInt>> = Vec::new();
    for m in 0..=count {
        row.push(Ratio::new(BigInt::one(), BigInt::from(m + 1)));
        for j in (1..=m).rev() {
            row[j - 1] = (&row[j - 1] - &row[j]) * BigInt::from(j);
        }
    }
    row[0].to_string()
}

/// Montgomery's ladder on Curve25519, for a scalar of `steps` random bits.
pub fn curve(steps: usize) -> String {
    let mut rng = seeded();
    let p = &((BigUint::one() << 255) - 19u32);
    let sub = |a: &BigUint, b: &BigUint| (a + p - b) % p;
    let add = |a: &BigUint, b: &BigUint| (a + b) % p;
    let mut points = [[1u32, 0], [9, 1]].map(|point| point.map(BigUint::from));
    for _ in 0..steps {
        let bit = usize::from(rng.bool());
        let ([x2, z2], [x3, z3]) = (&points[bit], &points[1 - bit]);
        let (a, b) = (add(x2, z2), sub(x2, z2));
        let (aa, bb) = (&a * &a % p, &b * &b % p);
        let (da, cb) = (sub(x3, z3) * a % p, add(x3, z3) * b % p);
        let (e, sum, difference) = (sub(&aa, &bb), add(&da, &cb), sub(&da, &cb));
        points[1 - bit] = [&sum * &sum % p, &difference * &difference * 9u32 % p];
        points[bit] = [&aa * bb % p, (aa + &e * 121_665u32) * e % p];
    }
    let [x, z] = &points[0];
    (x * z.modpow(&(p - 2u32), p) % p).to_string()
}

/// The first number after a random one that passes trial division and Fermat's test.
fn probable_prime(rng: &mut Rng, bits: usize) -> BigUint {
    let mut n = random(rng, bits) | (BigUint::from(3u32) << (bits - 2)) | BigUint::one();
    while (3..2000u32).step_by(2).any(|divisor| (&n % divisor).is_zero())
        || !BigUint::from(2u32).modpow(&(&n - 1u32), &n).is_one()
    {
        n += 2u32;
    }
    n
}

pub fn rsa(bits: usize) -> String {
    let mut rng = seeded();
    let [p, q] = [0; 2].map(|_| probable_prime(&mut rng, bits / 2));
    let (modulus, public) = (&p * &q, BigUint::from(65_537u32));
    let private = public.modinv(&((p - 1u32) * (q - 1u32))).expect("the exponent is invertible");
    let mut signatures = String::new();
    for _ in 0..4 {
        let message = random(&mut rng, bits - 8);
        let signature = message.modpow(&private, &modulus);
        assert!(signature.modpow(&public, &modulus) == message);
        signatures += &signature.to_str_radix(16);
    }
    signatures
}

pub fn roots(count: usize) -> String {
    let (mut rng, mut sum) = (seeded(), BigUint::zero());
    for _ in 0..count {
        let word = BigUint::from(rng.u64(..));
        sum += word.cbrt();
        sum += (word.pow(rng.u32(1..=8)) + &sum % 1000u32).sqrt();
    }
    sum.to_string()
}
