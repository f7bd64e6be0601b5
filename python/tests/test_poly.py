"""Polynomials against schoolbook arithmetic on lists."""

import itertools
import math
from typing import Any

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from exact_ntt import Poly, find_recurrence, recurrence_term
from oracles import BN254, P30, evaluate, integers, moduli, product, reduced, sequences, signed

any_ring = st.none() | moduli


def trimmed(values: list[int], mod: int | None) -> list[int]:
    values = reduced(values, mod)
    while values and values[-1] == 0:
        values.pop()
    return values


@given(sequences, sequences, integers, any_ring)
def test_ring_operations(a: list[int], b: list[int], c: int, mod: int | None) -> None:
    f, g, pairs = Poly(a, mod), Poly(b, mod), list(itertools.zip_longest(a, b, fillvalue=0))
    assert f.coefficients() == list(f) == trimmed(a, mod)
    assert (f.mod, f.degree(), bool(f)) == (mod, len(trimmed(a, mod)) - 1, any(reduced(a, mod)))
    assert [f[i] for i in range(len(a) + 1)] == reduced([*a, 0], mod)
    assert list(f + g) == trimmed([x + y for x, y in pairs], mod)
    assert list(f - g) == trimmed([x - y for x, y in pairs], mod)
    assert list(f * g) == trimmed(product(a, b), mod)
    assert list(f**3) == trimmed(product(a, product(a, a)), mod)
    assert list(-f) == trimmed([-x for x in a], mod)
    assert list(f.truncate(3)) == trimmed(a[:3], mod)
    assert list(f.derivative()) == trimmed([i * x for i, x in enumerate(a)][1:], mod)
    constant = Poly([c], mod)
    assert (c + f, f - c, c - f, c * f) == (constant + f, f - constant, constant - f, constant * f)
    assert Poly.product([f, g, +f]) == f * g * f


