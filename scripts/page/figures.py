"""Reads docs/performance.csv, which the races write (benches/harness/src/figures.rs)."""

import csv
import re
import statistics
from dataclasses import dataclass, field
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"

BACKENDS = {
    "avx2": "AVX2",
    "avx512": "AVX-512",
    "avx512ifma": "IFMA",
    "neon": "NEON",
    "portable": "Portable",
}

# Virtual machines give only "AMD EPYC" as their CPU's name.
AMD_FAMILIES = {"23": "Zen 1 or 2", "25": "Zen 3 or 4", "26": "Zen 5"}

# A race against anything else compares two of our own calls, or a loop written for the race.
LIBRARIES = re.compile("GMP|FLINT|rug|ac-library|ark|dashu|fhe|malachite|num-|Plonky3|p3-")


@dataclass(frozen=True, order=True)
class Machine:
    """One back end on one CPU: a column of the page."""

    backend: str
    cpu: str

    @property
    def generation(self) -> str:
        """The CPU's short name."""
        amd = re.match(r"AMD .*\(family (\d+)", self.cpu)
        return AMD_FAMILIES.get(amd[1] if amd else "", self.cpu.split(" (family")[0])

    def __str__(self) -> str:
        return f"{BACKENDS[self.backend]}, {self.generation}"


@dataclass(frozen=True)
class Point:
    # The race, and what its sizes count.
    title: str
    unit: str
    size: int
    seconds: float
    their_seconds: float
    speedup: float


@dataclass
class Curve:
    """A comparison on one machine."""

    points: list[Point] = field(default_factory=list)
    # Whether sizes were left out, as too slow.
    is_cut: bool = False

    @property
    def mean(self) -> float:
        return statistics.geometric_mean(point.speedup for point in self.points)

    @property
    def worst(self) -> Point:
        return min(self.points, key=lambda point: point.speedup)


@dataclass
class Comparison:
    """All the races of one job against one other side: a row of the page."""

    job: str
    against: str
    curves: dict[Machine, Curve] = field(default_factory=dict)

    @property
    def has_peer(self) -> bool:
        return LIBRARIES.search(self.against) is not None


@dataclass
class Figures:
    comparisons: list[Comparison] = field(default_factory=list)
    # For each machine and each name, the values that its jobs recorded.
    settings: dict[Machine, dict[str, set[str]]] = field(default_factory=dict)
    # Each job's own table, its headings first.
    tables: dict[tuple[str, Machine], list[str]] = field(default_factory=dict)

    @property
    def machines(self) -> list[Machine]:
        return sorted(self.settings)


def read() -> Figures:
    figures = Figures()
    comparisons: dict[tuple[str, str], Comparison] = {}
    with (DOCS / "performance.csv").open(encoding="utf-8", newline="") as file:
        lines = sorted(csv.DictReader(file), key=lambda line: line["job"])
    for line in lines:
        machine = Machine(line["backend"], line["cpu"])
        match line["kind"]:
            case "duel" | "skipped" if line["against"]:
                key = (line["job"], line["against"])
                comparison = comparisons.setdefault(key, Comparison(*key))
                curve = comparison.curves.setdefault(machine, Curve())
                if line["kind"] == "skipped":
                    curve.is_cut = True
                else:
                    times = (float(line[name]) for name in ("seconds", "their_seconds", "speedup"))
                    race = (line["title"], line["unit"].lower())
                    curve.points.append(Point(*race, int(line["size"]), *times))
            case "setting":
                values = figures.settings.setdefault(machine, {}).setdefault(line["title"], set())
                values.add(line["text"])
            case "columns" | "row":
                figures.tables.setdefault((line["job"], machine), []).append(line["text"])
    figures.comparisons = list(comparisons.values())
    return figures
