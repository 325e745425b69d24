"""The variance as a smooth path and as a step, against their formulas."""

import numpy as np
import pytest
from scipy import stats

from tsbreaks import MAX_LENGTH
from tsbreaks.model.autoregression import ar_residuals
from tsbreaks.model.variance import variance_path, variance_step


def test_the_path_is_a_weighted_mean_of_squares():
    shocks = np.random.default_rng(0).standard_normal((3, 90)) * np.linspace(1, 40, 90)
    times = np.arange(90)
    weights = np.exp(-abs(times[:, None] - times) / 90**0.5)
    assert variance_path(shocks) == pytest.approx(shocks**2 @ weights / weights.sum(axis=0))


@pytest.mark.parametrize("unit", [1e-60, 1e60])
def test_the_longest_series_neither_overflows_nor_underflows(unit):
    path = variance_path(np.full((1, MAX_LENGTH), unit))
    assert np.allclose(path / unit**2, 1)


def test_a_flat_stretch_keeps_a_variance_above_zero():
    shocks = np.r_[np.ones(100), np.zeros(9900)]
    assert variance_path(shocks[None])[0, -1] == pytest.approx(1e-8 * 0.01, rel=1e-12, abs=0)
    assert not variance_path(np.zeros((1, 50))).any()


@pytest.mark.parametrize(
    ("nobs", "date", "factor"),
    [(150, 90, 3), (150, 5, 9), (150, 147, 9), (30, 6, 9), (30, 28, 9), (150, 70, 0.5)],
)
@pytest.mark.parametrize("heavy_tails", [False, True])
def test_the_step_maximises_the_gaussian_likelihood(nobs, date, factor, heavy_tails):
    rng = np.random.default_rng(1)
    y = rng.standard_t(3, nobs) if heavy_tails else rng.uniform(-1, 1, nobs)
    y[slice(date) if date < nobs / 2 else slice(date, None)] *= factor
    shocks = ar_residuals(y, 4)

    def std_with(split):
        parts = filter(len, np.split(shocks, [split]))
        return np.concatenate([np.full(len(e), np.sqrt(np.mean(e**2))) for e in parts])

    def likelihood(split):
        return stats.norm.logpdf(shocks, scale=std_with(split)).sum()

    room = max(len(shocks) // 10, 5)
    split = max(range(room, len(shocks) - room + 1), key=likelihood)
    std = std_with(split)
    kurtosis = max(np.mean((shocks / std) ** 4), 3)
    evidence = 2 * (likelihood(split) - likelihood(0)) * 2 / (kurtosis - 1)
    assert variance_step(y) == pytest.approx((evidence, split + 4, std[-1] / std[0]))
