import dataclasses
import json
import pickle

import numpy as np
import pandas as pd
import pytest
from statsmodels.datasets import nile

import tsbreaks
from tsbreaks import diagnose
from tsbreaks.simulation.processes import stationary_ar1, truncated_fractional

TIMES = np.arange(240)


def after(date):
    return 1.0 * (date <= TIMES)


def kinds(found):
    return [change.kind for change in found.changes]


def dates(found):
    return [change.break_index for change in found.changes]


def told(found, words):
    return any(words in sentence for sentence in found.warnings + found.notes)


def test_the_nile_fell_after_1898_and_nothing_else_changed():
    flow = nile.load_pandas().data.set_index("year")["volume"].rename(index=int)
    found = diagnose(flow)
    (change,) = found.changes
    assert (change.kind, change.last_before, change.first_after) == ("mean", 1898, 1899)
    assert (change.before, change.after) == pytest.approx((flow[:28].mean(), flow[28:].mean()))
    assert change.interval[0] <= change.break_index == 28 <= change.interval[1]
    assert "The mean fell from 1,098 to 850 after 1898 (90% interval: " in found.summary()


def test_a_quiet_series_is_told_what_could_have_been_missed(noise):
    found = diagnose(noise)
    assert (found.changes, found.warnings) == ((), ())
    assert found.pvalue > 0.05
    assert "could have missed a step in the mean below" in found.summary()
    step = found.detectable["mean"]
    assert kinds(diagnose(noise + 2 * step * after(120))) == ["mean"]
    assert kinds(diagnose(noise + step / 4 * after(120))) == []
    assert diagnose(10 * noise).detectable["mean"] == pytest.approx(10 * step)


def test_a_change_in_variance_gives_the_shocks_standard_deviations(noise):
    (change,) = diagnose(noise * 4 ** after(100)).changes
    assert change.kind == "variance"
    assert (change.before, change.after) == pytest.approx((1, 4), rel=0.2)
    assert change.interval[0] <= 100 <= change.interval[1]


def test_a_change_in_persistence_gives_each_regimes_d():
    shocks = np.random.default_rng(2).standard_normal(240)
    walk = shocks[:120].cumsum()
    found = diagnose(np.r_[walk, walk[-1] + shocks[120:]])
    (change,) = found.changes
    assert change.kind == "persistence"
    assert (change.before, change.after) == pytest.approx((1, 0), abs=0.2)
    assert found.regimes["memory"].tolist() == [change.before, change.after]


@pytest.mark.parametrize(
    ("steps", "expected"),
    [({80: 4, 160: -4}, [80, 160]), ({50: 6, 120: -6, 190: 6}, [50, 120, 190]), ({99: 1e5}, [99])],
)
def test_steps_are_found_though_they_reverse_or_dwarf_the_noise(noise, steps, expected):
    found = diagnose(noise + sum(size * after(date) for date, size in steps.items()))
    assert set(kinds(found)) == {"mean"}
    assert dates(found) == pytest.approx(expected, abs=1)
    sizes = [change.after - change.before for change in found.changes]
    assert sizes == pytest.approx([*steps.values()], abs=0.7)


def test_each_kind_is_found_beside_the_others():
    shocks = np.random.default_rng(4).standard_normal(240) * 4 ** after(190)
    y = np.r_[shocks[:130], shocks[130:].cumsum()] - 6 * (1 - after(50))
    found = diagnose(y)
    assert kinds(found) == ["mean", "persistence", "variance"]
    assert dates(found) == pytest.approx([50, 130, 190], abs=12)
    fewer = diagnose(y, max_breaks=2)
    assert (len(fewer.changes), len(fewer.omitted)) == (2, 1)
    assert fewer.verdict == "The mean, the persistence and the variance changed. See the warnings."
    assert told(fewer, "Beyond the limit of max_breaks")


def test_a_jump_in_a_random_walk_is_a_step_only_if_no_heavy_tail_explains_it():
    walk = np.random.default_rng(5).standard_normal(240).cumsum()
    (change,) = diagnose(walk + 40 * after(100)).changes
    assert (change.kind, change.interval) == ("mean", (100, 100))
    assert change.after - change.before == pytest.approx(40, rel=0.25)
    assert kinds(diagnose(walk + 6 * after(100))) == []


