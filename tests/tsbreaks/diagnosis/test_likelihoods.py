"""The search's fast likelihoods against slow, literal ones."""

import numpy as np
import pytest
from arch import arch_model
from scipy.linalg import toeplitz
from scipy.optimize import minimize_scalar
from scipy.special import binom, logsumexp

from tsbreaks.diagnosis import variance
from tsbreaks.diagnosis.mean import date_profile
from tsbreaks.diagnosis.model import Stretch
from tsbreaks.diagnosis.orders import ORDERS, filters, lowest
from tsbreaks.diagnosis.partitions import partitions
from tsbreaks.diagnosis.persistence import likelihood_ratios, memory
from tsbreaks.diagnosis.weights import CROSSING, FREEDOM, weights_for
from tsbreaks.simulation.processes import garch, stationary_ar1, truncated_fractional

NOBS = 90
TIMES = np.arange(NOBS)
RNG = np.random.default_rng(20)
Y = stationary_ar1(RNG.standard_normal((1, NOBS)), 0.4)[0] + 2 * (TIMES >= 40) + 7
WEIGHTS = RNG.uniform(0.5, 2, NOBS)


def difference(d):
    return np.tril(toeplitz(binom(d, TIMES) * (-1.0) ** TIMES))


def whitening(root):
    matrix = np.eye(NOBS) - root * np.eye(NOBS, k=-1)
    matrix[0, 0] = np.sqrt(1 - root**2)
    return matrix


def regression(y, columns, weights=WEIGHTS):
    """The RSS and the coefficients."""
    x = np.column_stack(columns) * np.sqrt(weights)[:, None]
    coefficients = np.linalg.lstsq(x, y * np.sqrt(weights), rcond=None)[0]
    return np.sum((y * np.sqrt(weights) - x @ coefficients) ** 2), coefficients


def terms(steps, trended):
    return [1.0 * (k <= TIMES) for k in (0, *steps)] + [TIMES + 1.0] * trended


def gls(d, root, steps, trended, y=Y):
    matrix = whitening(root) @ difference(d)
    return regression(matrix @ y, [matrix @ x for x in terms(steps, trended)])


def test_the_filters_are_truncated_fractional_differences_times_the_seasonal_factor():
    seasonal = np.eye(NOBS) - 0.4 * np.eye(NOBS, k=-12)
    np.testing.assert_allclose(filters(NOBS)(Y), [difference(d) @ Y for d in ORDERS], atol=1e-10)
    expected = [seasonal @ difference(d) @ Y for d in ORDERS]
    np.testing.assert_allclose(filters(NOBS, 12, 0.4)(Y), expected, atol=1e-10)


@pytest.mark.parametrize("place", [0.3, 4.0, 7.5, 7.51, 15.8])
def test_the_least_of_a_cubic_on_a_grid_is_exact(place):
    x = np.arange(17) - place
    assert lowest(3 + x**2 + 0.02 * x**3) == pytest.approx((3, place))


@pytest.mark.parametrize("steps", [(), (40,), (20, 40, 70)])
@pytest.mark.parametrize("trended", [False, True])
def test_a_fit_is_generalised_least_squares(steps, trended):
    fit = Stretch.of(Y, WEIGHTS, trended).fit(steps)
    rss, coefficients = gls(ORDERS[fit.row], fit.root, steps, trended)
    assert WEIGHTS @ fit.shocks**2 == pytest.approx(rss)
    np.testing.assert_allclose(fit.sizes, coefficients[1 : 1 + len(steps)])

    def both_roots(d):
        best = minimize_scalar(lambda r: gls(d, r, steps, trended)[0], bounds=(-0.98, 0.98))
        return NOBS * np.log([best.fun, gls(d, 0, steps, trended)[0]])

    deviances = np.array([both_roots(d) for d in ORDERS])
    # The fit interpolates between the orders, which a sum over the grid does not.
    literal = -2 * (logsumexp(-deviances / 2) - np.log(deviances.size))
    assert fit.deviance == pytest.approx(literal, abs=0.3)


