"""Writes each kernel's assembly, or checks that it is current. Run it with scripts/assemble."""

import sys
from pathlib import Path

from kernels import KERNELS, REGISTERS, Block, Kernel
from schedule import allocate, schedule

FOLDER = Path(__file__).resolve().parents[2] / "src/backend/avx2/scheduled"


def assembly(kernel: Kernel) -> str:
    block = Block(kernel.is_roomy)
    kernel.write(block)
    lines = allocate(schedule(block.instructions, REGISTERS, kernel.urgency), REGISTERS)
    return "\n".join(["/* Written by scripts/assemble. Do not edit. */", *lines, ""])


def main(only_checks: bool) -> int:
    for kernel in KERNELS:
        path, text = FOLDER / f"{kernel.name}.s", assembly(kernel)
        if not only_checks:
            path.write_text(text, encoding="utf-8", newline="\n")
        elif not path.exists() or path.read_text(encoding="utf-8") != text:
            print(f"{path} is not current: run scripts/assemble.")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(only_checks=sys.argv[1:] == ["--check"]))
