//! Memory: the context's limit, results that are small after all, and memory that really runs out.

use exact_ntt::{Algorithm, BigInt, Context, Error, Integers, Poly};

use crate::support::FRIENDLY;
use crate::support::rings::{Sample, Source, big_field, integer_poly, modulus, poly};

#[test]
fn small_results_need_no_room_for_large_ones() {
    let (huge, all) = (1_000_000_000_000, usize::MAX);
    let monomial = integer_poly(&[0, 2]).pow(1_000_000).unwrap();
    assert_eq!(monomial.leading_coefficient(), Some(&(BigInt::from(1) << 1_000_000)));
    assert_eq!(monomial.degree(), Some(1_000_000));
    let mut far_apart = vec![BigInt::ZERO; 30_001];
    (far_apart[0], far_apart[1], far_apart[30_000]) =
        (BigInt::from(1) << 300_000, 1.into(), 1.into());
    let power = Poly::new(Integers, far_apart).pow(5).unwrap();
    assert_eq!(power.coefficients().iter().filter(|c| !c.is_zero()).count(), 21);

    let (nilpotent, one) = (poly(4, &[1, 2]), poly(4, &[1]));
    assert_eq!(nilpotent.pow(huge), Ok(one.clone()));
    assert_eq!(nilpotent.pow_series(huge, all), Ok(one));
    assert_eq!(nilpotent.inverse_series(all), Ok(nilpotent));
    assert!(poly(4, &[0, 0, 2]).pow(u64::MAX).unwrap().is_zero());

    let (f, g) = (integer_poly(&[1, -2, 3]), integer_poly(&[5, 7]));
    assert_eq!((&f * &g).div_series(&f, all), Ok(g.clone()));
    assert_eq!((&g * &g).sqrt_series(all), Ok(g));
    let [zero, one] = [&[][..], &[1]].map(|c| poly(u64::MAX - 58, c));
    assert_eq!(one.inverse_series(all), Ok(one.clone()));
    assert_eq!(zero.exp_series(all / 2), Ok(one.clone()));
    assert_eq!(one.log_series(all / 2), Ok(zero));
}

/// A quotient, a remainder, a gcd and some values.
fn sample_results<R: Sample>(ring: &R, len: usize) -> Result<Vec<Poly<R>>, Error> {
    let mut source = Source::new(ring.clone());
    let (f, g) = (source.series(ring.one(), len), source.monic(len / 2));
    let (quotient, remainder) = f.div_rem(&g)?;
    let values = Poly::new(ring.clone(), f.evaluate_many(g.coefficients())?);
    Ok(vec![f.inverse_series(len)?, quotient, remainder, values, f.gcd(&g)?])
}

fn install(limit: Option<usize>, algorithm: Algorithm) {
    let mut context = Context::new().unwrap();
    context.set_memory_limit(limit).unwrap();
    context.set_algorithm(algorithm);
    context.install();
}

#[test]
fn limits_and_algorithms_change_no_result() {
    fn check<R: Sample>(ring: R, len: usize) {
        let with = |limit, algorithm, len| {
            install(limit, algorithm);
            sample_results(&ring, len)
        };
        let expected = with(None, Algorithm::Auto, len).unwrap();
        assert!(with(Some(200_000), Algorithm::Auto, len).unwrap() == expected);
        let plain = with(None, Algorithm::Schoolbook, 600).unwrap();
        assert!(plain == with(None, Algorithm::Transform, 600).unwrap());
    }
    check(modulus(FRIENDLY), 12_000);
    check(big_field(), 1_500);
}

/// Whether this process is the one to run `test`. Otherwise it starts one, whose address space is
/// limited to 200 MB, and checks that the test passes there.
#[cfg(target_os = "linux")]
fn is_alone_in_a_small_process(test: &str) -> bool {
    const MARKER: &str = "EXACT_NTT_TEST_CAPPED";
    if std::env::var_os(MARKER).is_some() {
        return true;
    }
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "ulimit -v 200000 && exec \"$0\" --ignored \"$1\""]);
    shell.arg(std::env::current_exe().unwrap()).arg(test).env(MARKER, "1");
    // So that freed blocks go back to the system, and threads reserve no arenas.
    shell.env("MALLOC_MMAP_THRESHOLD_", "65536").env("MALLOC_ARENA_MAX", "1");
    let output = shell.output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"), "{output:?}");
    false
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "slow"]
fn a_limited_context_keeps_little() {
    if !is_alone_in_a_small_process("a_limited_context_keeps_little") {
        return;
    }
    let data_kilobytes = || -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        status.split("VmData:").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap()
    };
    let f = Source::new(modulus(FRIENDLY)).series(1, 1 << 19);
    let kept_under = |limit, algorithm, terms| {
        install(limit, algorithm);
        let before = data_kilobytes();
        f.inverse_series(terms).unwrap();
        data_kilobytes().saturating_sub(before)
    };
    let plain = kept_under(None, Algorithm::Schoolbook, 1 << 15);
    let limited = kept_under(Some(1 << 20), Algorithm::Auto, 1 << 19);
    let transformed = kept_under(None, Algorithm::Transform, 1 << 15);
    let free = kept_under(None, Algorithm::Auto, 1 << 19);
    assert!(plain < 250 && transformed > 300, "{plain} and {transformed} kB");
    assert!(limited < 1500 && free > 3000, "{limited} and {free} kB");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "slow"]
fn results_too_large_for_memory_are_errors() {
    if !is_alone_in_a_small_process("results_too_large_for_memory_are_errors") {
        return;
    }
    let (n, wide) = (400_000, BigInt::from(1) << 1_000_000);
    let (line, ones) = (integer_poly(&[1, -2]), Poly::new(Integers, vec![1.into(); 4_000]));
    let constant = Poly::new(Integers, vec![wide.clone()]);
    let ring = exact_ntt::BigModulus::new(&wide + 1).unwrap();
    let calls: [&dyn Fn() -> Result<(), Error>; 9] = [
        &|| line.inverse_series(n).map(drop),
        &|| integer_poly(&[1, -4]).sqrt_series(n).map(drop),
        &|| line.pow_series(1 << 40, n).map(drop),
        &|| integer_poly(&[0, 1]).pow(n as u64)?.div_rem(&integer_poly(&[-2, 1])).map(drop),
        &|| ones.try_mul(&constant).map(drop),
        &|| constant.evaluate_many(ones.coefficients()).map(drop),
        &|| constant.div_series(&integer_poly(&[1, -1]), n).map(drop),
        &|| Poly::new(ring.clone(), ones.coefficients().to_vec()).try_neg().map(drop),
        // The operand fits, and its copy does not.
        &|| Poly::new(Integers, vec![wide.clone(); 800]).try_add(&line).map(drop),
    ];
    for (index, call) in calls.iter().enumerate() {
        assert!(matches!(call(), Err(Error::OutOfMemory { .. })), "call {index}");
    }
}
