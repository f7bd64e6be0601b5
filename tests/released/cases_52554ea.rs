//! Outputs that commit 52554ea added, and that must never change. This file uses only what that
//! commit has, since `scripts/check-release --digests` runs it there.

use exact_ntt::modular::ntt_primes;
use exact_ntt::{BigInt, Ntt, Order, Result, RnsRing, WideNtt};

use crate::digests::{Digests, Words};

pub fn digests() -> Result<Vec<String>> {
    let mut digests = Digests::default();
    let bn254 = "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001";
    let bls12_381 = "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
    wide_plans::<4>(&mut digests, bn254)?;
    wide_plans::<4>(&mut digests, bls12_381)?;
    wide_plans::<6>(&mut digests, bn254)?;
    wide_plans::<2>(&mut digests, "cb800000000000000000000000000001")?;
    matrices(&mut digests)?;
    residue_numbers(&mut digests)?;
    Ok(digests.0)
}

/// The default root, and what each transform makes of the same values.
fn wide_plans<const N: usize>(digests: &mut Digests, hex: &str) -> Result<()> {
    let limbs = |x: BigInt| std::array::from_fn(|i| x.limbs().get(i).copied().unwrap_or(0));
    let (prime, shift): ([u64; N], _) = (limbs(BigInt::from_str_radix(hex, 16)?), limbs(5.into()));
    for len in [1, 2, 32, 512] {
        let (plan, mut words) = (WideNtt::new(len, prime)?, Words(8));
        let mut values = vec![(0..len).map(|_| limbs(words.integer(N))).collect::<Vec<_>>(); 6];
        plan.forward(&mut values[0])?;
        plan.inverse(&mut values[1])?;
        plan.forward_coset(&mut values[2], shift)?;
        plan.inverse_coset(&mut values[3], shift)?;
        plan.forward_bit_reversed(&mut values[4])?;
        plan.inverse_bit_reversed(&mut values[5])?;
        digests.add(format!("WideNtt<{N}>, {len} mod {hex}"), (plan.root(), values));
    }
    Ok(())
}

fn matrices(digests: &mut Digests) -> Result<()> {
    for (prime, width) in [(2_013_265_921, 5), (0xffff_ffff_0000_0001, 16)] {
        let (plan, target) = (Ntt::<u64>::new(64, prime)?, Ntt::new(256, prime)?);
        for order in [Order::Natural, Order::BitReversed] {
            let [mut a, mut b] = [(); 2].map(|()| Words(9).residues(64 * width, prime));
            let extended = plan.extend_columns(&a, width, &target, 7, order)?;
            plan.forward_columns(&mut a, width, order)?;
            plan.inverse_columns(&mut b, width, order)?;
            digests.add(format!("{width} columns mod {prime}, {order:?}"), [a, b, extended]);
        }
    }
    Ok(())
}

/// Rounding, and the order and the signs of digits, are conventions.
fn residue_numbers(digests: &mut Digests) -> Result<()> {
    let primes = ntt_primes(50, 128, 5)?;
    let (ring, other) = (RnsRing::new(64, &primes[..3])?, RnsRing::new(64, &primes[2..])?);
    let mut words = Words(10);
    let poly = ring.from_integers(&(0..64).map(|_| words.integer(3)).collect::<Vec<_>>())?;
    let scaled = poly.scale_rounded(&65_537.into(), ring.modulus(), &other)?;
    let mut polys = vec![poly.rescale()?, poly.to_ring(&other)?, scaled];
    polys.extend(poly.decompose(20)?);
    let residues: Vec<_> = polys.iter().map(|poly| poly.residues()).collect();
    digests.add("changes of modulus, and digits".into(), (residues, ring.gadget(20)?));
    #[cfg(feature = "rand")]
    digests
        .add("normal samples, degree 64".into(), ring.sample_gaussian(3.2, &mut words)?.residues());
    Ok(())
}
