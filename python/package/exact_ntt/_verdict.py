"""What the cross-check returns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Verdict:
    """What the cross-check found. It is true only if the check agrees, and prints as a sentence.

    >>> print(check_convolution([1, 2], [3], [3, 7]))
    the complex FFT disagrees at index 1
    """

    agrees: bool | None
    """None if the operands are too large for doubles to decide."""
    index: int | None
    """The first wrong coefficient, or 64-bit word of an integer."""
    error_bound: float | None
    """The proved bound on the FFT's rounding errors, unless it disagrees."""
    message: str

    def __bool__(self) -> bool:
        return self.agrees is True

    def __str__(self) -> str:
        return self.message
