"""Integer arithmetic and text against Python's own."""

import math
import random
import sys
from collections.abc import Callable
from typing import Any

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import exact_ntt
from exact_ntt import check_convolution, check_product, from_str, to_str
from oracles import integers, product, signed, wrapped


def of_length(bits: int) -> st.SearchStrategy[int]:
    """Magnitudes of exactly this many bits: the least, the greatest and one between."""
    low = 2 ** (bits - 1)
    return st.sampled_from([low, 2 * low - 1, low + random.Random(bits).getrandbits(bits - 1)])


# 512 bits is where Python's own arithmetic hands over to the library's.
lengths = st.sampled_from([63, 64, 65, 512, 513, 1025, 1026, 4096, 70_001])
wide = st.builds(int.__mul__, lengths.flatmap(of_length), st.sampled_from([1, -1]))
numbers = integers | wide | wide


def outcome(function: Callable[..., object], *arguments: object) -> object:
    try:
        return function(*arguments)
    except (ValueError, ZeroDivisionError) as error:
        return type(error)


@settings(max_examples=200)
@given(numbers, numbers)
def test_arithmetic(x: int, y: int) -> None:
    assert exact_ntt.mul(x, y) == x * y
    assert exact_ntt.mul(x, x) == x * x
    for dividend in (x, x * y, x * y + 1):
        assert outcome(exact_ntt.divmod, dividend, y) == outcome(divmod, dividend, y)
    assert outcome(exact_ntt.isqrt, x) == outcome(math.isqrt, x)
    assert exact_ntt.gcd(6 * x, 15 * y) == math.gcd(6 * x, 15 * y)
    assert exact_ntt.prod([x, y, 3]) == x * y * 3


@settings(max_examples=200)
@given(integers, integers, integers)
@example(0, -1, 1)
@example(5, 0, -1)
@example(5, -1, 0)
def test_modular_powers(base: int, exp: int, mod: int) -> None:
    assert outcome(exact_ntt.pow, base, exp, mod) == outcome(pow, base, exp, mod)


def test_plain_powers_and_empty_calls() -> None:
    for base in (0, 1, -1, -3, 2**64):
        assert [exact_ntt.pow(base, e) for e in (0, 1, 999)] == [1, base, base**999]
    assert [exact_ntt.pow(base, 10**30 + 1) for base in (0, 1, -1)] == [0, 1, -1]
    assert exact_ntt.pow(-1, 2**64) == 1
    assert (exact_ntt.gcd(), exact_ntt.gcd(-4), exact_ntt.prod([])) == (0, 4, 1)


@given(integers, st.lists(integers.map(lambda m: abs(m) + 1), max_size=5))
def test_chinese_remainders(x: int, moduli: list[int]) -> None:
    lcm = math.lcm(*moduli)
    assert exact_ntt.crt([x % m - m for m in moduli], moduli) == (x % lcm, lcm)


def test_contradicting_congruences() -> None:
    with pytest.raises(ValueError, match="index 1 contradicts"):
        exact_ntt.crt([0, 1], [4, 6])


def test_text_beyond_pythons_limit() -> None:
    [x] = signed(1, 200_000)
    limit = sys.get_int_max_str_digits()
    text = to_str(x)
    assert from_str(text) == from_str(text.encode()) == x
    sys.set_int_max_str_digits(0)
    try:
        assert text == str(x)
    finally:
        sys.set_int_max_str_digits(limit)


@given(integers, st.integers(2, 36))
def test_every_base(x: int, base: int) -> None:
    text = to_str(x, base)
    assert int(text, base) == from_str(text.upper(), base) == x
    assert text == text.lower()


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from([*"0019fb__+- \n", "0x", "0B", "0o", "\u2003", "é"]), max_size=5),
    st.sampled_from([0, 2, 8, 10, 16, 36]),
)
@example(["0x_f"], 16)
@example(["0x__f"], 0)
@example(["0x-f"], 16)
@example(["0_0"], 0)
@example(["0_1"], 0)
def test_the_syntax_of_int(pieces: list[str], base: int) -> None:
    text = "".join(pieces)
    assert outcome(from_str, text, base) == outcome(int, text, base)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: from_str("\u2003-1_2z"), ValueError, "'z' at position 5"),
        (lambda: from_str("1__2"), ValueError, "'_' at position 1"),
        (lambda: from_str("\ud800"), ValueError, "surrogate"),
        (lambda: from_str(b"\xff"), ValueError, "utf-8"),
        (lambda: from_str("1", 37), ValueError, "base is 37"),
        (lambda: to_str(1, 0), ValueError, "base is 0"),
        (lambda: from_str(12), TypeError, "not int"),  # type: ignore[arg-type]
        (lambda: exact_ntt.mul(2.0, 3), TypeError, "float"),  # type: ignore[arg-type]
    ],
)
def test_bad_arguments(call: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call()


def test_the_cross_check_of_integers() -> None:
    x, y = signed(2, 10_000)
    verdict = check_product(x, y, x * y)
    assert verdict and verdict.error_bound is not None and verdict.error_bound < 0.5
    verdict = check_product(x, y, x * y + 2**640)
    assert (bool(verdict), verdict.agrees, verdict.index) == (False, False, 10)


@pytest.mark.parametrize("mod", [None, 2**64])
def test_the_cross_check_of_sequences(mod: int | None) -> None:
    a, b = signed(50, 70), signed(20, 70)
    results: dict[Any, list[int]] = {
        "linear": product(a, b, mod),
        "correlation": product(a, b[::-1], mod),
        "cyclic": wrapped(a, b, 50, 1, mod),
        "negacyclic": wrapped(a, b, 50, -1, mod),
    }
    for kind, result in results.items():
        assert check_convolution(a, b, result, kind, mod=mod)
        result[7] ^= 1
        assert check_convolution(a, b, result, kind, mod=mod).index == 7
    assert check_convolution(a, b, wrapped(a, b, 9, 1, mod), "cyclic", length=9, mod=mod)
