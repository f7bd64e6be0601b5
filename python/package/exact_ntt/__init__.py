"""Exact convolution, number-theoretic transforms, polynomials and huge integers.

Functions take lists, numpy arrays and anything with __index__. They never change an input, and
never round or wrap a value; pow, divmod and prod hand what is no integer to Python's own. Long
calls release the GIL, and stop on Ctrl-C.

>>> convolve([1, 2, 3], [4, 5])
[4, 13, 22, 15]
>>> intt(ntt([1, 2, 3, 4], 17), 17)
[1, 2, 3, 4]
>>> to_str(mul(10**30, -7))
'-7000000000000000000000000000000'
"""

from ._native import (
    Negacyclic,
    Ntt,
    Poly,
    RnsPoly,
    RnsRing,
    __version__,
    backend,
    binomial,
    bitwise_convolve,
    check_convolution,
    check_product,
    convolve,
    correlate,
    crt,
    cyclic_convolve,
    divmod,
    factorial,
    fibonacci,
    find_recurrence,
    from_str,
    gcd,
    get_memory_limit,
    get_threads,
    intt,
    is_prime,
    is_probable_prime,
    isqrt,
    jacobi,
    mul,
    next_prime,
    ntt,
    ntt_primes,
    pow,
    primitive_root,
    prod,
    recurrence_term,
    release_memory,
    root_of_unity,
    set_memory_limit,
    set_threads,
    to_str,
)
from ._verdict import Verdict

__all__ = [
    "Negacyclic",
    "Ntt",
    "Poly",
    "RnsPoly",
    "RnsRing",
    "Verdict",
    "__version__",
    "backend",
    "binomial",
    "bitwise_convolve",
    "check_convolution",
    "check_product",
    "convolve",
    "correlate",
    "crt",
    "cyclic_convolve",
    "divmod",
    "factorial",
    "fibonacci",
    "find_recurrence",
    "from_str",
    "gcd",
    "get_memory_limit",
    "get_threads",
    "intt",
    "is_prime",
    "is_probable_prime",
    "isqrt",
    "jacobi",
    "mul",
    "next_prime",
    "ntt",
    "ntt_primes",
    "pow",
    "primitive_root",
    "prod",
    "recurrence_term",
    "release_memory",
    "root_of_unity",
    "set_memory_limit",
    "set_threads",
    "to_str",
]
