"""Pickles are a stored format: those that a release wrote open with the same values."""

import inspect
import pickle
from pathlib import Path

import pytest

import exact_ntt
from oracles import BN254, GOLDILOCKS, bit_reversed, evaluate, reduced

RELEASED = Path(__file__).parent / "released"


@pytest.mark.parametrize("protocol", range(6))
def test_the_pickles_of_52554ea(protocol: int) -> None:
    found = pickle.loads((RELEASED / "52554ea" / f"protocol-{protocol}.pickle").read_bytes())

    def take(name: str, kind: type, *attributes: str) -> tuple[object, ...]:
        value = found.pop(name)
        assert type(value) is kind
        parts = (getattr(value, attribute) for attribute in attributes)
        return tuple(part() if inspect.isroutine(part) else part for part in parts)

    for name, coefficients, mod in [
        ("integer poly", [1, 0, -(2**70), 3**200], None),
        ("zero poly", [], 7),
        ("word poly", [2**64 - 60, *range(140)], 2**64 - 59),
        ("wide poly", [BN254 - 1, 2], BN254),
    ]:
        assert take(name, exact_ntt.Poly, "coefficients", "mod") == (coefficients, mod)

    for name, plan in {
        "ntt": (4, 17, 13),
        "ntt with a root": (4, 17, 4),
        "word ntt": (3, 2**61 - 1, pow(37, (2**61 - 2) // 3, 2**61 - 1)),
        "wide ntt": (2, BN254, BN254 - 1),
    }.items():
        assert take(name, exact_ntt.Ntt, "length", "p", "root") == plan

    for name, parameters in {
        "negacyclic": (256, 3329, 17, 2),
        "negacyclic with a root": (4, 17, 8, 1),
        "negacyclic without a transform": (3, 2**64, None, None),
    }.items():
        attributes = "degree", "mod", "root", "leaf_length"
        assert take(name, exact_ntt.Negacyclic, *attributes) == parameters

    # A transformed polynomial is stored as its values at the odd powers of these roots.
    roots, a = {17: 2, GOLDILOCKS: 2**24}, [3, -4, 2**65, 0]
    ring = found["ring"]
    assert take("ring", exact_ntt.RnsRing, "degree", "primes") == (4, list(roots))
    values = [[evaluate(a, w**k, p) for k in bit_reversed([1, 3, 5, 7])] for p, w in roots.items()]
    for name, residues, is_transformed in [
        ("rns poly", [reduced(a, p) for p in roots], False),
        ("transformed rns poly", values, True),
    ]:
        parts = take(name, exact_ntt.RnsPoly, "ring", "coefficients", "residues", "transformed")
        assert parts == (ring, a, residues, is_transformed)

    agreement = "the complex FFT agrees; its rounding errors are proved below 0.28"
    assert found.pop("method")([1, 2, 3, 4]) == [10, 6, 15, 7]
    assert found == {
        "agreement": exact_ntt.Verdict(True, None, 0.2795084974669823, agreement),
        "disagreement": exact_ntt.Verdict(False, 0, None, "the complex FFT disagrees at index 0"),
        "function": exact_ntt.convolve,
    }
