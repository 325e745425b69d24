"""The paper's recipe for a polynomial through simulated quantiles."""

import numpy as np
from scipy import stats

DEGREE = 9


def general_to_specific(d: np.ndarray, quantiles: np.ndarray) -> np.ndarray:
    """β₀, …, β₉ by OLS, dropping the least significant power until all are significant at 5%."""
    powers = list(range(DEGREE + 1))
    while True:
        design = d[:, None] ** np.array(powers)
        inverse = np.linalg.pinv(design)
        fitted = inverse @ quantiles
        freedom = len(d) - len(powers)
        variance = np.sum((quantiles - design @ fitted) ** 2) / freedom
        t_ratios = np.abs(fitted) / np.sqrt(variance * (inverse**2).sum(axis=1))
        if t_ratios.min() > stats.t.isf(0.025, freedom) or len(powers) == 1:
            coefficients = np.zeros(DEGREE + 1)
            coefficients[powers] = fitted
            return coefficients
        del powers[t_ratios.argmin()]
