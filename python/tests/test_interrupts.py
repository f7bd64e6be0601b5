"""Ctrl-C and other signals during long calls."""

import _thread
import collections
import itertools
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import pytest

import exact_ntt
from exact_ntt import Poly, convolve
from oracles import BN254, P30, run_python

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs setitimer")

# Undisturbed, each of the endless calls takes minutes or more.
PATIENCE = 20
X = 3**400_000
ENDLESS: dict[str, Callable[[], object]] = {
    "pow": lambda: exact_ntt.pow(X, X, X + 2),
    "pow with a short modulus": lambda: exact_ntt.pow(3, 1 << 10**8, 7**1000),
    "factor": lambda: Poly([k * k * k % 10007 for k in range(100_000)], P30).factor(),
    "power of a short Poly": lambda: pow(Poly([0, 1], 7), 1 << 10**9, Poly([1, 0, 1], 7)),
    "recurrence": lambda: exact_ntt.recurrence_term(range(10**6), range(10**6), 2**63, BN254),
    "many integers": lambda: exact_ntt.gcd(*[7**10_000] * 10**7),
    "endless iterator": lambda: convolve(map(sum, itertools.repeat(range(10**4))), [1]),
}
# These take a second or so, in the package's own loops, and would need too much memory to take
# longer. Each gives a call to make once it is set up.
CONVERSIONS: dict[str, Callable[[], Callable[[], object]]] = {
    "reading a range": lambda: lambda: Poly(range(10**8)),
    "reading rows": lambda: lambda: convolve([[[0] * 500] * 500] * 500, []),
    "reading empty rows": lambda: lambda: convolve([[[]] * 10**4] * 10**4, []),
    "reading wide integers": lambda: lambda: convolve([[X] * 10**4], []),
    "converting an array": lambda: lambda: convolve(np.broadcast_to(np.int8(1), (2, 10**8)), []),
    "text": lambda: Poly(np.arange(10**7), P30).__str__,
    "a bad digit": lambda: lambda: exact_ntt.from_str("1_" * 10**8 + "z"),
    "writing a list": lambda: Poly(np.arange(-(10**7), 0), BN254 // 2**150).coefficients,
}


@contextmanager
def alarms(handler: Callable[..., object], after: float, every: float = 0) -> Iterator[None]:
    previous = signal.signal(signal.SIGALRM, handler)
    signal.setitimer(signal.ITIMER_REAL, after, every)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


def assert_usable() -> None:
    assert exact_ntt.mul(2**10**6 - 1, 2**10**6 + 1) == (1 << 2 * 10**6) - 1


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_a_computation(name: str, threads: int) -> None:
    exact_ntt.set_threads(threads)
    start = time.monotonic()
    with pytest.raises(KeyboardInterrupt), alarms(signal.default_int_handler, 0.25):
        ENDLESS[name]()
    assert time.monotonic() - start < PATIENCE
    assert_usable()


@pytest.mark.parametrize("name", CONVERSIONS)
def test_handlers_run_during_a_conversion(name: str) -> None:
    call, frames = CONVERSIONS[name](), collections.Counter[tuple[object, int]]()

    def handler(_: int, frame: Any) -> None:
        # Twice at one instruction shows that the call had not ended the first time.
        place = frame.f_code, frame.f_lasti
        frames[place] += 1
        if frames[place] == 2:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise TimeoutError

    with pytest.raises(TimeoutError), alarms(handler, 0.01, 0.01):
        call()


@pytest.mark.parametrize("error", [TimeoutError, TypeError, ValueError, OverflowError, SystemExit])
@pytest.mark.parametrize(
    "call", [ENDLESS["pow"], lambda: exact_ntt.prod(range(1, 10**8))], ids=["pow", "prod"]
)
def test_the_handlers_own_exception_comes_out(call: Any, error: type[BaseException]) -> None:
    raised = error()

    def handler(*_: object) -> None:
        raise raised

    with pytest.raises(error) as caught, alarms(handler, 0.03):
        call()
    assert caught.value is raised


@pytest.mark.parametrize("threads", [1, 2])
def test_a_handler_may_call_the_package_and_return(threads: int) -> None:
    exact_ntt.set_threads(threads)
    bits, results = 2**25, list[bool]()

    def handler(*_: object) -> None:
        exact_ntt.set_threads(3)
        assert_usable()
        exact_ntt.release_memory()
        results.append(exact_ntt.ntt([1, 2, 3, 4], 17) == [10, 6, 15, 7])
        signal.setitimer(signal.ITIMER_REAL, 0.03)

    x = 1 << bits
    with alarms(handler, 0.01):
        # Only a call that goes on after a handler can see two of them.
        while len(results) < 2:
            results.clear()
            assert exact_ntt.pow(x - 1, 2**4 + 1, x) == x - 1
    assert all(results) and exact_ntt.get_threads() == 3
    with pytest.raises(KeyboardInterrupt), alarms(signal.default_int_handler, 0.03):
        ENDLESS["pow"]()


def test_another_thread_can_interrupt_a_call_that_keeps_the_gil() -> None:
    timer = threading.Timer(0.05, _thread.interrupt_main)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        ENDLESS["endless iterator"]()
    timer.join()


@pytest.mark.parametrize("method", ["__index__", "__len__", "__iter__"])
def test_ctrl_c_in_an_operands_method_is_not_taken_for_a_wrong_type(method: str) -> None:
    def interrupt(_: object) -> None:
        raise KeyboardInterrupt

    x: Any = type("Interrupting", (), {method: interrupt})()
    f, r = Poly([1]), exact_ntt.RnsRing(1, [5])([1])
    calls: list[Callable[[], object]] = {
        "__index__": [lambda: f + x, lambda: f**x, lambda: f == x, lambda: x * r, lambda: Poly(x)],
        "__len__": [lambda: Poly([x]), lambda: Poly([1, x])],
        "__iter__": [lambda: Poly(x), lambda: f(x)],
    }[method]
    for call in calls:
        with pytest.raises(KeyboardInterrupt):
            call()


def test_the_child_of_another_threads_fork_can_be_interrupted() -> None:
    program = """
        import os, signal, threading, warnings
        import exact_ntt
        warnings.simplefilter("ignore", DeprecationWarning)  # about forking with threads
        x = 3**400_000

        def fork():
            exact_ntt.mul(x, x)
            if os.fork() == 0:
                signal.signal(signal.SIGALRM, lambda *_: os._exit(7))
                signal.setitimer(signal.ITIMER_REAL, 0.1)
                exact_ntt.pow(x, x, x + 2)
            print(os.waitstatus_to_exitcode(os.wait()[1]))

        threading.Thread(target=fork).start()
    """
    assert run_python(program) == "7"
