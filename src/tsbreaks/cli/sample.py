"""From the series as read to the series as tested: window, holidays and transform."""

from typing import Any

import numpy as np
import pandas as pd

from tsbreaks.calendar import label_text
from tsbreaks.cli.choices import Transform
from tsbreaks.cli.reading.calendars import is_daily
from tsbreaks.cli.reading.date_forms import FORMS, MONTH_NUMBERS, split_clock
from tsbreaks.errors import OptionError, SeriesError
from tsbreaks.series import prepare

LABELS = {
    Transform.LOG: "log of {}",
    Transform.DIFF: "change in {}",
    Transform.LOG_DIFF: "change in log of {}",
}


def window(series: pd.Series, start: str | None, end: str | None) -> pd.Series:
    """The observations from the beginning of ``start`` to the end of ``end``."""
    if start is None and end is None:
        return series
    index = series.index
    first = None if start is None else _span("--start", start, index)[0]
    last = None if end is None else _span("--end", end, index)[1]
    if first is not None and last is not None and first > last:
        raise OptionError(f"--start {start} is after --end {end}.")
    inside = np.ones(len(index), dtype=bool)
    if first is not None:
        inside &= index >= _as_label(first, index)
    if last is not None:
        inside &= index <= _as_label(last, index)
    if not inside.any():
        raise OptionError(
            "No observations lie within --start and --end: the series runs from "
            f"{label_text(index.min())} to {label_text(index.max())}."
        )
    return series[inside]


def without_holidays(series: pd.Series, skip: bool, notes: list[str]) -> pd.Series:
    """Drop a daily series' empty days if asked to, and otherwise say how to ask."""
    if not is_daily(series.index):
        if skip:
            raise OptionError("--skip-holidays is for daily series, and this one is not daily.")
        return series
    if skip:
        notes.append(f"Days without a value were skipped: {series.isna().sum():,}.")
        return series.dropna()
    inner = _trimmed(series)
    empty = inner.index[inner.isna()]
    if len(empty):
        raise SeriesError(
            f"The series has no value on {label_text(empty[0])} (empty days in all: "
            f"{len(empty):,}). If these are holidays, drop them with --skip-holidays."
        )
    return series


def transformed(series: pd.Series, transform: Transform | None, notes: list[str]) -> pd.Series:
    if transform is None:
        return series
    # Check the levels: differencing would move a fault to another date, or hide it.
    notes += prepare(series).notes
    series = _trimmed(series)
    if transform is not Transform.DIFF:
        if len(offenders := series[series <= 0]):
            raise SeriesError(
                f"--transform {transform} needs positive values, but the value at "
                f"{label_text(offenders.index[0])} is {offenders.iloc[0]:g}."
            )
        series = np.log(series)
    if transform is not Transform.LOG:
        series = series.diff().iloc[1:]
    return series.rename(LABELS[transform].format(series.name))


def check(series: pd.Series) -> None:
    """Refuse here what every test would, so that the message blames none of them."""
    prepare(series)


def _trimmed(series: pd.Series) -> pd.Series:
    present = np.flatnonzero(series.notna())
    return series.iloc[present[0] : present[-1] + 1] if present.size else series.iloc[:0]


def _as_label(bound: Any, index: pd.Index) -> Any:
    return bound.to_period(index.freq) if isinstance(index, pd.PeriodIndex) else bound


def _span(
    option: str, text: str, index: pd.Index
) -> tuple[int, int] | tuple[pd.Timestamp, pd.Timestamp]:
    """The first and last moment that a bound covers: 1974 is a whole year."""
    text = text.strip()
    if not isinstance(index, pd.PeriodIndex | pd.DatetimeIndex):
        if not text.isdecimal():
            raise OptionError(
                f"The series has no dates, so {option} takes an observation number, not {text!r}."
            )
        return int(text), int(text)
    try:
        period = pd.Period(_standard_form(text, quarterly=str(index.freqstr).startswith("Q")))
    except ValueError:
        raise OptionError(
            f"{option} {text!r} is not a date. Write it like 1974, 1974Q1, 1974-01 or 1974-01-31."
        ) from None
    return period.start_time, period.end_time


def _standard_form(text: str, quarterly: bool) -> str:
    """Spell a date so that pandas has nothing to guess."""
    day, clock = split_clock(text)
    match = next(filter(None, (form.fullmatch(day) for form in FORMS)), None)
    fields = match.groupdict() if match else {}
    if len(fields.get("year", "")) != 4 or "first" in fields:
        raise ValueError(text)
    if "part" in fields:
        fields["quarter" if quarterly else "month"] = fields["part"]
    if "name" in fields:
        fields["month"] = MONTH_NUMBERS[fields["name"].lower()]
    if "quarter" in fields:
        return f"{fields['year']}Q{int(fields['quarter'])}"
    return (
        "-".join(f"{int(fields[key]):02}" for key in ("year", "month", "day") if key in fields)
        + clock
    )
