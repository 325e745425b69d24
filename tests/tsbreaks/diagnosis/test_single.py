import dataclasses
import json
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from statsmodels.datasets import nile

import tsbreaks
from tsbreaks import diagnose
from tsbreaks.diagnosis.single import changes_in
from tsbreaks.model import placement
from tsbreaks.model.season import season_of
from tsbreaks.series import prepare
from tsbreaks.simulation.processes import garch, stationary_ar1, truncated_fractional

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
    assert change.remaining[0] > 0.15 > 0.05 > abs(change.remaining[1])
    assert f"is left after 12 periods went from {change.move}" in found.findings[0]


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


@pytest.mark.parametrize("size", [1e3, 1e5])
def test_a_step_that_dwarfs_the_noise_distorts_nothing_else(size):
    for noise in np.random.default_rng(8).standard_normal((6, 240)):
        assert dates(diagnose(noise + size * after(99))) == [99]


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
    jumped = diagnose(walk + 9 * after(100))
    assert (kinds(jumped), [(e.kind, e.first) for e in jumped.events]) == ([], [("jump", 100)])
    assert jumped.events[0].size == pytest.approx(9 + walk[100] - walk[99])


def test_a_trend_gets_a_warning_and_no_break(noise):
    found = diagnose(noise + TIMES / 40)
    assert (found.changes, found.options["trend"]) == ((), "ct")
    assert told(found, "The series trends")
    asked = diagnose(noise + TIMES / 40 + 5 * after(150), trend="ct")
    assert (kinds(asked), dates(asked), asked.warnings) == (["mean"], [150], ())


def test_a_growing_step_is_first_missed_then_doubted_and_at_last_firm(noise):
    outcomes = [diagnose(noise + size * after(120)) for size in np.arange(0.3, 1.6, 0.05)]
    sure = [2 if f.changes else 1 if f.possible or f.borderline else 0 for f in outcomes]
    assert sure == sorted(sure)
    assert set(sure) == {0, 1, 2}
    assert all(bool(found.changes) == (found.pvalue <= 0.05) for found in outcomes)
    assert all("borderline" in found.verdict for found in outcomes if found.borderline)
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
    ((kind, first, last, size),) = map(dataclasses.astuple, found.events)
    assert (kind, str(first), str(last), round(size, -1)) == ("outlier", "2010-03", "2010-03", 40)
    assert "an outlier" in found.verdict
    assert "2010-03 (+" in found.findings[0]
    assert found.paths.loc["2010-03", "series"] == noise["2010-03"]


def test_a_step_beyond_the_searched_dates_is_named_and_not_misdated(noise):
    found = diagnose(noise + 17 * after(228), trim=0.15)
    assert found.changes == ()
    assert told(found, "trim (--trim) allows, changes were also found in the mean after 2018-12")
    assert dates(diagnose(noise + 17 * after(228))) == [228]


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
    assert diagnose(y).changes == ()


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
        (lambda y: y[:19], tsbreaks.LengthError, "at least 20"),
        (lambda y: 0 * y, tsbreaks.DegenerateSeriesError, "constant"),
        (lambda y: 0 * y + TIMES % 12, tsbreaks.DegenerateSeriesError, "exact pattern"),
        (lambda y: (-1.0) ** TIMES[:60], tsbreaks.DegenerateSeriesError, "exact pattern"),
        (lambda y: TIMES % 2 + TIMES / 7, tsbreaks.DegenerateSeriesError, "exact pattern"),
        (lambda y: 0.9 ** TIMES[:120], tsbreaks.DegenerateSeriesError, "exact pattern"),
        (lambda y: np.sin(TIMES / 3), tsbreaks.DegenerateSeriesError, "exact pattern"),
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
    figure = diagnose(noise + 60 * after(232), trim=0.15).plot()
    assert figure.axes[0].get_title(loc="left").endswith("warnings.")
    figure.draw_without_rendering()
    assert figure.get_tightbbox().x1 <= figure.get_figwidth()


