"""The inner loops of products on AVX2, as straight blocks of instructions in any order.

The arithmetic is that of src/transform/field/centered/, which explains it and states its ranges.
The operands and registers named here are set in src/backend/avx2/scheduled/mod.rs.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

from schedule import Constant, Instruction, Memory, Port

VECTOR_BYTES, WORD_BYTES, LANES = 32, 4, 8
# The columns, blocks or leaves that one kernel takes.
GROUP = 4

# The registers below the constants hold values.
REGISTERS = 13
# What a correction moves a value by; the bias; the halves −P and 1.
STEP, BIAS, REDUCER = Constant(13), Constant(14), Constant(15)
# The leaves have p and 1/p mod 2^32 in place of the last two.
PRIME, INVERSE = BIAS, REDUCER

Value: TypeAlias = Instruction
Register: TypeAlias = Instruction | Constant
Source: TypeAlias = Register | Memory
# The high and the low halves of an entry of the table.
Twiddle: TypeAlias = tuple[Source, Source]
# Gives the twiddle of a block (0), or of its left (1) or right (2) child.
Twiddles: TypeAlias = Callable[[int], Twiddle]


class Block:
    """Each method appends instructions. The last operand of one may be in memory."""

    def __init__(self, is_roomy: bool) -> None:
        self.is_roomy = is_roomy
        self.instructions: list[Instruction] = []

    def append(self, mnemonic: str, ports: list[Port], *operands: Source | int) -> Value:
        if Port.STORE not in ports and any(isinstance(x, Memory) for x in operands):
            ports = [*ports, Port.LOAD]
        self.instructions.append(Instruction(mnemonic, (Port.DISPATCH, *ports), operands))
        return self.instructions[-1]

    def load(self, place: Memory) -> Value:
        return self.append("vmovdqu", [], place)

    def splat(self, place: Memory) -> Value:
        return self.append("vpbroadcastd", [], place)

    def twiddle(self, table: str, index: int) -> Twiddle:
        highs, lows = (Memory(table, WORD_BYTES * (2 * index + i)) for i in (0, 1))
        return self.splat(highs), self.splat(lows)

    def store(self, places: Sequence[Memory], values: Sequence[Value]) -> None:
        for place, value in zip(places, values, strict=True):
            self.append("vmovdqu", [Port.STORE], place, value)

    def simple(self, mnemonic: str, x: Register, y: Source) -> Value:
        return self.append(mnemonic, [Port.VECTOR], x, y)

    def multiply(self, mnemonic: str, x: Register, y: Source) -> Value:
        return self.append(mnemonic, [Port.VECTOR, Port.MULTIPLIER], x, y)

    def shuffle(self, mnemonic: str, *operands: Source | int) -> Value:
        return self.append(mnemonic, [Port.VECTOR, Port.SHUFFLER], *operands)

    def add(self, x: Register, y: Source) -> Value:
        return self.simple("vpaddd", x, y)

    def sub(self, x: Register, y: Source) -> Value:
        return self.simple("vpsubd", x, y)

    def step(self, x: Value) -> Value:
        """One step, with the sign of x."""
        return self.shuffle("vpsignd", STEP, x)

    def correct(self, x: Value) -> Value:
        """x, moved by one step towards zero."""
        return self.sub(x, self.step(x))

    def correct_unless_roomy(self, x: Value) -> Value:
        return x if self.is_roomy else self.correct(x)

    def mul(self, x: Source, twiddle: Twiddle) -> Value:
        """`Centered::mul`: a biased x times the twiddle, without a bias."""
        highs, lows = twiddle
        halves = self.simple("vpxor", BIAS, x)
        low = self.add(self.multiply("vpmaddwd", halves, lows), BIAS)
        high = self.multiply("vpmaddwd", halves, highs)
        low = self.multiply("vpmaddwd", self.simple("vpxor", low, BIAS), REDUCER)
        return self.add(low, high)

    def forward(self, column: Sequence[Memory], twiddles: Twiddles) -> list[Value]:
        """Two levels of forward butterflies. The bias stays on the values that are only added."""
        own = twiddles(0)
        d, c = self.mul(column[3], own), self.mul(column[2], own)
        b = self.correct(self.load(column[1]))
        b, d = self.mul(self.add(b, d), twiddles(1)), self.mul(self.sub(b, d), twiddles(2))
        a = self.correct(self.load(column[0]))
        a, c = (self.correct_unless_roomy(x) for x in (self.add(a, c), self.sub(a, c)))
        return [self.add(a, b), self.sub(a, b), self.add(c, d), self.sub(c, d)]

    def inverse(self, column: Sequence[Memory], twiddles: Twiddles) -> list[Value]:
        """Two levels of inverse butterflies."""

        def butterfly(x: Value, y: Value, twiddle: Twiddle) -> tuple[Value, Value]:
            difference = self.mul(self.add(self.sub(y, x), BIAS), twiddle)
            return self.add(x, y), difference

        a, b = butterfly(self.load(column[0]), self.load(column[1]), twiddles(1))
        c, d = butterfly(self.load(column[2]), self.load(column[3]), twiddles(2))
        own = twiddles(0)
        a, c = butterfly(self.correct(a), self.correct(c), own)
        b, d = butterfly(b, d, own)
        return [self.correct(a), self.correct_unless_roomy(b), c, d]

    def leaf_product(self, leaf: int) -> Value:
        """`convolve` and `reduce_sum` for one leaf. The even and the odd lanes have a sum each."""

        def window(start: int) -> Memory:
            return Memory("windows", 2 * VECTOR_BYTES * leaf + WORD_BYTES * start)

        sums: list[Value] = []
        odd_terms: Source = self.append("vmovshdup", [], window(LANES))
        for j in range(LANES):
            factor = self.splat(
                Memory("windows", VECTOR_BYTES * (2 * GROUP + leaf) + WORD_BYTES * j)
            )
            # The even terms for this factor are the odd ones for the next.
            even_terms = self.load(window(LANES - j)) if j < LANES - 1 else window(1)
            terms = [self.multiply("vpmuldq", factor, x) for x in (even_terms, odd_terms)]
            odd_terms = even_terms
            if sums:
                terms = [self.simple("vpaddq", *pair) for pair in zip(sums, terms, strict=True)]
            sums = terms

        def high_words(evens: Value, odds: Value) -> Value:
            """In the order 0 2 1 3, which takes one shuffle less than the right one."""
            return self.shuffle("vshufps", evens, odds, 0b11_01_11_01)

        multiples = (self.multiply("vpmuldq", x, INVERSE) for x in sums)
        subtrahend = high_words(*(self.multiply("vpmuldq", x, PRIME) for x in multiples))
        product = self.correct(self.sub(self.correct(high_words(*sums)), subtrahend))
        return self.shuffle("vpshufd", product, 0b11_01_10_00)


def columns(block: Block, is_inverse: bool) -> None:
    """Neighbouring columns of one block, from four rows to four rows. The twiddles are vectors."""

    def twiddles(node: int) -> Twiddle:
        highs, lows = (Memory("twiddles", VECTOR_BYTES * (2 * node + i)) for i in (0, 1))
        return highs, lows

    for column in range(GROUP):
        sources, targets = (
            [Memory(f"{name}{row}", VECTOR_BYTES * column) for row in range(4)]
            for name in ("from", "to")
        )
        block.store(targets, (block.inverse if is_inverse else block.forward)(sources, twiddles))


def blocks(block: Block, is_inverse: bool) -> None:
    """Neighbouring blocks of one column each, with their entries in the table of twiddles."""
    for number in range(GROUP):

        def twiddles(node: int, number: int = number) -> Twiddle:
            base, count = ("children", 2 * GROUP) if node else ("parents", GROUP)
            index = 2 * number + node - 1 if node else number
            # The inverse reads the table backwards.
            return block.twiddle(base, count - 1 - index if is_inverse else index)

        column = [Memory("values", VECTOR_BYTES * (4 * number + row)) for row in range(4)]
        block.store(column, (block.inverse if is_inverse else block.forward)(column, twiddles))


def windows(block: Block) -> None:
    """Lays out w·a, a and b, tight, for neighbouring leaves of one vector.

    A right child wants −w·a. Negating a and b instead is free, and gives the same product.
    """

    def tighten(place: Memory, negates: bool) -> Value:
        x = block.sub(block.load(place), BIAS)
        return block.sub(block.step(x), x) if negates else block.correct(x)

    for parent in range(GROUP // 2):
        twiddle = block.twiddle("parents", parent)
        for leaf in (2 * parent, 2 * parent + 1):
            a, b = (Memory(name, VECTOR_BYTES * leaf) for name in "ab")
            values = [block.mul(a, twiddle), *(tighten(x, negates=leaf % 2 == 1) for x in (a, b))]
            places = (2 * leaf, 2 * leaf + 1, 2 * GROUP + leaf)
            block.store([Memory("windows", VECTOR_BYTES * place) for place in places], values)


def leaves(block: Block) -> None:
    """Neighbouring leaves of one vector, from what `windows` laid out."""
    for leaf in range(GROUP):
        block.store([Memory("products", VECTOR_BYTES * leaf)], [block.leaf_product(leaf)])


@dataclass(frozen=True)
class Kernel:
    name: str
    write: Callable[[Block], None]
    # See `schedule`. Each value was the fastest on Zen 3 of those from 0 to 30.
    urgency: int
    is_roomy: bool = False


KERNELS = [
    Kernel("forward_columns", partial(columns, is_inverse=False), urgency=28),
    Kernel("inverse_columns", partial(columns, is_inverse=True), urgency=5),
    Kernel("forward_blocks", partial(blocks, is_inverse=False), urgency=9),
    Kernel("inverse_blocks", partial(blocks, is_inverse=True), urgency=4),
    Kernel("forward_columns_roomy", partial(columns, is_inverse=False), urgency=30, is_roomy=True),
    Kernel("inverse_columns_roomy", partial(columns, is_inverse=True), urgency=12, is_roomy=True),
    Kernel("forward_blocks_roomy", partial(blocks, is_inverse=False), urgency=9, is_roomy=True),
    Kernel("inverse_blocks_roomy", partial(blocks, is_inverse=True), urgency=8, is_roomy=True),
    Kernel("windows", windows, urgency=12),
    Kernel("leaves", leaves, urgency=22),
]
