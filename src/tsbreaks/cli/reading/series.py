"""The steps of reading, in order."""

from pathlib import Path

import pandas as pd

from tsbreaks.cli.reading.calendars import is_newest_first
from tsbreaks.cli.reading.columns import date_cells, date_columns, value_column
from tsbreaks.cli.reading.dates import parse_dates
from tsbreaks.cli.reading.files import read_grid
from tsbreaks.cli.reading.hints import Hints
from tsbreaks.cli.reading.numbers import parse_numbers
from tsbreaks.cli.reading.table import locate_table
from tsbreaks.errors import OptionError


def read_series(path: Path, hints: Hints, notes: list[str]) -> pd.Series:
    """One column of a file, oldest first. Whether it is fit to test is the library's to say."""
    if hints.no_dates and hints.date_column is not None:
        raise OptionError("--no-dates and --date-column contradict each other. Give one of them.")
    grid = read_grid(path, hints, notes)
    table = locate_table(grid, hints.column, notes)
    dates = date_columns(table.columns, hints)
    column = value_column(table.columns, dates, hints.column)
    values = parse_numbers(
        column.cells, table.lines, mark=hints.decimal, separator=grid.separator, notes=notes
    )
    if not dates:
        notes.append("No dates were read: observations are numbered from 1 in the file's order.")
        return pd.Series(values, index=pd.RangeIndex(1, len(values) + 1), name=column.name)

    index = parse_dates(date_cells(dates), table.lines, hints.date_order, notes)
    series = pd.Series(values, index=index, name=column.name)
    if is_newest_first(index):
        notes.append("The file lists the newest observation first; the order was reversed.")
        return series.iloc[::-1]
    return series
