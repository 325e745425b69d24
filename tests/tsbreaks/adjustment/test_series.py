"""``adjust=True``: what it must not depend on, its size, and what it reports."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

import tsbreaks
from tests.tsbreaks.variants import each
from tsbreaks.adjustment.series import adjusted
from tsbreaks.mean.cusum import Cusum
from tsbreaks.mean.gls_sup_wald import GlsSupWald
from tsbreaks.model.season import Season
from tsbreaks.persistence.cusum_of_squares import CusumOfSquares
from tsbreaks.persistence.kurozumi import Kurozumi
from tsbreaks.simulation.null import simulated_pvalues
from tsbreaks.simulation.processes import truncated_fractional
from tsbreaks.statistic import Model

NOBS = 240
MONTHS = pd.period_range("2000-01", periods=NOBS, freq="M")
TRIPLING = np.where(np.arange(NOBS) < 120, 1, 3)
SEASON = 6 * np.sin(np.arange(NOBS) * np.pi / 6)


def awkward(count, d=0.0, seed=0):
    """I(d) series on AR(1) errors whose standard deviation triples."""
    shocks = np.random.default_rng(seed).standard_normal((count, NOBS)) * TRIPLING
    return truncated_fractional(lfilter([1], [1, -0.5], shocks), d)


Y = pd.Series(awkward(1)[0] + SEASON, MONTHS)


@pytest.mark.parametrize("d", [-0.2, 0.3, 1.1])
def test_the_fit_recovers_the_process(d):
    shocks = np.random.default_rng(1).standard_normal((1, 24_000)) * np.repeat(TRIPLING, 100)
    y = truncated_fractional(lfilter([1], [1, 0.5], shocks), d)
    outcome = adjusted(y + 50, Model(None))
    assert (outcome.fit.d[0], outcome.fit.partials[0, 0]) == pytest.approx((d, -0.5), abs=0.06)
    assert outcome.fit.std[0, [6000, 18_000]] == pytest.approx([1, 3], rel=0.1)
    white = truncated_fractional(outcome.values, -d)[0]
    assert [half.std() for half in np.split(white, 2)] == pytest.approx([1, 1], abs=0.05)


@pytest.mark.parametrize(
    ("test", "d"), [(CusumOfSquares(), 0.7), (Kurozumi(), 1), (Cusum(), 0), (GlsSupWald(), 0.2)]
)
def test_the_size_holds_and_a_batch_gives_what_a_call_does(test, d):
    batch = awkward(600, d) + 2 * SEASON
    scan = test.scan(adjusted(batch, test.model, Season.counted(12, NOBS)).values)
    pvalues = simulated_pvalues(test, scan, NOBS, 499)
    assert 0.015 < (pvalues <= 0.05).mean() < 0.09
    result = getattr(tsbreaks, test.name)(batch[7], adjust=True, season=12, replications=499)
    assert (result.statistic, result.pvalue) == pytest.approx((scan.statistic[7], pvalues[7]))


@each()
def test_units_level_and_season_do_not_matter(test):
    expected = test(Y, adjust=True)
    for y in (5e6 - 300 * Y, 1e-9 * Y, Y + SEASON):
        result = test(y, adjust=True)
        # What is left of a season depends a little on its shape.
        assert result.statistic == pytest.approx(expected.statistic, rel=0.1)
    assert test(5e6 - 300 * Y, adjust=True).statistic == pytest.approx(expected.statistic)


@each(tsbreaks.PERSISTENCE_TESTS)
def test_a_trend_does_not_matter_under_ct(test):
    y = awkward(1, 0.6)[0]
    tilted, plain = (test(y + slope * np.arange(NOBS), trend="ct", adjust=True) for slope in (9, 0))
    assert tilted.statistic == pytest.approx(plain.statistic)


def test_removing_a_season_leaves_the_estimate_of_d_alone():
    noise = np.random.default_rng(2).standard_normal((300, NOBS))
    outcomes = (adjusted(y, Model(None), Season.counted(12, NOBS)) for y in (noise + SEASON, noise))
    after, before = (CusumOfSquares().scan(each.values).estimates["d"] for each in outcomes)
    assert abs(after.mean() - before.mean()) < 0.02


def test_the_result_says_what_was_removed_and_shows_the_users_series():
    result = tsbreaks.cusum(Y, adjust=True, replications=99)
    removed = result.adjustment
    assert (removed["season"], result.season, result.adjust) == (12, 12, True)
    assert removed["ar"][0] == pytest.approx(0.5, abs=0.15)
    assert removed["std_ratio"] > 2.5
    assert removed["calmest"] < MONTHS[120] < removed["most_volatile"]
    for words in ("season of 12", "autoregression", str(removed["calmest"])):
        assert words in result.notes[-1]
    assert result.warnings == ()
    assert np.array_equal(result.plot().axes[0].lines[0].get_ydata(), Y)
    assert json.loads(json.dumps(result.to_dict()))["adjustment"]["season"] == 12
    assert tsbreaks.cusum(Y, adjust=True, season=1, replications=0).adjustment["season"] is None


def test_bai_perron_reports_means_in_the_users_units():
    y = 100 + 40 * (np.arange(NOBS) >= 80) - 70 * (np.arange(NOBS) >= 160) + Y
    result = tsbreaks.bai_perron(y, adjust=True, replications=199)
    assert result.break_indices == (80, 160)
    assert result.means == pytest.approx((100, 140, 70), abs=1.5)


def test_a_unit_root_that_was_filtered_out_is_reported():
    walk = np.random.default_rng(3).standard_normal(NOBS).cumsum()
    assert "close to a unit root" in tsbreaks.cusum(walk, adjust=True, replications=0).warnings[0]


@pytest.mark.parametrize(
    ("y", "options", "error", "words"),
    [
        (Y, {"adjust": "yes"}, tsbreaks.OptionError, "True or False"),
        (Y, {"season": 0}, tsbreaks.OptionError, "season must be"),
        (Y, {"adjust": True, "long_run_variance": 1}, tsbreaks.OptionError, "rescales"),
        (Y[:25], {"adjust": True}, tsbreaks.LengthError, "adjust=True needs at least 30"),
        (SEASON, {"adjust": True, "season": 12}, tsbreaks.DegenerateSeriesError, "exact pattern"),
        (np.tile([1, -1], 30), {"adjust": True}, tsbreaks.DegenerateSeriesError, "exact pattern"),
        (np.repeat([0, 3, 1], 40), {"adjust": True}, tsbreaks.DegenerateSeriesError, "exact"),
    ],
)
def test_refusals(y, options, error, words):
    with pytest.raises(error, match=words):
        tsbreaks.gls_sup_wald(y, replications=0, **options)


@pytest.mark.parametrize("nobs", [60, 1000, 20_000])
def test_the_note_gives_the_ratio_that_chance_gives_at_that_length(nobs):
    noise = np.random.default_rng(4).standard_normal((21, nobs))
    results = [tsbreaks.cusum(y, adjust=True, replications=0) for y in noise]
    stated = float(results[0].notes[-1].split("about ")[-1].rstrip(")."))
    usual = np.median([each.adjustment["std_ratio"] for each in results])
    assert stated == pytest.approx(usual, abs=0.09)
