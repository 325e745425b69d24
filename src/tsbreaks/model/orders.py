"""The grid of fractional orders d: a series filtered at each, and deviances along the grid."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import fft

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks.model.fractional import fractional_weights

PER_UNIT = 10
ORDERS = np.arange(-2, 15) / PER_UNIT
ZERO, ONE = 2, 12  # the indices of d = 0 and d = 1
LONGEST_KEPT = 10_000


@dataclass(frozen=True, eq=False)
class Filters:
    """Δᵈ for each of ``ORDERS``, with no values before the first. Each array has a row for each d.

    ``responses`` holds the filtered constant and then the filtered trend. ``intercept`` is the
    first over its second value, which keeps its shape at d = 1, where that vanishes.
    """

    spectra: np.ndarray
    responses: Floats
    intercept: Floats

    def __call__(self, y: Floats, done: int = ZERO) -> Floats:
        """Δᵈx at each order, for the x of which ``y`` is the difference at the index ``done``."""
        size = 2 * self.intercept.shape[1]
        spectra = fft.rfft(y, size) * self.spectra
        return _at_all_orders(fft.irfft(spectra, overwrite_x=True), len(y), ZERO - done)


@kernel
def _at_all_orders(first_unit: Floats, nobs: int, offset: int) -> Floats:
    """Orders a whole unit apart are sums or differences of each other, and need no transform."""
    filtered = np.empty((len(ORDERS), nobs))
    for order in range(len(ORDERS)):
        units, row = divmod(order + offset, PER_UNIT)
        x, source = filtered[order], first_unit[row]
        x[0] = source[0]
        for t in range(nobs - 1):
            x[t + 1] = source[t + 1] - (units > 0) * source[t]
        for _ in range(-units):
            total = 0.0
            for t in range(nobs):
                total = x[t] = total + x[t]
    return filtered


def filters(nobs: int, lag: int = 0, seasonal_root: float = 0.0) -> Filters:
    """The filters for ``nobs`` values or a few more, each times 1 − ``seasonal_root``·L^``lag``."""
    make: Callable[..., Filters] = (
        _filters if seasonal_root or nobs > LONGEST_KEPT else _kept_filters
    )
    return make(fft.next_fast_len(nobs, real=True), lag * bool(seasonal_root), seasonal_root)


def _filters(length: int, lag: int, seasonal_root: float) -> Filters:
    weights = fractional_weights(-ORDERS, length)
    if seasonal_root:
        weights[:, lag:] -= seasonal_root * weights[:, :-lag]
    step, intercept = weights.cumsum(axis=1), np.ones(weights.shape)
    intercept[:, 2:] = (1 - ORDERS[:, None] / np.arange(2, length)).cumprod(axis=1)
    responses = np.stack([step, step.cumsum(axis=1)])
    return Filters(fft.rfft(weights[:PER_UNIT], 2 * length), responses, intercept)


_kept_filters = lru_cache(maxsize=64)(_filters)


@kernel
def lowest(values: Floats) -> tuple[float, float]:
    """The least of a smooth curve given on a grid, and where it lies, in steps of the grid.

    It is that of the cubic through the four nearest points. In a long series the likelihood is
    much narrower than the grid, and a parabola's error would pass for a change.
    """
    best, last = 0, len(values) - 1
    for i in range(1, last + 1):
        if values[i] < values[best]:
            best = i
    leftwards = best == last or (best > 0 and values[best - 1] < values[best + 1])
    second = min(max(best - leftwards, 1), last - 2)
    before, at, after = values[second - 1], values[second], values[second + 1]
    square = (before + after) / 2 - at
    cube = (values[second + 2] - 3 * after + 3 * at - before) / 6
    linear = (after - before) / 2 - cube
    move = -linear / (square + np.sqrt(square * square - 3 * linear * cube))
    value = at + move * (linear + move * (square + move * cube))
    if abs(second + move - best) <= 1 and 0 <= second + move <= last and value < values[best]:
        return value, second + move
    return values[best], float(best)


@kernel
def averaged(deviances: Floats) -> float:
    """−2·log of the mean likelihood along the grid, about its interpolated peak."""
    least, total = np.inf, 0.0
    for deviance in deviances:
        least = min(least, deviance)
    for deviance in deviances:
        if deviance < least + 20:
            total += np.exp((least - deviance) / 2)
    return lowest(deviances)[0] - 2 * np.log(total / len(deviances))


@kernel
def mixed(first: float, second: float, share: float) -> float:
    """The deviance of a mixture of two likelihoods, with ``share`` on the first."""
    least = min(first, second)
    likelihood = share * np.exp((least - first) / 2) + (1 - share) * np.exp((least - second) / 2)
    return least - 2 * np.log(likelihood)
