"""Section 5: US inflation."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

import tsbreaks
from replication.core import declare
from replication.core.settings import Settings
from replication.papers.sibbertsen_kruse.constants import POINTS
from replication.papers.sibbertsen_kruse.critical_values import printed_curve
from replication.papers.sibbertsen_kruse.inflation import (
    PAPER_VINTAGE,
    VINTAGES,
    quarterly_inflation,
)
from replication.papers.sibbertsen_kruse.procedure import adjusted, break_percent, on_grid, ratio

UPPER = [point for point in POINTS if point.endswith("U")]


@declare.table
def inflation(settings: Settings) -> pd.DataFrame:
    """Section 5. The test on US inflation, and on each side of the estimated break."""
    series = quarterly_inflation(PAPER_VINTAGE, settings.sample("us_prices"))
    whole = _tested(series, standardize=True)
    before, after = series[: whole["date"]], series[series.index > whole["date"]]
    rows = {
        "full": whole,
        "before": {"n": len(before), "d": tsbreaks.gph(before).d},
        "after": _tested(after, standardize=True) | {"date": None},
    }
    return pd.DataFrame(rows).T.rename_axis("row")


@declare.table
def fragility(settings: Settings) -> pd.DataFrame:
    """The test of Section 5 under each vintage and formula, against the printed curves."""
    rows = {row: _tested(series, standardize) for row, series, standardize in _variants(settings)}
    return pd.DataFrame(rows).T.rename_axis("row").drop(columns="n")


@declare.table
def simulated_pvalues(settings: Settings) -> pd.DataFrame:
    """The library's test for a fall in persistence: every date, and a null that estimates d."""
    rows = []
    for row, series, standardize in _variants(settings):
        result = tsbreaks.cusum_of_squares(
            series,
            standardize=standardize,
            direction="decrease",
            **settings.simulation,
        )
        found = {"R": result.statistic, "p-value": result.pvalue, "date": result.last_before}
        rows.append({"row": row, **found})
    return pd.DataFrame(rows)


def _variants(settings: Settings) -> Iterator[tuple[str, pd.Series, bool]]:
    """Each seasonally adjusted vintage, with and without standardising. The paper's comes first."""
    for vintage in (PAPER_VINTAGE, "cpiaucsl"):
        series = quarterly_inflation(vintage, settings.sample("us_prices"))
        yield f"{VINTAGES[vintage]}, standardised", series, True
        yield f"{VINTAGES[vintage]}, printed formula", series, False


def _tested(series: pd.Series, standardize: bool) -> dict[str, object]:
    raised, d = adjusted(np.array([series]))
    paths = on_grid(raised, "demeaned", standardize)
    statistic = float(ratio(paths)[0])
    bounds = {point: float(printed_curve("demeaned", point, d)[0]) for point in UPPER}
    # The paper splits at τT rounded up, although its statistic rounds down.
    split = math.ceil(break_percent(paths, rising=False)[0] * len(series) / 100)
    return {
        "n": len(series),
        "d": tsbreaks.gph(series).d,
        "R": statistic,
        **bounds,
        "stars": "*" * sum(statistic > bound for bound in bounds.values()),
        "date": str(series.index[split - 1]),
    }
