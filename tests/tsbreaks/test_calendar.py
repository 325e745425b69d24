"""A series in memory has its dates checked as a file's are, whatever holds it."""

import numpy as np
import pandas as pd
import pytest

import tsbreaks
from tsbreaks import DegenerateSeriesError, SeriesError
from tsbreaks.calendar import dates_of
from tsbreaks.series import prepare

V = np.random.default_rng(4).standard_normal(120) + 3 * (np.arange(120) >= 60)
Q = pd.period_range("1990Q1", periods=120, freq="Q")
INDEXES = {
    "text": Q.astype(str),
    "French": Q.strftime("%Y-T%q"),
    "month names": Q.strftime("%b %Y"),
    "day first": Q.strftime("%d/%m/%Y"),
    "yyyyq": 10 * Q.year + Q.quarter,
    "yyyymm": 100 * Q.year + Q.month,
    "decimal years": Q.year + (Q.quarter - 1) / 4,
    "objects": Q.astype(object),
    "categories": pd.CategoricalIndex(Q.astype(str)),
    "year and quarter": pd.MultiIndex.from_arrays([Q.year, Q.quarter], names=["year", "quarter"]),
    "one country": pd.MultiIndex.from_product([["FR"], Q]),
}


def cusum(y):
    return tsbreaks.cusum(y, replications=0)


@pytest.mark.parametrize("kind", INDEXES)
def test_dates_of_any_kind_are_checked_and_kept(kind):
    y = pd.Series(V, INDEXES[kind])
    assert dates_of(y.index).equals(Q)
    assert (cusum(y).change, cusum(y).last_before) == ("increase", y.index[59])
    with pytest.raises(SeriesError, match="out of order"):
        cusum(y.iloc[::-1])
    with pytest.raises(SeriesError, match="one value a quarter"):
        cusum(y.iloc[np.arange(120) != 30])


@pytest.mark.parametrize(
    "index",
    [
        np.arange(120)[::-1],
        np.arange(0, 2400, 20) ** 2,
        np.delete(np.arange(2450, 2571), 9),
        np.delete(np.arange(19_900, 20_021), 9),
        [f"unit {i}" for i in range(120)],
        pd.MultiIndex.from_product(
            [pd.date_range("2020", periods=5), range(24)], names=[None, "hour"]
        ),
    ],
)
def test_labels_that_tell_no_time_pass(index):
    assert prepare(pd.Series(V, index)).warnings == ()


def test_labels_that_only_look_like_dates_get_a_warning():
    [warning] = prepare(pd.Series(V, Q.strftime("%Y lune %q"))).warnings
    assert "'1990 lune 1' look like dates" in warning


def test_a_gap_in_whole_numbers_allows_for_row_numbers():
    with pytest.raises(SeriesError, match=r"1249 is followed by 1251.*row numbers.*reset_index"):
        cusum(pd.Series(V, np.arange(1200, 1320)).drop(1250))


@pytest.mark.parametrize(
    "levels",
    [
        [["FR", "DE"], Q[:60]],
        [Q[:60], ["FR", "DE"]],
        [[7, 9], range(1950, 2010)],
        [["a", "b"], range(60)],
    ],
)
def test_a_panel_is_refused_with_a_way_to_one_series(levels):
    y = pd.Series(V, pd.MultiIndex.from_product(levels))
    with pytest.raises(SeriesError, match="holds several series") as refusal:
        cusum(y)
    assert cusum(eval(str(refusal.value).partition("such as ")[2][:-1])).nobs == 60


@pytest.mark.parametrize("step", ["14D", "28D", "30D", "35D", "42D", "91D", "182D", "2MS", "2YS"])
def test_any_even_spacing_passes(step):
    assert prepare(pd.Series(V, pd.date_range("1801-01-01", periods=120, freq=step))).warnings == ()


@pytest.mark.parametrize(("step", "lost"), [("B", 15), ("W", 4), ("42D", 1), ("2MS", 1)])
def test_a_long_hole_is_named(step, lost):
    dates = pd.date_range("2001-01-01", periods=120 + lost, freq=step).delete(range(50, 50 + lost))
    assert (
        f"between {dates[49].date()} and {dates[50].date()}"
        in cusum(pd.Series(V, dates)).warnings[0]
    )


def test_holidays_are_no_hole():
    dates = pd.bdate_range("2020-09-01", periods=127).delete(range(22, 29))
    assert prepare(pd.Series(V, dates)).warnings == ()


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_one_column_is_a_series():
    for y in (V[:, None], np.matrix(V).T, pd.DataFrame(V)):
        assert cusum(y).statistic == cusum(V).statistic


def test_polars():
    polars = pytest.importorskip("polars")
    for y in (polars.DataFrame({"v": V}), polars.Series("v", V)):
        assert (cusum(y).statistic, cusum(y).series.name) == (cusum(V).statistic, "v")
    with pytest.raises(SeriesError, match="Pass one column"):
        cusum(polars.DataFrame({"v": V, "w": V}))


def test_xarray_keeps_its_dates():
    xarray = pytest.importorskip("xarray")
    for dimension in ("time", "row"):
        y = xarray.DataArray(V, {"time": (dimension, Q.start_time)}, [dimension])
        assert (
            cusum(y).last_before == cusum(y.expand_dims("area", 1)).last_before == Q.start_time[59]
        )
        with pytest.raises(SeriesError, match="out of order"):
            cusum(y[::-1])


@pytest.mark.parametrize(("stretch", "trend"), [(np.zeros(70), "c"), (np.arange(70) / 10, "ct")])
def test_the_whole_flat_stretch_is_named(stretch, trend):
    for y, place in (
        (np.r_[V, stretch], "120 to position 189"),
        (np.r_[stretch, V], "0 to position 69"),
    ):
        with pytest.raises(DegenerateSeriesError, match=f"from position {place},"):
            tsbreaks.kurozumi(y, trend=trend)


@pytest.mark.parametrize("step", [0.1, 0.125, 0.3, 0.4, 0.7])
def test_evenly_spaced_numbers_have_no_gap(step):
    y = pd.Series(np.random.default_rng(0).normal(size=60), 1990 + step * np.arange(60))
    result = tsbreaks.cusum(y, replications=0)
    assert result.statistic == tsbreaks.cusum(y.to_numpy(), replications=0).statistic


@pytest.mark.parametrize("names", [("id", "t"), ("t", "id"), ("firm", "time")])
def test_a_panel_of_numbered_units_and_times_is_refused(names):
    index = pd.MultiIndex.from_product([range(6), range(10)], names=names)
    y = pd.Series(np.random.default_rng(0).normal(size=60), index)
    level = int(names[0] == "t")
    with pytest.raises(tsbreaks.SeriesError, match=rf"several series.*level={level}"):
        tsbreaks.cusum(y, replications=0)


def test_a_label_of_several_levels_is_printed_plainly():
    index = pd.MultiIndex.from_product([range(2000, 2005), range(1, 13)])
    y = pd.Series(np.random.default_rng(0).normal(size=60) + 9 * (np.arange(60) >= 24), index)
    assert "(2001, 12)" in tsbreaks.cusum(y, replications=0).summary()
