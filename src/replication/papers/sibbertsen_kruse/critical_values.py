"""The printed critical values that the paper takes as inputs."""

import numpy as np
from numpy.polynomial import polynomial

from replication.core.published import printed_critical_values
from replication.papers.sibbertsen_kruse.constants import CURVE_TABLES, PAPER, POINTS

# Leybourne, Taylor and Kim's values for T = 500, as R's memochange lists them.
UNADJUSTED = {
    "demeaned": dict(zip(POINTS, (0.13, 0.24, 0.33, 3.01, 4.20, 7.77), strict=True)),
    "detrended": dict(zip(POINTS, (0.26, 0.39, 0.48, 2.09, 2.58, 3.76), strict=True)),
}


def printed_curve(case: str, point: str, d: np.ndarray) -> np.ndarray:
    """The critical value from Table 6 or 7, at any d, as the paper uses it."""
    coefficients = printed_critical_values(PAPER, CURVE_TABLES[case]).loc[point]
    return polynomial.polyval(d, coefficients.to_numpy())
