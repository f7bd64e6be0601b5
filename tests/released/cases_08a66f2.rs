//! Outputs that must never change, each reduced to a digest. This file uses only what commit
//! 08a66f2 has, and no other crate but `rand`, since `scripts/check-release --digests` runs it there.

use std::fmt::Debug;

use exact_ntt::modular::{ntt_primes, primitive_root, root_of_unity};
use exact_ntt::{
    BigInt, CollapsibleSet, Integers, Modulus, Negacyclic, Ntt, NttWord, Poly, Result, RnsRing,
    convolve, crt,
};

use crate::digests::{Digests, Words};

/// A prime for each arithmetic of the plans, with the well-known ones.
const PRIMES: [u64; 12] = [
    12_289,
    8_380_417,
    998_244_353,
    2_013_265_921,
    2_130_706_433,
    4_293_918_721,
    0x3_ffff_ffd2_0001,
    0x1fff_ffff_ffe0_0001,
    0x3fff_ffee_0000_0001,
    0x7fff_ffff_ffef_0001,
    0xffff_ffff_0000_0001,
    0xffff_ffff_ffe4_0001,
];

pub fn digests() -> Result<Vec<String>> {
    let mut digests = Digests::default();
    for prime in PRIMES {
        plans::<u64>(&mut digests, prime)?;
        if let Ok(prime) = u32::try_from(prime) {
            plans(&mut digests, prime)?;
        }
    }
    // ML-KEM's transform is incomplete, and lengths with other factors take another algorithm.
    digests.add("Negacyclic, 256 mod 3329".into(), negacyclic(256, 3329_u32)?);
    for (len, prime) in [(3, 7), (15, 31), (119, 998_244_353), (3 << 7, 2_013_265_921_u64)] {
        digests.add(format!("Ntt, {len} mod {prime}"), cyclic(len, prime)?);
    }
    roots(&mut digests)?;
    residue_numbers(&mut digests)?;
    integers(&mut digests)?;
    polynomials(&mut digests)?;
    Ok(digests.0)
}

trait Residue: NttWord + TryFrom<u64, Error: Debug> {}
impl Residue for u32 {}
impl Residue for u64 {}

fn plans<W: Residue>(digests: &mut Digests, prime: W) -> Result<()> {
    let word = std::any::type_name::<W>();
    let lens = [1, 2, 4, 8, 16, 32, 64, 128, 256, 2_048, 1 << 14].into_iter();
    let fitting = lens.clone().filter(|&len| (prime.into() - 1).is_multiple_of(len as u64));
    let transforms: Result<Vec<_>> = fitting.map(|len| cyclic(len, prime)).collect();
    digests.add(format!("Ntt<{word}> mod {prime:?}"), transforms?);
    let transforms: Result<Vec<_>> = lens.map(|degree| negacyclic(degree, prime)).collect();
    digests.add(format!("Negacyclic<{word}> mod {prime:?}"), transforms?);
    Ok(())
}

/// The default root, and what each transform makes of the same values.
fn cyclic<W: Residue>(len: usize, prime: W) -> Result<Vec<Vec<W>>> {
    let (plan, shift) = (Ntt::new(len, prime)?, W::try_from(5_u64).unwrap());
    let mut values = [(); 6].map(|()| Words(1).residues::<W>(len, prime.into()));
    plan.forward(&mut values[0])?;
    plan.inverse(&mut values[1])?;
    plan.forward_coset(&mut values[2], shift)?;
    plan.inverse_coset(&mut values[3], shift)?;
    let mut outputs = vec![vec![plan.root()]];
    if len.is_power_of_two() {
        if let Ok(target) = Ntt::new(4 * len, prime) {
            outputs.push(plan.extend(&values[4], &target, shift)?);
        }
        plan.forward_bit_reversed(&mut values[4])?;
        plan.inverse_bit_reversed(&mut values[5])?;
    }
    outputs.extend(values);
    Ok(outputs)
}

fn negacyclic<W: Residue>(degree: usize, prime: W) -> Result<impl Debug + use<W>> {
    let (plan, mut words) = (Negacyclic::new(degree, prime)?, Words(2));
    let [mut a, mut b, mut c, mut sum] = [(); 4].map(|()| words.residues(degree, prime.into()));
    plan.forward(&mut a)?;
    plan.inverse(&mut b)?;
    plan.mul_transformed(&mut c, &a)?;
    plan.mul_add_transformed(&mut sum, &a, &b)?;
    Ok((plan.root(), plan.leaf_len(), [a, b, c, sum]))
}

fn roots(digests: &mut Digests) -> Result<()> {
    for prime in PRIMES {
        let roots = [primitive_root(prime)?, root_of_unity(1 << 12, prime)?];
        digests.add(format!("roots mod {prime}"), roots);
    }
    for bits in [20, 30, 31, 32, 50, 62, 64] {
        digests.add(format!("primes of {bits} bits"), ntt_primes(bits, 1 << 10, 5)?);
    }
    let ring = Modulus::new(998_244_353)?;
    let set = CollapsibleSet::coset(ring, 7, root_of_unity(64, ring.value())?, 64)?;
    let values = set.evaluate(&Words(3).residues(64, ring.value()))?;
    digests.add("a collapsible set".into(), (set.points(), values));
    Ok(())
}

