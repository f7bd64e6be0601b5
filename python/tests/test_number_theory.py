"""Primes, symbols and counting numbers, against math and python-flint."""

import math

import flint
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from exact_ntt import binomial, factorial, fibonacci, is_probable_prime, jacobi, next_prime
from oracles import integers


def test_counting() -> None:
    for n in (0, 1, 20, 35, 187, 999, 1000, 30_000):
        assert factorial(n) == math.factorial(n)
        assert fibonacci(n) == flint.fmpz.fib_ui(n)
        for k in (0, 1, n // 30, n // 2, n, n + 1):
            assert binomial(n, k) == math.comb(n, k)
    assert binomial(2**64 - 1, np.int8(3)) == math.comb(2**64 - 1, 3)


@given(st.integers(-5, 2**200))
def test_the_next_prime_skips_only_composites(n: int) -> None:
    prime = next_prime(n)
    expected = [False] * (prime - n - 1) + [True]
    assert [is_probable_prime(k) for k in range(n + 1, prime + 1)] == expected
    assert [
        k > 1 and flint.fmpz(k).is_probable_prime() for k in range(n + 1, prime + 1)
    ] == expected


@given(integers, integers)
def test_symbols(a: int, n: int) -> None:
    odd = abs(n) | 1
    assert jacobi(a, odd) == flint.fmpz(a % odd).jacobi(odd)


@pytest.mark.parametrize("n", [-1, 5.0, "5", None, True, np.int8(5), 2**63, 10**30])
def test_the_factorial_that_a_star_import_hides(n: object) -> None:
    def outcome(function):
        try:
            return function(n)
        except (OverflowError, TypeError, ValueError) as error:
            return type(error)

    assert outcome(factorial) == outcome(math.factorial)


def test_errors_name_the_cause() -> None:
    with pytest.raises(ValueError, match="must be odd"):
        jacobi(3, 8)
    with pytest.raises(ValueError, match="k is -1"):
        binomial(3, -1)
    for function in (factorial, fibonacci, lambda n: binomial(n, n // 2)):
        with pytest.raises(MemoryError, match="too large"):
            function(10**18)
