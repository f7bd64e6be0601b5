"""Reductions outside the transform: in src/product/, convolve/, rings/ and modular/."""

from collections.abc import Iterator
from functools import partial

from lanes import HALF, WORD
from solver import (
    BOUNDS,
    Claim,
    Lemma,
    Model,
    bound,
    constant,
    corrected,
    every,
    in_source,
    minimum,
    within,
)


def splitting(model: Model, radix: int, fraction: int) -> Claim:
    """`Lazy::reduce_words`: where β < 6p (hypothesis H1), two corrections make any lane tight."""
    p = model.modulus(bound("Lazy.LOOSE"), radix)
    model.assume(radix < fraction * p)
    tight = bound("Lazy.TIGHT") * p
    return within(corrected(corrected(model.below("x", radix), tight), tight), tight)


def narrow_splitting(model: Model, fraction: int) -> Claim:
    """`product/split.rs`: where β < 9p, a `u32` after two corrections, plus a residue, is loose."""
    p = model.modulus(bound("Lazy.LOOSE"), HALF)
    model.assume(fraction * p > HALF)
    rest = corrected(corrected(model.below("x", HALF), 4 * p), 2 * p)
    return within(rest + model.below("excess", p), 4 * p)


def term_of_two_lanes(model: Model, halves: int) -> Claim:
    """For a digit d and a weight w < m, d·⌊2^32·w/m⌋ is at most d short of d·2^32·w/m."""
    m = model.modulus(3, WORD)
    digit, weight = model.below("d", HALF), model.below("w", m)
    lost = digit * (weight * HALF - model.floor(weight * HALF, m) * m)
    return every(lost >= 0, 2 * lost <= halves * digit * m)


def two_lanes(model: Model, limit: int) -> Claim:
    """`write_two_lane_residues`: Σ dᵢ·wᵢ − q·m is below 3m.

    `estimate` is Σ dᵢ·⌊2^32·wᵢ/m⌋ over the later digits. By the lemma above it is short by at most
    their sum, which is below 2^32 by hypothesis H7.
    """
    m = model.modulus(3, WORD)
    first, later = model.below("first", m), model.below("later", HALF * m)
    estimate = model.below("estimate", WORD)
    model.assume(within(later * HALF - estimate * m, HALF * m))
    return within(first + later - model.floor(estimate, HALF) * m, limit * m)


def barrett(model: Model, bits: int, limit: int) -> Claim:
    """`Narrow::reduce`, for every modulus of `bits` bits and every x below 2^(bits + 30)."""
    m = model.modulus(1, 2**bits)
    model.assume(m >= 2 ** (bits - 1))
    kept, precision = bound("Narrow.KEPT_BITS"), bound("Narrow.PRECISION")
    x = model.below("x", 2 ** (bits - kept) * HALF)
    top = model.floor(x, 2 ** (bits - kept))
    reciprocal = model.floor(2 ** (bits + precision) - 1, m)
    quotient = model.floor(top * reciprocal, 2 ** (kept + precision))
    fits = every(top < HALF, reciprocal < HALF, quotient < HALF)
    return every(fits, within(x - quotient * m, limit * m))


