"""The search's fast likelihoods against slow, literal ones."""

import numpy as np
import pytest
from arch import arch_model
from scipy.linalg import toeplitz
from scipy.optimize import minimize_scalar
from scipy.special import binom, logsumexp

from tsbreaks.diagnosis.persistence import Noise
from tsbreaks.model.dating import dating
from tsbreaks.model.fractional import fractional_difference
from tsbreaks.model.garch import ALPHAS, PERSISTENCES, garch_deviance
from tsbreaks.model.likelihood import LEVEL, LINE, SLOPE, Stretch, Term
from tsbreaks.model.orders import ONE, ORDERS, ZERO, filters, lowest
from tsbreaks.model.placement import placed
from tsbreaks.model.terms import ShortMemory
from tsbreaks.model.tuning import PRIOR_ON_SHORT, WITHIN
from tsbreaks.model.variance import variance_ratios
from tsbreaks.model.weights import local_variances, trimmed_shocks, weights_for
from tsbreaks.simulation.processes import garch, stationary_ar1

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


def columns(terms):
    return [
        np.maximum(TIMES - date + 1.0, 0) if shape else 1.0 * (date <= TIMES)
        for date, shape in terms
    ]


def gls(d, root, terms, y=Y):
    matrix = whitening(root) @ difference(d)
    return regression(matrix @ y, [matrix @ x for x in columns(terms)])


def test_the_filters_are_truncated_fractional_differences_times_the_seasonal_factor():
    seasonal = np.eye(NOBS) - 0.4 * np.eye(NOBS, k=-12)
    np.testing.assert_allclose(filters(NOBS)(Y), [difference(d) @ Y for d in ORDERS], atol=1e-10)
    expected = [seasonal @ difference(d) @ Y for d in ORDERS]
    np.testing.assert_allclose(filters(NOBS, 12, 0.4)(Y), expected, atol=1e-10)


@pytest.mark.parametrize("done", range(len(ORDERS)))
def test_the_filters_go_on_from_a_series_that_is_already_differenced(done):
    found = filters(NOBS)(difference(ORDERS[done]) @ Y, done)
    np.testing.assert_allclose(found, [difference(d) @ Y for d in ORDERS], atol=1e-9)


@pytest.mark.parametrize("place", [0.3, 4.0, 7.5, 7.51, 15.8])
def test_the_least_of_a_cubic_on_a_grid_is_exact(place):
    x = np.arange(17) - place
    assert lowest(3 + x**2 + 0.02 * x**3) == pytest.approx((3, place))


TERMS = [
    (LEVEL,),
    (LEVEL, Term(40)),
    (LEVEL, LINE, Term(20), Term(40), Term(40, SLOPE), Term(70, SLOPE)),
]


@pytest.mark.parametrize("terms", TERMS)
def test_a_fit_is_generalised_least_squares(terms):
    fit = Stretch.of(Y, WEIGHTS).fit(terms)
    rss, coefficients = gls(ORDERS[fit.order], fit.root, terms)
    assert WEIGHTS @ fit.shocks**2 == pytest.approx(rss)
    np.testing.assert_allclose(fit.sizes[fit.order, 1:], coefficients[1:])

    def both_roots(d):
        best = minimize_scalar(lambda r: gls(d, r, terms)[0], bounds=(-0.98, 0.98))
        return NOBS * np.log([best.fun, gls(d, 0, terms)[0]])

    logs = logsumexp(-np.array([both_roots(d) for d in ORDERS]) / 2, axis=1, b=0.5)
    prior = (ORDERS >= 0) * (1 - PRIOR_ON_SHORT) / 15
    prior[[ZERO, ONE]] += PRIOR_ON_SHORT / 2
    # The fit interpolates between the orders, which a sum over the grid does not.
    assert fit.deviance == pytest.approx(-2 * logsumexp(logs, b=prior), abs=0.3)
    assert fit.without_rival == pytest.approx(-2 * logsumexp(logs[[ZERO, ONE]], b=0.5), abs=0.1)


@pytest.mark.parametrize("known", [*TERMS, (LEVEL, LINE, Term(30), Term(70, SLOPE))])
@pytest.mark.parametrize("terms", TERMS)
def test_the_products_of_a_known_fit_are_those_that_would_be_summed(terms, known):
    stretch = Stretch.of(Y, WEIGHTS)
    found = stretch.fit(terms, stretch.fit(known))
    np.testing.assert_array_equal(found.products, stretch.fit(terms).products)


