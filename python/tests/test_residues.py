"""Residues from galois and python-flint keep their modulus, or are refused."""

import importlib.util
from collections.abc import Callable
from typing import Any

import flint
import numpy as np
import pytest

import exact_ntt
from exact_ntt import Negacyclic, Ntt, Poly, RnsRing, convolve, correlate, cyclic_convolve
from oracles import product


def field(prime: int, degree: int = 1) -> Any:
    """galois's field if it is installed. It takes long to install, so else a class of its shape."""
    if importlib.util.find_spec("galois"):
        return importlib.import_module("galois").GF(prime**degree)
    metaclass = type("FieldMeta", (type,), {"characteristic": prime, "order": prime**degree})
    members = {"__new__": lambda cls, values: np.array(values).view(cls)}
    return metaclass("GF", (np.ndarray,), members)


GF17 = field(17)
SCALARS: dict[str, Callable[[int], Any]] = {
    "galois": GF17,
    "nmod": lambda x: flint.nmod(x, 17),
    "fmpz_mod": flint.fmpz_mod_ctx(17),
}
ROWS: dict[str, Callable[[list[int]], Any]] = {
    "galois array": GF17,
    "nmod_poly": lambda a: flint.nmod_poly(a, 17),
    "object array": lambda a: np.array([flint.nmod(x, 17) for x in a]),
    "galois scalars": lambda a: [GF17(x) for x in a],
    "fmpz_mod after an int": lambda a: [a[0], *map(SCALARS["fmpz_mod"], a[1:])],
}
A, B = [3, 16, 9, 5], [12, 7]

# Each takes a row, and has the modulus of its residues by default.
OPTIONAL_MODULUS: list[Callable[..., Any]] = [
    lambda a, **mod: list(map(int, convolve(B, a, **mod))),
    lambda a, **mod: list(map(int, correlate(a, B, "same", **mod))),
    lambda a, **mod: list(map(int, cyclic_convolve(a, a, **mod))),
    lambda a, **mod: Poly(a, **mod),
    lambda a, **mod: Poly.from_roots(a, **mod),
    lambda a, **mod: Poly.interpolate(range(4), a, **mod),
    lambda a, **mod: Poly.interpolate_geometric(1, 3, a, **mod),
    lambda a, **mod: exact_ntt.recurrence_term(A, a, 50, **mod),
    lambda a, **mod: exact_ntt.check_convolution(a, B, product(A, B, 17), **mod),
]
REQUIRED_MODULUS: list[Callable[..., Any]] = [
    lambda a, mod: list(exact_ntt.ntt(a, mod)),
    lambda a, mod: list(exact_ntt.bitwise_convolve(a, B, "xor", mod=mod)),
    lambda a, mod: list(Negacyclic(4, mod).mul(A, a)),
    lambda a, mod: list(Poly(B, mod)(a)),
    lambda a, mod: exact_ntt.find_recurrence(a, mod),
]


@pytest.mark.parametrize("kind", ROWS)
def test_rows(kind: str) -> None:
    a = ROWS[kind](A)
    for call in OPTIONAL_MODULUS:
        assert call(a) == call(A, mod=17)
    for call in OPTIONAL_MODULUS + REQUIRED_MODULUS:
        assert call(a, mod=17) == call(A, mod=17)
        with pytest.raises(ValueError, match="is modulo 17, but the modulus here is 13"):
            call(a, mod=13)
    with pytest.raises(ValueError, match="is modulo 17, but the modulus here is None"):
        Poly(B)(a)


@pytest.mark.parametrize("kind", SCALARS)
def test_scalars(kind: str) -> None:
    x = SCALARS[kind](4)
    calls: list[Callable[[Any, int], Any]] = [
        lambda x, mod: Poly(A, mod)(x),
        lambda x, mod: x * Poly(A, mod) - x,
        lambda x, mod: Poly(A, mod).taylor_shift(x),
        lambda x, mod: Poly(A, mod).evaluate_geometric(x, x, 3),
        lambda x, mod: Ntt(4, mod).forward(A, shift=x),
        lambda x, mod: Ntt(4, mod, x),
        lambda x, mod: Negacyclic(2, mod, x),
        lambda x, mod: RnsRing(4, [mod])(A) * x + x,
    ]
    for call in calls:
        assert call(x, 17) == call(4, 17)
        with pytest.raises(ValueError, match="is modulo 17, but the modulus here is 13"):
            call(x, 13)
    assert Poly([4], 17) == x and Poly([4], 13) != x
    assert RnsRing(1, [17])([4]) == x and RnsRing(1, [13])([4]) != x


def test_a_product_stays_in_its_field_unless_the_call_says_otherwise() -> None:
    a = GF17(A)
    assert type(convolve(a, a)) is type(cyclic_convolve(B, a)) is GF17
    assert type(convolve(a, a, mod=17)) is type(convolve(a, a, dtype=np.int8)) is np.ndarray
    assert convolve(GF17([A, A]), [B]).tolist() == [product(A, B, 17)] * 2
    assert type(exact_ntt.pow(GF17([2]), 2)) is GF17


def test_a_wide_modulus() -> None:
    p = 2**127 - 1
    assert Poly(map(flint.fmpz_mod_ctx(p), [-1, 2])) == Poly([-1, 2], p)


def test_different_moduli_go_together_only_in_conversions() -> None:
    mixed: Any = [flint.nmod(2, 3), flint.nmod(3, 5)]
    with pytest.raises(ValueError, match="a is modulo 5, but the modulus here is 3"):
        convolve(mixed, [1])
    with pytest.raises(ValueError, match="b is modulo 3, but the modulus here is 17"):
        convolve(GF17(A), mixed)
    assert exact_ntt.crt(mixed, [3, 5]) == (8, 15)
    assert RnsRing(1, [3, 5]).from_residues([[x] for x in mixed]) == 8


def test_what_has_no_modulus_to_keep_is_refused() -> None:
    byte = field(2, 8)
    for a in (byte(A), [byte(3)]):
        with pytest.raises(TypeError, match=r"GF\(256\) are no integers modulo a prime"):
            convolve(a, [1], mod=2)
    with pytest.raises(TypeError, match=r"use x \* y"):
        exact_ntt.mul(GF17(3), GF17(7))
