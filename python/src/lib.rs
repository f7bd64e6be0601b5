//! `exact_ntt._native`: the library's public interface, as Python functions and classes.
//!
//! Every call takes the same three steps:
//!
//! ```text
//! list, array, int ──input, scalar──▶ Values, BigInt ──call::run──▶ Values ──output──▶ list, array
//!     with the GIL                    without it, if the call is long          with the GIL
//! ```
//!
//! Each step can take long and need much memory. So a loop over an operand polls `interrupt`, and
//! an allocation of an operand's size goes through `values` or `object`, where it can fail.
//!
//! Doc comments on exported items are Python's docstrings, and the tests run their examples. The
//! types are in `package/exact_ntt/_native.pyi`.

mod arrays;
mod call;
mod check;
mod convolve;
mod failure;
mod fields;
mod input;
mod integers;
mod interrupt;
mod modulus;
mod negacyclic;
mod ntt;
mod number_theory;
mod object;
mod operand;
mod output;
mod poly;
mod primes;
mod rns;
mod scalar;
mod sequence;
mod settings;
mod shutdown;
mod text;
mod values;
mod wrapped;

use pyo3::prelude::*;

// No test runs without the GIL, so a free-threaded interpreter switches it on for this module.
#[pymodule(gil_used = true)]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        check::{check_convolution, check_product},
        convolve::{bitwise_convolve, convolve, correlate},
        integers::{crt, divmod, gcd, isqrt, mul, pow, prod},
        negacyclic::Negacyclic,
        ntt::{Ntt, intt, ntt},
        number_theory::{binomial, factorial, fibonacci, is_probable_prime, jacobi, next_prime},
        poly::{Poly, find_recurrence, recurrence_term},
        primes::{is_prime, ntt_primes, primitive_root, root_of_unity},
        rns::{RnsPoly, RnsRing},
        settings::{
            backend, get_memory_limit, get_threads, release_memory, set_memory_limit, set_threads,
        },
        text::{from_str, to_str},
        wrapped::cyclic_convolve,
    };

    #[pymodule_export]
    #[allow(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn prepare(module: &Bound<'_, PyModule>) -> PyResult<()> {
        // A panic becomes an exception that carries its message, so it need not be printed too.
        // The hook belongs to this module's own copy of Rust's standard library.
        std::panic::set_hook(Box::new(|_| ()));
        // pyo3 would make this class when it fetches its first exception, perhaps with no memory.
        module.py().get_type::<pyo3::panic::PanicException>();
        Ok(())
    }
}
