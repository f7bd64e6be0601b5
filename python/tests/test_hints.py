"""Each hint in an error message leads to a call that works."""

import re
from typing import Any

import flint
import numpy as np
import pytest

import exact_ntt
from oracles import BN254, GOLDILOCKS

NAMES = vars(exact_ntt) | {"numpy": np, "nmod": flint.nmod, "Q": BN254, "G": GOLDILOCKS}
NAMES |= {"x": exact_ntt.Poly([0, 1], 7), "z": exact_ntt.Poly([0, 1]), "big": np.array([2**62])}
NAMES |= {"masked": np.ma.array([1, 2], mask=[False, True])}

# A call, the hint that it gives, the call that follows the hint, and its result. {} stands for the
# number that the hint names.
HINTS = [
    ("convolve(big, [2])", "use dtype=object", "convolve(big, [2], dtype=object)[0]", 2**63),
    ("correlate(big, [2])", "use dtype=object", "correlate(big, [2], dtype=object)[0]", 2**63),
    (
        "cyclic_convolve(big, [2])",
        "use dtype=object",
        "cyclic_convolve(big, [2], dtype=object)[0]",
        2**63,
    ),
    ("(z * z)(big)", "use dtype=object", "(z * z)(big, dtype=object)[0]", 2**124),
    ("z(5, dtype=object)", "needs a sequence", "z([5], dtype=object)[0]", 5),
    ("convolve([3], [4], 7)", "modulus as mod=", "convolve([3], [4], mod=7)", [5]),
    ("correlate([3], [4], 7)", "modulus as mod=", "correlate([3], [4], mod=7)", [5]),
    (
        "check_convolution([3], [4], [5], 7)",
        "modulus as mod=",
        "check_convolution([3], [4], [5], mod=7).agrees",
        True,
    ),
    ("Poly(masked)", r"use coefficients\.filled\(0\)", "Poly(masked.filled(0))", 1),
    ("Poly([nmod(6, 7)], 5)", r"use int\(x\)", "Poly([int(nmod(6, 7))], 5)", 1),
    ("x**-1", r"use pow\(f, -1, g\) .* g$", "list(pow(x, -1, x * x + 1))", [0, 6]),
    ("z**-3", r"use pow\(f, -1, g\) .* g$", "list(pow(z, -3, z * z + 1))", [0, 1]),
    ("(1 - z)**-1", r"f\.inverse_series\(terms\)", "list((1 - z).inverse_series(2))", [1, 1]),
    ("z.extended_gcd(z + 1)", "use a prime modulus", "x.extended_gcd(x + 1)", (1, 6, 1)),
    ("z.roots()", r"prime modulus below 2\*\*64", "Poly([0, 1], G).roots()", [0]),
    ("x.exp_series(9)", r"the limit is (\d+)", "x.exp_series({}).degree()", 6),
    ("(1 + x).log_series(9)", r"the limit is (\d+)", "(1 + x).log_series({}).degree()", 6),
    (
        "Poly([4, 4], 3**50).sqrt_series(1)",
        "scale the series so that it is 1",
        "(Poly([4, 4], 3**50) * pow(4, -1, 3**50)).sqrt_series(1)",
        1,
    ),
    ("Ntt(4, 17, 2)", r"(\d+) does$", "Ntt(4, 17, {}).length", 4),
    ("Negacyclic(4, 17, 3)", r"(\d+) does$", "Negacyclic(4, 17, {}).leaf_length", 1),
    ("Negacyclic(256, 3329, 3)", r"(\d+) does$", "Negacyclic(256, 3329, {}).leaf_length", 2),
    ("Ntt(5, 97)", r"divisors of (\d+)", "Ntt({}, 97).length", 96),
    ("Ntt(64, 97)", r"powers of two up to (\d+)", "Ntt({}, 97).length", 32),
    ("root_of_unity(5, 97)", r"divisors of (\d+)", "root_of_unity({}, 97)", 5),
    ("Ntt(3, Q)", r"the next one is (\d+)", "Ntt({}, Q).length", 4),
    ("Ntt(32, 2**64 + 81)", r"up to 2\^(\d+)", "Ntt(2**{}, 2**64 + 81).length", 16),
    ("RnsRing(3, [17])", r"the next one is (\d+)", "RnsRing({}, [17]).degree", 4),
    (
        "Ntt(2, 17).extend([1, 2], 1)",
        r"needs at least (\d+)",
        "Ntt(2, 17).extend([1, 2], {})",
        [1, 2],
    ),
    ("Negacyclic(1, 8).forward([3])", "only mul works", "Negacyclic(1, 8).mul([3], [5])", [7]),
    ("ntt_primes(5, 16, 2)", "use more bits", "ntt_primes(7, 16, 2)", [113, 97]),
    ("ntt_primes(5, 16, 2)", "a shorter length", "ntt_primes(5, 2, 2)", [31, 29]),
    ("ntt_primes(65, 2)", r"ask for 2 to (\d+)", "ntt_primes({}, 2)", [2**64 - 59]),
    ("set_memory_limit(1)", r"at least (\d+)", "set_memory_limit({}) or get_memory_limit()", 2**16),
]


@pytest.mark.parametrize(("call", "hint", "remedy", "result"), HINTS, ids=[row[0] for row in HINTS])
def test_a_hint(call: str, hint: str, remedy: str, result: Any) -> None:
    with pytest.raises((OverflowError, TypeError, ValueError)) as caught:
        eval(call, NAMES)
    match = re.search(hint, str(caught.value))
    assert match, caught.value
    assert eval(remedy.format(*match.groups()), NAMES) == result
