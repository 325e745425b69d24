"""The bounded long-run variance and the fixed lag windows, against sums over pairs of dates."""

import numpy as np
import pytest
from scipy.linalg import toeplitz
from scipy.signal import lfilter

import tsbreaks
from tests.tsbreaks.model.matrices import deterministic, residuals
from tsbreaks.model.lag_window import (
    bartlett_weights,
    periodogram_weights,
    variance_at_breaks,
    window_variance,
)
from tsbreaks.model.long_run_variance import (
    BoundedVariance,
    lagged_products,
    quadratic_spectral_sum,
)

NOISE = np.random.default_rng(0).standard_normal(300)


def quadratic_spectral(x):
    z = 6 * np.pi * x[1:] / 5
    return np.r_[1, 3 * (np.sin(z) / z - np.cos(z)) / z**2]


@pytest.mark.parametrize("root", [-1.01, 0.6, 1.01])
@pytest.mark.parametrize("c", [None, 0, 1.65])
@pytest.mark.parametrize("prewhiten", [False, True])
@pytest.mark.parametrize(
    ("kernel", "bandwidth"), [("qs", "andrews"), ("qs", "andreou"), ("bartlett", "andrews")]
)
def test_the_estimate_is_a_kernel_sum_with_a_bounded_root(root, c, prewhiten, kernel, bandwidth):
    def bounded(r):
        return np.clip(r, -0.97, 0.97) if c is None else min(r, 1 - c / 300**0.5) if c else r

    y = lfilter([1], [1, -root], NOISE)
    e = y - y.mean()
    rho = bounded(e[1:] @ e[:-1] / (e[:-1] @ e[:-1])) if prewhiten else 0
    e = e[1:] - rho * e[:-1] if prewhiten else e
    r = (
        np.polyfit(e[:-1], e[1:], 1)[0]
        if bandwidth == "andrews"
        else e[1:] @ e[:-1] / (e[:-1] @ e[:-1])
    )
    r = r if prewhiten else bounded(r)
    width = 1.1447 * (4 * r**2 * len(e) / (1 - r**2) ** 2) ** (1 / 3)
    if (kernel, bandwidth) == ("qs", "andrews"):
        width = 1.3221 * (4 * r**2 * len(e) / (1 - r) ** 4) ** (1 / 5)
    lags = np.arange(len(e)) / width
    weights = quadratic_spectral(lags) if kernel == "qs" else np.maximum(1 - lags, 0)
    found = tsbreaks.long_run_variance(
        y, c=c, kernel=kernel, prewhiten=prewhiten, bandwidth=bandwidth
    )
    assert found == pytest.approx(e @ toeplitz(weights) @ e / 300 / (1 - rho) ** 2, rel=1e-5)


def test_the_kernel_is_exact_at_a_very_wide_bandwidth_and_at_none():
    weights = quadratic_spectral(np.arange(300) / 1000)
    assert quadratic_spectral_sum(NOISE, 1000.0) == pytest.approx(
        2 * weights @ NOISE - NOISE[0], abs=1e-9
    )
    assert quadratic_spectral_sum(NOISE, 0.0) == NOISE[0]


@pytest.mark.parametrize(("c", "shortest"), [(None, 10), (1.65, 10), (4.5, 21)])
def test_the_series_must_be_long_enough_for_a_positive_bound(c, shortest):
    with pytest.raises(tsbreaks.LengthError, match=f"at least {shortest} "):
        tsbreaks.long_run_variance(NOISE[: shortest - 1], c=c)


@pytest.mark.parametrize("trended", [False, True])
@pytest.mark.parametrize("width", [1, 4, 4.5, 40, 90])
def test_the_variance_at_each_break_is_that_of_two_regressions(trended, width):
    y, matrix = NOISE[:40].cumsum(), toeplitz(np.maximum(1 - np.arange(40) / width, 0))
    expected = []
    for k in range(5, 36):
        e = np.hstack([residuals(deterministic(len(x), trended), x) for x in (y[:k], y[k:])])
        expected.append(e @ matrix @ e / 40)
    found = variance_at_breaks(y[None], bartlett_weights(width, 40), 5, 35, trended)
    assert found[0] == pytest.approx(expected)


@pytest.mark.parametrize("m", [7, 149])
def test_the_periodogram_window_averages_the_first_ordinates(m):
    ordinates = abs(np.fft.fft(NOISE)[1 : m + 1]) ** 2 / 300
    assert window_variance(NOISE[None], periodogram_weights(m, 300)) == pytest.approx(
        ordinates.mean()
    )


@pytest.mark.parametrize("prewhiten", [False, True])
def test_shared_lagged_products_give_the_same_estimate(prewhiten):
    batch, estimator = NOISE.reshape(10, 30).cumsum(axis=1), BoundedVariance(prewhiten=prewhiten)
    own, shared = (
        estimator.estimate(batch, products) for products in (None, lagged_products(batch))
    )
    assert shared["long_run_variance"] == pytest.approx(own["long_run_variance"])
