"""The index of a user's series: is it in order and whole, and how is a label printed?"""

import datetime
from typing import Any

import numpy as np
import pandas as pd

from tsbreaks.errors import SeriesError

MONTHS_IN = {1: "month", 3: "quarter", 6: "half-year", 12: "year"}
YEARS = (1000, 2500)


def label_text(label: Any) -> str:
    """A label as people write it: midnight is left off a date."""
    if isinstance(label, datetime.datetime) and label.time() == datetime.time():
        return label.date().isoformat()
    return str(label)


def check_calendar(index: pd.Index) -> None:
    """Refuse duplicate labels, dates out of order and skipped months, quarters or years."""
    if index.has_duplicates:
        twice = label_text(index[index.duplicated()][0])
        raise SeriesError(f"The index has {twice} more than once. Keep one value for each date.")
    dates = _as_dates(index)
    if dates is None:
        return
    if dates.hasnans:
        place = np.flatnonzero(dates.isna())[0]
        raise SeriesError(f"The date at position {place} is missing. Fill it in.")
    if not dates.is_monotonic_increasing:
        place = np.flatnonzero(dates[1:] < dates[:-1])[0]
        raise SeriesError(
            f"The dates are out of order: {label_text(index[place + 1])} follows "
            f"{label_text(index[place])}. Sort the series, oldest first."
        )
    steps = np.diff(_months(dates))
    unit = _unit(steps)
    if unit and (steps != unit).any():
        place = np.flatnonzero(steps != unit)[0]
        raise SeriesError(
            f"The series has one value a {MONTHS_IN[unit]}, but {label_text(index[place])} is "
            f"followed by {label_text(index[place + 1])}. Supply what is missing, or test a "
            "stretch without gaps."
        )


def _as_dates(index: pd.Index) -> pd.Index | None:
    """Dates, periods or years; None for labels that tell no time."""
    if isinstance(index, pd.DatetimeIndex | pd.PeriodIndex):
        return index
    if index.inferred_type in ("date", "datetime"):
        return pd.DatetimeIndex(index)
    if index.inferred_type == "integer" and YEARS[0] <= index.min() <= index.max() <= YEARS[1]:
        return index
    if index.inferred_type == "string" and index.str.fullmatch(r"\d{4}-\d\d(-\d\d)?").all():
        return pd.to_datetime(index, format="ISO8601", errors="coerce")
    return None


def _months(dates: pd.Index) -> np.ndarray:
    if dates.inferred_type == "integer":
        return 12 * dates.to_numpy(dtype=np.int64)
    return np.asarray(12 * dates.year + dates.month)


def _unit(steps: np.ndarray) -> int | None:
    """Months from one value to the next; None for weekly or finer data, where gaps are normal."""
    if not steps.size or steps.min() == 0:
        return None
    unit = int(np.median(steps))
    return unit if unit in MONTHS_IN else None
