//! Calls that would run for minutes or years, stopped by another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use exact_ntt::modular::ntt_primes;
use exact_ntt::{Algorithm, BigInt, ComplexNumbers, Context, Error, Points, Result, convolve};

use crate::support::integers::random;
use crate::support::rings::{Fermat, Source, modulus};
use crate::support::{FRIENDLY, UNFRIENDLY, seeded};

/// A context whose flag another thread is about to set.
fn soon_cancelled(algorithm: Algorithm) -> (Context, Arc<AtomicBool>) {
    let (mut context, flag) = (Context::new().unwrap(), Arc::new(AtomicBool::new(false)));
    context.set_algorithm(algorithm);
    context.set_cancel_flag(Some(Arc::clone(&flag)));
    let setter = Arc::clone(&flag);
    std::thread::spawn(move || {
        std::thread::sleep(Duration::from_millis(20));
        setter.store(true, Relaxed);
    });
    (context, flag)
}

#[test]
fn a_context_of_the_callers_own_stops_and_stays_usable() {
    let long = vec![3u64; 1 << 22];
    let wide = vec![BigInt::from(1) << 100; 1 << 20];
    type Call<'a> = &'a dyn Fn(&mut Context) -> Result<()>;
    let calls: [Call<'_>; 8] = [
        &|context| context.mul(&mut vec![0; 2 * long.len()], &long, &long),
        &|context| context.modular(&long, &long, UNFRIENDLY).map(drop),
        &|context| context.wrapping(&long, &long).map(drop),
        &|context| context.exact(&long, &long).map(drop),
        &|context| context.correlate(&wide, &wide).map(drop),
        &|context| context.cyclic(&long, &long, long.len(), FRIENDLY).map(drop),
        &|context| context.middle(&long, &long[..1 << 21], FRIENDLY).map(drop),
        &|context| loop {
            context.subset(&long[..4096], &long[..4096], FRIENDLY)?;
        },
    ];
    for (index, call) in calls.into_iter().enumerate() {
        let (mut context, flag) = soon_cancelled(Algorithm::Schoolbook);
        assert_eq!(call(&mut context), Err(Error::Cancelled), "call {index}");
        // The flag is that context's alone.
        assert_eq!(convolve::wrapping(&long[..1 << 18], &[2; 500]).unwrap()[0], 6);
        flag.store(false, Relaxed);
        assert_eq!(context.wrapping(&long[..1 << 18], &[2; 50]).unwrap()[0], 6);
    }
}

#[test]
fn an_installed_context_stops_every_call() {
    let mut rng = seeded(8);
    let [huge, medium, short] = [1 << 22, 4000, 5].map(|len| random(&mut rng, len) | 1);
    let (f, own) =
        (Source::new(modulus(FRIENDLY)).monic(300_000), Source::new(Fermat).poly(1 << 22));
    let points: Vec<_> = (0..300_000).map(|x| f64::from(x).into()).collect();
    let calls: [(Algorithm, &dyn Fn() -> Result<()>); 10] = [
        (Algorithm::Auto, &|| short.pow_mod(&huge, &medium).map(drop)),
        (Algorithm::Auto, &|| medium.pow_mod(&huge, &short).map(drop)),
        (Algorithm::Auto, &|| f.factor().map(drop)),
        (Algorithm::Auto, &|| own.try_mul(&own).map(drop)),
        (Algorithm::Auto, &|| Points::new(ComplexNumbers, &points).map(drop)),
        (Algorithm::Auto, &|| ntt_primes(62, 2, 1 << 26).map(drop)),
        (Algorithm::Schoolbook, &|| huge.gcd(&huge.try_shr(1001)?).map(drop)),
        (Algorithm::Schoolbook, &|| huge.isqrt().map(drop)),
        (Algorithm::Schoolbook, &|| huge.to_str_radix(10).map(drop)),
        (Algorithm::Schoolbook, &|| f.inverse_series(1 << 22).map(drop)),
    ];
    for (index, (algorithm, call)) in calls.into_iter().enumerate() {
        let (context, flag) = soon_cancelled(algorithm);
        context.install();
        assert_eq!(call(), Err(Error::Cancelled), "call {index}");
        flag.store(false, Relaxed);
        assert_eq!(medium.pow(2).unwrap().isqrt().as_ref(), Ok(&medium));
    }
}

#[test]
#[should_panic = "cancelled"]
fn an_operator_panics() {
    let mut context = Context::new().unwrap();
    context.set_cancel_flag(Some(Arc::new(AtomicBool::new(true))));
    let long = BigInt::from_limbs(vec![3; 1 << 20]);
    context.install();
    let _ = &long * &long;
}

#[test]
fn a_check_may_call_the_library() {
    let (mut context, asked) = (Context::new().unwrap(), Arc::new(AtomicBool::new(false)));
    let (ones, note) = (vec![1u64; 100_000], Arc::clone(&asked));
    let inner = ones.clone();
    context.set_cancel_check(Some(Arc::new(move || {
        !note.swap(true, Relaxed) && convolve::exact(&inner, &inner).unwrap()[9] != 10
    })));
    context.install();
    assert_eq!(convolve::exact(&ones, &ones).unwrap()[99_999], 100_000);
    assert!(asked.load(Relaxed));
}

#[test]
#[cfg(feature = "rayon")]
fn assistants_stop_too_and_only_the_caller_is_asked() {
    let long = random(&mut seeded(9), 100_000);
    let (expected, caller) = ((&long * &long).to_string(), std::thread::current().id());
    let left = Arc::new(std::sync::atomic::AtomicIsize::new(0));
    let (mut context, countdown) = (Context::new().unwrap(), Arc::clone(&left));
    context.set_threads(3).unwrap();
    context.set_cancel_check(Some(Arc::new(move || {
        assert_eq!(std::thread::current().id(), caller);
        countdown.fetch_sub(1, Relaxed) == 1
    })));
    context.install();
    let mut cancelled = 0;
    for questions in (0..).map(|doublings| 1 << doublings) {
        left.store(questions, Relaxed);
        match long.pow(2).and_then(|square| square.to_str_radix(10)) {
            Err(error) => assert_eq!(error, Error::Cancelled),
            Ok(text) => {
                assert!(text == expected && left.load(Relaxed) > 0);
                break;
            }
        }
        cancelled += 1;
    }
    assert!(cancelled > 3);
}