def test_to_drop_a_term_is_to_fit_without_it_and_the_weakest_costs_least():
    stretch, terms = Stretch.of(Y, WEIGHTS), (LEVEL, Term(15), Term(40), Term(72))
    fit = stretch.fit(terms)
    losses = {}
    for term in terms[1:]:
        others = tuple(each for each in terms if each != term)
        np.testing.assert_allclose(fit.without(term).deviances, stretch.fit(others).deviances)
        losses[term] = gls(ORDERS[max(fit.order, ZERO)], fit.roots[max(fit.order, ZERO)], others)[0]
    assert fit.weakest() == min(losses, key=losses.get) != Term(40)


def test_what_is_left_of_a_shock_is_the_inverse_filter():
    fit = Stretch.of(Y, WEIGHTS).fit()
    short = np.eye(NOBS) - fit.root * np.eye(NOBS, k=-1)
    response = np.linalg.inv(short @ difference(ORDERS[fit.order]))[:, 0]
    assert [fit.remaining(h) for h in (1, 12)] == pytest.approx(response[[1, 12]])


@pytest.mark.parametrize("ar", [(0.0, 0.0), (0.4, 0.2), (1.3, -0.3)])
@pytest.mark.parametrize("terms", [(LEVEL, Term(10)), (LEVEL, LINE, Term(10), Term(80, SLOPE))])
def test_each_placed_change_is_the_best_by_least_squares_and_has_the_literal_interval(ar, terms):
    y = Y + 0.3 * (LINE in terms) * np.maximum(TIMES - 60, 0)
    matrix = np.eye(NOBS) - ar[0] * np.eye(NOBS, k=-1) - ar[1] * np.eye(NOBS, k=-2)
    matrix[0] *= 0.8
    found = placed(y, WEIGHTS, ShortMemory(*ar, 1.5, 0.8), terms)
    assert len(found.terms) == len(terms)
    for term, (low, high, dates) in found.changes.items():
        others = [each for each in found.terms if each != term]
        edges = np.array([each.date for each in others if each.shape == term.shape] + [NOBS])
        margin = 6 if term.shape else 3
        first, last = (
            edges[edges < term.date].max() + margin,
            edges[edges > term.date].min() - margin,
        )
        tried = np.arange(first, last + 1)
        designs = ([matrix @ x for x in columns([*others, (k, term.shape)])] for k in tried)
        rss = np.array([regression(matrix @ y, design)[0] for design in designs]) / 1.5
        assert tried[rss.argmin()] == term.date
        assert tried[rss < rss.min() + WITHIN][[0, -1]].tolist() == [low, high]
        assert dates == pytest.approx(np.exp((rss.min() - rss) / 2).sum(), rel=1e-2)


def test_a_short_episode_in_a_long_series_is_placed_though_neither_end_gains_alone():
    y = np.random.default_rng(3).standard_normal(5000)
    y[2500:2504] += 5
    found = placed(y, np.ones(5000), ShortMemory(0.0, 0.0, 1.0), (LEVEL,), 20.0)
    assert found.terms == (LEVEL, Term(2500), Term(2504))


@pytest.mark.parametrize("unit", np.geomspace(0.01, 100, 9))
def test_of_two_dates_that_fit_a_slope_equally_the_first_is_taken_in_any_units(unit):
    y, terms = Y + 9 * (TIMES >= 40) * (TIMES - 20), (LEVEL, LINE, Term(40), Term(41, SLOPE))
    found = placed(unit * y, WEIGHTS, ShortMemory(0.4, 0.0, unit**2), terms)
    assert found.terms == (LEVEL, LINE, Term(40), Term(40, SLOPE))


def test_an_interval_spans_the_dates_that_gain_nearly_as_much():
    gains = np.array([-np.inf, 10.0, 14.0, 20.0, 18.0, 13.0])
    assert dating(gains, 100, 103) == pytest.approx((102, 104, np.exp([-5, -3, 0, -1, -3.5]).sum()))


def test_the_ratio_of_a_step_in_variance_is_the_gaussian_one():
    squares = (Y - Y.mean()) ** 2
    ratios = variance_ratios(squares, 10)
    sides = 30 * np.log(squares[:30].mean()) + 60 * np.log(squares[30:].mean())
    assert ratios[30] == pytest.approx(NOBS * np.log(squares.mean()) - sides)
    assert np.flatnonzero(np.isfinite(ratios))[[0, -1]].tolist() == [10, 80]


