"""True sizes, and the comparison of all tests."""

from itertools import product

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.experiments import Draws
from replication.core.labels import label
from replication.core.rates import rejection_share
from replication.core.tables import wide
from replication.studies.additions.constants import (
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
from replication.studies.additions.designs import Compared, Size, Wild


@declare.table
def true_sizes(sizes: Draws) -> pd.DataFrame:
    """The true size at 5% of each test at its defaults, under its own null."""
    return wide(
        {
            (label(test=test, T=nobs), errors): rejection_share(sizes[Size(test, nobs, errors)])
            for test, nobs, errors in product(TESTS, LENGTHS, ERRORS)
        }
    )


@declare.table
def wild_bootstrap(wild: Draws) -> pd.DataFrame:
    """Size at 5% and T = 250 when the standard deviation changes threefold at mid-sample."""
    return wide(
        {
            (test, label(shift=shift, way=way)): rejection_share(wild[Wild(test, shift, way)])
            for test, shift, way in product(PERSISTENCE_TESTS, VARIANCE_SHIFTS, ("default", "wild"))
        }
    )


@declare.table
def rejections(comparison: Draws) -> pd.DataFrame:
    """How often each test rejects at 5% on each process, at T = 250."""
    return wide(
        {
            (test, process): rejection_share(comparison[Compared(test, process)][:, 0])
            for test, process in product(TESTS, (*CONSTANT, *CHANGES))
        }
    )


@declare.table
def adjusted_power(comparison: Draws) -> pd.DataFrame:
    """Power once each test is made to reject 5% on the matching process with no change."""
    cells = {}
    for test, (change, regimes) in product(TESTS, CHANGES.items()):
        changed = comparison[Compared(test, change)]
        low, high = (_adjusted(changed, comparison[Compared(test, regime)]) for regime in regimes)
        # The regime that the test's own null describes; both, if its null covers both.
        own = high if test in UNIT_ROOT_NULL else low if test in STATIONARY_NULL else min(low, high)
        cells[test, change] = own
    return wide(cells)


@declare.table
def dating_errors(comparison: Draws) -> pd.DataFrame:
    """The median distance of the estimated break from the true one, as a share of the sample."""
    return wide(
        {
            (test, change): np.median(abs(comparison[Compared(test, change)][:, 2] - NOBS // 2))
            / NOBS
            for test, change in product(TESTS, CHANGES)
        }
    )


def _adjusted(changed: np.ndarray, constant: np.ndarray) -> float:
    """The share beyond the constant process's 5% point, by p-value and then by statistic."""
    order = np.lexsort((-constant[:, 1], constant[:, 0]))
    pvalue, statistic, _ = constant[order[len(order) // 20]]
    beyond = (changed[:, 0] < pvalue) | ((changed[:, 0] == pvalue) & (changed[:, 1] > statistic))
    return float(beyond.mean())