def wide_barrett(model: Model, bits: int, limit: int) -> Claim:
    """`WideReducer`'s estimate, for every modulus of `bits` bits and all that its fold leaves."""
    [kept] = in_source("rings/big_modulus", r"modulus\.bits\(\)\.saturating_sub\((\d+)\)")
    m, shift = model.modulus(1, 2**bits), max(bits - kept, 0)
    model.assume(m >= 2 ** (bits - 1))
    y = model.below("y", (-(-bits // 64) + 2) * WORD * m)
    top, reciprocal = model.floor(y, 2**shift), model.floor(2**shift * WORD**2 - 1, m)
    quotient = model.floor(top * reciprocal, WORD**2)
    return every(top < WORD**2, reciprocal < WORD**2, within(y - quotient * m, limit * m))


def halves_of_reciprocal(model: Model, radix: int, limit: int) -> Claim:
    """direct/residues.rs reduces a sum by two Shoup products, one for each half. It takes their
    quotients from the halves of ⌊(β² − 1)/m⌋, and for β mod m a weight in (0, m]."""
    m = model.modulus(4, radix)
    upper = model.floor(radix - 1, m)
    weight = radix - upper * m
    lower = model.floor(weight * radix - 1, m)
    x = model.below("x", radix)
    return every(
        lower < radix,
        within(radix**2 - 1 - (upper * radix + lower) * m, m),
        within(x - model.floor(x * upper, radix) * m, limit * m),
        within(x * weight - model.floor(x * lower, radix) * m, limit * m),
    )


def short_sums(model: Model, count: int, corrects_terms: bool) -> Claim:
    """`add_below` of short products: a sum takes `count` products, and stays below 2m·2^32.

    A correction of the high half by 2m is one of the whole sum by 2m·2^32.
    """
    m = model.modulus(bound("Lazy.LOOSE"), HALF)
    limit = 2 * m * HALF
    terms = model.below("terms", count * (m - 1) * (m - 1) + 1)
    total = model.below("sum", limit) + (corrected(terms, limit) if corrects_terms else terms)
    return every(terms < WORD, total < WORD, corrected(total, limit) < limit)


def recurrence_sums(model: Model, count: int) -> Claim:
    """rings/word_loops.rs: a sum below 2^63 + m takes `count` products, and returns below that."""
    m, top_bit = model.modulus(1, 2**30), WORD // 2
    excess = top_bit - model.below("top bit mod m", m)
    total = model.below("sum", top_bit + m) + model.below("terms", count * (m - 1) * (m - 1) + 1)
    return every(total < WORD, total - excess < top_bit + m)


def sums_by_minimum(model: Model, limit: int) -> Claim:
    """`SmallOdd` of the bitwise convolutions, modulo m < `limit`. Its product is `Montgomery`'s."""
    m = model.modulus(1, limit)
    x, y = model.below("x", m), model.below("y", m)
    total, difference = model.wrap(x + y, HALF), model.wrap(x - y, HALF)
    return every(
        minimum(total, model.wrap(total - m, HALF)) == corrected(x + y, m),
        minimum(difference, model.wrap(difference + m, HALF)) == corrected(x + m - y, m),
    )


def word_reduction(model: Model, limit: int) -> Claim:
    """`Modulus::reduce`: the quotient is at most 1 short, for every word and every modulus."""
    m, x = model.modulus(1, WORD), model.below("x", WORD)
    return within(x - model.floor(x * model.floor(WORD - 1, m), WORD) * m, limit * m)


def lemmas() -> Iterator[Lemma]:
    for bits in BOUNDS["BITS"]:
        split = partial(splitting, radix=2**bits)
        yield Lemma.varying(f"splitting, β = 2^{bits}", split, fraction=(6, 7))
    [fraction] = in_source("choose/sequences.rs", r"MIN_SPLIT_PRIME: .*div_ceil\((\d+)\)")
    yield Lemma.varying("splitting a u32", narrow_splitting, fraction=(fraction, fraction + 1))
    yield Lemma.varying("two lanes: one term", term_of_two_lanes, halves=(2, 1))
    yield Lemma.varying("two lanes: the sum", two_lanes, limit=(3, 2))
    for count in BOUNDS["COUNT.32"]:
        short = partial(short_sums, corrects_terms=count > 8)
        too_many = 17 if count > 8 else 9
        yield Lemma.varying(f"short sums, {count} lanes", short, count=(count, too_many))
    group = constant("rings/word_loops.rs", "GROUP_TERMS")
    yield Lemma.varying("sums of a recurrence", recurrence_sums, count=(group, group + 1))
    yield Lemma.varying("sums modulo 31 bits", sums_by_minimum, limit=(HALF // 2, HALF))
    first, last = BOUNDS["Narrow.BITS"]
    for bits in range(first, last + 1):
        width = partial(barrett, bits=bits)
        yield Lemma.varying(f"Barrett's reduction, {bits} bits", width, limit=(2, 1))
    # One lemma takes one width. These are the narrowest and widest of each number of limbs.
    [most] = in_source("rings/big_modulus", r"of_length!\([\d ]* (\d+)\)")
    for bits in [
        2,
        32,
        33,
        *(64 * n + extra for n in range(1, most) for extra in (0, 1)),
        64 * most,
    ]:
        wide = partial(wide_barrett, bits=bits)
        yield Lemma.varying(f"Barrett's wide reduction, {bits} bits", wide, limit=(2, 1))
    for bits in (32, 64):
        halves = partial(halves_of_reciprocal, radix=2**bits)
        yield Lemma.varying(f"short sums reduced, β = 2^{bits}", halves, limit=(2, 1))
    yield Lemma.varying("a word modulo a word", word_reduction, limit=(2, 1))