@pytest.mark.parametrize("trended", [False, True])
def test_the_profile_of_a_date_refits_the_regression_there(trended):
    fit = Stretch.of(Y, WEIGHTS, trended).fit((38,))
    dates = np.arange(10, 81)
    literal = NOBS * np.log([gls(ORDERS[fit.row], fit.root, (k,), trended)[0] for k in dates])
    profile = date_profile(fit, 0)[dates]
    np.testing.assert_allclose(profile - profile[0], literal - literal[0], atol=1e-7)


@pytest.mark.parametrize("trended", [False, True])
def test_the_first_partition_is_the_weighted_least_squares_one(trended):
    best = min(range(13, 78), key=lambda k: regression(Y, terms((k,), trended))[0])
    assert next(partitions(Y, WEIGHTS, 13, 3, trended)) == (best,)


def test_partitions_find_a_shift_that_reverses_and_keep_their_distance():
    y = RNG.standard_normal(NOBS) + 9 * ((TIMES >= 30) & (TIMES < 55))
    _, two, three = partitions(y, np.ones(NOBS), 13, 3)
    assert two == (30, 55)
    assert np.diff([0, *three, NOBS]).min() >= 13


def test_the_likelihood_ratio_of_persistence_is_that_of_the_regimes_regressions():
    fit, date = Stretch.of(Y, WEIGHTS, False).fit((40,)), 50
    early, late = 1.0 * (TIMES[1:] < date), 1.0 * (TIMES[1:] >= date)
    rss = []
    for d, z in zip(ORDERS, fit.noise(), strict=True):
        m = (difference(d + 1e-7) @ np.ones(NOBS))[1:]
        m, lag = m / m[0], z[:-1]
        alone = [regression(s * z[1:], [s * lag, s * m], WEIGHTS[1:])[0] for s in (early, late)]
        rss.append([*alone, regression(z[1:], [lag, early * m, late * m], WEIGHTS[1:])[0]])
    first, second, common = np.array(rss).T
    variance_ = np.sqrt(common.min() * (first.min() + second.min())) / NOBS

    def likelihood(values):
        return logsumexp(-values / variance_ / 2) - np.log(len(values))

    either = np.logaddexp(likelihood(first) + likelihood(second), likelihood(first + second))
    literal = 2 * (either - np.log(2) - likelihood(common))
    assert likelihood_ratios(fit, np.array([30, date]))[1] == pytest.approx(literal, abs=0.2)


@pytest.mark.parametrize("d", [0.0, 0.35, 0.84, 1.0, 1.25])
def test_the_memory_of_a_long_fractional_series_is_its_d(d):
    y = truncated_fractional(np.random.default_rng(1).standard_normal((1, 20_000)), d)[0]
    assert memory(Stretch.of(y, np.ones(len(y)), False).fit()) == pytest.approx(d, abs=0.02)


def test_the_garch_deviance_is_that_of_the_arch_package():
    shocks = garch(RNG.standard_normal((1, 400)), 0.12, 0.82)[0] * np.repeat([1, 2], 200)
    scales = np.repeat(np.sqrt(np.mean(shocks.reshape(2, -1) ** 2, axis=1)), 200)
    model, deviances = arch_model(shocks / scales, mean="Zero", rescale=False), []
    for reaction, total in zip(variance.REACTIONS, variance.SUMS, strict=True):
        parameters, path = np.array([1 - total, reaction, total - reaction]), np.empty(400)
        bounds = np.tile([0, np.inf], (400, 1))
        model.volatility.compute_variance(parameters, shocks / scales, path, 1.0, bounds)
        path *= scales**2
        deviances.append(np.log(path).sum() + 400 * np.log(np.mean(shocks**2 / path)))
    assert variance.variance_fit(shocks, (200,)).deviance == pytest.approx(min(deviances))


def test_a_huge_shock_counts_as_under_students_t_and_leaves_its_neighbours_their_weight():
    shocks = np.where(np.arange(200) == 100, 50, np.tile([1.0, -1.0], 100))
    weights = weights_for(shocks[None])[0]
    assert weights[100] * 50**2 == pytest.approx(4 * np.log1p(50**2), rel=0.1)
    assert np.delete(weights, 100).min() > 0.75
    assert (FREEDOM + 1) * np.log1p(CROSSING / (FREEDOM - 2)) == pytest.approx(CROSSING, abs=0.01)
