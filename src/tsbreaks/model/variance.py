"""The variance of a series' shocks over time: as a smooth path, or as one step."""

import math
from typing import NamedTuple

import numpy as np

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks._numerics.sums import total_of
from tsbreaks.model.autoregression import ar_residuals

# As a share of the mean square. A flat stretch would otherwise get an unbounded weight.
LEAST_VARIANCE = 1e-8
LAGS = 4


class VarianceStep(NamedTuple):
    evidence: float  # a likelihood ratio
    split: int
    std_ratio: float


@kernel
def variance_path(shocks: Floats) -> Floats:
    """σ²_t for each row: the mean of the squared shocks, with the weights exp(−|t − s|/√T)."""
    count, nobs = shocks.shape
    squares = np.empty((count, nobs))
    for row in range(count):
        for t in range(nobs):
            squares[row, t] = shocks[row, t] ** 2
    variances = local_mean(squares)
    for row in range(count):
        least = LEAST_VARIANCE * total_of(squares[row]) / nobs
        for t in range(nobs):
            variances[row, t] = max(variances[row, t], least)
    return variances


def variance_step(y: Floats) -> VarianceStep:
    """The likeliest step in the variance of an AR(4)'s shocks, a tenth or more from either end.

    The likelihood ratio is scaled down by the shocks' excess kurtosis.
    """
    squares = ar_residuals(y, LAGS) ** 2
    ratios = variance_ratios(squares, max(len(squares) // 10, 5))
    split = int(ratios.argmax())
    floor = 1e-12 * squares.mean()
    before, after = (max(part.mean(), floor) for part in np.split(squares, [split]))
    evidence = ratios[split] / max(
        1, np.append(squares[:split] / before, squares[split:] / after).var() / 2
    )
    return VarianceStep(evidence, LAGS + split, math.sqrt(after / before))


def variance_ratios(squares: Floats, shortest: int) -> Floats:
    """The Gaussian likelihood ratio of a step in variance after each count of the squared shocks.

    It is −∞ where a side would have fewer than ``shortest``.
    """
    count, mean = len(squares), squares.mean()
    sizes, ratios = np.arange(shortest, count - shortest + 1), np.full(count, -np.inf)
    early, late = (
        sizes * np.log(side.cumsum()[sizes - 1] / (sizes * mean) + 1e-12)
        for side in (squares, squares[::-1])
    )
    ratios[sizes] = -early - late[::-1]
    return ratios


@kernel
def local_mean(batch: Floats) -> Floats:
    """The mean of each row about each date, with the weights exp(−|t − s|/√T)."""
    count, nobs = batch.shape
    means, decay = np.zeros((count + 1, nobs)), math.exp(-1 / math.sqrt(nobs))
    for row in range(count + 1):  # the last sums the weights themselves
        earlier = later = 0.0  # a running sum from each end
        for t in range(nobs):
            back = nobs - 1 - t
            earlier = decay * earlier + (batch[row, t] if row < count else 1.0)
            means[row, t] += earlier
            means[row, back] += decay * later
            later = decay * later + (batch[row, back] if row < count else 1.0)
    for row in range(count):
        for t in range(nobs):
            means[row, t] /= means[count, t]
    return means[:count]
