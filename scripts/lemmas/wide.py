"""Numbers of many digits: src/transform/field/multiword.rs and src/bigint/convolve/."""

from collections.abc import Iterator
from functools import partial

from lanes import HALF, WORD
from solver import Claim, Lemma, Model, constant, every, in_source, within

# Each back end's file, with the size of its words and the limit of its sums of products. IFMA sums
# the low and the high 52 bits of its products apart, each in a word.
BACKENDS = {
    "avx2": (HALF, WORD),
    "avx512": (HALF, WORD),
    "neon": (HALF, WORD),
    "ifma.rs": (WORD, WORD * 2**52),
    "portable.rs": (WORD, WORD**2),
}

# `WideNtt` takes primes of these many limbs.
LIMBS = range(2, 7)

# Every prime for wide coefficients, and so every residue, is below this.
PRIME_LIMIT = 2**30


def _digit_count(limbs: int, bits: int) -> int:
    [spare] = in_source("transform", r"\(64 \* limbs \+ (\d+)\)\.div_ceil")
    return -(-(64 * limbs + spare) // bits)


def multiword_product(model: Model, bits: int, limbs: int, limit: int) -> Claim:
    """`Multiword::montgomery`: a loose x is at most R/2, and times a tight y it is tight."""
    radix = 2 ** (bits * _digit_count(limbs, bits))
    p = model.modulus(1, WORD**limbs)
    x, y, m = model.below("x", radix // 2 + 1), model.below("y", 2 * p), model.below("m", radix)
    return every(4 * p <= radix // 2, x * y + m * p < limit * p * radix)


def multiword_column(model: Model, bits: int, sizes: tuple[int, int]) -> Claim:
    """The longest column of that product fits a sum, and a digit of `sub` fits a word.

    Each takes a carry from one like it, so the claim passes from the lowest to all the others.
    """
    word, limit = sizes
    digit, count = 2**bits, _digit_count(max(LIMBS), bits)
    products = model.below("products", 2 * count * (digit - 1) ** 2 + 1)
    column = products + model.floor(model.below("column", limit), digit)
    x, y, bias = (model.below("digit", digit) for _ in range(3))
    difference = x + (digit - 1 + bias - y) + model.floor(model.below("word", word), digit)
    return every(column < limit, within(difference, word))


def nearest_quotient(model: Model, primes: int, margin: int) -> Claim:
    """`add_quotients` finds q, given that Σ yᵢ/pᵢ is within 1/2 − 2^−`margin` of it.

    `exact` is that sum in fixed point. Each rounded reciprocal costs the estimate less than yᵢ.
    """
    one = 2 ** constant("bigint/convolve", "RECIPROCAL_BITS")
    q, reach = model.below("q", primes + 1), one // 2 - (one >> margin)
    exact = q * one - reach + model.below("offset", 2 * reach + 1)
    estimate = exact - model.below("lost", primes * PRIME_LIMIT)
    return every(model.floor(estimate + one // 2, one) == q, estimate + one // 2 < WORD)


def _sum_of_rows(model: Model, primes: int, bits: int) -> Claim:
    """A digit of a result, with its carry, fits a word. It sums three more rows than primes."""
    rows = model.below("rows", (primes + 3) * (PRIME_LIMIT - 1) * (2**bits - 1) + 1)
    return rows + model.floor(model.below("below", WORD), 2**bits) < WORD


def _quotient_by_modulus(model: Model, primes: int, bits: int) -> Claim:
    """Modulo m, t leaves −m ≤ S − t·m < m. Each row's fraction, of two digits, is rounded down."""
    one = 4**bits
    m = model.unknown("m")
    model.assume(m > 0)
    most = (primes + 1) * PRIME_LIMIT
    total, estimate = model.below("S", most * m), model.below("estimate", most * one)
    model.assume(within(total * one - estimate * m, most * m))
    return within(total - (model.floor(estimate, one) + 1) * m + m, 2 * m)


def result_digits(model: Model, primes: int, extra_bits: int) -> Claim:
    """Both of the above, with the width that `result_digit_bits` gives."""
    [room] = in_source("bigint/convolve", r"(\d+) - \(primes \+ 4\)\.next_power_of_two\(\)\.ilog2")
    bits = room - (primes + 3).bit_length() + extra_bits
    return every(_sum_of_rows(model, primes, bits), _quotient_by_modulus(model, primes, bits))


def lemmas() -> Iterator[Lemma]:
    widths = {
        (constant(f"backend/{name}", "DIGIT_BITS"), sizes) for name, sizes in BACKENDS.items()
    }
    for bits, sizes in sorted(widths):
        where = f"Multiword, digits of {bits} bits"
        column = partial(multiword_column, sizes=sizes)
        yield Lemma.varying(f"{where}: columns", column, bits=(bits, sizes[0].bit_length() - 2))
        for limbs in LIMBS:
            product = partial(multiword_product, bits=bits, limbs=limbs)
            yield Lemma.varying(f"{where}: a product of {limbs} limbs", product, limit=(2, 1))

    [primes] = in_source("choose", r"const MULTIPLIERS: \[u16; (\d+)\]")
    nearest = partial(nearest_quotient, primes=primes)
    yield Lemma.varying("many primes: the nearest quotient", nearest, margin=(15, 20))
    # The width changes past each of these counts, and a smaller count only has smaller sums.
    for count in [*(2**k - 4 for k in range(3, (primes + 3).bit_length())), primes]:
        digits = partial(result_digits, primes=count)
        yield Lemma.varying(f"many primes: digits from {count}", digits, extra_bits=(0, 1))
