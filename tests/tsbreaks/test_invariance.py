"""What must not change a result, and where an unmistakable break must be dated."""

import numpy as np
import pandas as pd
import pytest

import tsbreaks
from tests.tsbreaks.variants import each

PERSISTENCE, MEAN = tsbreaks.PERSISTENCE_TESTS, tsbreaks.MEAN_TESTS


def examples():
    rng = np.random.default_rng(3)
    for nobs, memory in ((64, 0.0), (151, 0.1), (200, 1.0)):
        noise = rng.standard_normal(nobs)
        yield noise + memory * noise.cumsum()


def assert_same(result, expected, rel=1e-7):
    assert result.statistic == pytest.approx(expected.statistic, rel=rel)
    assert result.break_index == expected.break_index


@each()
@pytest.mark.parametrize(
    ("level", "unit"), [(0, 1e-8), (0, 1e12), (1e6, 1), (-4e-8, -1e-8), (5e12, -3e12)]
)
def test_units_and_level_do_not_matter(test, level, unit):
    for y in examples():
        assert_same(test(level + unit * y), test(y))


@each(PERSISTENCE)
def test_a_trend_does_not_matter_under_ct(test):
    for y in examples():
        assert_same(test(y + 40 - 25 * np.arange(len(y)), trend="ct"), test(y, trend="ct"))


@each(["lksn", "persistence_ratio"])
def test_reversing_time_swaps_the_directions(test):
    for y in examples():
        fixed = {"lags": 2} if test.func is tsbreaks.lksn else {}
        rise, fall = (
            test(y, direction="increase", **fixed),
            test(y[::-1], direction="decrease", **fixed),
        )
        assert rise.statistic == pytest.approx(
            fall.statistic, rel=2e-2 if "J" in rise.estimates else 1e-9
        )
        assert rise.break_index == len(y) - fall.break_index


def test_a_given_long_run_variance_is_in_the_units_of_the_series():
    y = next(examples())
    plain = tsbreaks.gls_sup_wald(y, d=0.1, long_run_variance=1, replications=199)
    scaled = tsbreaks.gls_sup_wald(5 * y, d=0.1, long_run_variance=25, replications=199)
    assert (scaled.statistic, scaled.pvalue) == (pytest.approx(plain.statistic), plain.pvalue)


def test_the_verdict_on_a_cumulated_series_does_not_depend_on_its_level():
    y = next(examples())
    results = [tsbreaks.cusum_of_squares(y + level, replications=199) for level in (0, 1, 10)]
    assert all(result.cumulated for result in results)
    assert len({result.pvalue for result in results}) == 1


def test_ranks_ignore_a_monotone_transformation():
    y = next(examples())
    assert tsbreaks.wilcoxon(np.exp(y)).pvalue == tsbreaks.wilcoxon(y).pvalue


@each()
def test_every_kind_of_input_gives_one_result_and_stays_as_it_was(test):
    whole = (100 * next(examples())).round()
    frozen = whole.copy()
    frozen.flags.writeable = False
    kinds = [whole.tolist(), whole.astype(np.int16), whole.astype(np.float32), frozen]
    kinds += [pd.Series(whole, dtype="Int64"), np.repeat(whole, 2)[::2], pd.DataFrame(whole)]
    expected = test(whole.copy())
    for y in [whole, *kinds]:
        assert_same(test(y), expected, rel=1e-12)
        assert np.array_equal(np.ravel(y), frozen)


@each(MEAN)
def test_a_step_in_the_mean_is_dated_exactly(test):
    y = np.random.default_rng(5).standard_normal(200) + 50 * (np.arange(200) >= 80)
    months = pd.period_range("2000-01", periods=200, freq="M")
    result = test(pd.Series(y, months))
    assert (result.break_index, result.change) == (80, "increase")
    assert (result.last_before, result.first_after) == (months[79], months[80])


@each(PERSISTENCE)
def test_a_step_in_persistence_is_dated_exactly(test):
    rng = np.random.default_rng(5)
    if test.func is tsbreaks.kurozumi:  # a walk that jumps back to its start, and stays
        y = np.r_[np.cumsum(1 + rng.standard_normal(80)), rng.standard_normal(120)]
        result, change = test(y, lags=0), "decrease"
    else:  # values that barely stray, and then a walk
        calm = (-1.0) ** np.arange(80) + 0.01 * rng.standard_normal(80)
        y = np.r_[calm, 30 + np.cumsum(3 * rng.standard_normal(120))]
        fixed = {"lags": 0} if test.func is tsbreaks.lksn else {}
        result, change = test(y, direction="increase", **fixed), "increase"
    assert (result.break_index, result.last_before, result.first_after) == (80, 79, 80)
    assert result.change == change


@pytest.mark.parametrize("name", ["kurozumi", "persistence_ratio", "busetti_taylor"])
def test_exp_statistics_do_not_overflow(name):
    y = np.random.default_rng(2).standard_normal(40_000)
    y[20_000:] = y[20_000:].cumsum()
    options = {"variant": "kim"} if name == "persistence_ratio" else {"lags": 0}
    result = getattr(tsbreaks, name)(y, form="exp", replications=0, **options)
    assert 1500 < result.path.max() < np.inf
    assert result.path.mean() / 2 < result.statistic <= result.path.max()
