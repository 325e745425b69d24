"""The comparison of all tests: what each rejects, and how well it dates a break."""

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
    GROWING_SHIFTS,
    MEAN_SHIFTS,
    NOBS,
    PERSISTENCE_CHANGES,
    PERSISTENCE_TESTS,
    STATIONARY_NULL,
    TESTS,
    UNCORRECTED_MOSUM,
    UNIT_ROOT_NULL,
    WAYS,
)
from replication.studies.additions.designs import Compared


@declare.table
def rejections(comparison: Draws) -> pd.DataFrame:
    """How often each test rejects at 5% on each process, at T = 250."""
    return wide(
        {
            (test, process): _rate(comparison, test, process, "default")
            for test, process in product(TESTS, (*CONSTANT, *CHANGES))
        }
    )


@declare.table
def rejections_when_adjusted(comparison: Draws) -> pd.DataFrame:
    """How often each test rejects at 5% on each process with adjust=True, at T = 250."""
    return wide(
        {
            (test, process): _rate(comparison, test, process, "adjusted")
            for test, process in product(TESTS, (*CONSTANT, *CHANGES))
        }
    )


@declare.table
def cost_of_adjusting(comparison: Draws) -> pd.DataFrame:
    """What the adjustment costs in power when the errors are Gaussian. Each row shows the change,
    among those of the test's own kind, on which the adjusted test does worst against the default.
    """
    cells: dict[tuple[str, str], object] = {}
    for test in TESTS:
        own = PERSISTENCE_CHANGES if test in PERSISTENCE_TESTS else [*MEAN_SHIFTS, *GROWING_SHIFTS]
        rates = {change: [_rate(comparison, test, change, way) for way in WAYS] for change in own}
        worst = max(rates, key=lambda change: rates[change][0] - rates[change][1])
        default, adjusted = rates[worst]
        row = {
            "change": worst,
            "default": default,
            "adjusted": adjusted,
            "loss": default - adjusted,
        }
        cells |= {(test, column): value for column, value in row.items()}
    return wide(cells)


@declare.table
def growing_shifts(comparison: Draws) -> pd.DataFrame:
    """Power as a shift in the mean grows. The shift comes midway through 250 observations of white
    noise, and is measured in its standard deviations.
    """
    means = [test for test in TESTS if test not in PERSISTENCE_TESTS]
    rows = [*product(means, WAYS), (UNCORRECTED_MOSUM, "default")]
    return wide(
        {
            (label(test=test, way=way), shift): _rate(comparison, test, shift, way)
            for (test, way), shift in product(rows, GROWING_SHIFTS)
        }
    )


@declare.table
def adjusted_power(comparison: Draws) -> pd.DataFrame:
    """Power at equal size. Each default test is made to reject 5% of the matching series with no
    change.
    """
    cells = {}
    for test, (change, regimes) in product(TESTS, CHANGES.items()):
        changed = comparison[Compared(test, change)]
        low, high = (
            _beyond_five_percent(changed, comparison[Compared(test, regime)]) for regime in regimes
        )
        # The regime that the test's own null describes; both, if its null covers both.
        own = high if test in UNIT_ROOT_NULL else low if test in STATIONARY_NULL else min(low, high)
        cells[test, change] = own
    return wide(cells)


@declare.table
def dating_errors(comparison: Draws) -> pd.DataFrame:
    """How far the estimated date falls from the true one. Each entry is the median distance, as a
    share of the sample.
    """
    return wide(
        {
            (test, change): np.median(abs(comparison[Compared(test, change)][:, 2] - NOBS // 2))
            / NOBS
            for test, change in product(TESTS, CHANGES)
        }
    )


def _rate(comparison: Draws, test: str, process: str, way: str) -> float:
    return rejection_share(comparison[Compared(test, process, way)][:, 0])


def _beyond_five_percent(changed: np.ndarray, constant: np.ndarray) -> float:
    """The share beyond the constant process's 5% point, by p-value and then by statistic."""
    order = np.lexsort((-constant[:, 1], constant[:, 0]))
    pvalue, statistic, _ = constant[order[len(order) // 20]]
    beyond = (changed[:, 0] < pvalue) | ((changed[:, 0] == pvalue) & (changed[:, 1] > statistic))
    return float(beyond.mean())
