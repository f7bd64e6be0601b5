//! Plans for cyclic and negacyclic transforms.

use std::ffi::c_int;

use exact_ntt::{Negacyclic, Ntt, NttWord};

use crate::arrays::{Array, copied};
use crate::status::{Result, Status, report};

/// The values of `enum exact_ntt_kind`.
const CYCLIC: c_int = 0;
const NEGACYCLIC: c_int = 1;

/// What C knows as `exact_ntt_plan` and `exact_ntt_plan_u32`.
pub enum Plan<W> {
    Cyclic(Ntt<W>),
    Negacyclic(Negacyclic<W>),
}

/// Calls the method of this name on either kind.
macro_rules! on_either {
    ($plan:expr, $method:ident $arguments:tt) => {
        Ok(match $plan {
            Plan::Cyclic(plan) => plan.$method $arguments,
            Plan::Negacyclic(plan) => plan.$method $arguments,
        }?)
    };
}

unsafe fn new<W: NttWord>(
    slot: *mut *mut Plan<W>,
    kind: c_int,
    len: usize,
    prime: W,
    root: W,
) -> c_int {
    report(|| {
        let mut slot = Array::new("plan", slot, 1)?;
        let plan = match (kind, root.into()) {
            (CYCLIC, 0) => Plan::Cyclic(Ntt::new(len, prime)?),
            (CYCLIC, _) => Plan::Cyclic(Ntt::with_root(len, prime, root)?),
            (NEGACYCLIC, 0) => Plan::Negacyclic(Negacyclic::new(len, prime)?),
            (NEGACYCLIC, _) => Plan::Negacyclic(Negacyclic::with_root(len, prime, root)?),
            _ => {
                let known = "EXACT_NTT_CYCLIC or EXACT_NTT_NEGACYCLIC";
                return Err(Status::BadArgument.because(format_args!("kind {kind} is not {known}")));
            }
        };
        // SAFETY: the crate's contract.
        let slot = unsafe { slot.output(&[])? };
        slot[0] = Box::into_raw(Box::new(plan));
        Ok(())
    })
}

unsafe fn free<W>(plan: *mut Plan<W>) -> c_int {
    report(|| {
        // SAFETY: a plan that is not null comes from `new`, and the caller is done with it.
        drop((!plan.is_null()).then(|| unsafe { Box::from_raw(plan) }));
        Ok(())
    })
}

/// Checks a plan and the values that `work` changes in place.
unsafe fn in_place<W>(
    plan: *const Plan<W>,
    values: *mut W,
    len: usize,
    work: impl FnOnce(&Plan<W>, &mut [W]) -> Result<()>,
) -> c_int {
    report(|| {
        let (plan, mut values) = (Array::new("plan", plan, 1)?, Array::new("values", values, len)?);
        // SAFETY: the crate's contract.
        unsafe { work(&plan.input()[0], values.output(&[plan.extent()])?) }
    })
}

unsafe fn multiply<W: NttWord>(plan: *const Plan<W>, a: *mut W, b: *const W, len: usize) -> c_int {
    let is_square = std::ptr::eq(a, b);
    report(|| {
        let plan = Array::new("plan", plan, 1)?;
        let (mut a, b) = (Array::new("a", a, len)?, Array::new("b", b, len)?);
        // SAFETY: the crate's contract. For a square, `b` is copied before `a` is borrowed.
        unsafe {
            let copy = is_square.then(|| copied(b.input())).transpose()?;
            let others = [plan.extent(), b.extent()];
            let a = a.output(if is_square { &others[..1] } else { &others })?;
            on_either!(
                &plan.input()[0],
                mul_transformed(a, copy.as_deref().unwrap_or_else(|| b.input()))
            )
        }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_plan_new(
    plan: *mut *mut Plan<u64>,
    kind: c_int,
    len: usize,
    prime: u64,
    root: u64,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { new(plan, kind, len, prime, root) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_plan_new_u32(
    plan: *mut *mut Plan<u32>,
    kind: c_int,
    len: usize,
    prime: u32,
    root: u32,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { new(plan, kind, len, prime, root) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_plan_free(plan: *mut Plan<u64>) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { free(plan) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_plan_free_u32(plan: *mut Plan<u32>) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { free(plan) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_forward(
    plan: *const Plan<u64>,
    values: *mut u64,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { in_place(plan, values, len, |plan, values| on_either!(plan, forward(values))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_forward_u32(
    plan: *const Plan<u32>,
    values: *mut u32,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { in_place(plan, values, len, |plan, values| on_either!(plan, forward(values))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_inverse(
    plan: *const Plan<u64>,
    values: *mut u64,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { in_place(plan, values, len, |plan, values| on_either!(plan, inverse(values))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_inverse_u32(
    plan: *const Plan<u32>,
    values: *mut u32,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { in_place(plan, values, len, |plan, values| on_either!(plan, inverse(values))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_mul_transformed(
    plan: *const Plan<u64>,
    a: *mut u64,
    b: *const u64,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { multiply(plan, a, b, len) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_mul_transformed_u32(
    plan: *const Plan<u32>,
    a: *mut u32,
    b: *const u32,
    len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { multiply(plan, a, b, len) }
}
