"""The paper's recipe for a polynomial through simulated quantiles.

Powers up to 9 are so nearly collinear that the last digits of a fit in floating point depend on
the processor. This one is in exact fractions, so equal quantiles give equal coefficients anywhere.
"""

from collections.abc import Iterable
from fractions import Fraction

import numpy as np
from scipy.special import stdtrit

DEGREE = 9


def general_to_specific(d: Iterable[float], quantiles: Iterable[float]) -> np.ndarray:
    """β₀, …, β₉ by OLS, dropping the least significant power until all are significant at 5%."""
    x, y = (np.array([Fraction(f"{value:.12g}") for value in each]) for each in (d, quantiles))
    moments = [sum(x**power) for power in range(2 * DEGREE + 1)]
    powers = list(range(DEGREE + 1))
    cross = np.array([sum(x**power * y) for power in powers])
    inverse = _inverse(np.array([[moments[i + j] for j in powers] for i in powers]))
    while True:
        fitted, freedom = inverse @ cross[powers], len(x) - len(powers)
        variance = (y @ y - fitted @ cross[powers]) / freedom
        squared_t = fitted**2 / (variance * inverse.diagonal())
        weakest = int(squared_t.argmin())
        if squared_t[weakest] > stdtrit(freedom, 0.975) ** 2 or len(powers) == 1:
            coefficients = np.zeros(DEGREE + 1)
            coefficients[powers] = fitted
            return coefficients
        del powers[weakest]
        inverse = inverse - np.outer(inverse[weakest], inverse[weakest]) / inverse[weakest, weakest]
        inverse = np.delete(np.delete(inverse, weakest, axis=0), weakest, axis=1)


def _inverse(matrix: np.ndarray) -> np.ndarray:
    """By Gauss and Jordan's elimination, which needs no pivoting on a positive definite matrix."""
    size = len(matrix)
    rows = np.hstack([matrix, np.identity(size, dtype=object)])
    for i in range(size):
        pivot = rows[i] / rows[i, i]
        rows = rows - np.outer(rows[:, i], pivot)
        rows[i] = pivot
    return rows[:, size:]
