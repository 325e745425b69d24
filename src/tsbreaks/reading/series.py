"""The stages of reading, in order."""

from pathlib import Path

import pandas as pd

from tsbreaks.calendar import label_text
from tsbreaks.errors import InputError, OptionError, SeriesError
from tsbreaks.reading import choice, codes
from tsbreaks.reading.cells.files import read_grid
from tsbreaks.reading.hints import Hints
from tsbreaks.reading.labelled import Labelled, labelled_series
from tsbreaks.reading.layout.finding import lay_out, split_tables
from tsbreaks.reading.numbers import parse_numbers
from tsbreaks.reading.ordering import oldest_first
from tsbreaks.reading.window import skip_holidays, trimmed, window


def read_series(path: Path, hints: Hints, notes: list[str]) -> pd.Series:
    """One series of a file, oldest first. Whether it is fit to test is the tests' to say."""
    series = _series_in(path, hints, notes)
    choices: list[str] = []
    chosen = choice.choose(series, hints, choices)
    notes += chosen.rows.source.notes + choices
    return _values(chosen, choice.names(series)[chosen], hints, notes)


def read_all(path: Path, hints: Hints, notes: list[str]) -> dict[str, pd.Series | InputError]:
    """Every series that fits the hints, by name, or the error that its own cells raise.

    ``notes`` gets what holds for the file, and each series' ``attrs["notes"]`` what is its own.
    """
    series = _series_in(path, hints, notes)
    names = choice.names(series)
    matches = choice.matching(series, hints)
    for source in dict.fromkeys(each.rows.source for each in matches):
        notes += source.notes
    found: dict[str, pd.Series | InputError] = {}
    for each in matches:
        own: list[str] = []
        try:
            found[names[each]] = values = _values(each, names[each], hints, own)
            values.attrs["notes"] = own
        except InputError as error:
            found[names[each]] = error
    return found


def _series_in(path: Path, hints: Hints, notes: list[str]) -> list[Labelled]:
    if hints.no_dates and hints.date_column is not None:
        raise OptionError("--no-dates and --date-column contradict each other. Give one of them.")
    grid = codes.without_worded_codes(read_grid(path, hints, notes), hints.missing)
    series: list[Labelled] = []
    for number, block in enumerate(split_tables(grid, hints, notes), start=1):
        own: list[str] = []
        try:
            series += labelled_series(lay_out(block, hints, own), number, hints, own)
        except InputError as error:
            if number == 1:
                raise
            notes.append(f"The table from line {block.lines[0]} was skipped. {error}")
    return series


def _values(each: Labelled, name: str, hints: Hints, notes: list[str]) -> pd.Series:
    source = each.rows.source
    lines = source.table.lines[each.rows.positions]
    values = parse_numbers(
        each.cells, lines, mark=hints.decimal, separator=source.table.separator, notes=notes
    )
    series = pd.Series(
        codes.without_codes(values, hints.missing, notes), each.rows.index, name=name
    )
    if source.dates and source.timeline:
        series = oldest_first(series, lines, source.timeline.carried, notes)
    else:
        notes.append("No dates were read: observations are numbered from 1 in the file's order.")
    series = window(series, hints.start, hints.end)
    codes.refuse_codes(series, hints.missing)
    series = skip_holidays(series, notes) if hints.skip_holidays else series
    _refuse_repeats(trimmed(series).index)
    return series


def _refuse_repeats(dates: pd.Index) -> None:
    if dates.has_duplicates:
        raise SeriesError(
            f"The series has {label_text(dates[dates.duplicated()][0])} more than once. Keep one "
            "value for each date. If a column tells several series apart, choose one with --where "
            "KEY=VALUE; if it holds the month or the day, give it that heading."
        )
