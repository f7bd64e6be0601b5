"""The signed arithmetic on halves, src/transform/field/centered/, and its assembly.

Each lemma holds for a `step` of 1 (times p) on every P of `Centered.MULTIPLES`, and for a step of 2
up to `Centered.MAX_ROOMY`. Values are the numbers that they stand for, without their bias.
"""

from collections.abc import Iterator
from functools import partial

from lanes import HALF, WORD
from solver import BOUNDS, Claim, Lemma, Model, Term, bound, choose, every, within

SHORT = 2**16
BIAS = bound("Centered.BIAS")
LEAST, MOST = BOUNDS["Centered.MULTIPLES"]


def near(value: Term, limit: Term) -> Claim:
    return every(value >= -limit, value <= limit)


def fits(value: Term, size: int) -> Claim:
    """Whether a signed word with `size` values holds it."""
    return within(value + size // 2, size)


def any_near(model: Model, limit: Term) -> Term:
    return model.below("x", 2 * limit + 1) - limit


def any_prime(model: Model, most: int) -> tuple[Term, Term]:
    """P and p."""
    multiple = LEAST + model.below("P", most - LEAST + 1)
    return multiple, multiple * SHORT + 1


def halves(model: Model, x: Term) -> tuple[Term, Term]:
    """The halves of x + 2^15, after flipping bit 15, which takes 2^15 off the low one."""
    high = model.floor(x + BIAS, SHORT)
    return x - high * SHORT, high


def correct(x: Term, step: Term) -> Term:
    return x - choose(x > 0, step, choose(x < 0, -step, 0))


def sizes_of_halves(model: Model, step: int, most: int) -> Claim:
    """The halves of a loose value and of an entry, as the next lemma assumes them."""
    multiple, p = any_prime(model, most)
    x, entry = any_near(model, 2 * step * p), any_near(model, model.floor(p, 2))
    (low, high), (_, entry_high) = halves(model, x), halves(model, entry)
    return every(
        fits(x + BIAS, HALF),
        fits(low, SHORT),
        near(high, 2 * step * multiple),
        near(2 * entry_high, multiple + 1),
    )


def product(model: Model, step: int, most: int) -> Claim:
    """`mul`: no sum overflows, and the result is congruent and within p − `BIAS` of zero."""
    multiple, p = any_prime(model, most)
    both_halves = BIAS + 2 * step * multiple
    high, low = model.unknown("H"), any_near(model, both_halves * BIAS)
    model.assume(near(2 * high, both_halves * (multiple + 1)))
    lowest, middle = halves(model, low)
    result = high + middle - lowest * multiple
    is_congruent = result * SHORT == high * SHORT + low - lowest * p
    return every(fits(low + BIAS, HALF), is_congruent, near(result, p - BIAS))


def steps(model: Model, step: int, most: int, room: int) -> Claim:
    """`tighten` of values within `room` steps, `import`, and the offset for recombining."""
    _, p = any_prime(model, most)
    x, tight = any_near(model, room * step * p), any_near(model, step * p)
    imported = model.below("lazy", 4 * p) - 2 * p
    return every(
        near(correct(x, step * p), step * p),
        near(imported, 2 * step * p),
        within(tight + step * p, 4 * p + 1),
    )


def forward_column(model: Model, step: int, most: int, margin: int) -> Claim:
    """`forward` of the assembly, which corrects values with their bias on, if products are within
    p − `margin` of zero. Its first and second inputs take the same steps, the second only fewer."""
    _, p = any_prime(model, most)
    loose = 2 * step * p

    def correct_biased(x: Term) -> Term:
        return correct(x + BIAS, step * p) - BIAS

    first = correct_biased(any_near(model, loose)) + any_near(model, p - margin)
    second = (correct_biased(first) if step == 1 else first) + any_near(model, p - margin)
    return every(near(first, loose), near(second, loose))


def inverse_column(model: Model, step: int, most: int) -> Claim:
    """`inverse` of the assembly for roomy primes: a sum of two products is tight as it is."""
    _, p = any_prime(model, most)
    total = any_near(model, p - BIAS) + any_near(model, p - BIAS)
    return near(total, step * p)


def leaf(model: Model, step: int, most: int, count: int) -> Claim:
    """`reduce` of a sum of `count` products of tight values is tight."""
    _, p = any_prime(model, most)
    total, multiple = any_near(model, count * (step * p) ** 2), any_near(model, HALF // 2 * p)
    rest = correct(model.floor(total, HALF), step * p) - model.floor(multiple, HALF)
    return every(fits(total, WORD), fits(rest, HALF), near(correct(rest, step * p), step * p))


def reduce_words(model: Model, whole: int, limit: int) -> Claim:
    """Barrett's reduction of any word, where β/p is `whole` and a fraction, is below `limit`·p."""
    p = model.modulus(whole, HALF)
    model.assume((whole + 1) * p > HALF)
    low, high = model.below("low", HALF), model.below("high", HALF)
    radix = HALF - whole * p
    # The estimate from the high half is that of Shoup's product by β mod p.
    from_high = high * radix - model.floor(high * model.floor(radix * HALF, p), HALF) * p
    return within(from_high + low - model.floor(low, HALF // whole) * p, limit * p)


def lemmas() -> Iterator[Lemma]:
    for step, most in ((1, MOST), (2, bound("Centered.MAX_ROOMY"))):
        name, too_many = f"Centered, step {step}p", 2**14 // step
        sizes = partial(sizes_of_halves, step=step)
        yield Lemma.varying(f"{name}: halves", sizes, most=(most, too_many))
        products = partial(product, step=step)
        yield Lemma.varying(f"{name}: products", products, most=(most, too_many - 1))
        yield Lemma.varying(f"{name}: sums", partial(steps, step=step, most=most), room=(2, 3))
        forward = partial(forward_column, step=step, most=most)
        yield Lemma.varying(f"{name}: a forward column", forward, margin=(BIAS, 0))
        sums = partial(leaf, step=step, most=most)
        yield Lemma.varying(f"{name}: a leaf", sums, count=(8, 9))
        words = partial(reduce_words, whole=4 * step)
        yield Lemma.varying(f"{name}: splitting", words, limit=(4, 2))
    roomy = partial(inverse_column, most=bound("Centered.MAX_ROOMY"))
    yield Lemma.varying("Centered, step 2p: an inverse column", roomy, step=(2, 1))
