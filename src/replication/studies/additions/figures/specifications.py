"""The two applications under every combination of choices."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from replication.core import declare
from replication.core.drawing import WIDTH, Drawing
from replication.studies.additions.choices import INFLATION_CHOICES, YEN_CHOICES
from tsbreaks.plotting import BLACK, BLUE, GREY, RED


@declare.figure
def yen_specifications(yen_specifications: pd.DataFrame) -> Drawing:
    """Yen/dollar: the p-value of a unit root throughout. Each column is one specification."""
    return _specifications(yen_specifications, YEN_CHOICES)


@declare.figure
def inflation_specifications(inflation_specifications: pd.DataFrame) -> Drawing:
    """US inflation: the p-value of constant persistence. Each column is one specification."""
    return _specifications(inflation_specifications, INFLATION_CHOICES)


def _specifications(table: pd.DataFrame, choices: dict[str, tuple[str, ...]]) -> Drawing:
    """The first row, with the first value of every choice, is the one nearest to the paper."""
    table = table.sort_values("pvalue", kind="stable")
    rank, paper = np.arange(1, len(table) + 1), np.flatnonzero(table.index == 0)[0]
    figure = Figure(figsize=(WIDTH, 6))
    top, bottom = figure.subplots(2, sharex=True, height_ratios=[2, 3])
    top.plot(rank, table["pvalue"], ".", color=BLUE, markersize=3, linestyle="")
    nearest = (rank[paper], table["pvalue"].iloc[paper])
    top.plot(*nearest, "D", color=RED, markersize=6, linestyle="", label="The paper's choices")
    for level, dashes in ((0.10, ":"), (0.05, "--")):
        top.axhline(level, color=GREY, linestyle=dashes, linewidth=1, label=f"{level:.0%} level")
    top.set(yscale="log", ylabel="p-value")
    top.yaxis.set_major_formatter("{x:g}")
    top.legend(loc="lower right")
    rows = [(n, choice, value) for n, choice in enumerate(choices) for value in choices[choice]]
    for line, (number, choice, value) in enumerate(rows):
        used = rank[table[choice].astype(str) == value]
        colour = (BLACK, BLUE)[number % 2]
        bottom.vlines(used, line - 0.35, line + 0.35, color=colour, linewidth=0.9)
    bottom.axvline(rank[paper], color=RED, linewidth=0.8, linestyle="-")
    bottom.set_yticks(range(len(rows)), [f"{choice}: {value}" for _, choice, value in rows])
    bottom.set(xlabel="Specifications, in order of p-value", ylim=(len(rows) - 0.5, -0.5))
    bottom.grid(False)
    return figure, table
