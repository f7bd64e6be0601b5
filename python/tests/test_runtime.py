"""Threads, forks, copies and the examples in the documentation."""

import copy
import doctest
import inspect
import os
import pickle
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import exact_ntt
from exact_ntt import Negacyclic, Ntt, Poly, RnsRing, convolve, ntt
from oracles import BN254, P30, run_python

ONES = np.ones(2**17, np.int64)
TRIANGLE = np.minimum(np.arange(1, 2**18), np.arange(2**18 - 1, 0, -1))
HUGE = 2**2_000_000 - 1


@pytest.mark.parametrize(
    "call",
    [
        lambda: convolve(ONES, ONES),
        lambda: convolve([HUGE], [HUGE]),
        lambda: ntt(ONES, P30),
        lambda: Negacyclic(2**17, 2**64).mul(ONES, ONES),
        lambda: exact_ntt.mul(HUGE, HUGE),
        lambda: exact_ntt.pow(3, 10**6),
        lambda: exact_ntt.to_str(HUGE),
        lambda: Poly([1, 1], P30).log_series(10**5),
    ],
)
def test_long_calls_release_the_gil(call: Callable[[], object]) -> None:
    call()
    go, ran = threading.Event(), threading.Event()

    def report() -> None:
        go.wait()
        ran.set()

    # With no time slices, the other thread runs only if a call gives up the GIL.
    interval, other = sys.getswitchinterval(), threading.Thread(target=report)
    sys.setswitchinterval(1000)
    try:
        other.start()
        go.set()
        released = any((call(), ran.is_set())[1] for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        other.join()
    assert released


def test_threads_share_operands_and_plans_while_the_settings_change() -> None:
    plan = Ntt(2**17, P30)

    def work(index: int) -> bool:
        exact_ntt.set_threads(1 + index % 3)
        exact_ntt.set_memory_limit(2**20 if index % 4 == 0 else None)
        is_right = np.array_equal(convolve(ONES, ONES), TRIANGLE)
        return is_right and np.array_equal(plan.inverse(ntt(ONES * index, P30)), ONES * index)

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, range(16)))


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="counts threads through /proc")
def test_a_fork_after_threaded_use() -> None:
    program = """
        import multiprocessing, os, warnings
        import exact_ntt
        warnings.simplefilter("ignore", DeprecationWarning)  # about forking with threads

        def square(threads):
            if threads:
                exact_ntt.set_threads(threads)
            bits = 2**23
            is_right = exact_ntt.mul(2**bits - 1, 2**bits + 1) == (1 << 2 * bits) - 1
            exact_ntt.release_memory()
            return is_right

        print(square(3), len(os.listdir("/proc/self/task")))
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(pool.map_async(square, [0, 0, 2, 1], chunksize=1).get(60))
        print(square(0))
    """
    assert run_python(program) == "True 3\n[True, True, True, True]\nTrue"


def test_settings() -> None:
    assert (exact_ntt.get_threads(), exact_ntt.get_memory_limit()) == (1, None)
    exact_ntt.set_threads(0)
    assert 1 <= exact_ntt.get_threads() <= (os.cpu_count() or 1)
    exact_ntt.set_memory_limit(2**16)
    for setter, value in [(exact_ntt.set_threads, 10**9), (exact_ntt.set_memory_limit, 0)]:
        for bad in (value, -1):
            with pytest.raises(ValueError, match=f"is {bad}; it must be"):
                setter(bad)
    assert exact_ntt.get_memory_limit() == 2**16
    assert np.array_equal(convolve(ONES, ONES), TRIANGLE)


def test_a_bad_backend_is_an_error() -> None:
    program = """
        import os
        os.environ["EXACT_NTT_BACKEND"] = "abacus"
        import exact_ntt
        try:
            exact_ntt.Poly(range(999)) ** 2
        except ValueError as error:
            print(error)
    """
    assert run_python(program).startswith('unknown back end "abacus"')


RING = RnsRing(2, [5, 13])
OBJECTS = [
    Poly([1, -(2**70)]),
    Poly([], 7),
    Poly([-1, 2], BN254),
    Ntt(4, 17, root=4),
    Ntt(4, BN254),
    Negacyclic(4, 17, root=8),
    Negacyclic(3, 2**64),
    RING,
    RING([3, -4]),
    RING([3, -4]).transform(),
    exact_ntt.check_product(2, 3, 7),
]


@pytest.mark.parametrize("value", OBJECTS, ids=lambda value: type(value).__name__)
def test_repr_and_pickle_give_the_object_back(value: object) -> None:
    twins = [pickle.loads(pickle.dumps(value)), copy.deepcopy(value)]
    for twin in [*twins, eval(repr(value), vars(exact_ntt))]:
        assert twin == value and repr(twin) == repr(value)
        assert isinstance(value, exact_ntt.RnsPoly) or hash(twin) == hash(value)
    assert OBJECTS.count(value) == (2 if isinstance(value, exact_ntt.RnsPoly) else 1)


def test_a_large_repr_is_short() -> None:
    f = Poly([*range(999), -HUGE])
    assert repr(f) == "Poly([0, 1, 2, ...994 more..., 997, 998, -<int of 2000000 bits>])"
    assert pickle.loads(pickle.dumps(f)) == f


def documented() -> dict[str, Any]:
    """Every public function, class, method and property."""
    names = [name for name in exact_ntt.__all__ if name != "__version__"]
    found = {name: getattr(exact_ntt, name) for name in names}
    for name in filter(lambda name: inspect.isclass(found[name]), names):
        members = (member for member in vars(found[name]) if not member.startswith("_"))
        found |= {f"{name}.{member}": getattr(found[name], member) for member in members}
    return found | {"exact_ntt": exact_ntt}


def test_docstrings_and_their_examples() -> None:
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for name, item in documented().items():
        assert item.__doc__, name
        runner.run(parser.get_doctest(item.__doc__, dict(vars(exact_ntt)), name, None, 0))
    assert runner.failures == 0 and runner.tries > 50


@pytest.mark.parametrize("page", ["python/README.md", "docs/python.md"])
def test_the_examples_on_a_page(page: str) -> None:
    path = Path(__file__).parents[2] / page
    results = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert results.failed == 0 and results.attempted > 0
