//! What allocates, and what happens when an allocation fails.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use exact_ntt::{BigInt, Error, Result, crt};

use crate::support::integers::random;
use crate::support::seeded;

thread_local! {
    /// How many requests this thread has made of at least `SMALLEST` bytes, and which one fails.
    static REQUESTS: Cell<usize> = const { Cell::new(0) };
    static SMALLEST: Cell<usize> = const { Cell::new(0) };
    static REFUSED: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

// SAFETY: it is the system's allocator, except that it may refuse.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= SMALLEST.get() && REQUESTS.replace(REQUESTS.get() + 1) == REFUSED.get()
        {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are those that the system needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: the memory came from the system.
        unsafe { System.dealloc(start, layout) }
    }
}

/// The result, and how many requests it made of at least `smallest` bytes.
fn rationed<T>(smallest: usize, refused: usize, work: impl Fn() -> T) -> (T, usize) {
    SMALLEST.set(smallest);
    REQUESTS.set(0);
    REFUSED.set(refused);
    let result = black_box(work());
    REFUSED.set(usize::MAX);
    (result, REQUESTS.get())
}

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

/// Refuses each request of a kilobyte or more in turn. One that is not handled aborts the test.
#[test]
fn a_refused_allocation_is_an_error() {
    let mut rng = seeded(2);
    let [a, b, short] = [1500, 700, 140].map(|len| random(&mut rng, len) | 1);
    let (text, even, five) = (a.to_string(), &short << 9000, BigInt::from(5));
    let (residues, moduli) =
        ([five.clone(), five.clone(), five.clone()], [b.clone(), even.clone(), short.clone()]);
    let jobs: [&dyn Fn() -> Result<BigInt>; 13] = [
        &|| a.try_add(&b)?.try_sub(&a)?.try_xor(&a)?.try_shl(99)?.try_shr(7),
        &|| a.try_mul(&b),
        &|| Ok(a.div_rem(&b)?.0),
        &|| short.pow(5),
        &|| b.pow_mod(&five, &even),
        &|| a.isqrt(),
        &|| b.gcd(&even),
        &|| five.pow(9000)?.inverse_mod(&five.pow(9001)?.try_add(&1.into())?),
        &|| text.parse(),
        &|| Ok(a.to_str_radix(10)?.len().into()),
        &|| BigInt::from_bytes_be(&a.to_bytes_be()?),
        &|| BigInt::try_product([&a, &b, &short]),
        &|| Ok(crt::solve_big(&residues, &moduli)?.1),
    ];
    for (index, job) in jobs.into_iter().enumerate() {
        let expected = job();
        let (_, requests) = rationed(1024, usize::MAX, job);
        assert!(expected.is_ok() && requests > 0, "job {index}");
        for refused in 0..requests {
            let (result, _) = rationed(1024, refused, job);
            let is_reported = matches!(result, Err(Error::OutOfMemory { .. }));
            assert!(is_reported || result == expected, "job {index}, request {refused}");
        }
    }
}