def test_months_written_as_numbers_are_plotted_as_months(noise):
    coded = noise.set_axis(100 * noise.index.year + noise.index.month)
    for result in (diagnose(coded), tsbreaks.cusum(coded, replications=0)):
        times = result.plot().axes[0].lines[0].get_xdata()
        assert pd.DatetimeIndex(times).to_period("M").equals(noise.index)


def test_a_change_whose_direction_depends_on_the_horizon_says_so():
    shocks = np.random.default_rng(5).standard_normal((2, 1, 400))
    long = truncated_fractional(stationary_ar1(shocks[0], -0.4), 0.6)
    y = np.hstack([long - long.mean(), stationary_ar1(shocks[1], 0.6)])[0]
    found = tsbreaks.diagnose(y)
    assert "persistence" in [change.kind for change in found.changes]
    assert any("opposite directions" in note for note in found.notes)


def case(name):
    return tsbreaks.read(Path(__file__).parent / "cases" / f"{name}.csv")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("four_steps", ["2008-12", "2012-12", "2016-12", "2020-12"]),
        ("short_episode", ["2014-02", "2015-08"]),
        ("early_step", ["2007-04"]),
        ("thirty_years", ["2008"]),
    ],
)
def test_many_steps_short_episodes_early_steps_and_short_series(name, expected):
    found = diagnose(case(name))
    assert [(c.shape, str(c.last_before)) for c in found.changes] == [("step", k) for k in expected]
    assert diagnose(case(name), seed=7).changes == found.changes


def test_steps_that_long_memory_explains_as_well_are_possible_and_drawn():
    found = diagnose(case("three_regimes"))
    steps = [change for change in found.possible if change.kind == "mean"]
    assert {change.last_before.year for change in steps} >= {1972, 1980}
    assert "The mean may have changed." in found.verdict
    assert "but long memory explains the series about as well" in steps[0].sentences(0.05)
    assert found.paths["possible"].nunique() == len(steps) + 1
    assert json.loads(json.dumps(found.to_dict()))["possible"][0]["rival"]


