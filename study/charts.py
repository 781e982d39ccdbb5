"""The study's three charts, each by the date on which a run starts."""

from pathlib import Path

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter

from sweep import BILL, METALS, RATE, STARTS, YEARS, Sweep

COLOURS = {"gold": "#b8860b", "silver": "#1f4e79"}
RUST = "#b03a2e"
WHEN = [start.year + (start.month - 1) / 12 for start in STARTS]


def draw(sweep: Sweep, folder: Path) -> None:
    # Text stays text, and the same figures give the same bytes.
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "frs", "font.size": 11})
    for name, chart in (("pool", pool), ("loan", loan), ("issuer", issuer)):
        figure = Figure(figsize=(9, 3.8), layout="constrained")
        axes = figure.subplots()
        chart(sweep, axes)
        axes.set_xlabel(f"Start of a run of {YEARS} years")
        axes.set_xlim(WHEN[0] - 0.5, WHEN[-1] + 0.5)
        axes.set_ylim(bottom=0)
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(axis="y", color="#e4e4e4")
        figure.legend(loc="outside lower center", ncols=4, frameon=False)
        figure.savefig(folder / f"study-{name}.svg", metadata={"Date": None, "Creator": None})


def pool(sweep: Sweep, axes: Axes) -> None:
    axes.set_title("What a pool loses in a year", loc="left")
    for metal in METALS:
        losses = [run.arbitrage for run in sweep.windows[metal, RATE]]
        axes.plot(WHEN, losses, color=COLOURS[metal], label=f"To arbitrage, in {metal}")
    carry = [run.carry("pool") for run in sweep.windows["gold", RATE]]
    axes.plot(WHEN, carry, "--", color=RUST, label=f"To carry, at {RATE:.2f}%")
    axes.yaxis.set_major_formatter(FormatStrFormatter("%.1f%%"))


def loan(sweep: Sweep, axes: Axes) -> None:
    axes.set_title(f"Days by which carry of {RATE:.2f}% hastens a liquidation", loc="left")
    for metal, marker in zip(METALS, "ox", strict=True):
        runs = zip(WHEN, sweep.windows[metal, RATE], strict=True)
        points = [(when, run.market["days_sooner"]) for when, run in runs]
        when, days = zip(*(point for point in points if point[1] is not None), strict=True)
        axes.plot(when, days, marker, color=COLOURS[metal], label=metal.title(), clip_on=False)
    axes.set_yscale("symlog", linthresh=1, linscale=0.4)
    axes.yaxis.set_major_formatter(FormatStrFormatter("%d"))


def issuer(sweep: Sweep, axes: Axes) -> None:
    axes.set_title(f"The rate that covers a bill of {BILL}% of the starting price", loc="left")
    for metal in METALS:
        rates = [run.break_even for run in sweep.windows[metal, RATE]]
        axes.plot(WHEN, rates, color=COLOURS[metal], label=metal.title())
    axes.axhline(BILL, linestyle="--", color=RUST, label="The bill")
    axes.yaxis.set_major_formatter(FormatStrFormatter("%.1f%%"))
