"""Choosing the column of dates and the column of values."""

from itertools import pairwise

from tsbreaks.cli.reading.date_forms import DATE_HEADING, MONTH_NUMBERS, form_of
from tsbreaks.cli.reading.grid import quoted, spread
from tsbreaks.cli.reading.hints import Hints
from tsbreaks.cli.reading.table import Column, Kind
from tsbreaks.errors import InputError, OptionError

SPLIT_DATES = (("year", "month", "day"), ("year", "month"), ("year", "quarter"), ("year", "qtr"))
MOST_NAMES_LISTED = 30


def date_columns(columns: list[Column], hints: Hints) -> list[Column]:
    """The columns that hold the date: none, one, or a year and its quarter, month or day."""
    if hints.no_dates:
        return []
    if hints.date_column is not None:
        return [_find(columns, hints.date_column)]
    if hints.column is not None:
        values = _find(columns, hints.column)
        columns = [column for column in columns if column is not values]
    elif len(columns) == 1:
        return []

    written = [column for column in columns if column.kind is Kind.DATE]
    # A date of download or of revision is the same on every row.
    written = [column for column in written if len(set(column.cells)) > 1] or written
    headed = [column for column in columns if _has_date_heading(column)]
    if len(written) > 1:
        named = [column for column in written if column in headed]
        if len(named) != 1:
            raise InputError(
                f"Several columns hold dates: {_names(written)}. Choose one with --date-column."
            )
        return named
    if written:
        return written
    by_name = {column.name.casefold(): column for column in columns}
    for names in SPLIT_DATES:
        if all(name in by_name for name in names):
            return [by_name[name] for name in names]
    return (headed or [column for column in columns if _runs_like_dates(column)])[:1]


def date_cells(columns: list[Column]) -> list[str]:
    if len(columns) == 1:
        return columns[0].cells
    rows = zip(*(column.cells for column in columns), strict=True)
    if columns[1].name.casefold() == "month":
        return ["-".join(map(_month_as_number, row)) for row in rows]
    return [f"{year}Q{quarter.upper().removeprefix('Q')}" for year, quarter in rows]


def value_column(columns: list[Column], dates: list[Column], wanted: str | None) -> Column:
    if wanted is not None:
        column = _find(columns, wanted)
        if column in dates:
            raise OptionError(f"Column {quoted(column.name)} cannot hold both dates and values.")
        return column
    numeric = [column for column in columns if column.kind is Kind.NUMBER and column not in dates]
    numeric = [column for column in numeric if not _counts_rows(column)] or numeric
    if not numeric:
        raise InputError(f"No column holds values to test. Columns: {_names(columns)}.")
    if len(numeric) > 1:
        raise InputError(
            f"Several columns hold numbers: {_names(numeric)}. Choose one with --column."
        )
    return numeric[0]


def _find(columns: list[Column], wanted: str) -> Column:
    """A column by its name, else by its name in any case, else by its position from 1."""
    name = " ".join(wanted.split())
    found = (
        [column for column in columns if column.name == name]
        or [column for column in columns if column.name.casefold() == name.casefold()]
        or [column for column in columns if str(column.position + 1) == name]
    )
    if not found:
        raise OptionError(f"No column {quoted(wanted)}. Columns: {_names(columns)}.")
    if len(found) > 1:
        positions = " or ".join(str(column.position + 1) for column in found)
        raise OptionError(
            f"Several columns are named {quoted(name)}. Give a position: {positions}."
        )
    return found[0]


def _month_as_number(cell: str) -> str:
    return str(MONTH_NUMBERS.get(cell.lower(), cell.upper().removeprefix("M")))


def _has_date_heading(column: Column) -> bool:
    return bool(DATE_HEADING.fullmatch(column.name)) and not _counts_rows(column)


def _counts_rows(column: Column) -> bool:
    return any(
        all(cell == str(number) for number, cell in enumerate(column.cells, start=first))
        for first in (0, 1)
    )


def _runs_like_dates(column: Column) -> bool:
    """Whether whole numbers such as 1974 or 197401 mostly step by one, as values do not."""
    if not all(cell.isdigit() and form_of(cell) for cell in spread(column.cells)):
        return False
    numbers = [int(cell) for cell in column.cells[:500] if cell.isdecimal()]
    steps = [after - before for before, after in pairwise(numbers)]
    return max(steps.count(1), steps.count(-1)) > 0.7 * len(steps)


def _names(columns: list[Column]) -> str:
    listed = ", ".join(quoted(column.name) for column in columns[:MOST_NAMES_LISTED])
    unlisted = len(columns) - MOST_NAMES_LISTED
    return f"{listed} and {unlisted:,} more" if unlisted > 0 else listed
