"""States lemmas over the integers, and has z3 decide them.

Machine words are integers with bounds. A floor is a new unknown between two inequalities, and
wrapping is explicit, so a lemma covers every modulus in its range at once.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeAlias

import z3

Term: TypeAlias = z3.ArithRef | int
Claim: TypeAlias = z3.BoolRef

# z3's steps for one attempt. Unlike a time limit, this gives the same verdict on every machine.
EFFORT = 1_000_000
# Nonlinear search is erratic: an attempt that gives up is repeated with another seed.
SEEDS = 10


def _read_bounds() -> dict[str, list[int]]:
    lines = Path(__file__).with_name("bounds.txt").read_text(encoding="utf-8").splitlines()
    rows = (line.split() for line in lines if line and not line.startswith("#"))
    return {name: [int(value) for value in values] for name, *values in rows}


BOUNDS = _read_bounds()


def bound(name: str) -> int:
    [value] = BOUNDS[name]
    return value


SOURCE = Path(__file__).resolve().parents[2] / "src"


def in_source(path: str, pattern: str) -> list[int]:
    """The numbers that a pattern captures in a file or folder of src/: bounds that no test sees."""
    files = [SOURCE / path] if path.endswith(".rs") else (SOURCE / path).rglob("*.rs")
    source = "".join(file.read_text(encoding="utf-8") for file in files)
    if not (values := re.findall(pattern, source)):
        raise LookupError(f"src/{path} has changed: a lemma looks there for {pattern}")
    return [int(value) for value in values]


def constant(path: str, name: str) -> int:
    [value] = in_source(path, rf"const {name}: \w+ = ([\d_]+);")
    return value


class Model:
    """Unknown integers, and what is assumed of them."""

    def __init__(self) -> None:
        self.assumptions: list[Claim] = []

    def assume(self, *claims: Claim) -> None:
        self.assumptions += claims

    def unknown(self, name: str) -> Term:
        return z3.Int(f"{name}{len(self.assumptions)}")

    def below(self, name: str, limit: Term) -> Term:
        """Any integer in [0, limit)."""
        value = self.unknown(name)
        self.assume(within(value, limit))
        return value

    def modulus(self, multiple: int, limit: int) -> Term:
        """Any positive p, prime or not, with multiple·p < limit."""
        p = self.unknown("p")
        self.assume(p > 0, multiple * p < limit)
        return p

    def floor(self, numerator: Term, denominator: Term) -> Term:
        quotient = self.unknown("floor")
        self.assume(within(numerator - quotient * denominator, denominator))
        return quotient

    def wrap(self, value: Term, word: int) -> Term:
        """What is left of `value` in a register with `word` values."""
        return value - word * self.floor(value, word)


def within(value: Term, limit: Term) -> Claim:
    return z3.And(value >= 0, value < limit)


def every(*claims: Claim) -> Claim:
    return z3.And(*claims)


def choose(condition: Claim, then: Term, otherwise: Term) -> Term:
    return z3.If(condition, then, otherwise)


def minimum(x: Term, y: Term) -> Term:
    return choose(x < y, x, y)


def corrected(x: Term, step: Term) -> Term:
    """x − step where x ≥ step. The lemmas on corrections show that the lanes compute this."""
    return choose(x >= step, x - step, x)


Statement: TypeAlias = Callable[[Model], Claim]


@dataclass(frozen=True)
class Lemma:
    """A statement that must hold, beside the same one with a bound moved, which must not.

    A counterexample to the second also shows that the assumptions do not contradict each other.
    """

    name: str
    true: Statement
    false: Statement

    @staticmethod
    def varying(name: str, statement: Callable[..., Claim], **moved: tuple[int, int]) -> "Lemma":
        """`statement` with one parameter given twice: its true value, then its false one."""
        [(parameter, values)] = moved.items()
        true, false = (partial(statement, **{parameter: value}) for value in values)
        return Lemma(name, true, false)


def holds(statement: Statement) -> bool | None:
    """Whether the claim follows from the assumptions; None if z3 cannot tell."""
    model = Model()
    claim = statement(model)
    for seed in range(SEEDS):
        # In a context of its own, a verdict does not depend on the lemmas before it.
        context = z3.Context()
        solver = z3.SimpleSolver(ctx=context) if seed % 2 == 0 else z3.Solver(ctx=context)
        solver.set(rlimit=EFFORT, random_seed=seed)
        solver.add(z3.And(*model.assumptions, z3.Not(claim)).translate(context))
        verdict = solver.check()
        if verdict != z3.unknown:
            return bool(verdict == z3.unsat)
    return None