fn residue_numbers(digests: &mut Digests) -> Result<()> {
    for (degree, bits) in [(8, 30), (1_024, 30), (1_024, 50), (256, 60), (64, 62)] {
        let ring = RnsRing::new(degree, &ntt_primes(bits, 2 * degree as u64, 3)?)?;
        let mut words = Words(4);
        let integers: Vec<BigInt> = (0..degree).map(|_| -words.integer(3)).collect();
        let poly = ring.from_integers(&integers)?;
        let evaluations = poly.try_clone()?.into_evaluations()?;
        let (turned, turned_evaluations) = (poly.automorphism(5)?, evaluations.automorphism(-3)?);
        let residues = [
            poly.residues(),
            evaluations.residues(),
            turned.residues(),
            turned_evaluations.residues(),
        ];
        let centered: Vec<String> = poly.to_centered()?.iter().map(BigInt::to_string).collect();
        digests.add(format!("RnsPoly, degree {degree}, {bits} bits"), (residues, centered));
        #[cfg(feature = "rand")]
        digests.add(format!("samples, degree {degree}, {bits} bits"), sampling::samples(&ring)?);
    }
    Ok(())
}

#[cfg(feature = "rand")]
mod sampling {
    use exact_ntt::{CoefficientForm, Result, RnsRing};

    use super::Words;

    /// What a user's seeded generator gives.
    pub fn samples(ring: &RnsRing) -> Result<[Vec<u64>; 3]> {
        let words = &mut Words(5);
        let uniform = ring.sample_uniform::<CoefficientForm>(words)?;
        let samples = [uniform, ring.sample_ternary(words)?, ring.sample_binomial(3, words)?];
        Ok(samples.map(|sample| sample.residues().into()))
    }
}

fn integers(digests: &mut Digests) -> Result<()> {
    let mut words = Words(6);
    for limbs in [0, 1, 2, 4, 5, 33, 700] {
        let magnitude = words.integer(limbs);
        let divisor = words.integer(limbs / 2 + 1);
        for (sign, x) in [("+", magnitude.clone()), ("-", -magnitude)] {
            let radices = [2, 3, 10, 16, 36].map(|radix| x.to_str_radix(radix).unwrap());
            let formatted = format!("{x} {x:?} {x:+} {x:#x} {x:X} {x:#b} {x:o} {x:>050}");
            digests.add(format!("text of {sign}{limbs} limbs"), (radices, formatted));
            let bytes = (x.to_bytes_le()?, x.to_bytes_be()?, x.limbs());
            digests.add(format!("bytes of {sign}{limbs} limbs"), bytes);
            // The signs of remainders and the direction of rounding are conventions too.
            let (quotient, remainder) = x.div_rem(&-divisor.clone())?;
            let rounded = [quotient, remainder, x.rem_euclid(&divisor)?, x.try_shr(67)?];
            digests.add(format!("rounding of {sign}{limbs} limbs"), rounded.map(|x| x.to_string()));
        }
    }
    digests.add("crt::solve".into(), crt::solve(&[2, 8, 5], &[6, 10, 7 * 9]).ok());
    Ok(())
}

fn polynomials(digests: &mut Digests) -> Result<()> {
    let mut words = Words(7);
    let signed = [-1, 0, 1, -12, 0, 1].map(BigInt::from).into();
    digests.add("text of a polynomial".into(), Poly::new(Integers, signed).to_string());
    for prime in [17, 998_244_353, (1 << 61) - 1] {
        let ring = Modulus::new(prime)?;
        let [f, g] = [12, 9].map(|len| Poly::new(ring, words.residues(len, prime)));
        // Each of these has several right answers, or several right orders.
        let roots = Poly::from_roots(ring, &words.residues(8, prime))?;
        let factors = (&f * &roots).factor()?;
        let factors: Vec<_> = factors.iter().map(|(f, count)| (f.to_string(), count)).collect();
        let (gcd, s, t) = (&f * &roots).extended_gcd(&(&g * &roots))?;
        let chosen = [gcd, s, t, (&f * &f).sqrt_series(12)?].map(|f| f.to_string());
        digests.add(format!("choices mod {prime}"), (factors, roots.roots()?, chosen));
    }
    let (a, b) = (words.residues::<u64>(40, 1_000), words.residues(9, 1_000));
    let wrapped = [convolve::cyclic(&a, &b, 16, 97)?, convolve::negacyclic(&a, &b, 16, 97)?];
    digests.add("orders of sequences".into(), (wrapped, convolve::correlate(&a, &b)?));
    Ok(())
}
