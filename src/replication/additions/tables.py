"""True sizes, and the comparison of all tests."""

from itertools import product

import numpy as np
import pandas as pd

from replication.additions.constants import (
    CHANGES,
    CONSTANT,
    ERRORS,
    LENGTHS,
    NOBS,
    PERSISTENCE_TESTS,
    STATIONARY_NULL,
    TESTS,
    UNIT_ROOT_NULL,
    VARIANCE_SHIFTS,
)
from replication.build import Build, wide
from replication.quantiles import rejection_share


def true_sizes(build: Build) -> pd.DataFrame:
    """The true size at 5% of each test at its defaults, under its own null."""
    draws = build.draws("additions", "sizes")
    rows = [f"{test};T={nobs}" for test, nobs in product(TESTS, LENGTHS)]
    return wide(
        {(row, kind): rejection_share(draws[f"{row};{kind}"]) for row in rows for kind in ERRORS}
    )


def wild_bootstrap(build: Build) -> pd.DataFrame:
    """Size at 5% and T = 250 when the standard deviation changes threefold at mid-sample."""
    draws = build.draws("additions", "wild")
    columns = [f"{shift};{way}" for shift, way in product(VARIANCE_SHIFTS, ("default", "wild"))]
    return wide(
        {
            (test, c): rejection_share(draws[f"{test};{c}"])
            for test in PERSISTENCE_TESTS
            for c in columns
        }
    )


def rejections(build: Build) -> pd.DataFrame:
    """How often each test rejects at 5% on each process, at T = 250."""
    draws = build.draws("additions", "comparison")
    return wide(
        {
            (test, process): rejection_share(draws[f"{test};{process}"][:, 0])
            for test, process in product(TESTS, (*CONSTANT, *CHANGES))
        }
    )


def adjusted_power(build: Build) -> pd.DataFrame:
    """Power once each test is made to reject 5% on the matching process with no change."""
    draws, cells = build.draws("additions", "comparison"), {}
    for test, (change, regimes) in product(TESTS, CHANGES.items()):
        changed = draws[f"{test};{change}"]
        low, high = (_adjusted(changed, draws[f"{test};{regime}"]) for regime in regimes)
        # The regime that the test's own null describes; both, if its null covers both.
        own = high if test in UNIT_ROOT_NULL else low if test in STATIONARY_NULL else min(low, high)
        cells[test, change] = own
    return wide(cells)


def dating_errors(build: Build) -> pd.DataFrame:
    """The median distance of the estimated break from the true one, as a share of the sample."""
    draws = build.draws("additions", "comparison")
    return wide(
        {
            (test, change): np.median(abs(draws[f"{test};{change}"][:, 2] - NOBS // 2)) / NOBS
            for test, change in product(TESTS, CHANGES)
        }
    )


def _adjusted(changed: np.ndarray, constant: np.ndarray) -> float:
    """The share beyond the constant process's 5% point, by p-value and then by statistic."""
    order = np.lexsort((-constant[:, 1], constant[:, 0]))
    pvalue, statistic, _ = constant[order[len(order) // 20]]
    beyond = (changed[:, 0] < pvalue) | ((changed[:, 0] == pvalue) & (changed[:, 1] > statistic))
    return float(beyond.mean())
