"""Convolutions against numpy's on Python's own integers."""

import itertools
import operator
from collections.abc import Callable
from typing import Any

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from exact_ntt import bitwise_convolve, convolve, correlate, cyclic_convolve
from oracles import MODULI, P30, moduli, objects, product, reduced, sequences, signed, wrapped


@given(sequences, sequences, st.none() | moduli)
def test_short_lists(a: list[int], b: list[int], mod: int | None) -> None:
    assert convolve(a, b, mod=mod) == product(a, b, mod)
    assert convolve(a, a, mod=mod) == product(a, a, mod)
    assert correlate(a, b, mod=mod) == product(a, b[::-1], mod)
    assert correlate(a, a, mod=mod) == product(a, a[::-1], mod)


@pytest.mark.parametrize("bits", [2, 23, 31, 64, 65, 300])
@pytest.mark.parametrize("mod", [None, P30, 2**63, 2**64 - 1, 2**64, 2**255 - 19])
def test_lengths_that_take_transforms(bits: int, mod: int | None) -> None:
    a, b = signed(1100, bits), signed(130, bits)
    assert convolve(a, b, mod=mod) == product(a, b, mod)


@pytest.mark.parametrize("value", [-(2**63), 2**63 - 1, 2**64 - 1])
@pytest.mark.parametrize("mod", [None, *MODULI])
def test_extreme_words(value: int, mod: int | None) -> None:
    a = np.full(300, value)
    expected = [min(k + 1, 599 - k) * value**2 for k in range(599)]
    assert convolve(a, a, mod=mod, dtype=object).tolist() == reduced(expected, mod)


@pytest.mark.parametrize(("m", "n"), list(itertools.product(range(1, 6), repeat=2)))
def test_modes_match_numpy(m: int, n: int) -> None:
    a, b = signed(m, 20), signed(n, 20, seed=1)
    assert convolve(a, b, "valid") == np.convolve(a, b, "valid").tolist()
    assert correlate(a, b, "valid") == np.correlate(a, b, "valid").tolist()
    # numpy's "same" is as long as the longer operand, and scipy's as the first.
    if m >= n:
        assert convolve(a, b, "same") == np.convolve(a, b, "same").tolist()
        assert correlate(a, b, "same") == np.correlate(a, b, "same").tolist()


def test_same_mode_keeps_the_length_of_a_short_first_operand() -> None:
    assert convolve([1, 1], [1, 10, 100, 1000, 10000], "same") == [110, 1100]
    assert convolve([1, 1], [1, 10, 100, 1000], "same") == [11, 110]


@given(
    st.lists(st.tuples(st.integers(1, 4), st.integers(1, 4)), min_size=2, max_size=3),
    st.sampled_from([5, 40, 100]),
    st.none() | moduli,
)
def test_several_dimensions(axes: list[tuple[int, int]], bits: int, mod: int | None) -> None:
    a, b = (objects(signed(int(np.prod(s)), bits)).reshape(s) for s in zip(*axes, strict=True))
    full = np.zeros([m + n - 1 for m, n in axes], dtype=object)
    for index in np.ndindex(b.shape):
        full[tuple(slice(i, i + m) for i, m in zip(index, a.shape, strict=True))] += a * b[index]
    full = full if mod is None else full % mod

    assert convolve(a.tolist(), b.tolist(), mod=mod) == full.tolist()
    assert correlate(a, np.flip(b), mod=mod).tolist() == full.tolist()
    same = full[tuple(slice((n - 1) // 2, (n - 1) // 2 + m) for m, n in axes)]
    assert convolve(a, b, "same", mod=mod).tolist() == same.tolist()
    if all(m >= n for m, n in axes) or all(m <= n for m, n in axes):
        valid = full[tuple(slice(min(m, n) - 1, max(m, n)) for m, n in axes)]
        assert convolve(a, b, "valid", mod=mod).tolist() == valid.tolist()
    else:
        with pytest.raises(ValueError, match="on every axis"):
            convolve(a, b, "valid")


@pytest.mark.parametrize("mode", ["full", "same", "valid"])
def test_empty_operands(mode: Any) -> None:
    assert convolve([], [1, 2], mode) == convolve([1, 2], [], mode) == []
    result = convolve(np.array([]), np.array([1]), mode)
    assert (result.shape, result.dtype) == ((0,), np.int64)
    assert convolve(np.zeros((2, 0), int), np.ones((1, 1), int), mode).shape == (2, 0)
    assert convolve([[], []], [[1]], mode) == [[], []]


def test_arrays_without_dimensions() -> None:
    for mod, expected in [(None, 42), (5, 2), (2**63 + 1, 42), (2**64, 42), (2**70, 42)]:
        result = convolve(np.array(6), np.array(7), mod=mod)
        assert (result.shape, result.item()) == ((), expected)
    assert convolve(np.array(2**62), np.array(4), dtype=object).item() == 2**64


@given(sequences, sequences, st.integers(1, 15), st.none() | moduli)
def test_cyclic(a: list[int], b: list[int], length: int, mod: int | None) -> None:
    assert cyclic_convolve(a, b, length, mod=mod) == wrapped(a, b, length, 1, mod)
    assert cyclic_convolve(a, b, mod=mod) == wrapped(a, b, max(len(a), len(b)), 1, mod)


@pytest.mark.parametrize(
    ("op", "combine"),
    [
        ("xor", operator.xor),
        ("and", operator.and_),
        ("or", operator.or_),
        ("subset", lambda i, j: None if i & j else i | j),
    ],
)
def test_bitwise(op: Any, combine: Callable[[int, int], int | None]) -> None:
    a, b, sums = signed(13, 70), signed(5, 9), [0] * 16
    for (i, x), (j, y) in itertools.product(enumerate(a), enumerate(b)):
        if (k := combine(i, j)) is not None:
            sums[k] += x * y
    assert bitwise_convolve(a, b, op, mod=P30) == reduced(sums, P30)