def test_a_trend_gets_a_warning_and_no_break(noise):
    found = diagnose(noise + TIMES / 40)
    assert (found.changes, found.options["trend"]) == ((), "ct")
    assert told(found, "The series trends")
    asked = diagnose(noise + TIMES / 40 + 5 * after(150), trend="ct")
    assert (kinds(asked), dates(asked), asked.warnings) == (["mean"], [150], ())


def test_a_borderline_case_is_called_so_on_either_side_of_the_level(noise):
    sizes = np.arange(0.5, 1.6, 0.02)
    outcomes = [diagnose(noise + size * after(120)) for size in sizes]
    short = [found for found in outcomes if 0.05 < found.pvalue <= 0.15]
    just = [found for found in outcomes if 0.025 < found.pvalue <= 0.05]
    assert short and just
    assert all(not f.changes and "borderline" in f.verdict for f in short)
    assert all(f.changes and "evidence is borderline" in f.findings[0] for f in just)
    assert all(bool(found.changes) == (found.pvalue <= 0.05) for found in outcomes)
    assert "borderline" not in outcomes[-1].summary()


def test_a_season_is_removed_and_hides_no_step(noise):
    y = noise + 8 * np.sin(np.pi * TIMES / 6) + 2.5 * after(120)
    found = diagnose(y)
    assert (kinds(found), found.options["season"]) == (["mean"], 12)
    assert told(found, "A season of 12 observations was removed")
    assert dates(diagnose(y.to_numpy(), season=12)) == dates(found)


def test_seasonal_autocorrelation_is_allowed_for(noise):
    y = noise.to_numpy().copy()
    for t in range(12, 240):
        y[t] += 0.6 * y[t - 12]
    assert told(diagnose(y, season=12), "at lag 12 was allowed for")


def test_an_outlier_is_named_and_makes_no_change(noise):
    noise["2010-03"] += 40
    found = diagnose(noise)
    assert found.changes == ()
    assert told(found, "2010-03")
    assert found.paths.loc["2010-03", "series"] == noise["2010-03"]


def test_a_step_beyond_the_searched_dates_is_named_and_not_misdated(noise):
    found = diagnose(noise + 17 * after(228))
    assert found.changes == ()
    assert told(found, "after 2018-12")


@pytest.mark.parametrize(("scale", "level"), [(1e-30, 0), (-3, 5), (1e30, 1e33), (1, 1e7)])
def test_units_and_level_do_not_matter(noise, scale, level):
    y = noise * 3 ** after(150) + 3 * after(70)
    for plain, scaled in zip(diagnose(y).changes, diagnose(level + scale * y).changes, strict=True):
        assert (plain.kind, plain.interval) == (scaled.kind, scaled.interval)
        assert plain.pvalue == pytest.approx(scaled.pvalue, rel=1e-3)


def test_positions_count_missing_values_at_the_start(noise):
    y = np.r_[np.nan, np.nan, noise + 9 * after(100)]
    (change,) = diagnose(y).changes
    assert (change.break_index, change.interval, change.first_after) == (102, (102, 102), 102)


def test_a_long_series_between_two_orders_of_the_grid_is_quiet():
    y = truncated_fractional(np.random.default_rng(6).standard_normal((1, 30_000)), 0.35)[0]
    found = diagnose(y, replications=99)
    assert found.changes == ()
    assert told(found, "simulated at 5,000 observations")


def test_the_result_is_frozen_and_can_be_stored_shown_and_drawn(noise):
    found = diagnose((noise + 5 * after(100)).rename("<b>$rate$"))
    with pytest.raises(dataclasses.FrozenInstanceError):
        found.changes = ()
    stored = json.loads(json.dumps(found.to_dict(), allow_nan=False))
    assert stored["changes"][0]["last_before"] == "2008-04"
    assert pickle.loads(pickle.dumps(found)).changes == found.changes
    assert "&lt;b&gt;" in found._repr_html_()
    figure = found.plot()
    figure.draw_without_rendering()
    assert "Mean after 2008-04" in [text.get_text() for text in figure.legends[0].texts]
    np.testing.assert_array_equal(figure.axes[1].lines[0].get_ydata(), found.paths["volatility"])


