use exact_ntt::{Backend, Context, Error};

use crate::support::products::*;
use crate::support::*;

#[test]
fn back_ends_go_by_name() {
    for name in ["portable", "avx2", "avx512", "avx512ifma", "neon"] {
        let backend: Backend = name.parse().unwrap();
        assert_eq!(backend.to_string(), name);
        let expected =
            Backend::available().find(|&b| b == backend).ok_or(Error::UnsupportedBackend { name });
        assert_eq!(Context::with_backend(backend).map(|context| context.backend()), expected);
    }
    assert_eq!("sse9".parse::<Backend>(), Err(Error::UnknownBackend { name: "sse9".into() }));
}

#[test]
fn a_memory_limit_is_kept_and_changes_no_result() {
    for (long, short) in [(100, 90), (3000, 3000), (20_001, 9000), (30_000, 500), (8192, 4096)] {
        let (a, b) = (random(long, 1), vec![u64::MAX; short]);
        let (product, residues) = (limb_product(&a, &b), modular_product(&a, &b, UNFRIENDLY));
        let signed: Vec<i64> = a.iter().map(|&x| x as i64 >> 44).collect();
        for mut context in backends() {
            let exact = context.exact(&signed, &signed[..short]).unwrap();
            for limit in [1 << 20, 200_000, 1 << 16] {
                context.set_memory_limit(Some(limit)).unwrap();
                assert_same(&mul(&mut context, &a, &b), &product, (&context, long));
                assert!(
                    context.held_bytes()
                        <= context.mul_scratch_bytes(long, short).unwrap().max(limit)
                );
                assert_same(
                    &context.modular(&a, &b, UNFRIENDLY).unwrap(),
                    &residues,
                    (&context, long),
                );
                assert_same(
                    &context.exact(&signed, &signed[..short]).unwrap(),
                    &exact,
                    (&context, long),
                );
                assert!(context.held_bytes() <= limit, "{context:?}");
            }
        }
    }
    let refused = Context::new().unwrap().set_memory_limit(Some(10));
    assert_eq!(refused, Err(Error::MemoryLimit { limit: 10, needed: 1 << 16 }));
}

/// The product then holds digits while it is being made, and the short factor goes in two turns.
#[test]
fn a_limit_a_little_below_the_usual_scratch_changes_no_result() {
    // An odd and an even number of rows, a cyclic length, and a product that ends within a vector.
    for (long, short) in [(70_001, 65_000), (110_000, 85_003), (131_072, 131_072)] {
        let (a, b, ones) = (random(long, 1), random(short, 2), vec![u64::MAX; long]);
        let pairs = [[&a[..], &b], [&a, &a], [&ones, &ones[..short - 1]]];
        let products = pairs.map(|[a, b]| limb_product(a, b));
        for mut context in backends() {
            for _threads in [1, 3] {
                #[cfg(feature = "rayon")]
                context.set_threads(_threads).unwrap();
                for ([a, b], product) in pairs.iter().zip(&products) {
                    context.set_memory_limit(None).unwrap();
                    let limit = context.mul_scratch_bytes(a.len(), b.len()).unwrap() / 10 * 9;
                    context.set_memory_limit(Some(limit)).unwrap();
                    assert_same(&mul(&mut context, a, b), product, (&context, long));
                    assert!(context.held_bytes() <= limit, "{context:?}");
                }
            }
        }
    }
}

#[test]
#[ignore = "slow"]
fn the_worst_long_operands_take_little_scratch() {
    let (mut context, len) = (Context::new().unwrap(), 10_000_000);
    let ones = vec![u64::MAX; len + 1];
    let found = mul(&mut context, &ones, &ones[1..]);
    assert_same(&found, &all_ones_product(len + 1, len), &context);
    let tenths = if context.backend() == Backend::Portable { 30 } else { 25 };
    assert!(context.held_bytes() <= size_of_val(&found[..]) / 10 * tenths, "{context:?}");
}

