"""Draws the performance page's plots."""

from figures import DOCS, Curve, Figures, Machine
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

# Okabe and Ito's colours, which colour-blind readers can tell apart. The first is ours.
COLOURS = ["#d55e00", "#0072b2", "#000000", "#009e73", "#cc79a7", "#56b4e9"]

# The jobs of the second plot, with their labels.
SPEEDUPS = {
    "limbs-large": "integers, n limbs",
    "convolve-friendly": "mod 998244353",
    "convolve-unfriendly": "mod 10⁹ + 7",
    "convolve-wide": "mod 2⁶¹ − 1",
}


def _panels(title: str, machines: list[Machine]) -> tuple[Figure, dict[Machine, Axes]]:
    """A panel for each machine, side by side on the same scales."""
    figure = Figure(figsize=(9.5, 4.4), layout="constrained")
    figure.suptitle(title)
    row = figure.subplots(1, len(machines), sharex=True, sharey=True, squeeze=False)[0]
    for machine, axes in zip(machines, row, strict=True):
        axes.set(title=str(machine), xscale="log", xlabel="n")
        axes.xaxis.set_major_formatter("{x:,.0f}")
        axes.xaxis.set_minor_locator(LogLocator(subs=[]))
        axes.grid(alpha=0.3)
    return figure, dict(zip(machines, row, strict=True))


def _save(figure: Figure, name: str, y_label: str) -> None:
    figure.axes[0].set_ylabel(y_label)
    figure.axes[0].legend()
    # Text stays text, and the same figures give the same file.
    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": name})
    figure.savefig(DOCS / name, metadata={"Date": None, "Creator": None})


def _products(figures: Figures, name: str) -> str:
    races = [race for race in figures.comparisons if race.job == "plot"]
    if not races:
        return ""
    title = "A product of two n-limb numbers, on one thread (lower is faster)"
    figure, panels = _panels(title, sorted(races[0].curves))
    for machine, axes in panels.items():
        points = races[0].curves[machine].points
        lines = {"exact-ntt": [(point.size, point.seconds) for point in points]}
        for race in races:
            points = race.curves.get(machine, Curve()).points
            lines[race.against] = [(point.size, point.their_seconds) for point in points]
        for colour, (label, line) in zip(COLOURS, lines.items(), strict=True):
            sizes, costs = [n for n, _ in line], [seconds * 1e9 / n for n, seconds in line]
            width = 3 if label == "exact-ntt" else 1.5
            axes.plot(sizes, costs, label=label, color=colour, linewidth=width)
        axes.set_yscale("log")
        axes.yaxis.set_major_locator(LogLocator(subs=[1, 2, 5]))
        axes.yaxis.set_major_formatter("{x:,.0f}")
        axes.yaxis.set_minor_formatter(NullFormatter())
    _save(figure, name, "nanoseconds per limb")
    return f"![Time per limb of a product against its size, for exact-ntt and its peers]({name})"


def _speedups(figures: Figures, name: str) -> str:
    races = [
        race for race in figures.comparisons if race.job in SPEEDUPS and race.against == "FLINT"
    ]
    if not races:
        return ""
    machines = sorted({machine for race in races for machine in race.curves})
    figure, panels = _panels("Products of n by n limbs or terms (higher is better)", machines)
    for colour, race in zip(COLOURS, races, strict=False):
        for machine, curve in race.curves.items():
            sizes, ratios = [p.size for p in curve.points], [p.speedup for p in curve.points]
            panels[machine].plot(sizes, ratios, label=SPEEDUPS[race.job], color=colour)
    for axes in panels.values():
        axes.axhline(1, color="gray", linestyle="dashed")
    figure.axes[0].set_ylim(bottom=0)
    _save(figure, name, "FLINT's time over ours")
    return f"![The speed-up over FLINT against the size of a product]({name})"


def draw(figures: Figures) -> str:
    """Draws each plot whose jobs were recorded, and returns the Markdown that shows them."""
    images = [_products(figures, "performance.svg"), _speedups(figures, "performance-flint.svg")]
    return "\n\n".join(image for image in images if image)
