"""Cells to dates, with one form for a whole column."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tsbreaks.cli.reading.calendars import on_calendar
from tsbreaks.cli.reading.date_forms import CLOCK, MONTH_NUMBERS, form_of, split_clock
from tsbreaks.cli.reading.grid import quoted, spread
from tsbreaks.cli.reading.hints import DateOrder
from tsbreaks.errors import InputError

Integers = NDArray[np.int64]
Dates = NDArray[np.datetime64]


def parse_dates(
    cells: Sequence[str], lines: Sequence[int], order: DateOrder | None, notes: list[str]
) -> pd.Index:
    """A PeriodIndex for months, quarters and years, and a DatetimeIndex otherwise."""
    written_days, clocks = zip(*map(split_clock, cells), strict=True)
    fields = _fields(written_days, lines)
    if fields["year"].max() < 100:
        fields["year"] = _with_century(fields["year"])
        notes.append(f"Years have two digits; the latest was read as {fields['year'].max()}.")

    readings = _readings(fields, order)
    valid = {key: days for key, days in readings.items() if not np.isnat(days).any()}
    if not valid:
        position = max(int(np.isnat(days).argmax()) for days in readings.values())
        reason = "in the day and month order of the other dates"
        if order:
            reason = f"with --date-order {order}"
        raise InputError(
            f"Line {lines[position]}: {quoted(cells[position])} is not a possible date"
            + (f" {reason}." if "first" in fields else ".")
        )

    times = _times_of_day(clocks, notes)
    indexes = {key: on_calendar(pd.DatetimeIndex(days + times)) for key, days in valid.items()}
    first, *others = indexes.values()
    if all(first.equals(other) for other in others):
        return first
    position = int((fields["first"] != fields["second"]).argmax())
    return _settle_order(indexes, cells[position], lines[position], notes)


def _fields(days: Sequence[str], lines: Sequence[int]) -> dict[str, Integers]:
    """The numbers in each date, under the names that the commonest form gives them."""
    forms = Counter(form for form in map(form_of, spread(days)) if form)
    if not forms:
        raise _unreadable(days[0], lines[0], None)
    [(form, _)] = forms.most_common(1)
    # Intraday data repeat each day many times.
    codes, distinct = pd.factorize(np.array(days, dtype=object))
    groups = []
    for day in distinct:
        if not (match := form.fullmatch(day)):
            raise _unreadable(day, lines[days.index(day)], next(filter(form.fullmatch, days)))
        groups.append(match.groups())
    fields = {}
    for name, texts in zip(form.groupindex, zip(*groups, strict=True), strict=True):
        numbers = [MONTH_NUMBERS[text.lower()] if name == "name" else int(text) for text in texts]
        fields["month" if name == "name" else name] = np.array(numbers)[codes]
    return fields


def _unreadable(cell: str, line: int, model: str | None) -> InputError:
    if not cell:
        return InputError(f"Line {line} has no date. Add it, or remove the line.")
    if model:
        return InputError(
            f"Line {line}: {quoted(cell)} is not a date like the others, such as {quoted(model)}."
        )
    serial = " It may be a spreadsheet's day count." if re.fullmatch(r"\d{5}", cell) else ""
    return InputError(
        f"Line {line}: {quoted(cell)} is not a date.{serial} Write dates like 1974-01-31, 1974M01, "
        "1974Q1 or 1974, name another column with --date-column, or pass --no-dates."
    )


def _with_century(years: Integers) -> Integers:
    """Carry two-digit years across a century, and end them as late as is not in the future."""
    running = np.unwrap(years, period=100)
    return running + (date.today().year - running.max()) // 100 * 100


def _readings(fields: dict[str, Integers], order: DateOrder | None) -> dict[str, Dates]:
    """The dates under each day and month order that is still open."""
    year = fields["year"]
    one = np.ones_like(year)
    if "first" in fields:
        first, second = fields["first"], fields["second"]
        both = {DateOrder.DAY_FIRST: (second, first), DateOrder.MONTH_FIRST: (first, second)}
        return {key: _days(year, *both[key]) for key in both if order in (None, key)}
    month = fields.get("month", fields.get("part", one))
    if "quarter" in fields or ("part" in fields and month.max() <= 4):
        month = 3 * fields.get("quarter", month) - 2
    return {"as written": _days(year, month, fields.get("day", one))}


def _days(year: Integers, month: Integers, day: Integers) -> Dates:
    """Dates, with NaT where the calendar has no such day."""
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + (day - 1)
    exists = (year >= 100) & (month >= 1) & (month <= 12) & (days.astype(months.dtype) == months)
    return np.where(exists, days, np.datetime64("NaT", "D"))


def _times_of_day(clocks: Sequence[str], notes: list[str]) -> NDArray[np.timedelta64]:
    codes, distinct = pd.factorize(np.array(clocks, dtype=object))
    seconds, offsets = np.array([_seconds_and_offset(clock) for clock in distinct]).T
    # Local times repeat when the clocks go back; data with one time a day keep their dates.
    if np.ptp(offsets) and np.ptp(seconds):
        seconds = seconds - offsets
        notes.append("The times have several offsets from UTC and were converted to UTC.")
    return np.rint(seconds * 1e6).astype("timedelta64[us]")[codes]


def _seconds_and_offset(clock: str) -> tuple[float, float]:
    if not (match := CLOCK.match(clock)):
        return 0, 0
    hour = int(match["hour"])
    if match["half"]:
        hour = hour % 12 + 12 * (match["half"].lower() == "pm")
    zone = match["zone"] or "+00"
    offset = 3600 * int(zone) + 60 * int(zone[0] + (match["zone_minute"] or "0"))
    return 3600 * hour + 60 * int(match["minute"]) + float(match["second"] or 0), offset


def _settle_order(indexes: dict[str, pd.Index], cell: str, line: int, notes: list[str]) -> pd.Index:
    """Choose between two possible orders if just one gives months or quarters over years."""
    regular = [
        (order, index)
        for order, index in indexes.items()
        if isinstance(index, pd.PeriodIndex) and index.year.nunique() > 1
    ]
    if len(regular) != 1:
        raise InputError(
            f"Line {line}: {quoted(cell)} may have the day or the month first. "
            "Say which: --date-order day-first or --date-order month-first."
        )
    [(order, index)] = regular
    notes.append(
        f"Dates such as {quoted(cell)} were read {order}, the only order that gives a regular "
        "calendar; --date-order changes that."
    )
    return index
