"""Races the package against scipy, python-flint, galois and gmpy2, and prints a Markdown table.

    pip install ./python scipy python-flint galois gmpy2
    EXACT_NTT_BACKEND=avx2 python python/race.py [JOB...]

Both sides run on one thread, and start from and end with the same Python objects. They take turns,
and a speed-up is the median of the ratios. Results are compared, but for scipy's inexact ones.
"""

import argparse
import itertools
import random
import statistics
import timeit
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

import exact_ntt

P = 998244353
ROUNDS = 7
TURN_SECONDS = 0.01
LENGTHS = [1_000, 9_000, 70_000, 1_000_000]
GENERATOR = np.random.default_rng(0)

Call = Callable[[], Any]


@dataclass
class Race:
    name: str
    ours: Call
    theirs: Call
    is_peer_exact: bool = True


def scipy_races() -> Iterator[Race]:
    from scipy.signal import fftconvolve

    # The size of the values decides how many primes a product takes.
    for bits, n in itertools.product([16, 22, 23], [1_000, 9_000, 33_000, 140_000, 1_000_000]):
        a, b = GENERATOR.integers(-(2**bits), 2**bits, (2, n))
        ours, theirs = partial(exact_ntt.convolve, a, b), partial(fftconvolve, a, b)
        yield Race(f"`convolve`, {n:,} terms within ±2^{bits}", ours, theirs, is_peer_exact=False)


def flint_product(a: Any, b: Any, mod: int | None) -> Any:
    import flint

    if isinstance(a, np.ndarray):
        return np.array(flint_product(a.tolist(), b.tolist(), mod))
    if mod is None:
        return list(map(int, (flint.fmpz_poly(a) * flint.fmpz_poly(b)).coeffs()))
    return list(map(int, (flint.nmod_poly(a, mod) * flint.nmod_poly(b, mod)).coeffs()))


def flint_races(mod: int | None) -> Iterator[Race]:
    low, high = (0, mod) if mod else (-(2**22), 2**22)
    for kind in ("arrays", "lists"):
        for n in LENGTHS:
            operands = GENERATOR.integers(low, high, (2, n))
            a, b = operands if kind == "arrays" else operands.tolist()
            name = f"`convolve`{f' mod {mod}' if mod else ''}, {n:,} terms, {kind}"
            ours = partial(exact_ntt.convolve, a, b, mod=mod)
            yield Race(name, ours, partial(flint_product, a, b, mod))


def galois_races() -> Iterator[Race]:
    import galois

    for power in (10, 13, 16, 20):
        a = GENERATOR.integers(0, P, 2**power)
        ours, theirs = partial(exact_ntt.ntt, a, P), partial(galois.ntt, a, modulus=P)
        yield Race(f"`ntt` mod {P}, 2^{power} terms", ours, theirs)


def gmpy2_races() -> Iterator[Race]:
    from gmpy2 import fac, mpz, next_prime

    x, y = (random.Random(seed).getrandbits(3_321_928) for seed in (1, 2))
    text = exact_ntt.to_str(x)
    yield Race("`mul`, 10^6 digits", lambda: exact_ntt.mul(x, y), lambda: int(mpz(x) * mpz(y)))
    yield Race("`to_str`, 10^6 digits", lambda: exact_ntt.to_str(x), lambda: mpz(x).digits())
    yield Race("`from_str`, 10^6 digits", lambda: exact_ntt.from_str(text), lambda: int(mpz(text)))
    n, start = 10**6, 10**300
    yield Race("`factorial`, n = 10^6", lambda: exact_ntt.factorial(n), lambda: int(fac(n)))
    yield Race(
        "`next_prime`, 300 digits",
        lambda: exact_ntt.next_prime(start),
        lambda: int(next_prime(start)),
    )


def numpy_races() -> Iterator[Race]:
    """Calls on four terms, whose time is all overhead."""
    operands: dict[str, Any] = {
        "lists": ([1, 2, 3, 4], [5, 6, 7, 8]),
        "arrays": (np.arange(1, 5), np.arange(5, 9)),
    }
    for kind, (a, b) in operands.items():
        theirs = partial(np.convolve, a, b)
        yield Race(f"`convolve`, 4 terms, {kind}", partial(exact_ntt.convolve, a, b), theirs)
        ours = partial(exact_ntt.convolve, a, b, mod=P)
        yield Race(f"`convolve` mod {P}, 4 terms, {kind}", ours, theirs)
        ours, theirs = partial(exact_ntt.ntt, a, P), partial(np.fft.fft, a)
        yield Race(f"`ntt`, 4 terms, {kind}", ours, theirs, is_peer_exact=False)


JOBS: dict[str, Callable[[], Iterator[Race]]] = {
    "scipy": scipy_races,
    "flint": partial(flint_races, None),
    "flint-mod": partial(flint_races, P),
    "galois": galois_races,
    "gmpy2": gmpy2_races,
    "numpy": numpy_races,
}


def measure(race: Race) -> tuple[float, float, float]:
    """Our seconds, theirs, and the speed-up."""
    # The first calls also warm up plans and compilers.
    ours, theirs = race.ours(), race.theirs()
    is_same = np.array_equal(ours, theirs) if isinstance(theirs, np.ndarray) else ours == theirs
    if race.is_peer_exact and not is_same:
        raise SystemExit(f"{race.name}: the results differ")
    timers = [timeit.Timer(race.ours), timeit.Timer(race.theirs)]
    seconds = [timer.timeit(1) for timer in timers]
    counts = [max(1, int(TURN_SECONDS / once)) for once in seconds]
    rounds = [
        [timer.timeit(count) / count for timer, count in zip(timers, counts, strict=True)]
        for _ in range(ROUNDS if sum(seconds) < 0.2 else 3)
    ]
    return (
        statistics.median(ours for ours, _ in rounds),
        statistics.median(theirs for _, theirs in rounds),
        statistics.median(theirs / ours for ours, theirs in rounds),
    )


def show(seconds: float) -> str:
    units = [(1.0, "s"), (1e-3, "ms")]
    size, unit = next((pair for pair in units if seconds >= 0.9995 * pair[0]), (1e-6, "µs"))
    return f"{seconds / size:.3g} {unit}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=", ".join(JOBS))
    jobs = parser.parse_args().jobs or list(JOBS)
    if unknown := [job for job in jobs if job not in JOBS]:
        parser.error(f"there is no job {unknown[0]}; the jobs are {', '.join(JOBS)}")
    print(f"| Call, on {exact_ntt.backend()} | Peer | Ours | Theirs | Speed-up |")
    print("|---|---|--:|--:|--:|")
    for job in jobs:
        for race in JOBS[job]():
            ours, theirs, ratio = measure(race)
            print(
                f"| {race.name} | {job} | {show(ours)} | {show(theirs)} | {ratio:.1f} |", flush=True
            )


if __name__ == "__main__":
    main()
