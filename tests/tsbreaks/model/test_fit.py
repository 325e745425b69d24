"""The fit of d, φ and σ_t, against the same steps in plain matrices."""

import numpy as np
import pytest
from scipy.signal import lfilter

from tests.tsbreaks.model.matrices import (
    deterministic,
    differencing,
    residuals,
    smoothing,
    whitening,
)
from tsbreaks.model.autoregression import burg
from tsbreaks.model.fit import fit
from tsbreaks.statistic import Model

NOBS, PENALTIES = 80, np.full(3, 2.0)
SHOCKS = np.random.default_rng(0).standard_normal(NOBS) * np.linspace(1, 4, NOBS)


def fit_at(y, d, model, std):
    x, filter_ = deterministic(NOBS, model.trended), differencing(d, NOBS)
    errors = residuals(filter_ @ x / std[:, None], filter_ @ y / std)
    (partials,), (criterion,) = burg(errors[None], PENALTIES)
    if model.d is None:
        whitened = whitening(partials, NOBS) @ filter_ @ x / std[:, None]
        criterion += np.linalg.slogdet(whitened.T @ whitened)[1]
    return errors * std, partials, criterion + 2 * np.log(std).sum()


def best_order(y, model, std):
    orders = np.linspace(-0.6, 1.6, 12)
    criteria = [fit_at(y, d, model, std)[2] for d in orders]
    best = np.argmin(criteria)
    if best in (0, 11):
        return orders[best]
    square, linear, _ = np.polyfit(orders[best - 1 : best + 2], criteria[best - 1 : best + 2], 2)
    return -linear / (2 * square)


@pytest.mark.parametrize("model", [Model(None), Model(None, True), Model(0), Model(1, True)])
@pytest.mark.parametrize("memory", [-2.5, -0.45, 0.3, 1.45, 4])
def test_the_fit_is_two_passes_of_weighted_least_squares(model, memory):
    y = differencing(-memory, NOBS) @ lfilter([1], [1, 0.4], SHOCKS)
    std, smooth = np.ones(NOBS), smoothing(NOBS)
    for _ in range(2):
        d = best_order(y, model, std) if model.d is None else model.d
        errors, partials, criterion = fit_at(y, d, model, std)
        shocks = whitening(partials, NOBS) @ errors
        std = np.sqrt(smooth @ (shocks - smooth @ shocks) ** 2)
    found = fit(y[None], model, PENALTIES)
    assert [*found.d, *found.criterion] == pytest.approx([d, criterion], rel=1e-5)
    assert found.partials[0] == pytest.approx(partials, abs=1e-5)
    assert found.std[0] == pytest.approx(std, rel=1e-4)


@pytest.mark.parametrize("model", [Model(None, True), Model(0.3)])
def test_each_row_of_a_batch_is_fitted_as_it_is_alone(model):
    batch = np.array([differencing(-memory, NOBS) @ SHOCKS[::-1] for memory in (0, 0.4, 1.1)])
    batch[1] = batch[1, ::-1]
    together = vars(fit(batch, model, PENALTIES))
    for row, y in enumerate(batch):
        for name, alone in vars(fit(y[None], model, PENALTIES)).items():
            assert together[name][row] == pytest.approx(alone[0])
