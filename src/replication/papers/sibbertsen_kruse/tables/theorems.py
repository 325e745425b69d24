"""Theorems 2 to 4, on ever longer series."""

from itertools import product

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.experiments import Draws
from replication.papers.sibbertsen_kruse.constants import (
    GROWING_CHANGES,
    GROWING_CONSTANTS,
    GROWING_LENGTHS,
)
from replication.papers.sibbertsen_kruse.designs import Growing


@declare.table
def growth(checks: Draws) -> pd.DataFrame:
    """Theorems 2 to 4: R and the estimated break as T grows, with the break at mid-sample."""
    rows = []
    constant = [(d, d) for d in GROWING_CONSTANTS]
    for (before, after), nobs in product([*GROWING_CHANGES, *constant], GROWING_LENGTHS):
        logs = np.log(checks[Growing("R", nobs, (before, after))])
        found = {"median_log_R": _median(logs), "median_abs_log_R": _median(abs(logs))}
        if before != after:
            fractions = checks[Growing("percent", nobs, (before, after))] / 100
            found["dating_rmse"] = _root_mean_square(fractions - 0.5)
        rows.append(
            {"before": before, "after": after, "T": nobs}
            | {name: value for name, (value, _) in found.items()}
            | {f"{name}_error": error for name, (_, error) in found.items()}
        )
    return pd.DataFrame(rows)


@declare.table
def rates(growth: pd.DataFrame) -> pd.DataFrame:
    """R follows our rate and not Theorem 2's. The columns give the exponent of T after a change in
    d, as stated, as derived, and as measured between our two longest samples."""
    rows = []
    for (before, after), design in growth.query("before != after").groupby(["before", "after"]):
        short, long = (row for _, row in design.nlargest(2, "T")[::-1].iterrows())
        distance = np.log(long["T"] / short["T"])
        rows.append(
            {
                "before": before,
                "after": after,
                "stated": before - after,
                "derived": derived_power(before, after),
                "measured": (long["median_log_R"] - short["median_log_R"]) / distance,
                "error": np.hypot(long["median_log_R_error"], short["median_log_R_error"])
                / distance,
            }
        )
    return pd.DataFrame(rows)


def derived_power(before: float, after: float) -> float:
    """K is of order 1/T in a stationary regime whatever its d, and T^(2d − 2) in the other."""
    return 2 * before - 1 if before > after else 1 - 2 * after


def _median(values: np.ndarray) -> tuple[float, float]:
    """With its error, from the quantiles two binomial errors to each side."""
    step = 1 / np.sqrt(len(values))
    low, high = np.quantile(values, [0.5 - step, 0.5 + step])
    return float(np.median(values)), (high - low) / 4


def _root_mean_square(values: np.ndarray) -> tuple[float, float]:
    """With its error, by the delta method."""
    root = np.sqrt(np.mean(values**2))
    return root, np.std(values**2) / (2 * root * np.sqrt(len(values))) if root else 0.0