@pytest.mark.parametrize(
    ("spoil", "error", "words"),
    [
        (lambda y: y.drop("2003-04"), tsbreaks.SeriesError, "2003-03"),
        (lambda y: y.mask(TIMES == 9), tsbreaks.SeriesError, "2000-10"),
        (lambda y: y[:39], tsbreaks.LengthError, "at least 40"),
        (lambda y: 0 * y, tsbreaks.DegenerateSeriesError, "constant"),
        (lambda y: y.mask(TIMES >= 180, 0), tsbreaks.DegenerateSeriesError, "2015-01 to 2019-12"),
        (lambda y: 0 * y + TIMES % 12, tsbreaks.DegenerateSeriesError, "exact pattern"),
        (lambda y: pd.concat([y, y], axis=1), tsbreaks.SeriesError, "one series"),
    ],
)
def test_a_bad_series_is_refused_with_its_cause(noise, spoil, error, words):
    with pytest.raises(error, match=words):
        diagnose(spoil(noise))


@pytest.mark.parametrize(
    "option",
    [
        {"trend": "t"},
        {"season": 0},
        {"season": 100},
        {"trim": 0.5},
        {"max_breaks": 0},
        {"level": 5},
        {"level": 1e-5},
        {"replications": 0},
        {"seed": -1},
    ],
)
def test_a_bad_option_is_refused_by_name(noise, option):
    with pytest.raises(tsbreaks.OptionError, match=next(iter(option))):
        diagnose(noise, **option)


def test_the_verdict_points_to_a_late_step_whatever_else_was_found(noise):
    louder = noise * 3 ** after(100)
    assert "warnings" not in diagnose(louder).verdict
    found = diagnose(louder + 60 * after(232))
    assert kinds(found) == ["variance"]
    assert found.verdict.endswith("in the mean or the persistence. See the warnings.")


def test_a_growing_level_is_warned_of_though_its_memory_can_imitate_the_growth():
    shocks = np.random.default_rng(3).standard_normal((20, 240))
    growth = truncated_fractional(shocks, 0.3)
    for level in (1.5 + growth).cumsum(axis=1):
        assert told(diagnose(level), "diagnose its growth rate")
    assert not any(told(diagnose(walk), "drifts") for walk in shocks.cumsum(axis=1))


def test_no_power_is_claimed_where_any_change_could_be_missed(noise):
    found = diagnose(noise)
    blind = dataclasses.replace(found, detectable=dict.fromkeys(found.detectable, np.inf))
    assert "four times in five" in found.findings[-1]
    assert blind.findings[-1].endswith("or any change in the variance.")


def test_a_long_verdict_fits_in_the_picture(noise):
    figure = diagnose(noise + 60 * after(232)).plot()
    assert figure.axes[0].get_title(loc="left").endswith("warnings.")
    figure.draw_without_rendering()
    assert figure.get_tightbbox().x1 <= figure.get_figwidth()


def test_the_picture_gives_a_d_at_the_end_of_its_range_as_a_bound(noise):
    (text,) = diagnose(noise.diff()).plot().axes[0].texts
    assert text.get_text() == "d = -0.2 or less"


def test_months_written_as_numbers_are_plotted_as_months(noise):
    coded = noise.set_axis(100 * noise.index.year + noise.index.month)
    for result in (diagnose(coded), tsbreaks.cusum(coded, replications=0)):
        times = result.plot().axes[0].lines[0].get_xdata()
        assert pd.DatetimeIndex(times).to_period("M").equals(noise.index)


def test_a_change_whose_direction_depends_on_the_horizon_says_so():
    shocks = np.random.default_rng(5).standard_normal((2, 1, 400))
    long = truncated_fractional(stationary_ar1(shocks[0], -0.4), 0.6)
    y = np.hstack([long - long.mean(), stationary_ar1(shocks[1], 0.6)])[0]
    found = tsbreaks.diagnose(y, replications=99)
    assert "persistence" in [change.kind for change in found.changes]
    assert any("opposite directions" in note for note in found.notes)
