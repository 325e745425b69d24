"""Section 5: US inflation."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

import tsbreaks
from replication.build import Build
from replication.sibbertsen_kruse.constants import POINTS, printed_curve
from replication.sibbertsen_kruse.inflation import PAPER_VINTAGE, VINTAGES, quarterly_inflation
from replication.sibbertsen_kruse.procedure import adjusted, break_percent, on_grid, ratio

UPPER = [point for point in POINTS if point.endswith("U")]


def inflation(build: Build) -> pd.DataFrame:
    """Section 5. The test on US inflation, and on each side of the estimated break."""
    series = quarterly_inflation(PAPER_VINTAGE, build.sample("us_prices"))
    whole = _tested(series, standardize=True)
    before, after = series[: whole["date"]], series[series.index > whole["date"]]
    rows = {
        "full": whole,
        "before": {"n": len(before), "d": tsbreaks.gph(before).d},
        "after": _tested(after, standardize=True) | {"date": None},
    }
    return pd.DataFrame(rows).T.rename_axis("row")


def fragility(build: Build) -> pd.DataFrame:
    """The test of Section 5 under each vintage and formula, against the printed curves."""
    rows = {row: _tested(series, standardize) for row, series, standardize in _variants(build)}
    return pd.DataFrame(rows).T.rename_axis("row").drop(columns="n")


def simulated_pvalues(build: Build) -> pd.DataFrame:
    """The library's test for a fall in persistence: every date, and a null that estimates d."""
    rows = []
    for row, series, standardize in _variants(build):
        result = tsbreaks.cusum_of_squares(
            series,
            standardize=standardize,
            direction="decrease",
            replications=build.pvalue_replications,
            seed=build.seed,
        )
        found = {"R": result.statistic, "p-value": result.pvalue, "date": result.last_before}
        rows.append({"row": row, **found})
    return pd.DataFrame(rows)


def _variants(build: Build) -> Iterator[tuple[str, pd.Series, bool]]:
    """Each seasonally adjusted vintage, with and without standardising. The paper's comes first."""
    for vintage in (PAPER_VINTAGE, "cpiaucsl"):
        series = quarterly_inflation(vintage, build.sample("us_prices"))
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
