"""Slow, plain definitions on Python's own integers, and operands to try them on."""

import random
import subprocess
import sys
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from hypothesis import strategies as st
from numpy.typing import NDArray

P30 = 998244353
GOLDILOCKS = 2**64 - 2**32 + 1
BN254 = 0x30644E72E131A029B85045B68181585D2833E84879B9709143E1F593F0000001
BLS12_377_BASE = int(
    "01AE3A4617C510EAC63B05C06CA1493B1A22D9F300F5138F"
    "1EF3622FBA094800170B5D44300000008508C00000000001",
    16,
)

# Both sides of each width at which the package changes its element type or its result's dtype.
EDGES = [2**bits + step for bits in (31, 32, 63, 64, 128, 256) for step in (-1, 0, 1)]
MODULI = [1, 2, 17, P30, 10**9 + 7, GOLDILOCKS, BN254, *EDGES]

integers = st.integers(-9, 9) | st.sampled_from(EDGES + [-x for x in EDGES]) | st.integers()
# Each list keeps to one range, or else nearly all would need the widest type.
ranges = st.sampled_from(
    [st.integers(-9, 9), st.integers(-(2**63), 2**63 - 1), st.integers(0, 2**64 - 1), integers]
)
sequences = ranges.flatmap(lambda values: st.lists(values, max_size=12))
moduli = st.sampled_from(MODULI)


class Index:
    """An integer that is no `int`. Like gmpy2's `mpz`, it has a length and items: its bits."""

    def __init__(self, value: int) -> None:
        self.value = value

    def __index__(self) -> int:
        return self.value

    def __len__(self) -> int:
        return self.value.bit_length()

    def __getitem__(self, bit: int) -> int:
        return self.value >> bit & 1


def signed(count: int, bits: int, seed: int = 0) -> list[int]:
    """Random integers that fit this many bits with their sign."""
    generator = random.Random(f"{count} {bits} {seed}")
    return [generator.getrandbits(bits) - 2 ** (bits - 1) for _ in range(count)]


def objects(values: Any) -> NDArray[np.object_]:
    return np.array(values, dtype=object)


def reduced(values: Sequence[int], mod: int | None) -> list[int]:
    return [x if mod is None else x % mod for x in values]


def product(a: Sequence[int], b: Sequence[int], mod: int | None = None) -> list[int]:
    return reduced(np.convolve(objects(a), objects(b)).tolist(), mod) if a and b else []


def wrapped(a: Sequence[int], b: Sequence[int], n: int, sign: int, mod: int | None) -> list[int]:
    """The product where x**n is `sign`."""
    sums = [0] * n
    for index, term in enumerate(product(a, b)):
        sums[index % n] += sign ** (index // n) * term
    return reduced(sums, mod)


def evaluate(coefficients: Sequence[int], x: int, mod: int | None) -> int:
    value = 0
    for coefficient in reversed(coefficients):
        [value] = reduced([value * x + coefficient], mod)
    return value


def bit_reversed(values: Sequence[int]) -> list[int]:
    if len(values) == 1:
        return list(values)
    return bit_reversed(values[::2]) + bit_reversed(values[1::2])


def run_python(program: str) -> str:
    """What a program prints in an interpreter of its own, which must end cleanly and quietly."""
    command = [sys.executable, "-c", textwrap.dedent(program)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()