@given(sequences, sequences, any_ring)
def test_division(a: list[int], b: list[int], mod: int | None) -> None:
    f, g = Poly(a, mod), Poly([*b, 1], mod)
    if mod == 1:
        return
    quotient, remainder = divmod(f, g)
    assert quotient * g + remainder == f and remainder.degree() < g.degree()
    assert (f // g, f % g) == (quotient, remainder)
    assert (5 // g, 5 % g) == divmod(5, g) == divmod(Poly([5], mod), g)
    assert pow(f, 5, g) == f**5 % g
    assert pow(f, 0, g) == 1 % g


@given(sequences, sequences, integers, any_ring)
def test_evaluation(a: list[int], points: list[int], x: int, mod: int | None) -> None:
    f = Poly(a, mod)
    assert f(x) == evaluate(a, x, mod)
    assert f(points) == [evaluate(a, point, mod) for point in points]
    assert f.evaluate_geometric(x, -3, 4) == [evaluate(a, x * (-3) ** k, mod) for k in range(4)]
    assert f.taylor_shift(x)(2) == evaluate(a, x + 2, mod)
    assert f(Poly(points[:3], mod))(x) == evaluate(a, evaluate(points[:3], x, mod), mod)
    assert [Poly.from_roots(points, mod)(x)] == reduced([math.prod(x - r for r in points)], mod)


def test_numpy_operands() -> None:
    f = Poly([1, 0, 1])
    assert f(np.arange(4).reshape(2, 2)).tolist() == [[1, 2], [5, 10]]
    assert np.int64(2) * f == f * np.uint8(2) == Poly([2, 0, 2])


@pytest.mark.parametrize("mod", [None, P30, BN254])
def test_interpolation(mod: int | None) -> None:
    a = signed(40, 30)
    values = [evaluate(a, x, mod) for x in range(-5, 35)]
    assert Poly.interpolate(range(-5, 35), values, mod) == Poly(a, mod)
    values = [evaluate(a, 5 * 3**k, mod) for k in range(40)]
    assert Poly.interpolate_geometric(5, 3, values, mod) == Poly(a, mod)


@pytest.mark.parametrize("mod", [P30, BN254])
def test_series(mod: int) -> None:
    n, x = 150, Poly([0, 1], mod)
    f, g = Poly([1, *signed(n - 1, 300)], mod), Poly([0, *signed(n - 1, 20)], mod)
    assert list(x.exp_series(n)) == [pow(math.factorial(k), -1, mod) for k in range(n)]
    assert (f * f.inverse_series(n)).truncate(n) == 1
    assert (f * g.div_series(f, n)).truncate(n) == g
    assert f.log_series(n).exp_series(n) == f
    assert (f * f).sqrt_series(n) == f
    assert f.pow_series(3, n) == (f * f * f).truncate(n)
    assert f.compose_series(g.truncate(4), n) == f(g.truncate(4)).truncate(n)
    assert g.compose_series(g.revert_series(n), n) == x
    assert g.derivative().integral() == g


@pytest.mark.parametrize("mod", [P30, BN254])
def test_gcd_and_recurrences(mod: int) -> None:
    f, g = Poly.from_roots(range(30), mod), 5 * Poly.from_roots(range(20, 45), mod)
    divisor, s, t = f.extended_gcd(g)
    assert f.gcd(g) == divisor == s * f + t * g == Poly.from_roots(range(20, 30), mod)
    terms = [1, 0, 0]
    while len(terms) < 60:
        terms.append(2 * terms[-1] - 7 * terms[-3])
    assert find_recurrence(terms, mod) == [2, 0, mod - 7]
    assert recurrence_term([2, 0, -7], terms[:3], 59) == terms[59]
    assert recurrence_term([2, 0, -7], terms[:3], 59, mod) == terms[59] % mod


def test_factors() -> None:
    x = Poly([0, 1], 7)
    f = 3 * (x - 2) ** 2 * (x * x + 1)
    assert (f.roots(), f.factor()) == ([2], [(x - 2, 2), (x * x + 1, 1)])
    assert pow(x, 7**40, x * x + 1) == x


def test_equality_and_signs() -> None:
    assert len({Poly([1, 2], 7), Poly([8, 2, 0], 7), Poly([1, 2]), Poly([1, 2], 2**70)}) == 3
    assert Poly([10], 7) == 3 and hash(Poly([10], 7)) == hash(3)
    assert Poly([-1], 7) != -1 and Poly([-1], 7) + 1 == 0
    assert hash(Poly([1, 2**300])) == hash(Poly([0, 2**300]) + 1) != hash(Poly([2, 2**300]))
    assert Poly([]) == 0 and Poly([3, 1]) != 3 and Poly([3]) != "3"
    assert Poly.product([], 7) == Poly([1], 7)
    for mod in (8, 2**70):
        assert list(Poly([mod // 2, mod // 2 + 1], mod).centered()) == [mod // 2, 1 - mod // 2]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Poly([1], 7) + Poly([1], 5), ValueError, "different moduli, 7 and 5"),
        (lambda: Poly([1]) * Poly([1], 5), ValueError, "different moduli, None and 5"),
        (lambda: Poly.product([Poly([1], 5)], 7), ValueError, "different moduli"),
        (lambda: Poly([1]) // 0, ZeroDivisionError, "zero"),
        (lambda: Poly([1, 1]) % Poly([1, 2]), ValueError, "not invertible"),
        (lambda: Poly([0, 1], 7).inverse_series(3), ValueError, "not invertible"),
        (lambda: Poly([1]).inverse_series(-1), ValueError, "terms is -1"),
        (lambda: pow(Poly([0, 1], 7), -1, Poly([0, 0, 1], 7)), ValueError, "not invertible"),
        (lambda: Poly([1, 1]).roots(), ValueError, "prime modulus"),
        (lambda: Poly([[1]]), ValueError, "1 dimension"),  # type: ignore[list-item]
        (lambda: Poly([1])[-1], IndexError, "negative"),
        (lambda: Poly([1]) * 0.5, TypeError, "float"),  # type: ignore[operator]
        (lambda: Poly([1])(0.5), TypeError, "float"),  # type: ignore[call-overload]
        (lambda: Poly.interpolate([1, 1], [2, 3], 7), ValueError, "repeated"),
    ],
)
def test_bad_arguments(call: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call()
