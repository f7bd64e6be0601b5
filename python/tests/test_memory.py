"""A lack of memory is a MemoryError, wherever in a call it comes."""

import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest

from oracles import run_python

TESTS = Path(__file__).parent


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="replaces glibc's allocator")
def test_each_large_allocation_may_fail(tmp_path: Path) -> None:
    allocator = tmp_path / "failing_malloc.so"
    compiler = ["cc", "-O1", "-shared", "-fPIC"]
    subprocess.run([*compiler, "-o", allocator, TESTS / "failing_malloc.c"], check=True)
    environment = os.environ | {"LD_PRELOAD": str(allocator), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, str(TESTS / "memory_sweep.py")]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_each_small_object_may_fail() -> None:
    """Python's own small objects come from its pools, which its test module can make fail."""
    pytest.importorskip("_testcapi")
    program = """
        import _testcapi
        from exact_ntt import *

        a = list(range(1000, 1040))
        f, r = Poly([-k for k in a]), RnsRing(8, [65537, 998244353])(a[:8])
        products = [lambda: convolve(a, a), lambda: convolve([a], [[9]])]
        for call in [*products, f.coefficients, r.residues]:
            expected, errors = call(), 0
            for n in range(200):
                _testcapi.set_nomemory(n, n + 1)
                try:
                    result = call()
                except MemoryError:
                    result, errors = expected, errors + 1
                finally:
                    _testcapi.remove_mem_hooks()
                assert result == expected
            print(errors >= 16)
    """
    assert run_python(program).split() == ["True"] * 4


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
def test_lack_of_memory_is_a_memory_error() -> None:
    program = """
        import itertools, resource
        from exact_ntt import *

        x, row = 2**(2**27) - 1, [1] * 10**6
        size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (size + 50 * 2**20, resource.RLIM_INFINITY))
        for call in [
            lambda: convolve(range(10**12), [1]),
            lambda: convolve([row] * 10**6, [[1]]),
            lambda: convolve([row], [[1]] * 10**4),
            lambda: convolve(row * 2, [1000]),  # only the list of results is too large
            lambda: convolve([x] * 100, [1]),
            lambda: cyclic_convolve([1], [1], 10**12, mod=2**99),
            lambda: mul(x, x),
            lambda: to_str(x),
            lambda: pow(3, 10**11),
            lambda: pow(3, 10**30),
            lambda: Ntt(2**32, 2**64 - 2**32 + 1),
            lambda: Poly([1, 1], 998244353).inverse_series(2**62),
            lambda: Poly([1, -2]).inverse_series(400_000),
            lambda: Poly([1, 1]) ** 10**9,
            lambda: Poly([1] * 100)(x),
            lambda: str(Poly(range(3 * 10**6), 998244353)),
            lambda: Poly(itertools.repeat(1, 10**12)),
        ]:
            try:
                print(type(call()))
            except MemoryError:
                pass
        print(convolve([1, 2], [3]))
    """
    assert run_python(program) == "[3, 6]"


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
@pytest.mark.parametrize(
    "call",
    [
        "Poly([-1] * 10**5, 2**4000)",
        "cyclic_convolve([-1], [1] * 10**4, mod=2**4000)",
        "Poly.product(Poly(range(99), 7) for _ in range(10**6))",
        "Poly([2**900] * 10**4).coefficients()",
        "convolve([[1000]] * 10**5, [[1]])",
    ],
)
def test_memory_may_run_out_in_small_pieces(call: str) -> None:
    program = f"""
        import os, resource
        from exact_ntt import *

        for megabytes in range(1, 12):
            if os.fork() == 0:
                size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
                resource.setrlimit(resource.RLIMIT_AS, (size + megabytes * 2**20, -1))
                try:
                    {call}
                except MemoryError:
                    os._exit(1)
                os._exit(0)
            print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
    """
    assert {"1"} <= set(run_python(program).split()) <= {"0", "1"}
