"""Orders a block of vector instructions for the CPU, and gives its values registers.

A CPU reorders instructions only within a window of some dozens. A butterfly is one long chain of
dependent instructions, so its vector units stay busy only if several chains are interleaved. A
compiler keeps each chain together instead, to save registers.

This is list scheduling: each cycle of a model CPU takes the most urgent instructions whose inputs
are ready and whose ports are free. Nothing is spilled. An instruction moves ahead of those written
before it only if they will still find registers.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto


class Port(Enum):
    DISPATCH = auto()
    VECTOR = auto()
    MULTIPLIER = auto()
    SHUFFLER = auto()
    LOAD = auto()
    STORE = auto()


# How many instructions each takes in a cycle, on Zen 3.
CAPACITY = {
    Port.DISPATCH: 6,
    Port.VECTOR: 4,
    Port.MULTIPLIER: 2,
    Port.SHUFFLER: 2,
    Port.LOAD: 2,
    Port.STORE: 1,
}
MULTIPLIER_LATENCY = 3


@dataclass(frozen=True)
class Memory:
    """An address: an operand of `asm!`, and a distance from it in bytes."""

    base: str
    offset: int

    def __str__(self) -> str:
        return f"[{{{self.base}}} + {self.offset}]"


@dataclass(frozen=True)
class Constant:
    """A register that the caller has set, and that the block keeps."""

    number: int

    def __str__(self) -> str:
        return f"ymm{self.number}"


@dataclass(frozen=True, eq=False)
class Instruction:
    """An instruction, which also stands for the value that it computes."""

    mnemonic: str
    ports: tuple[Port, ...]
    operands: tuple["Instruction | Memory | Constant | int", ...]

    @property
    def inputs(self) -> list["Instruction"]:
        return [x for x in dict.fromkeys(self.operands) if isinstance(x, Instruction)]

    @property
    def has_result(self) -> bool:
        return Port.STORE not in self.ports

    @property
    def latency(self) -> int:
        # Loads count as quick: they wait for nothing, so the CPU runs them early by itself.
        return MULTIPLIER_LATENCY if Port.MULTIPLIER in self.ports else 1


def _chain_lengths(block: list[Instruction]) -> Counter[Instruction]:
    """The cycles from the start of each instruction to the end of all that depends on it."""
    lengths: Counter[Instruction] = Counter()
    for instruction in reversed(block):
        lengths[instruction] += instruction.latency
        for value in instruction.inputs:
            lengths[value] = max(lengths[value], lengths[instruction])
    return lengths


def _occupancy(instructions: list[Instruction], uses: Counter[Instruction]) -> Iterator[int]:
    """How many more registers are in use after each instruction than before the first."""
    seen: Counter[Instruction] = Counter()
    taken = 0
    for instruction in instructions:
        seen.update(instruction.inputs)
        taken += instruction.has_result - sum(seen[x] == uses[x] for x in instruction.inputs)
        yield taken


def schedule(block: list[Instruction], registers: int, urgency: int) -> list[Instruction]:
    """The block in a faster order. Only the flow of values orders its loads and stores.

    For each cycle of the chain that hangs on it, an instruction gains `urgency` places.
    """
    lengths = _chain_lengths(block)
    rank = {x: place - urgency * lengths[x] for place, x in enumerate(block)}
    uses = Counter(value for instruction in block for value in instruction.inputs)
    if max(_occupancy(block, uses)) > registers:
        raise ValueError("the block needs too many registers even in the order written")
    waiting, cycle, free = list(block), 0, dict(CAPACITY)
    finished: dict[Instruction, int] = {}

    def can_start(x: Instruction) -> bool:
        return (
            all(finished.get(value, cycle + 1) <= cycle for value in x.inputs)
            and all(free[port] for port in x.ports)
            and max(_occupancy([x, *waiting[: waiting.index(x)]], uses)) <= registers
        )

    while waiting:
        chosen = next(filter(can_start, sorted(waiting, key=rank.__getitem__)), None)
        if chosen is None:
            cycle, free = cycle + 1, dict(CAPACITY)
            continue
        for port in chosen.ports:
            free[port] -= 1
        registers -= next(_occupancy([chosen], uses))
        uses.subtract(chosen.inputs)
        waiting.remove(chosen)
        finished[chosen] = cycle + chosen.latency
    return list(finished)


def allocate(block: list[Instruction], registers: int) -> Iterator[str]:
    """The lines of the block, with its values in the registers from ymm0 on."""
    last_use = {value: instruction for instruction in block for value in instruction.inputs}
    free = [f"ymm{number}" for number in range(registers)]
    names: dict[object, str] = {}
    for instruction in block:
        operands = [names.get(operand, str(operand)) for operand in instruction.operands]
        free += [names[value] for value in instruction.inputs if last_use[value] is instruction]
        if instruction.has_result:
            names[instruction] = free.pop(0)
            operands.insert(0, names[instruction])
        yield f"{instruction.mnemonic} {', '.join(operands)}"
