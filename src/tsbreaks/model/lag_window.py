"""Variances e′Ke/T for a fixed lag window, whose weights w_|s−t| fill the matrix K."""

import numpy as np
from scipy import fft

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks._numerics.sums import convolve, detrend, dot


def bartlett_weights(width: float, nobs: int) -> Floats:
    """1 − j/width at each lag j where that is positive."""
    return 1 - np.arange(min(np.ceil(width), nobs)) / width


def periodogram_weights(m: int, nobs: int) -> Floats:
    """The weights with which e′Ke/T is the mean of the first ``m`` periodogram ordinates."""
    gains = np.zeros(nobs // 2 + 1)
    gains[1 : m + 1] = nobs / (2 * m)
    return fft.irfft(gains, nobs)


def window_variance(residuals: Floats, weights: Floats) -> Floats:
    """The long-run variance e′Ke/T of each row e, with these weights on its lags."""
    return np.einsum("ij,ij->i", residuals, _smooth(residuals, weights)) / residuals.shape[1]


def variance_at_breaks(
    batch: Floats, weights: Floats, first: int, last: int, trended: bool = False
) -> Floats:
    """The variance of the residuals from a separate mean, or line, on each side of every break.

    With e the whole-sample residuals and Xθ what the break adds to the fit, it is
    (e′Ke − 2θ′X′Ke + θ′X′KXθ)/T. Each term is a running sum, so all dates cost one convolution.
    """
    residuals = detrend(batch, trended)
    gram = _weighted_gram(batch.shape[1], weights, trended)
    return _expand(residuals, _smooth(residuals, weights), gram, first, last)


def _smooth(batch: Floats, weights: Floats) -> Floats:
    """Ke for each row e."""
    nobs, reach = batch.shape[1], len(weights) - 1
    if np.array_equal(weights, bartlett_weights(width := reach + 1, nobs)):
        # A triangle is a moving sum of moving sums, which takes no FFT.
        return _moving_sums(_moving_sums(batch, width), width)[:, reach : reach + nobs] / width
    size = fft.next_fast_len(nobs + reach, real=True)
    circle = np.zeros(size)
    circle[: reach + 1], circle[-reach:] = weights, weights[:0:-1]
    return fft.irfft(fft.rfft(batch, size) * fft.rfft(circle).real, size)[:, :nobs].copy()


@kernel
def _moving_sums(batch: Floats, width: int) -> Floats:
    """The sum of each window that overlaps the series."""
    count, nobs = batch.shape
    sums = np.empty((count, nobs + width - 1))
    for row in range(count):
        total = 0.0
        for t in range(nobs + width - 1):
            entering = batch[row, t] if t < nobs else 0.0
            total += entering - (batch[row, t - width] if t >= width else 0.0)
            sums[row, t] = total
    return sums


def _weighted_gram(nobs: int, weights: Floats, trended: bool) -> Floats:
    """X′KX as [i, j, k − 1], for the terms 1 and t over the first k observations.

    ``[0]`` pairs two such terms, and ``[1]`` pairs term i with the whole of term j.
    """
    terms = np.vander(np.arange(1.0, nobs + 1), 1 + trended, increasing=True).T.copy()
    past = convolve(terms, weights) - weights[0] / 2 * terms
    one_side = terms[:, None] * past[None]
    within = one_side + one_side.swapaxes(0, 1)
    return np.cumsum([within, terms[:, None] * _smooth(terms, weights)[None]], axis=-1)


@kernel
def _expand(residuals: Floats, smoothed: Floats, gram: Floats, first: int, last: int) -> Floats:
    count, nobs = residuals.shape
    trended = gram.shape[1] == 2
    out = np.empty((count, last - first + 1))
    for row in range(count):
        e, ke = residuals[row], smoothed[row]
        whole = dot(e, ke)
        ke_total, ke_moment = ke.sum(), dot(ke, np.arange(1.0, nobs + 1)) if trended else 0.0
        total = moment = ke_early = ke_early_moment = 0.0
        for k in range(1, last + 1):
            total += e[k - 1]
            moment += k * e[k - 1]
            ke_early += ke[k - 1]
            ke_early_moment += k * ke[k - 1]
            if k < first:
                continue
            # The fit is a + b·t throughout, plus c + g·t up to k. As e sums to 0, so does e·t.
            n1, n2 = 1.0 * k, 1.0 * (nobs - k)
            b = g = 0.0
            a, c = -total / n2, total / n1
            if trended:
                middle1, middle2 = (n1 + 1) / 2, n1 + (n2 + 1) / 2
                b = 12 * (middle2 * total - moment) / (n2 * (n2 * n2 - 1))
                g = 12 * (moment - middle1 * total) / (n1 * (n1 * n1 - 1))
                a, c = a - b * middle2, c - g * middle1
            c, g = c - a, g - b
            at = k - 1
            cross = a * ke_total + b * ke_moment + c * ke_early + g * ke_early_moment
            square = (
                a * a * gram[1, 0, 0, -1]
                + c * c * gram[0, 0, 0, at]
                + 2 * c * a * gram[1, 0, 0, at]
            )
            if trended:
                square += b * b * gram[1, 1, 1, -1] + g * g * gram[0, 1, 1, at]
                square += 2 * (a * b * gram[1, 0, 1, -1] + c * g * gram[0, 0, 1, at])
                square += 2 * (c * b * gram[1, 0, 1, at] + g * a * gram[1, 1, 0, at])
                square += 2 * g * b * gram[1, 1, 1, at]
            variance = whole - 2 * cross + square
            out[row, k - first] = variance / nobs if variance > 1e-14 * whole else np.nan
    return out
