"""The comparison of the tests, and the specification plots."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from replication.additions.constants import (
    CONSTANT,
    INFLATION_CHOICES,
    MEAN_SHIFTS,
    PERSISTENCE_CHANGES,
    PERSISTENCE_TESTS,
    YEN_CHOICES,
)
from replication.build import Build
from replication.drawing import WIDTH, Drawing, panels
from tsbreaks.plotting import BLACK, BLUE, GREY, RED


def confusions(build: Build) -> Drawing:
    """Percent of series on which each test rejects at 5%. Persistence tests are above the line."""
    rates = build.table("additions/rejections")
    groups = {
        "No change": CONSTANT,
        "Persistence changes": PERSISTENCE_CHANGES,
        "Mean shifts": MEAN_SHIFTS,
    }
    figure, axes = panels(1, 3, 5.4, sharey=True, width_ratios=[len(g) for g in groups.values()])
    for each, (title, processes) in zip(axes, groups.items(), strict=True):
        percents = 100 * rates[list(processes)].to_numpy()
        each.imshow(percents, cmap="Blues", vmin=0, vmax=100, aspect="auto")
        for (row, column), percent in np.ndenumerate(percents):
            colour = "white" if percent > 55 else BLACK
            each.text(column, row, f"{percent:.0f}", ha="center", va="center", color=colour)
        each.axhline(len(PERSISTENCE_TESTS) - 0.5, color=BLACK, linestyle="-")
        each.set_xticks(range(len(processes)), processes, rotation=40, ha="right")
        each.set_title(title)
        each.grid(False)
    axes[0].set_yticks(range(len(rates)), rates.index)
    figure.supxlabel("Process")
    return figure, rates


def yen_specifications(build: Build) -> Drawing:
    """Yen/dollar: the p-value of a unit root throughout. Each column is one specification."""
    return _specifications(build.table("additions/yen_specifications"), YEN_CHOICES)


def inflation_specifications(build: Build) -> Drawing:
    """US inflation: the p-value of constant persistence. Each column is one specification."""
    return _specifications(build.table("additions/inflation_specifications"), INFLATION_CHOICES)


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
