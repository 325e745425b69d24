"""Series and options that cannot be used get an error that names the cause."""

import re

import numpy as np
import pandas as pd
import pytest

import tsbreaks
from tests.tsbreaks.variants import each
from tsbreaks import DegenerateSeriesError, LengthError, OptionError, SeriesError
from tsbreaks.series import prepare

Y = np.random.default_rng(8).standard_normal(120).cumsum()
MONTHS = pd.period_range("1990-01", periods=120, freq="M")
ESTIMATORS = ["gph", "local_whittle", "exact_local_whittle", "long_run_variance"]


@each()
def test_missing_ends_are_trimmed_and_the_calendar_is_kept(test):
    padded = pd.Series(np.r_[np.nan, np.nan, Y[2:-1], np.nan], MONTHS)
    result, clean = test(padded), test(padded.dropna())
    assert (result.nobs, result.statistic) == (117, clean.statistic)
    assert result.last_before == clean.last_before == padded.index[result.break_index - 1]
    assert "2 missing values at the start" in result.summary()
    assert "1 missing value at the end" in result.summary()


def test_a_known_break_counts_the_trimmed_values():
    result = tsbreaks.kurozumi(np.r_[np.nan, Y], break_index=61, replications=0)
    assert result.statistic == tsbreaks.kurozumi(Y, break_index=60, replications=0).statistic
    assert result.break_index == 61


def dated(index):
    return pd.Series(Y[: len(index)], index)


@pytest.mark.parametrize(
    ("y", "message"),
    [
        (pd.Series(Y, MONTHS).mask(MONTHS.year == 1993), "missing value at 1993-01, and 11 more"),
        (pd.Series([1, 2, None, 4, 3], dtype="Int64"), "missing value at position 2"),
        (np.r_[Y, -np.inf], "infinite value at position 120"),
        (dated(MONTHS.delete(30)), "a month, but 1992-06 is followed by 1992-08"),
        (dated(MONTHS.delete(30).to_timestamp(how="end").normalize()), "1992-06-30 is followed"),
        (dated(MONTHS.delete(30).astype(str)), "1992-06 is followed by 1992-08"),
        (dated(pd.date_range("1990", periods=50, freq="QS").delete(9)), "one value a quarter"),
        (dated(pd.Index(range(1900, 2000)).delete(14)), "1913 is followed by 1915"),
        (dated(MONTHS[:100].insert(7, MONTHS[6])), "1990-07 more than once"),
        (dated(MONTHS[::-1]), "out of order: 1999-11 follows 1999-12"),
        (["1.5", "2"], "not a real number"),
        (Y + 1j, "not a real number"),
        (pd.Series(MONTHS.to_timestamp()), "not a real number"),
        (np.ones((50, 2)), r"shape \(50, 2\)"),
        ([[1, 2], [3, 4]], "not a real number"),
        (3.0, "list, array or pandas Series"),
        (Y * 1e200, "Rescale"),
        ([], "no observations"),
        ([np.nan] * 50, "no observations"),
        (np.zeros(tsbreaks.MAX_LENGTH + 1), "the limit is 1,000,000"),
    ],
)
def test_a_faulty_series_is_refused_with_the_place(y, message):
    with pytest.raises(SeriesError, match=message):
        tsbreaks.cusum(y)


def test_masked_values_count_as_missing():
    with pytest.raises(SeriesError, match="missing value at position 9"):
        prepare(np.ma.masked_equal(Y, Y[9]))


def test_gaps_between_business_days_are_normal():
    assert (
        len(prepare(dated(pd.bdate_range("2020-01-01", periods=120).delete([20, 21, 70])))) == 117
    )


@pytest.mark.parametrize("name", [*tsbreaks.TESTS, *ESTIMATORS])
@pytest.mark.parametrize(
    ("y", "message"),
    [
        (np.full(100, 3.3), "constant"),
        (np.zeros(100), "constant"),
        (1e6 + 0.1 * np.arange(100), "exact line"),
        (np.cumsum(np.full(5000, 0.1)), "exact line"),
        ((0.1 * np.arange(100)).astype(np.float32), "exact line"),
    ],
)
def test_a_constant_or_a_line_is_named(name, y, message):
    with pytest.raises(DegenerateSeriesError, match=message):
        getattr(tsbreaks, name)(y)