def test_twenty_steps_are_all_found_and_a_cap_never_hides_that_the_mean_changed(noise):
    y = noise + 9 * (TIMES // 12 % 2)
    assert set(dates(diagnose(y))) >= set(range(12, 240, 12))
    capped = diagnose(y, max_breaks=3)
    assert (len(capped.changes), capped.verdict[:16]) == (3, "The mean changed")


def test_a_given_trim_keeps_changes_apart(noise):
    found = diagnose(noise + 9 * (after(100) - after(110)), trim=0.1)
    assert sorted(change.break_index for change in found.changes + found.omitted) == [100, 110]
    assert len(found.changes) == 1
    assert [str(label) for label in found.searched] == ["2001-12", "2017-12"]


def test_a_change_of_slope_is_told_by_the_year_and_drawn(noise):
    truth = 0.01 * TIMES + 0.1 * after(140).cumsum()
    found = diagnose(noise + truth)
    (change,) = found.changes
    assert (change.kind, change.shape) == ("mean", "slope")
    assert change.slopes == pytest.approx((0.01, 0.11), abs=0.01)
    assert change.interval[0] <= 140 <= change.interval[1]
    assert "The trend's slope rose from 0.1 to 1.3 a year" in found.findings[0]
    np.testing.assert_allclose(found.paths["mean"], truth, atol=0.6)


def test_a_trend_that_turns_again_and_again_is_not_taken_for_steps(noise):
    found = diagnose(noise + (0.3 * (-1.0) ** (TIMES // 48)).cumsum())
    assert {change.shape for change in found.changes} == {"slope"}
    assert all(min(abs(date - turn) for date in dates(found)) <= 6 for turn in (48, 96, 144, 192))


def test_no_mean_is_drawn_through_a_random_walk():
    found = diagnose(np.random.default_rng(5).standard_normal(240).cumsum())
    assert found.paths["mean"].isna().all()
    assert len(found.plot().axes[0].lines) == 1


def test_growth_at_a_steady_rate_is_no_firm_change():
    found = diagnose(case("growing_level"))
    assert found.changes == ()
    assert {change.rival for change in found.possible} == {"growth at a steady rate"}
    assert told(found, "--transform log-diff")


def test_a_peg_is_an_event_and_the_rest_is_diagnosed_on_its_own_dates(noise):
    (flat,) = diagnose(case("peg_ends")).events
    assert (flat.kind, str(flat.first), str(flat.last), flat.size) == (
        "flat",
        "2005-01",
        "2009-12",
        3.5,
    )
    found = diagnose((noise + 6 * after(170)).mask((TIMES >= 40) & (TIMES < 100), 0.0))
    assert (dates(found), [event.kind for event in found.events]) == ([170], ["flat"])
    found.plot().draw_without_rendering()


def test_a_series_of_pegs_has_its_jumps_and_nothing_to_test():
    found = diagnose(np.repeat([50.0, 100.0], 30))
    assert [dataclasses.astuple(event) for event in found.events] == [
        ("flat", 0, 29, 50),
        ("jump", 30, 30, 50),
        ("flat", 30, 59, 100),
    ]
    assert (
        found.verdict == "The series has a jump and 2 flat stretches, and too little else to test."
    )
    found.plot().draw_without_rendering()


def test_ties_in_rounded_data_are_no_flat_stretch():
    rare = np.random.default_rng(1).poisson(0.25, 400)
    assert "0" * 12 in "".join(map(str, rare))
    assert "flat" not in [event.kind for event in diagnose(rare).events]


def test_the_overshoot_of_a_jump_is_no_outlier(noise):
    y = 0.1 * noise.cumsum() + 10 * after(100) * 0.8 ** (TIMES - 100)
    assert "outlier" not in [event.kind for event in diagnose(y).events]


def test_a_tests_warning_says_of_the_variance_what_the_diagnosis_does():
    said = set()
    for y in garch(np.random.default_rng(1).standard_normal((30, 300)), 0.1, 0.89):
        warning = " ".join(tsbreaks.cusum(y, replications=0).warnings)
        if "The variance" in warning:
            found = diagnose(y)
            firm = "variance" in kinds(found)
            possible = not firm and "variance" in [change.kind for change in found.possible]
            assert ("variance changes" in warning, "may change" in warning) == (firm, possible)
            said.add((firm, possible))
    assert len(said) > 1


def test_every_word_can_be_printed_on_windows(noise):
    y = np.r_[noise[:120], noise[120:].cumsum()] * 4 ** after(190)
    assert diagnose(y).summary().encode("cp1252")


def test_a_hundred_steps_are_all_found():
    y = np.random.default_rng(1).standard_normal(3000) + 6 * (np.arange(3000) // 30 % 2)
    assert len(set(dates(diagnose(y))) & set(range(30, 3000, 30))) >= 97


@pytest.mark.parametrize("name", ["four_steps", "growing_level", "peg_ends", "three_regimes"])
def test_the_changes_alone_are_those_of_the_whole_diagnosis(name):
    y = case(name)
    found, sample = diagnose(y), prepare(y)
    alone = changes_in(sample, season_of(sample.index, None))
    assert sorted(alone, key=lambda c: bool(c.rival)) == [*found.changes, *found.possible]


def test_the_search_for_steps_is_compiled_for_one_type_of_noise(noise):
    diagnose(noise)
    assert len({signature[2:6] for signature in placement._place.signatures}) == 1


@pytest.mark.parametrize("pattern", ["kinked line", "zigzag with a step"])
def test_a_pattern_that_is_exact_only_between_its_breaks_is_refused(pattern):
    times, slopes = np.arange(200), np.random.default_rng(1).standard_normal(15)
    series = {
        "kinked line": slopes[times // 14].cumsum(),
        "zigzag with a step": (-1.0) ** times + 3 * (times > 99),
    }
    with pytest.raises(tsbreaks.DegenerateSeriesError, match="exact pattern"):
        diagnose(series[pattern])
