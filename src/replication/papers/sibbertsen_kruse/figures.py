"""Figures 1 and 2, and where the printed response curves are unsafe."""

from itertools import product
from typing import Any

import pandas as pd

from replication.core import declare
from replication.core.drawing import Drawing, lines, panels, shared_legend
from replication.core.settings import Settings
from replication.papers.sibbertsen_kruse.constants import CASES
from replication.papers.sibbertsen_kruse.inflation import PAPER_VINTAGE, quarterly_inflation
from tsbreaks.plotting import BLACK, BLUE, GREY, RED, time_axis

TITLES = {"demeaned": "De-meaned", "detrended": "De-trended"}
TAILS = {"U": "upper tail", "L": "lower tail"}


@declare.figure
def figure_1(curves: pd.DataFrame) -> Drawing:
    """Figure 1. Simulated 5% critical values of R, with our refit and the printed curves."""
    table = curves.query("level == 0.05")
    table = table[["case", "point", "d", "quantile", "refit", "printed"]]
    figure, axes = panels(2, 2, 5, sharex=True)
    for each, (tail, case) in zip(axes, product(TAILS, CASES), strict=True):
        shown = table[(table["case"] == case) & (table["point"] == f"5{tail}")]
        dots: dict[str, Any] = {"color": GREY, "linestyle": "", "marker": "o", "markersize": 2.5}
        each.plot(shown["d"], shown["quantile"], label="Simulated quantile", **dots)
        lines(each, shown, "d", {"refit": "Our refit", "printed": "Printed curve"})
        each.set_title(f"{TITLES[case]}, {TAILS[tail]}")
    figure.supxlabel("Memory parameter d")
    figure.supylabel("Critical value of R")
    shared_legend(figure, axes)
    return figure, table


@declare.figure
def curve_sizes(curves: pd.DataFrame) -> Drawing:
    """The true size of the printed critical values, as a multiple of their level."""
    table = curves
    table = table.assign(multiple=table["size"] / table["level"])
    table = table[["case", "point", "d", "multiple", "unsafe"]]
    figure, axes = panels(2, 2, 5, sharex=True, sharey=True)
    for each, (tail, case) in zip(axes, product(TAILS, CASES), strict=True):
        shown = table[(table["case"] == case) & table["point"].str.endswith(tail)]
        multiples = shown.pivot(index="d", columns="point", values="multiple").reset_index()
        lines(each, multiples, "d", {f"{level}{tail}": f"{level}% value" for level in (1, 5, 10)})
        unsafe = shown.query("unsafe == 1")
        each.plot(unsafe["d"], unsafe["multiple"], ".", color=BLACK, ms=3, ls="", label="Unsafe")
        each.axhline(1, color=GREY, linewidth=0.7, linestyle="-")
        each.set_title(f"{TITLES[case]}, {TAILS[tail]}")
    axes[0].set_yscale("symlog", linthresh=2)
    axes[0].set(ylim=(0, 25), yticks=[0, 1, 2, 5, 20], yticklabels=["0", "1", "2", "5", "20"])
    figure.supxlabel("Memory parameter d")
    figure.supylabel("True size over nominal level")
    shared_legend(figure, axes)
    return figure, table


@declare.figure
def figure_2(settings: Settings, inflation: pd.DataFrame) -> Drawing:
    """Figure 2. US inflation, with the estimated break."""
    series = quarterly_inflation(PAPER_VINTAGE, settings.sample("us_prices"))
    date = pd.Period(inflation.loc["full", "date"])
    figure, (axes,) = panels(1, 1, 3.2)
    axes.plot(time_axis(series.index), series.to_numpy(), color=BLUE)
    axes.axvline(date.to_timestamp(), color=RED, linestyle="--", label=f"Break after {date}")
    axes.set(xlabel="Quarter", ylabel="Inflation, percent a year")
    axes.legend()
    drawn = pd.DataFrame({"inflation": series, "break": (series.index == date).astype(int)})
    return figure, drawn.rename_axis("date")
