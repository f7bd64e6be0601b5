//! Operators and free functions in the scope of a caller's context.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use exact_ntt::{Algorithm, BigInt, Context, Error, Modulus, Poly};

use crate::support::products::*;
use crate::support::*;

fn number(len: usize) -> BigInt {
    BigInt::from_limbs(random(len, 7))
}

fn cancellable() -> (Context, Arc<AtomicBool>) {
    let (mut context, flag) = (Context::new().unwrap(), Arc::new(AtomicBool::new(true)));
    context.set_cancel_flag(Some(flag.clone()));
    (context, flag)
}

#[test]
fn integers_and_polynomials_keep_to_its_memory_limit() {
    let x = number(60_000);
    let square = BigInt::from_limbs(limb_product(x.limbs(), x.limbs()));
    let terms = random_below(50_000, 1, UNFRIENDLY);
    let f = Poly::new(Modulus::new(UNFRIENDLY).unwrap(), terms.clone());
    let expected = modular_product(&terms, &terms, UNFRIENDLY);
    for mut context in backends() {
        for limit in [None, Some(300_000)] {
            context.set_memory_limit(limit).unwrap();
            assert!(context.scope(|| &x * &x == square && &square / &x == x));
            assert_same(context.scope(|| &f * &f).coefficients(), &expected, &context);
            assert_eq!(context.held_bytes() > 300_000, limit.is_none(), "{context:?}");
            assert_eq!(context.memory_limit(), limit);
        }
    }
}

#[test]
fn scopes_nest_and_end_even_on_a_panic() {
    let x = number(8);
    let (mut outer, mut inner) = (Context::new().unwrap(), Context::new().unwrap());
    // Only a forced transform takes scratch for so short a product.
    outer.set_algorithm(Algorithm::Transform);
    outer.scope(|| {
        inner.scope(|| &x * &x);
        catch_unwind(AssertUnwindSafe(|| inner.scope(|| &x / BigInt::ZERO))).unwrap_err();
    });
    assert_eq!((outer.held_bytes(), inner.held_bytes()), (0, 0));
    outer.scope(|| (inner.scope(|| ()), &x * &x));
    assert!(outer.held_bytes() > 0 && inner.held_bytes() == 0);
    assert_eq!((outer.algorithm(), inner.algorithm()), (Algorithm::Transform, Algorithm::Auto));

    outer.release();
    drop(&x * &x);
    assert_eq!(outer.held_bytes(), 0);
}

#[test]
fn cancelling_reaches_what_is_inside_and_nothing_else() {
    let (x, (mut context, flag)) = (number(500_000), cancellable());
    let square = || x.try_mul(&x).map(drop);
    assert_eq!(context.scope(square), Err(Error::Cancelled));
    assert_eq!(square(), Ok(()));
    assert_eq!(context.scope(|| Context::new().unwrap().scope(square)), Err(Error::Cancelled));
    let (mut own, own_flag) = cancellable();
    own_flag.store(false, Relaxed);
    assert_eq!(context.scope(|| own.scope(square)), Ok(()));
    flag.store(false, Relaxed);
    assert_eq!(context.scope(square), Ok(()));
}

#[test]
fn an_installed_context_is_back_afterwards() {
    let x = number(500_000);
    cancellable().0.install();
    let (mut context, flag) = cancellable();
    flag.store(false, Relaxed);
    assert!(context.scope(|| x.try_mul(&x)).is_ok());
    assert_eq!(x.try_mul(&x).map(drop), Err(Error::Cancelled));
    Context::new().unwrap().install();
}

#[cfg(feature = "rayon")]
#[test]
fn threads_are_lent_and_returned() {
    let (x, mut context) = (number(200_000), Context::new().unwrap());
    context.set_threads(3).unwrap();
    let (square, text) = context.scope(|| (&x * &x, x.to_string()));
    assert!(square == BigInt::from_limbs(limb_product(x.limbs(), x.limbs())));
    assert!(text.parse() == Ok(x));
    assert_eq!(context.threads(), 3);
}
