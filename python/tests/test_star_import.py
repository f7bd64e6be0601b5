"""After a star import, the names that hide Python's own still take all that those take."""

import builtins
import enum
import itertools
import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import flint
import numpy as np
import pytest

import exact_ntt
from exact_ntt import Poly
from oracles import Index


class Clock(int):
    """An `int` with an arithmetic of its own."""

    def __pow__(self, exponent: Any, mod: Any = None) -> Any:
        return "power"

    def __divmod__(self, other: Any) -> Any:
        return "quotient"

    def __rmul__(self, other: Any) -> Any:
        return "product"


class Residue(Index):
    """It has an `__index__`, but its powers are not those of the integer."""

    def __pow__(self, exponent: Any, mod: Any = None) -> Any:
        return "power"

    def __divmod__(self, other: Any) -> Any:
        return "quotient"

    def __rmul__(self, other: Any) -> Any:
        return "product"


INTEGERS = [7, -2, 0, True, enum.IntEnum("Level", "LOW HIGH").HIGH]  # type: ignore[attr-defined]
OTHERS = [7.5, 2j, Fraction(7, 2), Decimal("2.5"), np.float32(2), np.array([3, 4]), np.array(1.5)]
OTHERS += [np.True_, Poly([1, 2, 1], 7), Poly([1, 1], 7), flint.nmod(3, 7), "2", None, [1]]


def outcome(function: Callable[..., object], *arguments: object) -> tuple[type, str]:
    try:
        result = function(*arguments)
    except (ArithmeticError, TypeError, ValueError, RuntimeWarning) as error:
        return type(error), ""
    return type(result), repr(result)


def test_these_are_all_the_hidden_names() -> None:
    hidden = set(exact_ntt.__all__) & {*dir(builtins), *dir(math)}
    assert hidden == {"divmod", "factorial", "gcd", "isqrt", "pow", "prod"}


@pytest.mark.parametrize(
    ("ours", "theirs", "arity"),
    [
        (exact_ntt.divmod, divmod, 2),
        (exact_ntt.pow, pow, 2),
        (exact_ntt.pow, pow, 3),
        (exact_ntt.gcd, math.gcd, 2),
        (exact_ntt.isqrt, math.isqrt, 1),
    ],
)
def test_the_same_outcomes(ours: Any, theirs: Any, arity: int) -> None:
    for arguments in itertools.product([*INTEGERS, *OTHERS], repeat=arity):
        assert outcome(ours, *arguments) == outcome(theirs, *arguments), arguments


def test_products_of_anything() -> None:
    for x, y in itertools.product([7, -2, *OTHERS[:7], *OTHERS[8:]], repeat=2):
        expected = outcome(math.prod, [x, y])
        assert outcome(exact_ntt.prod, [x, y]) == outcome(exact_ntt.prod, iter([x, y])) == expected
    assert exact_ntt.prod({2, 3}, start=5) == 30 and exact_ntt.prod([], start=0.5) == 0.5
    assert exact_ntt.prod(np.array([0.5, 3])) == 1.5


def test_keywords() -> None:
    assert exact_ntt.pow(base=4, exp=0.5, mod=None) == exact_ntt.pow(3, exp=2, mod=7) == 2
    assert exact_ntt.divmod(x=7.5, y=2) == (3, 1.5)
    with pytest.raises(TypeError, match="no keyword"):
        exact_ntt.gcd(integers=2)  # type: ignore[call-arg]


@pytest.mark.parametrize("kind", [np.int8, np.array, flint.fmpz, Index])
def test_integers_of_any_type_give_exact_ints(kind: Any) -> None:
    results = [exact_ntt.pow(kind(3), kind(100)), exact_ntt.pow(2, kind(9), kind(5))]
    results += [*exact_ntt.divmod(2**70, kind(3)), exact_ntt.prod([kind(3)] * 100, start=kind(2))]
    assert results == [3**100, 2, 2**70 // 3, 1, 2 * 3**100]
    assert all(type(result) is int for result in results)


@pytest.mark.parametrize("kind", [Clock, Residue])
def test_a_class_keeps_its_own_arithmetic(kind: Any) -> None:
    assert (exact_ntt.pow(kind(3), 2), exact_ntt.divmod(kind(3), 2)) == ("power", "quotient")
    assert exact_ntt.pow(2, kind(3)) == 8
    for before in (2, True):
        assert str(exact_ntt.prod([before, kind(3)])) == "product"