def test_the_likelihood_ratio_of_persistence_is_that_of_the_regimes_regressions():
    fit, date = Stretch.of(Y, WEIGHTS).fit((LEVEL, Term(40))), 50
    variances = local_variances(fit.shocks[None])[0]
    shocks, weights = fit.shocks.clip(-3 * variances**0.5, 3 * variances**0.5), 1 / variances[1:]
    noise = np.linalg.solve(whitening(fit.root) @ difference(ORDERS[fit.order]), shocks)
    early, late = 1.0 * (TIMES[1:] < date), 1.0 * (TIMES[1:] >= date)
    rss = []
    for d in ORDERS:
        z = difference(d) @ noise
        m = (difference(d + 1e-7) @ np.ones(NOBS))[1:]
        m, lag = m / m[0], z[:-1]
        alone = [regression(s * z[1:], [s * lag, s * m], weights)[0] for s in (early, late)]
        rss.append([*alone, regression(z[1:], [lag, early * m, late * m], weights)[0]])
    first, second, common = np.array(rss).T
    variance_ = np.sqrt(common.min() * (first.min() + second.min())) / NOBS

    def likelihood(values):
        return logsumexp(-values / variance_ / 2) - np.log(len(values))

    either = np.logaddexp(likelihood(first) + likelihood(second), likelihood(first + second))
    literal = 2 * (either - np.log(2) - likelihood(common))
    assert Noise(fit).ratios(np.array([30, date]))[1] == pytest.approx(literal, abs=0.2)


@pytest.mark.parametrize("d", [0.0, 0.35, 0.84, 1.0, 1.25])
def test_the_memory_of_a_long_fractional_series_is_its_d(d):
    y = fractional_difference(np.random.default_rng(1).standard_normal((1, 20_000)), -d)[0]
    assert Noise(Stretch.of(y, np.ones(len(y))).fit()).memory() == pytest.approx(d, abs=0.02)


def test_the_garch_deviance_is_that_of_the_arch_package():
    shocks = garch(RNG.standard_normal((1, 400)), 0.12, 0.82)[0] * np.repeat([1, 2], 200)
    scales = np.repeat(np.sqrt(np.mean(shocks.reshape(2, -1) ** 2, axis=1)), 200)
    model, deviances = arch_model(shocks / scales, mean="Zero", rescale=False), []
    for alpha, total in zip(ALPHAS, PERSISTENCES, strict=True):
        parameters, path = np.array([1 - total, alpha, total - alpha]), np.empty(400)
        bounds = np.tile([0, np.inf], (400, 1))
        model.volatility.compute_variance(parameters, shocks / scales, path, 1.0, bounds)
        path *= scales**2
        deviances.append(np.log(path).sum() + 400 * np.log(np.mean(shocks**2 / path)))
    assert garch_deviance(shocks**2, (200,))[:2] == pytest.approx((min(deviances), deviances[0]))


def test_a_shock_that_dominates_is_trimmed_again_and_other_rows_are_left_alone():
    calm = np.tile([1.0, -1.0], 100)
    trimmed = trimmed_shocks(np.array([np.where(np.arange(200) == 101, -1e9, calm), calm]))
    assert -6 < trimmed[0, 101] < -1
    np.testing.assert_array_equal(np.delete(trimmed, 101, axis=1), [np.delete(calm, 101)] * 2)


def test_a_huge_shock_counts_as_under_students_t_and_leaves_its_neighbours_their_weight():
    shocks = np.where(np.arange(200) == 100, 50, np.tile([1.0, -1.0], 100))
    weights = weights_for(shocks[None])[0]
    assert weights[100] * 50**2 == pytest.approx(9 + 3 * np.log(50**2 / 9), rel=0.05)
    assert np.delete(weights, 100).min() > 0.75
    assert 1 < trimmed_shocks(shocks[None])[0, 100] < 3


@pytest.mark.parametrize("root", [-0.9, 0.5, 0.9])
def test_a_regime_that_fits_exactly_has_finite_ratios(root):
    noise = Noise(Stretch.of(root ** np.arange(200), np.ones(200)).fit())
    assert np.isfinite(noise.ratios(np.arange(30, 171))).all()
