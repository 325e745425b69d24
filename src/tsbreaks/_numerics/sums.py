"""Running sums and filters that several tests share. Each row of a batch is one series."""

import numpy as np
from scipy import fft

from tsbreaks._numerics.compiled import Floats, kernel


@kernel
def cumulate(batch: np.ndarray) -> Floats:
    """Partial sums in float64, three times as fast as ``np.cumsum``."""
    sums = np.empty(batch.shape)
    for row in range(batch.shape[0]):
        total = 0.0
        for t in range(batch.shape[1]):
            total += batch[row, t]
            sums[row, t] = total
    return sums


@kernel
def detrend(batch: Floats, trended: bool) -> Floats:
    """OLS residuals on a constant, and on time if ``trended``."""
    count, nobs = batch.shape
    residuals = np.empty((count, nobs))
    middle = (nobs - 1) / 2
    for row in range(count):
        y, out = batch[row], residuals[row]
        origin = y[0]  # taken off first, so that a high level costs no precision
        for t in range(nobs):
            out[t] = y[t] - origin
        total = moment = 0.0
        for t in range(nobs):  # without AVX-512, only 32-bit integers convert to floats in vectors
            total += out[t]
            moment += (np.int32(t) - middle) * out[t]
        mean = total / nobs
        slope = 12 * moment / (nobs * (nobs * nobs - 1.0)) if trended else 0.0
        for t in range(nobs):
            out[t] -= mean + slope * (np.int32(t) - middle)
    return residuals


@kernel
def from_start(batch: Floats, chord: bool) -> Floats:
    """Each row less its first value or, if ``chord``, less the line from it to the last."""
    count, nobs = batch.shape
    out = np.empty((count, nobs))
    for row in range(count):
        y, x = batch[row], out[row]
        origin, slope = y[0], chord * (y[-1] - y[0]) / (nobs - 1)
        for t in range(nobs):
            x[t] = y[t] - origin
        for t in range(nobs):
            x[t] -= slope * np.int32(t)
    return out


@kernel
def dot(a: Floats, b: Floats) -> float:
    """An inner product for use inside kernels, with no call to BLAS."""
    total = 0.0
    for t in range(len(a)):
        total += a[t] * b[t]
    return total


@kernel
def total_of(a: Floats) -> float:
    """A sum for use inside kernels. Unlike ``a.sum()``, it vectorises."""
    total = 0.0
    for t in range(len(a)):
        total += a[t]
    return total


@kernel
def subtract(target: Floats, factor: float, other: Floats) -> None:
    """``target -= factor * other`` for use inside kernels, with no array in between."""
    for t in range(len(target)):
        target[t] -= factor * other[t]


def convolve(batch: Floats, weights: Floats) -> Floats:
    """The truncated filter Σ_{j<t} w_j·y_{t−j}. The rows of ``weights`` broadcast against y's."""
    nobs = batch.shape[1]
    size = fft.next_fast_len(nobs + weights.shape[-1] - 1, real=True)
    return fft.irfft(fft.rfft(batch, size) * fft.rfft(weights, size), size)[..., :nobs].copy()


def log_mean_exp(path: Floats) -> Floats:
    """log mean exp of each row, without overflow."""
    largest = path.max(axis=1)
    return largest + np.log(np.exp(path - largest[:, None]).mean(axis=1))
