"""Writes docs/performance.md, and the tables of whole programs, from docs/performance.csv.

Run it with `scripts/race --page`.
"""

import os
import tomllib
from collections.abc import Callable, Iterable
from pathlib import Path

import plots
from figures import BACKENDS, DOCS, Comparison, Curve, Figures, Machine, read

SECTIONS: dict[str, dict[str, str]] = tomllib.loads(
    Path(__file__).with_name("jobs.toml").read_text(encoding="utf-8")
)
NAMES = {job: name for section in SECTIONS.values() for job, name in section.items()}

# A ratio below this is more than the noise of timing one size.
LOSS = 0.8


def table(headings: list[str], rows: Iterable[list[str]], left: int = 2) -> str:
    """Markdown, in which all but the first `left` columns are aligned to the right."""
    rule = "|" + "---|" * left + "--:|" * (len(headings) - left)
    first, *rest = ("| " + " | ".join(row) + " |" for row in [headings, *rows])
    return "\n".join([first, rule, *rest])


def name(comparison: Comparison) -> str:
    titles = (point.title for curve in comparison.curves.values() for point in curve.points)
    return NAMES.get(comparison.job) or "; ".join(dict.fromkeys(titles))


def job_table(figures: Figures, rows: list[Comparison], cell: Callable[[Curve], str]) -> str:
    def row(comparison: Comparison) -> list[str]:
        curves = (comparison.curves.get(machine) for machine in figures.machines)
        return [name(comparison), comparison.against, *(cell(c) if c else "" for c in curves)]

    return table(["Job", "Against", *map(str, figures.machines)], map(row, rows))


def ratio(value: float) -> str:
    return f"{value:.2f}" if value < 10 else f"{value:.0f}"


def summary(curve: Curve, mean: float, worst: float) -> str:
    text = ratio(mean) if len(curve.points) == 1 else f"{ratio(mean)} ({ratio(worst)})"
    return f"{text} †" if curve.is_cut else text


def speedup(curve: Curve) -> str:
    return summary(curve, curve.mean, curve.worst.speedup)


def cost(curve: Curve) -> str:
    return summary(curve, 1 / curve.mean, 1 / curve.worst.speedup)


def sections(figures: Figures, rows: list[Comparison]) -> str:
    parts = {title: [row for row in rows if row.job in jobs] for title, jobs in SECTIONS.items()}
    parts["Other jobs"] = [row for row in rows if row.job not in NAMES]
    tables = {title: job_table(figures, part, speedup) for title, part in parts.items() if part}
    return "\n\n".join(f"## {title}\n\n{text}" for title, text in tables.items())


def losses(figures: Figures, comparisons: list[Comparison]) -> str:
    """Each comparison's worst case, if it is a loss, with its ratio on every machine."""
    rows = []
    for comparison in comparisons:
        worst = min((c.worst for c in comparison.curves.values()), key=lambda p: p.speedup)
        if worst.speedup >= LOSS:
            continue
        row = [worst.title, comparison.against, f"{worst.unit} {worst.size:,}"]
        for machine in figures.machines:
            points = comparison.curves.get(machine, Curve()).points
            same = (p for p in points if (p.title, p.size) == (worst.title, worst.size))
            row.append(next((ratio(point.speedup) for point in same), ""))
        rows.append(row)
    headings = ["Case", "Against", "Size", *map(str, figures.machines)]
    return table(headings, rows, left=3) if rows else "There is none among these figures."


def describe(machine: Machine, settings: dict[str, set[str]]) -> str:
    text = f"- **{machine}**: {machine.cpu}, {' or '.join(sorted(settings['machine']))}"
    first, *others = sorted(settings["commit"])
    if others:
        text += f", at commits {first}, {', '.join(others)}; the data file has each job's."
    else:
        text += f", at commit {first}."
    best = min(settings["best backend"])
    if best == machine.backend:
        return text
    text += (
        f" This CPU has {BACKENDS[best]}, and the `{machine.backend}` back end was **forced**. "
        f"A CPU that has only {BACKENDS[machine.backend]} may give other ratios."
    )
    if machine.backend == "avx2":
        held = [peers == "without AVX-512" for peers in settings["peers"]]
        text += f" The peers were {'kept from' if any(held) else 'free to use'} AVX-512"
        text += " in some jobs, as the data file notes." if any(held) != all(held) else "."
    return text


def huge_products(figures: Figures) -> str:
    """The table of the job `huge`, from the first machine that ran it: AVX2 is what most have."""
    for machine in figures.machines:
        if lines := figures.tables.get(("huge", machine)):
            headings, *rows = (line.split(" | ") for line in lines)
            return (
                f"## Huge products\n\nEach row is a process that multiplies two numbers twice "
                f"({machine}); 51,905,127 limbs hold 10^9 digits. Growth is the time per limb over "
                "that of the smallest size. Scratch is the rise in peak memory over the size of "
                f"the product.\n\n{table(headings, rows, left=1)}\n\n"
            )
    return ""


def whole_programs(figures: Figures, job: str) -> str:
    """A job's table, with a row for each program."""
    curves = next((c.curves for c in figures.comparisons if c.job == job), None)
    if not curves:
        return "None is recorded."
    machines = sorted(curves)
    ratios = [{(p.title, p.unit, p.size): p.speedup for p in curves[m].points} for m in machines]
    rows = []
    for case in dict.fromkeys(case for column in ratios for case in column):
        title, unit, size = case
        cells = (ratio(column[case]) if case in column else "" for column in ratios)
        rows.append([title, f"{size:,} {unit}", *cells])
    rows.append(["**Geometric mean (worst)**", "", *(speedup(curves[m]) for m in machines)])
    return table(["Program", "Size", *map(str, machines)], rows)


def replace_figures(path: Path, text: str) -> None:
    """Replaces what stands between the page's two marks."""
    mark = "<!-- scripts/race --page writes this -->"
    before, _, after = path.read_text(encoding="utf-8").split(mark)
    path.write_text(f"{before}{mark}\n\n{text}\n\n{mark}{after}", encoding="utf-8")


def recorded(figures: Figures, setting: str) -> str:
    """The values of a setting, over all machines and jobs. Words that start them all stand once."""
    values = {value for settings in figures.settings.values() for value in settings[setting]}
    first, *others = sorted(values)
    shared = os.path.commonprefix([first, *others]).rfind(" ") + 1
    return ", or for some jobs ".join([first, *(other[shared:] for other in others)])


def main() -> None:
    figures = read()
    order = {job: index for index, job in enumerate(NAMES)}
    rows = sorted(figures.comparisons, key=lambda row: order.get(row.job, len(order)))
    with_peer = [row for row in rows if row.has_peer]
    page = Path(__file__).with_name("template.md").read_text(encoding="utf-8")
    page = page.format(
        machines="\n".join(describe(m, figures.settings[m]) for m in figures.machines),
        plots=plots.draw(figures),
        sections=sections(figures, with_peer),
        losses=losses(figures, with_peer),
        loss=LOSS,
        costs=job_table(figures, [row for row in rows if not row.has_peer], cost),
        huge=huge_products(figures),
        timing=recorded(figures, "timing"),
        versions=recorded(figures, "versions"),
    )
    (DOCS / "performance.md").write_text(page, encoding="utf-8")
    replace_figures(DOCS / "num-bigint.md", whole_programs(figures, "programs"))
    tables = (whole_programs(figures, f"preload-{job}") for job in ("gp", "gawk", "short"))
    replace_figures(DOCS / "gmp.md", "\n\n".join(tables))


if __name__ == "__main__":
    main()
