"""The order of an autoregression, chosen from general to specific."""

import numpy as np

from tsbreaks.compiled import Floats, Ints, kernel
from tsbreaks.sums import detrend, dot, factor_in_place

MOST_LAGS = 17  # Kurozumi (2005, section V) starts from an autoregression of order 18
SIGNIFICANT = 1.96


def lag_orders(batch: Floats, trended: bool, lags: int | None, room: int) -> Ints:
    """The number of lagged differences for each series: ``lags``, or else chosen up to ``room``."""
    if lags is not None:
        return np.full(len(batch), lags)
    return general_to_specific(detrend(batch, trended), trended, min(MOST_LAGS, room))


@kernel
def general_to_specific(batch: Floats, trended: bool, most: int) -> Ints:
    """The largest p ≤ ``most`` at which y_{t−p−1} is significant at 5% in an AR(p + 1), or 0.

    Every regression has a constant, time if ``trended``, and the sample of the longest. One
    Cholesky factor of their cross-products then holds every t-ratio.
    """
    count, nobs = batch.shape
    order, fixed = most + 1, 1 + trended
    rows, size = nobs - order, fixed + order + 1
    time = np.arange(rows) - (rows - 1) / 2
    ones = np.ones(rows)
    # Columns: constant, time, lags 1 to `order`, and last y_t, which is lag 0.
    column = np.roll(np.arange(fixed, size), 1)
    gram = np.zeros((size, size))
    chosen = np.zeros(count, dtype=np.int64)
    for row in range(count):
        y = batch[row]
        gram[0, 0] = rows
        if trended:
            gram[1, 0], gram[1, 1] = 0.0, dot(time, time)
        for gap in range(order + 1):
            lagged = y[order - gap : nobs - gap]
            gram[column[gap], 0] = dot(lagged, ones)
            if trended:
                gram[column[gap], 1] = dot(lagged, time)
            product = dot(y[order:], lagged)
            for lag in range(order + 1 - gap):
                if lag:  # one lag further back, the sample gains a row and loses one
                    product += y[order - lag] * y[order - lag - gap]
                    product -= y[nobs - lag] * y[nobs - lag - gap]
                i, j = column[lag], column[lag + gap]
                gram[max(i, j), min(i, j)] = product
        factor_in_place(gram)
        residual = gram[-1, -1] ** 2
        for lags in range(most, 0, -1):
            explained = gram[-1, fixed + lags] ** 2
            if explained * (rows - fixed - lags - 1) > SIGNIFICANT**2 * residual:
                chosen[row] = lags
                break
            residual += explained
    return chosen