#[test]
fn scratch_is_known_beforehand() {
    for mut context in backends() {
        for (long, short) in [(31, 31), (40, 40), (5000, 4000), (50_000, 700), (40_000, 40_000)] {
            let promised = context.mul_scratch_bytes(long, short).unwrap();
            let [a, b] = [long, short].map(|len| vec![u64::MAX; len]);
            // With equal lengths the second product is a square, which may take another method.
            let held = [&b[..], &a[..short]].map(|factor| {
                context.release();
                mul(&mut context, &a, factor);
                context.held_bytes()
            });
            // On NEON a short product may not need the little that is set aside for it.
            let held = held[0].max(held[1]);
            let is_spare = context.backend() == Backend::Neon && held == 0 && promised <= 1 << 16;
            assert!(
                held == promised || is_spare,
                "{context:?}: {long} × {short} holds {held} bytes, not {promised}"
            );
        }
        let product_bytes = 2 * 10_000_000 * 8;
        assert!(
            context.mul_scratch_bytes(10_000_000, 10_000_000).unwrap() <= 3 * product_bytes,
            "{context:?}"
        );
        for len in [usize::MAX, 1 << 60] {
            assert!(matches!(context.mul_scratch_bytes(len, len), Err(Error::OutOfMemory { .. })));
        }
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_change_no_result() {
    let (a, b, ones) = (random(70_000, 1), random(50_000, 2), vec![u64::MAX; 600_000]);
    let (product, residues) = (limb_product(&a, &b), modular_product(&a, &b, FRIENDLY));
    for mut context in backends() {
        for threads in [2, 5] {
            context.set_threads(threads).unwrap();
            assert_eq!(context.threads(), threads);
            assert_same(&mul(&mut context, &a, &b), &product, &context);
            assert_same(&context.modular(&a, &b, FRIENDLY).unwrap(), &residues, &context);
            // Carries run through whole parts of these.
            for (long, short) in [(60_000, 40_000), (600_000, 30_000), (600_000, 300)] {
                let found = mul(&mut context, &ones[..long], &ones[..short]);
                assert_same(&found, &all_ones_product(long, short), &context);
            }
        }
    }
}

/// The limbs' norms decide among three sets of primes at this length.
#[test]
#[ignore = "slow"]
fn scratch_is_foretold_for_limbs_of_any_size() {
    let (mut context, len) = (Context::new().unwrap(), 4_200_000);
    let promised = context.mul_scratch_bytes(len, len).unwrap();
    for limb in [u64::MAX / 2, u64::MAX / 8 * 7, u64::MAX] {
        context.release();
        mul(&mut context, &vec![limb; len], &vec![limb; len]);
        assert!(context.held_bytes() <= promised, "{limb:x}: {}", context.held_bytes());
    }
}

/// While a job waited for the context's threads, rayon would run the next job on the same thread.
#[cfg(feature = "rayon")]
#[test]
fn a_threaded_context_works_inside_a_callers_parallel_loop() {
    use rayon::prelude::*;
    use std::cell::RefCell;
    use std::sync::{Mutex, mpsc};

    fn threaded() -> Context {
        let mut context = Context::new().unwrap();
        context.set_threads(2).unwrap();
        context
    }
    thread_local!(static OWN: RefCell<Context> = RefCell::new(threaded()));

    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let (ones, shared) = (vec![u64::MAX; 70_000], Mutex::new(threaded()));
        let expected = all_ones_product(ones.len(), ones.len());
        sender.send((0..8).into_par_iter().all(|_| {
            let locked = mul(&mut shared.lock().unwrap(), &ones, &ones);
            locked == expected && OWN.with_borrow_mut(|own| mul(own, &ones, &ones)) == expected
        }))
    });
    assert_eq!(receiver.recv_timeout(std::time::Duration::from_secs(600)), Ok(true));
}

#[test]
fn prepared_factors_can_be_cloned() {
    let (a, b) = (random(700, 1), random(700, 2));
    let original = exact_ntt::convolve::Prepared::new(&a, 700, UNFRIENDLY).unwrap();
    let (copy, mut product) = (original.clone(), vec![0; 1400]);
    drop(original);
    assert_same(&copy.mul(&b).unwrap(), &modular_product(&a, &b, UNFRIENDLY), "terms");
    let copies = vec![exact_ntt::limbs::Prepared::new(&a, 700).unwrap(); 2];
    copies[0].mul(&mut product, &b).unwrap();
    assert_same(&product, &limb_product(&a, &b), "limbs");
}
