"""The calendar that a run of dates forms."""

import numpy as np
import pandas as pd

FREQUENCY_OF_MONTH_STEP = {1: "M", 3: "Q", 12: "Y"}


def on_calendar(dates: pd.DatetimeIndex) -> pd.Index:
    """Periods if the dates are mostly a month, a quarter or a year apart.

    Mostly, not always: a skipped period has to stay visible as one.
    """
    gaps = _gaps_in_days(dates)
    four_weekly = gaps.size > 1 and (gaps == 28).all()
    if not gaps.size or np.median(gaps) < 28 or four_weekly:
        return dates
    months = np.unique(dates.year * 12 + dates.month)
    commonest_step = int(np.bincount(np.diff(months), minlength=1).argmax())
    frequency = FREQUENCY_OF_MONTH_STEP.get(commonest_step)
    return dates.to_period(frequency) if frequency else dates


def is_daily(index: pd.Index) -> bool:
    if not isinstance(index, pd.DatetimeIndex):
        return False
    gaps = _gaps_in_days(index)
    return bool(gaps.size and np.median(gaps) == 1)


def is_newest_first(index: pd.Index) -> bool:
    return bool((index[1:] < index[:-1]).sum() > (index[1:] > index[:-1]).sum())


def _gaps_in_days(dates: pd.DatetimeIndex) -> np.ndarray:
    gaps = np.diff(np.sort(dates.to_numpy())) / np.timedelta64(1, "D")
    return gaps[gaps > 0]
