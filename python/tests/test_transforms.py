"""Transforms against the evaluation of polynomials, and rings against schoolbook products."""

import itertools
import math
from typing import Any

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import exact_ntt
from exact_ntt import Negacyclic, Ntt, RnsRing, intt, ntt, ntt_primes
from oracles import (
    BLS12_377_BASE,
    BN254,
    GOLDILOCKS,
    MODULI,
    P30,
    bit_reversed,
    evaluate,
    integers,
    objects,
    reduced,
    signed,
    wrapped,
)

# Primes for each type of element, with their smallest primitive roots.
GENERATORS = {17: 3, P30: 3, 3 * 2**30 + 1: 5, GOLDILOCKS: 7, BN254: 5}
PRIMES = [*GENERATORS, 2**64 + 81, BLS12_377_BASE]


def on_coset(a: list[int], plan: Ntt, shift: int | None, reverse: bool) -> list[int]:
    points = [(shift or 1) * pow(plan.root, k, plan.p) for k in range(plan.length)]
    values = [evaluate(a, x, plan.p) for x in points]
    return bit_reversed(values) if reverse else values


@given(st.sampled_from(list(GENERATORS)), st.data())
def test_the_default_root(p: int, data: st.DataObject) -> None:
    lengths = [n for n in range(1, 17) if (p - 1) % n == 0 and (p < 2**64 or n.bit_count() == 1)]
    n = data.draw(st.sampled_from(lengths))
    a = data.draw(st.lists(integers, min_size=n, max_size=n))
    root = pow(GENERATORS[p], (p - 1) // n, p)
    assert ntt(a, p) == [evaluate(a, pow(root, k, p), p) for k in range(n)]
    assert intt(ntt(a, p), p) == reduced(a, p)


@pytest.mark.parametrize("p", [P30, GOLDILOCKS, BN254])
def test_a_long_transform(p: int) -> None:
    a, root = signed(2**13, 40), Ntt(2**13, p).root
    values = ntt(np.array(a), p)
    for k in (1, 4097, 8191):
        assert values[k] == evaluate(a, pow(root, k, p), p)
    assert intt(values, p).tolist() == reduced(a, p)


@pytest.mark.parametrize("p", PRIMES)
@pytest.mark.parametrize(("shift", "reverse"), list(itertools.product([None, -3], [False, True])))
@pytest.mark.parametrize("axis", [0, 1, -1])
def test_options_along_each_axis(p: int, shift: int | None, reverse: bool, axis: int) -> None:
    a = objects(signed(64, 400)).reshape(2, 8, 4)
    n = a.shape[axis]
    plan, longer = Ntt(n, p, root=Ntt(n, p).root ** 3 - p), Ntt(2 * n, p)
    options: dict[str, Any] = {"axis": axis, "shift": shift, "bit_reversed": reverse}

    def expected(plan: Ntt) -> Any:
        return np.apply_along_axis(
            lambda line: objects(on_coset(line.tolist(), plan, shift, reverse)), axis, a
        ).tolist()

    assert plan.forward(a.tolist(), **options) == expected(plan)
    assert plan.inverse(expected(plan), **options) == (a % p).tolist()
    assert plan.extend(plan.forward(a, axis=axis), 2 * n, **options).tolist() == expected(longer)


def test_columns_of_any_length_and_no_columns() -> None:
    a = np.arange(21).reshape(7, 3)
    assert ntt(a, P30, axis=0).T.tolist() == [ntt(column, P30) for column in a.T.tolist()]
    assert ntt(np.zeros((4, 0), int), 17, axis=0).shape == (4, 0)
    assert Ntt(4, 17).extend(np.zeros((0, 4), int), 8).shape == (0, 8)


def test_more_plans_than_are_remembered() -> None:
    for p in ntt_primes(30, 2, 40) * 2:
        assert ntt([0, 1], p) == [1, p - 1]
    exact_ntt.release_memory()
    assert ntt([0, 1], 17) == [1, 16]


@pytest.mark.parametrize("mod", [*MODULI, 3329, 2**61 - 1])
@pytest.mark.parametrize("degree", [1, 7, 256])
def test_negacyclic_products(degree: int, mod: int) -> None:
    a, b = signed(degree, 260), [mod - 1] * degree
    assert Negacyclic(degree, mod).mul(a, b) == wrapped(a, b, degree, -1, mod)


@pytest.mark.parametrize(("q", "root", "leaf"), [(3329, 17, 2), (8380417, 1753, 1)])
def test_the_transforms_of_the_standards(q: int, root: int, leaf: int) -> None:
    ring, a, b = Negacyclic(256, q), signed(256, 30), signed(256, 64)
    assert (ring.degree, ring.mod, ring.root, ring.leaf_length) == (256, q, root, leaf)
    points = [pow(root, 2 * i + 1, q) for i in bit_reversed(range(256 // leaf))]
    assert ring.forward(a) == [evaluate(a[j::leaf], x, q) for x in points for j in range(leaf)]
    transformed = ring.mul_transformed(ring.forward(a), ring.forward(b))
    assert ring.inverse(transformed) == wrapped(a, b, 256, -1, q)
    assert Negacyclic(256, q, root**3).forward([0] * leaf + [1] + [0] * (255 - leaf))[0] == (
        root**3 % q
    )


def centered(values: list[int], mod: int) -> list[int]:
    return [x - mod if 2 * x > mod else x for x in reduced(values, mod)]


@pytest.mark.parametrize("forms", list(itertools.product([False, True], repeat=2)))
def test_residue_number_arithmetic(forms: tuple[bool, bool]) -> None:
    ring = RnsRing(16, ntt_primes(50, 32, 3))
    q, a, b = ring.mod, signed(16, 200), signed(16, 20)
    assert q == math.prod(ring.primes)
    x, y = (ring(c).transform() if t else ring(c) for c, t in zip((a, b), forms, strict=True))
    assert (x * y).coefficients() == centered(wrapped(a, b, 16, -1, q), q)
    assert (x * y).transformed == any(forms)
    assert (x + y).coefficients() == centered([s + t for s, t in zip(a, b, strict=True)], q)
    assert (x - y).coefficients() == centered([s - t for s, t in zip(a, b, strict=True)], q)
    assert (5 - 3 * y).coefficients() == [5 - 3 * b[0]] + [-3 * t for t in b[1:]]
    assert -x + x == ring([0] * 16) != x
    zero: Any = x - x
    assert zero == 0 == zero + q and zero - 1 == -1 == zero + q - 1 and zero == np.int8(0)
    assert x and zero + 1 and not zero and zero != 1 and zero != "0" and zero + x != a[0]
    assert y.automorphism(-1).coefficients() == [b[0]] + [-t for t in b[:0:-1]]
    assert x.untransform().residues() == [reduced(a, p) for p in ring.primes]
    assert x.transform().residues() == [Negacyclic(16, p).forward(a) for p in ring.primes]
    assert ring.from_residues([a] * 3) == x == ring.from_residues(x.residues(), x.transformed)

    a, last, other = centered(a, q), ring.primes[-1], RnsRing(16, [97, 193])
    assert x.rescale().ring == RnsRing(16, ring.primes[:-1])
    assert x.rescale().coefficients() == [(2 * s + last) // (2 * last) for s in a]
    assert x.to_ring(other) == other(a)
    assert x.scale_rounded(7, q) == ring([(14 * s + q) // (2 * q) for s in a])
    assert x.scale_rounded(1, 2, other) == other([(s + 1) // 2 for s in a])
    assert x != other(a).transform()


def test_primes_and_roots() -> None:
    primes = [n for n in range(2, 2**12) if all(n % d for d in range(2, math.isqrt(n) + 1))]
    assert [n for n in range(-5, 2**12) if exact_ntt.is_prime(n)] == primes
    assert ntt_primes(12, 64, 3) == [p for p in reversed(primes) if p % 64 == 1][:3]
    assert exact_ntt.primitive_root(GOLDILOCKS) == 7
    assert exact_ntt.root_of_unity(2**32, GOLDILOCKS) == pow(7, 2**32 - 1, GOLDILOCKS)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ntt([], 17), "length is 0"),
        (lambda: ntt([1, 2, 3], 17), "no root of unity of order 3"),
        (lambda: ntt([1, 2], 15), "not prime"),
        (lambda: ntt([1, 2], 2**128 + 1), "not .*prime"),
        (lambda: ntt([1, 2], 2**521 - 1), "521 bits; the limit is 384"),
        (lambda: ntt([1, 2], 17, axis=1), "axis 1 is out of range"),
        (lambda: Ntt(-4, 17), "length is -4"),
        (lambda: Ntt(4, 17, root=2), "does not have order 4"),
        (lambda: Ntt(4, 17).forward([1, 2]), "has length 2, but the plan's is 4"),
        (lambda: Ntt(4, 17).forward([1] * 4, shift=17), "shift"),
        (lambda: Ntt(3, 7).forward([1] * 3, shift=2, bit_reversed=True), "power of two"),
        (lambda: Ntt(4, BN254).extend([1] * 4, 2), "cannot extend 4 values to 2"),
        (lambda: Negacyclic(0, 17), "degree is 0"),
        (lambda: Negacyclic(4, 17).mul([1] * 4, [1]), "b has length 1, but the degree is 4"),
        (lambda: Negacyclic(4, 16).forward([1] * 4), "needs a prime"),
        (lambda: Negacyclic(3, 7, root=3), "power of two"),
        (lambda: RnsRing(4, [17, 17]), "occurs twice"),
        (lambda: RnsRing(4, [2**89 - 1]), r"2\*\*64"),
        (lambda: RnsRing(4, [17])([1]), "expected 4"),
        (lambda: RnsRing(2, [17]).from_residues([[1], [2]]), "shape"),
        (lambda: RnsRing(1, [17])([1]) + RnsRing(1, [5])([1]), "different"),
        (lambda: exact_ntt.is_prime(2**89 - 1), r"2\*\*64"),
        (lambda: ntt_primes(5, 16, 2), "too few primes"),
    ],
)
def test_bad_arguments(call: Any, message: str) -> None:
    with pytest.raises(ValueError, match=message):
        call()
