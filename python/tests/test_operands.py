"""What is accepted as a sequence of integers, and what a result comes back as."""

import array
import collections
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np
import pytest
from numpy.typing import NDArray

from exact_ntt import Negacyclic, Poly, convolve, mul, ntt
from oracles import GOLDILOCKS, P30, Index, objects, product, run_python

DTYPES = [np.dtype(f"{kind}{size}") for kind in "iu" for size in (1, 2, 4, 8)]


def read_only(a: NDArray[Any]) -> NDArray[Any]:
    a.flags.writeable = False
    return a


def unaligned(a: NDArray[Any]) -> NDArray[Any]:
    return np.frombuffer(b"\0" + a.tobytes(), a.dtype, offset=1)


LAYOUTS: dict[str, Callable[[NDArray[Any]], NDArray[Any]]] = {
    "plain": lambda a: a,
    "strided": lambda a: np.repeat(a, 3)[::3],
    "reversed": lambda a: a[::-1],
    "swapped": lambda a: a.astype(a.dtype.newbyteorder()),
    "broadcast": lambda a: np.broadcast_to(a[1], a.shape),
    "read-only": read_only,
    "unaligned": unaligned,
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("dtype", [*DTYPES, np.dtype(bool), np.dtype(np.longlong)], ids=str)
def test_every_dtype_and_layout(dtype: np.dtype[Any], layout: str) -> None:
    low, high = (0, 1) if dtype.kind == "b" else (np.iinfo(dtype).min, np.iinfo(dtype).max)
    a = LAYOUTS[layout](np.array([low, high, 1, high], dtype))
    values, before = [int(x) for x in a], a.tobytes()
    assert convolve(a, a, dtype=object).tolist() == product(values, values)
    for mod in (P30, GOLDILOCKS, 2**64):
        assert convolve(a, [3, -1], mod=mod).tolist() == product(values, [3, -1], mod)
        assert Negacyclic(4, mod).mul(a, a).tolist() == Negacyclic(4, mod).mul(values, values)
    for p in (P30, GOLDILOCKS):
        assert ntt(a, p).tolist() == ntt([x % p for x in values], p)
    assert Poly(a).coefficients() == Poly(values).coefficients()
    assert a.tobytes() == before


@pytest.mark.parametrize("dtype", [np.int64, np.uint32, np.int8, object])
def test_fortran_order(dtype: Any) -> None:
    a = np.asfortranarray(np.arange(6).reshape(2, 3).astype(dtype))
    assert convolve(a, [[1, 1]]).tolist() == [[0, 1, 3, 2], [3, 7, 9, 5]]


class Subclass(int):
    def bit_length(self) -> int:
        return 0


@pytest.mark.parametrize(
    "a",
    [
        (0, 1, 2),
        range(3),
        b"\0\1\2",
        array.array("H", [0, 1, 2]),
        collections.deque([0, 1, 2]),
        (x for x in range(3)),
        [False, np.True_, np.uint64(2)],
        [Index(0), Index(1), Index(2)],
        [np.array(0), np.array(1), np.array(2)],
    ],
    ids=lambda a: type(a).__name__,
)
def test_other_sequences_give_lists_of_int(a: Any) -> None:
    result = convolve(a, [1, 1])
    assert result == [0, 1, 3, 2]
    assert all(type(x) is int for x in result)


def test_wide_values_that_are_no_plain_int() -> None:
    for wide in (2**63, -(2**64), 3**700):
        for value in (Index(wide), Subclass(wide)):
            assert convolve([value, 1, value], [1]) == [wide, 1, wide]
            assert mul(value, value) == wide**2
    assert convolve([9], [9], mod=Index(2**70)) == [81]
    assert convolve([2**70, np.True_], [1]) == [2**70, 1]  # type: ignore[list-item]


def test_rows_may_be_any_sequences() -> None:
    assert convolve([np.array([1, 2]), range(2), (5, 6)], [[1]]) == [[1, 2], [0, 1], [5, 6]]


def test_a_table_is_read_through_its_array() -> None:
    class Table:
        def __len__(self) -> int:
            return 2

        def __iter__(self) -> Any:
            return iter([0])  # its column labels

        def __array__(self, dtype: Any = None, copy: Any = None) -> NDArray[Any]:
            return np.array([[5], [6]])

    assert convolve(Table(), [[2]]).tolist() == [[10], [12]]
    assert convolve(np.ma.array([1, 2]), [2]).tolist() == [2, 4]


@pytest.mark.parametrize(
    ("mod", "dtype"),
    [
        (None, np.int64),
        (2**63, np.int64),
        (2**63 + 1, np.uint64),
        (2**64, np.uint64),
        (2**64 + 1, object),
    ],
)
def test_the_modulus_chooses_the_dtype(mod: int | None, dtype: Any) -> None:
    a = np.array([-1], np.int8)
    for result in (convolve(a, [1], mod=mod), convolve([1], a, mod=mod)):
        assert (result.dtype, result.tolist()) == (dtype, [-1 if mod is None else mod - 1])
        assert result.flags.writeable
    assert convolve(objects([1]), a, mod=mod).dtype == object


@pytest.mark.parametrize("dtype", [*DTYPES, np.dtype(">i8")], ids=str)
def test_a_result_fits_its_dtype_or_is_refused(dtype: np.dtype[Any]) -> None:
    low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
    result = convolve([low, high], [1], dtype=dtype)
    assert (result.dtype, result.tolist()) == (dtype, [low, high])
    for value in (low - 1, high + 1, -(2**200)):
        with pytest.raises(OverflowError, match=rf"\[1\] is {value}, .*dtype=object"):
            convolve([0, value], [1], dtype=dtype)


def test_only_a_true_value_that_is_returned_overflows() -> None:
    assert convolve(np.full(2000, 2**62), np.array([1, -1]))[-2:].tolist() == [0, -(2**62)]
    assert convolve(np.full(3, 2**62), np.array([4, -4]), "valid").tolist() == [0, 0]
    with pytest.raises(OverflowError, match=r"at \[1023\] .* int64; use dtype=object"):
        convolve(np.full(2000, 2**26), np.full(2000, 2**27))
    with pytest.raises(OverflowError, match="dtype=object"):
        convolve(np.array([2**63], np.uint64), [1])


def containing_itself() -> list[Any]:
    items: list[Any] = []
    items.append(items)
    return items


@pytest.mark.parametrize(
    ("a", "error", "message"),
    [
        ([1, 2.0], TypeError, r"a\[1\] must be an integer, not float"),
        ([2**70, np.float32(2)], TypeError, "not float32"),
        ([[1], [Fraction(2)]], TypeError, r"a\[1, 0\] .* not Fraction"),
        (["1"], TypeError, "not str"),
        (objects([1, None]), TypeError, "not NoneType"),
        (np.ones(2), TypeError, "not float64"),
        (np.ones(2, complex), TypeError, "not complex128"),
        (np.ones(2, "m8[s]"), TypeError, "not timedelta64"),
        ("12", TypeError, "sequence of integers, not str"),
        ({1, 2}, TypeError, "not set"),
        ({0: 1}, TypeError, "not dict"),
        (5, TypeError, "not int"),
        (Index(5), TypeError, "not Index"),
        (None, TypeError, "not NoneType"),
        ([[1, 2], [3]], ValueError, "ragged"),
        ([[1], 2], ValueError, "ragged"),
        ([1, [2]], ValueError, "ragged"),
        ([[1]], ValueError, "different dimensions, 2 and 1"),
        (containing_itself(), ValueError, "over 64 dimensions"),
        (np.ma.array([1, 2], mask=[False, True]), ValueError, "masked"),
    ],
)
def test_bad_operands(a: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        convolve(a, [1])


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"mod": 0}, ValueError, "modulus is 0"),
        ({"mod": -7}, ValueError, "negative"),
        ({"mod": 1e9 + 7}, TypeError, "float"),
        ({"mode": "wrap"}, ValueError, "'full', 'same' or 'valid'"),
        ({"dtype": float}, TypeError, "not float64"),
    ],
)
def test_bad_options(options: dict[str, Any], error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        convolve([1], [1], **options)


def test_a_list_that_shrinks_while_it_is_read() -> None:
    class Clearing:
        def __index__(self) -> int:
            a.clear()
            return 1

    a: list[Any] = [1, Clearing(), 3]
    with pytest.raises(ValueError, match="ragged"):
        convolve(a, [1])


def test_numpy_is_optional() -> None:
    program = """
        import sys
        sys.modules["numpy"] = None  # as if it were not installed
        import exact_ntt
        print(exact_ntt.convolve(range(3), [2**64]), exact_ntt.ntt(b"ab", 17))
        for a, dtype in [([1.5], None), ([1], object)]:
            try:
                exact_ntt.convolve(a, [1], dtype=dtype)
            except (TypeError, ImportError) as error:
                print(type(error).__name__)
    """
    assert run_python(program) == f"[0, {2**64}, {2**65}] [8, 16]\nTypeError\nModuleNotFoundError"
