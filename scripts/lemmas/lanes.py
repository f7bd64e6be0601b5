"""Steps that the back ends share: src/backend/lanes.rs and paired.rs. β is the size of a lane."""

from collections.abc import Iterator
from functools import partial

from solver import BOUNDS, Claim, Lemma, Model, Term, choose, corrected, every, minimum, within

HALF = 2**32
WORD = 2**64

# `mul_high_roughly` is at most this much too small.
ROUGHNESS = 2


def correction_by_minimum(model: Model, word: int, limit: int) -> Claim:
    """`Lanes::correct`: the unsigned minimum of x and x − step, for any x and step in a word."""
    x, step = model.below("x", word), model.below("step", limit)
    difference = model.wrap(x - step, word)
    return minimum(x, difference) == corrected(x, step)


def correction_by_sign(model: Model, multiple: int) -> Claim:
    """`correct_pairs` on AVX2 reads only the sign of x − step. That needs x < 2·step ≤ 2^64."""
    step = model.below("step", WORD // 2 + 1)
    x = model.below("x", multiple * step)
    model.assume(x < WORD)
    difference = model.wrap(x - step, WORD)
    return choose(difference >= WORD // 2, x, difference) == corrected(x, step)


def _halves(model: Model) -> tuple[Term, Term, Term, Term]:
    """x₀y₀, x₁y₀, x₀y₁ and x₁y₁, each as any value that a product of halves can reach."""
    low, first, second, high = (model.below("product", (HALF - 1) ** 2 + 1) for _ in range(4))
    return low, first, second, high


def product_of_halves(model: Model, limit: int) -> Claim:
    """`mul_parts`: no sum overflows, and the three parts are the product."""
    lowest, cross, other_cross, highest = _halves(model)
    first = cross + model.floor(lowest, HALF)
    middle = other_cross + model.wrap(first, HALF)
    high = highest + model.floor(first, HALF) + model.floor(middle, HALF)
    parts = high * WORD + model.wrap(middle, HALF) * HALF + model.wrap(lowest, HALF)
    product = highest * WORD + (cross + other_cross) * HALF + lowest
    return every(first < limit, middle < limit, high < limit, parts == product)


def rough_high_word(model: Model, error: int) -> Claim:
    """`mul_high_roughly` against the true high word."""
    lowest, cross, other_cross, highest = _halves(model)
    rough = highest + model.floor(cross, HALF) + model.floor(other_cross, HALF)
    exact = model.floor(highest * WORD + (cross + other_cross) * HALF + lowest, WORD)
    return within(exact - rough, error + 1)


def _montgomery_multiple(model: Model, value: Term, p: Term, radix: int) -> Term:
    """m·p for the m < β that gives it the low word of `value`."""
    multiple = model.below("m", radix) * p
    model.assume(model.wrap(multiple, radix) == model.wrap(value, radix))
    return multiple


def montgomery_high_words(
    model: Model, value: Term, p: Term, radix: int
) -> tuple[Term, Term, Claim]:
    """The high words of `value` and of that m·p, and that they differ by (value − m·p) / β."""
    multiple = _montgomery_multiple(model, value, p, radix)
    high, subtrahend = model.floor(value, radix), model.floor(multiple, radix)
    return high, subtrahend, (high - subtrahend) * radix == value - multiple


def sum_by_adding(model: Model, radix: int, limit: int) -> Claim:
    """`reduce_sum`: for S ≤ 2βp, S + m·p fits two lanes, and its high word is below 3p."""
    p = model.modulus(4, radix)
    total = model.below("S", 2 * radix * p + 1) + model.below("m", radix) * p
    return every(total < radix**2, model.floor(total, radix) < limit * p)


def sum_by_subtracting(model: Model, limit: int) -> Claim:
    """`reduce_sum` on sixteen lanes, for S ≤ 16p²: the high word is corrected first."""
    p = model.modulus(4, HALF)
    total = model.below("S", 16 * p * p + 1)
    high, subtrahend, is_exact = montgomery_high_words(model, total, p, HALF)
    rest = corrected(high, 2 * p) + p - subtrahend
    return every(total < WORD, is_exact, within(rest, limit * p))


def sum_of_a_leaf(model: Model, radix: int, count: int) -> Claim:
    """A leaf sums one product of reduced residues for each lane, which stays within 2βp."""
    p = model.modulus(4, radix)
    return count * (p - 1) * (p - 1) <= 2 * radix * p


def lemmas() -> Iterator[Lemma]:
    for bits in (32, 64):
        correction = partial(correction_by_minimum, word=2**bits)
        name = f"a correction by the minimum, {bits} bits"
        yield Lemma.varying(name, correction, limit=(2**bits, 2 ** (bits + 1)))
    yield Lemma.varying("a correction by the sign", correction_by_sign, multiple=(2, 3))
    yield Lemma.varying("a product from halves", product_of_halves, limit=(WORD, WORD - HALF))
    yield Lemma.varying("a rough high word", rough_high_word, error=(ROUGHNESS, ROUGHNESS - 1))
    yield Lemma.varying("a sum reduced on sixteen lanes", sum_by_subtracting, limit=(3, 2))
    for bits in BOUNDS["BITS"]:
        adding = partial(sum_by_adding, radix=2**bits)
        yield Lemma.varying(f"a sum reduced, β = 2^{bits}", adding, limit=(3, 2))
        # Sixteen lanes have the lemma above, and would fail this one.
        most = max(count for count in BOUNDS[f"COUNT.{bits}"] if (bits, count) != (32, 16))
        leaf = partial(sum_of_a_leaf, radix=2**bits)
        yield Lemma.varying(f"the sum of a leaf, β = 2^{bits}", leaf, count=(most, 9))