@each(tsbreaks.PERSISTENCE_TESTS)
def test_a_constant_regime_is_named(test):
    for y, place in ((np.r_[[2.5] * 40, Y], "position 0"), (np.r_[Y, [2.5] * 40], "position 159")):
        with pytest.raises(DegenerateSeriesError, match=f"constant from.*{place}"):
            test(y)


PATTERNS = {
    "step": np.repeat([0.1, 0.7], 60),
    "steps": np.repeat([0.1, 0.7, 0.3], 40),
    "alternating": np.tile([1.0, -1.0], 60),
    "seasonal": np.tile([1.0, 4.0, 2.0, 3.0], 30),
    "spike": np.eye(120)[60],
    "parabola": np.arange(120.0) ** 2,
    "geometric": 0.9 ** np.arange(120),
    "sine": np.sin(np.arange(120) / 3),
    "pegged": np.r_[Y[:30], [Y[29]] * 60, Y[30:60]],
}


@each()
@pytest.mark.parametrize("pattern", PATTERNS)
def test_an_exact_pattern_gives_a_number_or_a_named_error(test, pattern):
    try:
        result = test(PATTERNS[pattern], replications=19)
    except DegenerateSeriesError as error:
        assert re.search("constant|exact", str(error))
    else:
        assert np.isfinite([result.statistic, result.pvalue, *result.path]).all()


@each()
def test_the_length_that_is_asked_for_is_enough(test):
    with pytest.raises(LengthError, match="has 5 observations") as caught:
        test(Y[:5])
    needed = int(re.search(r"at least (\d+)", str(caught.value))[1])
    with pytest.raises(LengthError):
        test(Y[: needed - 1])
    result = test(Y[:needed], replications=999)
    assert np.isfinite([result.statistic, *result.critical_values.values()]).all()
    assert len(result.critical_values) == 3


def test_lags_raise_the_length_that_is_needed():
    with pytest.raises(LengthError, match="at least 130"):
        tsbreaks.kurozumi(Y, lags=20)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("kurozumi", {"trend": "n"}, "'c', 'ct'"),
        ("kurozumi", {"form": "max"}, "'exp', 'avg', 'inf'"),
        ("kurozumi", {"lags": -1}, "at least 0"),
        ("kurozumi", {"lags": 1.5}, "whole number"),
        ("kurozumi", {"break_index": 2}, "from 6 to 114"),
        ("kurozumi", {"demeaned": "no"}, "True or False"),
        ("kurozumi", {"theta": (1, 2)}, "quasi_difference=True"),
        ("lksn", {"direction": "up"}, "'either', 'increase', 'decrease'"),
        ("lksn", {"bootstrap": "block"}, "'wild'"),
        ("cusum_of_squares", {"d": 1.5}, "below 1.5"),
        ("persistence_ratio", {"trim": 0.5}, "below 0.5"),
        ("persistence_ratio", {"trim": np.nan}, "above 0"),
        ("cusum", {"c": -1}, "above 0"),
        ("cusum", {"kernel": "parzen"}, "'qs', 'bartlett'"),
        ("cusum", {"replications": -1}, "from 0 to"),
        ("cusum", {"seed": None}, "whole number"),
        ("gls_sup_wald", {"d": 0.5}, "above -0.5 and below 0.5"),
        ("gls_sup_wald", {"long_run_variance": 0}, "above 0"),
        ("fixed_b_sup_wald", {"b": 1.5}, "below 1"),
        ("bai_perron", {"breaks": 6}, "largest number of breaks is 5"),
        ("bai_perron", {"trim": 0.25}, "max_breaks=5 does not fit.*is 3"),
        ("gph", {"m": 1}, "at least 3"),
    ],
)
def test_a_bad_option_lists_what_is_allowed(name, options, message):
    with pytest.raises(OptionError, match=message):
        getattr(tsbreaks, name)(Y, **options)


def test_bai_perron_states_its_own_limit():
    with pytest.raises(LengthError, match="at most 100,000"):
        tsbreaks.bai_perron(np.tile(Y, 900))


@pytest.mark.parametrize("name", ["gls_sup_wald", "self_normalized_sup_wald", "wilcoxon"])
def test_memory_out_of_range_is_reported_as_estimated(name):
    result = getattr(tsbreaks, name)(Y, replications=99)
    assert result.d > 0.6
    assert f"d = {result.d:.2f} lies at or beyond" in result.warnings[0]
