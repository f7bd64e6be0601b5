"""Makes each large allocation of each call fail in turn, and prints the calls that go wrong.

test_memory.py runs it, with failing_malloc.c preloaded. A call must raise MemoryError or give its
right result. Each has a process of its own, so that one abort does not hide the others.
"""

import copy
import ctypes
import itertools
import os
import pickle
from collections.abc import Callable
from typing import Any

import numpy as np

import exact_ntt

SETUP = """
P, G, N = 998244353, 2**64 - 2**32 + 1, 4096
Q = 0x30644E72E131A029B85045B68181585D2833E84879B9709143E1F593F0000001
x, y = 3**100_000, -(5**60_000)
a, signed = list(range(1, N + 1)), list(range(-N // 2, N // 2))
wide = [3**90 * k for k in range(1, 513)]
array, matrix = np.array(signed), np.array(signed, np.int16).reshape(64, 64).T
f, g, z, w, huge = Poly(a, P), Poly(a[:2500], P), Poly(a), Poly([1, *wide], Q), Poly([x, y, 1])
t = Poly([0, *a], P)
ring, other = RnsRing(N, ntt_primes(50, 2 * N, 3)), RnsRing(N, ntt_primes(40, 2 * N, 2))
r, s = ring(signed), ring(a).transform()
text, xy, aa = to_str(x), x * y, convolve(a, a)
"""

# Each line is a family of calls.
CALLS = """
mul(x, y); mul(x, x); mul(x, 3); divmod(xy + 1, y); pow(3, 10**5); pow(x, 5, y); pow(x, -1, y)
isqrt(x); gcd(x, y); gcd(*a); prod(a); prod(iter([x, y, x]), start=2); crt([1, 2], [x, -y])
factorial(30_000); binomial(300_000, 100_000); fibonacci(10**6); jacobi(x, -y | 1)
crt(a, [k * k for k in ntt_primes(30, 2, N)]); ntt_primes(30, 2, N)
to_str(x); to_str(x, 16); from_str(text); from_str("1_" * 30_000 + "1"); from_str(text.encode())
check_product(x, y, xy); check_convolution(a, a, aa); check_convolution(a, a, a, "cyclic", mod=P)
convolve(a, signed); convolve(iter(a), range(N)); convolve([*a, 2**63], [*a, -(2**70)])
convolve(wide, wide); convolve([x, y], [y, 1]); convolve(a, a, mod=P); convolve(signed, a, mod=G)
convolve(a, signed, mod=2**64); convolve(wide, wide, mod=Q); convolve([1, -1], [-1], mod=x)
convolve(array, array, dtype=object); convolve(array.astype(object), [1]); convolve([a, a], [[1]])
convolve(matrix, matrix, "same"); convolve(array, [1], dtype=np.int32); convolve([[1]] * N, [[1]])
convolve(matrix[:16], matrix[:2], mod=Q); correlate(a * 8, a * 7, "valid"); correlate(wide, wide)
cyclic_convolve(a, a); cyclic_convolve(wide, wide); cyclic_convolve(a, signed, 3000, mod=P)
cyclic_convolve(wide, wide, mod=Q); cyclic_convolve(a, a, mod=2**64)
bitwise_convolve(a, signed, "xor", mod=P); bitwise_convolve(a, a, "subset", mod=P)
ntt(a, P); intt(array, G); ntt(a[:7 * 512], P); ntt(wide, Q); ntt(matrix, P, axis=0)
Ntt(N, P).forward([[k, 1] for k in a], axis=0, shift=3, bit_reversed=True)
Ntt(64, P).extend(matrix, 256); Ntt(64, G).extend(matrix, 128, axis=0); Ntt(512, Q).extend(wide, N)
Negacyclic(N, P).mul(a, signed); Negacyclic(N, G).forward(a); Negacyclic(N, 10**9).mul(a, a)
Negacyclic(512, Q).mul(wide, wide); Negacyclic(N, P).mul_transformed(a, a); hash(Negacyclic(1, x))
Poly(signed); Poly(signed, P); Poly(wide, Q); Poly([-1], x).mod; Poly([-1], x).centered()
str(f); str(w); str(huge); repr(huge); hash(Poly([x])); Poly([x]) == x
list(f); z.coefficients(); list(huge); huge[0]; copy.deepcopy(f); pickle.loads(pickle.dumps(huge))
f + g; z - x; x - z; x * huge; -w; f * g; z * z; w * w; f**2; huge**2; f.truncate(3000)
divmod(f, g); z * z // z; w * w % w; pow(f, 3, g); pow(f, -1, g); f.centered(); huge(y)
f.derivative(); f.integral(); z.derivative(); f.taylor_shift(5); huge.taylor_shift(y)
f.gcd(g); f.extended_gcd(g); (z * z).gcd(z); f(a); f(array); w(wide); g(Poly([1, 1, 1], P))
Poly([-1, *[0] * 511, 1], P).roots(); Poly([-1, *[0] * 511, 1], P).factor()
f.inverse_series(N); f.div_series(g, N); f.log_series(N); t.exp_series(N); f.sqrt_series(N)
f.pow_series(9, N); f.compose_series(t, 1100); t.revert_series(1100); w.log_series(512)
f.evaluate_geometric(2, 3, N); Poly.interpolate(a, a, P); Poly.interpolate_geometric(2, 3, a, P)
Poly.from_roots(a, P); Poly.from_roots(a[:300]); Poly.product([Poly([1, 1], P)] * N)
recurrence_term(a, a, 10**4, P); recurrence_term([1, 1], [0, 1], 10**6); find_recurrence(a, P)
RnsRing(N, [P, G]); repr(RnsRing(1, ntt_primes(60, 2, 1000))); ring(wide * 8); ring(a)
ring.from_residues([a] * 3); r + s; r * r; 5 - s; r * x; -r; r == s; r == 0; repr(s)
r.coefficients(); s.residues(); r.transform(); s.untransform(); s.automorphism(3); s.rescale()
r.to_ring(other); r.scale_rounded(3, 7, other); pickle.loads(pickle.dumps(s))
"""

fail_at = ctypes.CDLL(None).fail_at
fail_at.argtypes, fail_at.restype = [ctypes.c_long], ctypes.c_long


def sweep(call: Callable[[], Any]) -> int:
    """How many of the failed allocations were a MemoryError."""
    expected, errors, n = call(), 0, 1
    while True:
        exact_ntt.release_memory()
        fail_at(n)
        try:
            result = call()
        except MemoryError:
            result, errors = expected, errors + 1
        finally:
            was_reached = fail_at(0) <= 0
        is_array = isinstance(expected, np.ndarray)
        assert np.array_equal(result, expected) if is_array else result == expected, n
        if not was_reached:
            return errors
        n += 1


def main() -> None:
    names = {**vars(exact_ntt), "np": np, "copy": copy, "pickle": pickle}
    exec(SETUP, names)  # noqa: S102
    families = (line.split("; ") for line in CALLS.strip().splitlines())
    for source in itertools.chain.from_iterable(families):
        if (child := os.fork()) == 0:
            errors = sweep(eval(f"lambda: {source}", names))
            os._exit(0 if errors else 2)
        if status := os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]):
            print(source, "never failed" if status == 2 else f"ended with {status}", flush=True)


if __name__ == "__main__":
    main()
