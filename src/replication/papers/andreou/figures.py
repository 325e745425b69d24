"""The power and MAE figures, and the regimes of the emerging markets without their data."""

from collections.abc import Iterable
from typing import Any

import pandas as pd
from matplotlib.dates import YearLocator
from matplotlib.ticker import MultipleLocator

from replication.core import declare
from replication.core.drawing import Drawing, lines, panels, power_axis, shared_legend
from replication.core.published import published
from replication.core.settings import Settings
from replication.papers.andreou.constants import (
    BEST,
    FIXED,
    ONE_BREAK,
    ROBUSTNESS,
    THREE_BREAKS,
    TWO_BREAKS,
)
from tsbreaks.plotting import BLACK, BLUE, GREY, RED

LABELS = {BEST: "c = 1.65", FIXED: "0.97 rule", "c=1.28": "c = 1.28", "c=1": "c = 1"}
SHIFT_AXIS = "Size of the break, δ"


@declare.figure
def example(example: pd.DataFrame) -> Drawing:
    """The opening example: a break drives the estimated root to 1, and the power to 0."""
    table = example
    figure, (left, right) = panels(1, 2, 3)
    lines(left, table, "delta", {bound: LABELS[bound] for bound in (BEST, FIXED)})
    power_axis(left)
    left.set(xlabel=SHIFT_AXIS, ylabel="Power")
    left.legend(loc="center right")
    right.plot(table["delta"], table["root"], color=BLACK)
    right.set(xlabel=SHIFT_AXIS, ylabel="Mean estimate of ρ (truly 0.5)")
    return figure, table


@declare.figure
def one_break(power: pd.DataFrame) -> Drawing:
    """Power at 5% against one break at mid-sample."""
    return _by_design(_of_studies(power, [ONE_BREAK]), "Power")


@declare.figure
def two_breaks(power: pd.DataFrame) -> Drawing:
    """Power at 5% against two breaks, at the stated fractions of the sample."""
    return _by_design(_of_studies(power, TWO_BREAKS), "Power")


@declare.figure
def three_breaks(power: pd.DataFrame) -> Drawing:
    """Power at 5% against three breaks, at the stated fractions of the sample."""
    return _by_design(_of_studies(power, THREE_BREAKS), "Power")


@declare.figure
def variance_errors(variance_errors: pd.DataFrame) -> Drawing:
    """The mean absolute error of the long-run variance, against the size of one break."""
    return _by_design(variance_errors.assign(study=ONE_BREAK), "Mean absolute error")


@declare.figure
def robustness(power: pd.DataFrame) -> Drawing:
    """The robustness checks. Each line is one pair of T and ρ."""
    power = _of_studies(power, ROBUSTNESS).dropna(axis=1)
    figure, axes = panels(3, 4, 5.6, sharex=True, sharey=True)
    for each, (name, study) in zip(axes, power.groupby("study", sort=False), strict=True):
        for _, design in study.groupby(["T", "rho"]):
            lines(each, design, "delta", {bound: LABELS[bound] for bound in (BEST, FIXED)})
        for line in each.lines:
            line.set_linewidth(0.9)
        power_axis(each)
        each.set_title(name[0].upper() + name[1:], fontsize=9)
    axes[0].xaxis.set_major_locator(MultipleLocator(4))
    figure.supxlabel("Size of the departure, δ")
    figure.supylabel("Power")
    shared_legend(figure, axes)
    return figure, power


@declare.figure
def regimes(settings: Settings, inflation_bai_perron: pd.DataFrame) -> Drawing:
    """Inflation's regime means and break dates, printed beside ours."""
    printed = published().query("table == 'inflation-bai-perron'")
    sources = {
        "Ours": (inflation_bai_perron, BLUE, "-"),
        "Printed": (printed.pivot(index="row", columns="column", values="value"), RED, "--"),
    }
    window, rows = settings.sample("inflation"), []
    figure, axes = panels(2, 2, 4.4, sharex=True, sharey=True)
    for each, country in zip(axes, sources["Printed"][0].index, strict=True):
        each.set_title(country)
        for source, (table, colour, dashes) in sources.items():
            if country not in table.index:
                each.text(0.03, 0.9, "No data for ours", color=GREY, transform=each.transAxes)
                continue
            edges = [window.start, *table.loc[country].filter(like="date"), window.stop]
            means = list(table.loc[country].filter(like="mean").astype(float))
            style: dict[str, Any] = {"color": colour, "linestyle": dashes, "label": source}
            each.step(pd.to_datetime(edges), [means[0], *means], **style)
            rows += [(country, source, *regime) for regime in zip(edges[1:], means, strict=True)]
    axes[0].xaxis.set_major_locator(YearLocator(10))
    figure.supxlabel("Month")
    figure.supylabel("Mean of log₁₀ inflation")
    shared_legend(figure, axes)
    return figure, pd.DataFrame(rows, columns=["country", "source", "last_month", "mean"])


def _of_studies(power: pd.DataFrame, studies: Iterable[str]) -> pd.DataFrame:
    return power[power["study"].isin(list(studies))]


def _by_design(table: pd.DataFrame, measure: str) -> Drawing:
    """A column for each ρ, and a row for each layout of breaks and T."""
    designs = table.groupby(["study", "T", "rho"], sort=False)
    rows = len(designs) // 3
    figure, axes = panels(rows, 3, 1.2 + 1.45 * rows, sharex=True, sharey=True)
    for each, ((study, nobs, rho), design) in zip(axes, designs, strict=True):
        lines(each, design, "delta", LABELS)
        breaks = "" if study == ONE_BREAK else study.replace("breaks", ";", 1)
        each.set_title(f"T = {nobs}, ρ = {rho}{breaks}", fontsize=8.5)
        if measure == "Power":
            power_axis(each)
        else:
            each.set_yscale("log")
    axes[0].xaxis.set_major_locator(MultipleLocator(2))
    figure.supxlabel(SHIFT_AXIS)
    figure.supylabel(measure)
    shared_legend(figure, axes)
    return figure, table
