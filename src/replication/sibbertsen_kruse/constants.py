"""The paper's settings, and the critical values that it takes as inputs."""

import numpy as np
from numpy.polynomial import polynomial

from replication.build import printed_critical_values

PAPER = "sibbertsen_kruse"
NOBS = 500
CASES = ("demeaned", "detrended")
CURVE_TABLES = {"demeaned": "6", "detrended": "7"}
FRACTIONS = (0.3, 0.5, 0.7)
# The level of each critical value, in the lower (L) or the upper (U) tail.
POINTS = {"1L": 0.01, "5L": 0.05, "10L": 0.10, "10U": 0.10, "5U": 0.05, "1U": 0.01}
CURVE_ORDERS = np.arange(51, 150) / 100
SHORT_CURVE_ORDERS = CURVE_ORDERS[:20]

STATIONARY, NON_STATIONARY = (0.0, 0.1, 0.25, 0.4), (0.6, 0.75, 0.9, 1.0)
ORDERS = STATIONARY + NON_STATIONARY
CHANGES = (
    *((low, high) for low in STATIONARY for high in NON_STATIONARY),
    *((high, low) for high in NON_STATIONARY[::-1] for low in STATIONARY),
    *((low, high) for low in STATIONARY for high in STATIONARY if low < high),
    *((high, low) for high in NON_STATIONARY[::-1] for low in NON_STATIONARY if low < high),
)
RANDOM_CHANGES = (
    ((0, 0.4), (0.6, 1)),
    ((0.6, 1), (0, 0.4)),
    ((0, 0.2), (0.8, 1)),
    ((0.8, 1), (0, 0.2)),
)

# Our designs for Theorems 2 to 4.
GROWING_LENGTHS = (250, 1000, 4000)
GROWING_CHANGES = ((0.0, 0.7), (0.2, 0.8), (0.4, 1.0), (0.7, 0.0), (0.8, 0.2), (1.0, 0.4))
GROWING_CONSTANTS = (0.0, 0.2, 0.4)

# Leybourne, Taylor and Kim's values for T = 500, as R's memochange lists them.
UNADJUSTED = {
    "demeaned": dict(zip(POINTS, (0.13, 0.24, 0.33, 3.01, 4.20, 7.77), strict=True)),
    "detrended": dict(zip(POINTS, (0.26, 0.39, 0.48, 2.09, 2.58, 3.76), strict=True)),
}


def change_label(before: float, after: float) -> str:
    return f"d={before:.2f}->{after:.2f}"


def random_change_label(before: tuple[float, float], after: tuple[float, float]) -> str:
    return "->".join(f"U[{low} {high}]" for low, high in (before, after))


def printed_curve(case: str, point: str, d: np.ndarray) -> np.ndarray:
    """The critical value from Table 6 or 7, at any d, as the paper uses it."""
    coefficients = printed_critical_values(PAPER, CURVE_TABLES[case]).loc[point]
    return polynomial.polyval(d, coefficients.to_numpy())
