"""A program may exit while daemon threads are inside calls, wherever in them they are."""

import pytest

from oracles import run_python

PROGRAM = """
    import sys, threading, time
    from exact_ntt import *

    inside = threading.Event()

    def linger(*_):
        inside.set()
        while True:
            time.sleep(0.001)

    def generator():
        yield linger()

    def having(*methods):
        return type("Slow", (), dict.fromkeys(methods, linger))()

    def repeat(call):
        while True:
            call()
            inside.set()

    class Lingering:
        # It holds up the exit, so that the thread asks for the GIL during it.
        def __del__(self, sleep=time.sleep):
            sleep(0.05)

    sys.modules["lingering"] = Lingering()
    threading.Thread(target=lambda: {call}, daemon=True).start()
    inside.wait()
    print("exits")
"""


@pytest.mark.parametrize(
    "call",
    [
        "prod(generator())",
        "convolve(generator(), [1])",
        "Poly.product(generator(), 7)",
        "mul(having('__index__'), 2)",
        "pow(having('__pow__'), 2)",
        "to_str(1, having('__index__'))",
        "set_threads(having('__index__'))",
        "convolve([1], [1], mod=having('__index__'))",
        "convolve([having('__len__')], [1])",
        "Poly(having('__iter__'))",
        "Poly([1, having('__index__')])",
        "Poly([1]) + having('__index__')",
        "Poly(having('__del__') for _ in 'a')",
        "repeat(lambda: pow(3, 10**5))",
        "set_threads(2) or repeat(lambda: pow(3, 10**7))",
        "inside.set() or Poly(range(10**8))",
    ],
)
def test_the_exit_is_clean(call: str) -> None:
    assert run_python(PROGRAM.format(call=call)) == "exits"
