"""The arithmetics of the transform: src/transform/field/.

Each function follows the source step by step. Where a result differs from the exact value by a
visible multiple of p, as x·w − q·p does, only its range is claimed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from lanes import HALF, ROUGHNESS, WORD, montgomery_high_words
from solver import BOUNDS, Claim, Lemma, Model, Term, bound, choose, corrected, every, within


@dataclass(frozen=True)
class Ranges:
    """An arithmetic on lanes of size β = `radix`. It takes every p with `loose`·p < β."""

    tight: int
    loose: int
    radix: int

    @staticmethod
    def of(name: str, bits: int) -> "Ranges":
        return Ranges(bound(f"{name}.TIGHT"), bound(f"{name}.LOOSE"), 2**bits)


def lazy_steps(model: Model, ranges: Ranges, room: int) -> Claim:
    """`add`, `sub`, `tighten` and `finish`, where `room`·p < β. Butterflies are these and `mul`."""
    p = model.modulus(room, ranges.radix)
    tight, loose = ranges.tight * p, ranges.loose * p
    x, y, z = model.below("x", tight), model.below("y", tight), model.below("z", loose)
    finished = corrected(x, 2 * p) if ranges.tight > 2 else x
    finished = corrected(finished, p) if ranges.tight > 1 else finished
    return every(
        x + tight < ranges.radix,
        within(x + y, loose),
        within(x + tight - y, loose),
        within(corrected(z, tight), tight),
        within(finished, p),
    )


def shoup(model: Model, ranges: Ranges, error: int, limit: int) -> Claim:
    """`mul`: for any x < β, x·w − q·p fits a lane and is below `limit`·p.

    The estimate q may be up to `error` below the high word of x·⌊wβ/p⌋.
    """
    radix = ranges.radix
    p = model.modulus(ranges.loose, radix)
    x, w = model.below("x", radix), model.below("w", p)
    quotient = model.floor(w * radix, p)
    rest = x * w - (model.floor(x * quotient, radix) - model.below("error", error + 1)) * p
    return every(quotient < radix, within(rest, limit * p), limit * p <= radix)


def lazy_product(model: Model, ranges: Ranges, factor: int) -> Claim:
    """`Lazy::product` of any x < β and y < `factor`·p: exact, and tight after one correction."""
    p = model.modulus(ranges.loose, ranges.radix)
    x, y = model.below("x", ranges.radix), model.below("y", factor * p)
    high, subtrahend, is_exact = montgomery_high_words(model, x * y, p, ranges.radix)
    return every(is_exact, within(high + p - subtrahend, ranges.loose * p))


def lazy_dot(model: Model, ranges: Ranges, factor: int) -> Claim:
    """`Lazy::dot`: two products of any x < β and y < `factor`·p are a sum that can be reduced."""
    p = model.modulus(ranges.loose, ranges.radix)
    first, second = (
        model.below("x", ranges.radix) * model.below("y", factor * p) for _ in range(2)
    )
    return first + second <= 2 * ranges.radix * p


def _strict_difference(model: Model, x: Term, y: Term, p: Term, radix: int) -> Term:
    """`sub_comparable`."""
    return model.wrap(model.wrap(x - y, radix) + choose(x < y, p, 0), radix)


def strict_steps(model: Model, ranges: Ranges, operands: int) -> Claim:
    """`Montgomery::add` and `sub`, and `sub_staying_comparable`, on values below `operands`·p."""
    radix = ranges.radix
    p = model.modulus(ranges.loose, radix)
    x, y = model.below("x", operands * p), model.below("y", operands * p)
    wrapped = model.wrap(x - y, radix)
    staying = model.wrap(wrapped + choose(x < wrapped, p, 0), radix)
    total = _strict_difference(model, x, p - y, p, radix)
    difference = _strict_difference(model, x, y, p, radix)
    return every(
        total == corrected(x + y, p),
        difference == corrected(x + p - y, p),
        staying == difference,
        within(total, ranges.tight * p),
        within(difference, ranges.tight * p),
    )


def strict_product(model: Model, ranges: Ranges, factor: int) -> Claim:
    """`Montgomery::mul` of any x < β and y < `factor`·p: both high words are fit for `sub`."""
    p = model.modulus(ranges.loose, ranges.radix)
    x, y = model.below("x", ranges.radix), model.below("y", factor * p)
    high, subtrahend, is_exact = montgomery_high_words(model, x * y, p, ranges.radix)
    return every(is_exact, within(high, p), within(subtrahend, p))


def goldilocks(model: Model, limit: int) -> Claim:
    """`Goldilocks::product` of any x < β and y < `limit`: three terms below p, whose difference
    is x·y / β modulo p."""
    p = bound("GOLDILOCKS")
    lowest, middle = model.below("lowest", HALF), model.below("middle", HALF)
    high = model.below("high", WORD)
    product = high * WORD + middle * HALF + lowest
    model.assume(product <= (WORD - 1) * (limit - 1))
    terms = [high, lowest * HALF, middle * (HALF - 1)]
    excess = product - (terms[0] - terms[1] - terms[2]) * WORD
    is_congruent = excess == p * (lowest * (HALF + 1) + middle * HALF)
    return every(is_congruent, *(within(term, p) for term in terms))


def _lazy(name: str, bits: int, error: int, limit: int) -> Iterator[Lemma]:
    ranges, where = Ranges.of(name, bits), f"{name}, β = 2^{bits}"
    steps = partial(lazy_steps, ranges=ranges)
    yield Lemma.varying(f"{where}: sums", steps, room=(ranges.loose, ranges.loose - 1))
    product = partial(shoup, ranges=ranges, error=error)
    yield Lemma.varying(f"{where}: Shoup's product", product, limit=(limit, limit - 1))


def _strict(name: str, bits: int) -> Iterator[Lemma]:
    ranges = Ranges.of(name, bits)
    steps = partial(strict_steps, ranges=ranges)
    yield Lemma.varying(f"{name}, β = 2^{bits}: sums", steps, operands=(ranges.tight, 2))


def lemmas() -> Iterator[Lemma]:
    tight, loose = bound("Lazy.TIGHT"), bound("Lazy.LOOSE")
    for bits in BOUNDS["BITS"]:
        yield from _lazy("Lazy", bits, error=0, limit=tight)
        product = partial(lazy_product, ranges=Ranges.of("Lazy", bits))
        name = f"Lazy, β = 2^{bits}: Montgomery's product"
        yield Lemma.varying(name, product, factor=(tight, loose))
        dot = partial(lazy_dot, ranges=Ranges.of("Lazy", bits))
        yield Lemma.varying(f"Lazy, β = 2^{bits}: a sum of two products", dot, factor=(1, tight))
    # On emulated lanes `Lazy` takes a rough quotient too, and tightens what that leaves.
    rough = partial(shoup, ranges=Ranges.of("Lazy", 64), error=ROUGHNESS)
    yield Lemma.varying("Lazy, emulated lanes: Shoup's product", rough, limit=(loose, loose - 1))
    yield from _lazy("Lazy8p", 64, error=ROUGHNESS, limit=bound("Lazy8p.TIGHT"))
    for bits in (32, 64):
        # `Lazy2p` tightens Shoup's remainder, and borrows its `product` from `Montgomery`.
        yield from _lazy("Lazy2p", bits, error=0, limit=bound("Lazy2p.LOOSE"))
        yield from _strict("Montgomery", bits)
        product = partial(strict_product, ranges=Ranges.of("Montgomery", bits))
        name = f"Montgomery, β = 2^{bits}: products"
        yield Lemma.varying(name, product, factor=(bound("Montgomery.TIGHT"), 2))
    yield from _strict("Goldilocks", 64)
    yield Lemma.varying("Goldilocks: products", goldilocks, limit=(bound("GOLDILOCKS"), WORD))
