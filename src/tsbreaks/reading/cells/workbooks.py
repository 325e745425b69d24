"""Workbooks (xlsx, xls and ods) to cells."""

import datetime
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from tsbreaks.errors import InputError, OptionError, quoted
from tsbreaks.reading.cells.grid import MAX_ROWS, Grid, Row, as_text, reading_as, too_long
from tsbreaks.reading.cells.packages import EAST_ASIAN_DATES, PLAIN_DATE, Package
from tsbreaks.reading.hints import for_shell
from tsbreaks.reading.numbers import is_number

# A sheet with fewer rows of numbers near its top is taken for a cover or for notes.
FEWEST_DATA_ROWS = 5


def read_workbook(data: bytes, sheet_name: str | None, notes: list[str]) -> Grid:
    from python_calamine import SheetTypeEnum

    with reading_as("a workbook"):
        package = Package(data) if data.startswith(b"PK") else None
        book = _opened(package.mended() if package else _mended_xls(data))
        names = [each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
        name, rows = _chosen_sheet(book, names, sheet_name)
        if len(names) > 1 and sheet_name is None:
            notes.append(f"Sheet {quoted(name)} was read; --sheet chooses another.")
        if package and any(datetime.time in map(type, row) for row in rows):
            counts = _values(_opened(package.mended(formats=False)), name)
            rows = [
                _with_early_dates(*pair, package.epoch) for pair in zip(rows, counts, strict=True)
            ]
        return Grid.collect(enumerate(_as_cells(rows), start=1))


def _mended_xls(data: bytes) -> bytes:
    """Give each cell style that has an East Asian date format one that calamine knows."""
    formats = re.escape(bytes(sorted(EAST_ASIAN_DATES)))
    style = rb"(?s)(?<=\xe0\x00\x14\x00..)[%s]\x00" % formats  # a BIFF8 XF record, and its font
    return re.sub(style, PLAIN_DATE.to_bytes(2, "little"), data)


def _opened(data: bytes) -> Any:
    from python_calamine import CalamineWorkbook

    return CalamineWorkbook.from_filelike(io.BytesIO(data))


def _values(book: Any, name: str) -> list[list[Any]]:
    sheet = book.get_sheet_by_name(name)
    if sheet.height > MAX_ROWS:
        raise too_long()
    return sheet.to_python(skip_empty_area=False)


def _as_cells(rows: list[list[Any]]) -> Iterator[Row]:
    return (tuple(map(as_text, row)) for row in rows)


def _chosen_sheet(book: Any, names: list[str], wanted: str | None) -> tuple[str, list[list[Any]]]:
    if wanted is not None:
        for name in names:
            if name.strip().casefold() == wanted.strip().casefold():
                return name, _values(book, name)
        raise OptionError(f"No sheet {quoted(wanted)}. Sheets: {', '.join(map(for_shell, names))}.")
    sheets = {name: _values(book, name) for name in names}
    counts = {
        name: sum(map(_holds_value, islice(_as_cells(rows), 5_000)))
        for name, rows in sheets.items()
    }
    with_data = [name for name, count in counts.items() if count >= FEWEST_DATA_ROWS]
    if len(with_data) > 1:
        raise InputError(
            f"Several sheets hold numbers: {', '.join(map(for_shell, with_data))}. "
            f"Choose one with --sheet, such as --sheet {for_shell(with_data[0])}"
        )
    name = max(counts, key=counts.__getitem__)
    return name, sheets[name]


def _holds_value(row: Row) -> bool:
    """A year before remarks, as on a sheet of footnotes, is no value."""
    cells = [cell for cell in row if cell]
    is_year = len(cells) > 1 and len(cells[0]) == 4 and cells[0].isdecimal()
    return any(map(is_number, cells[is_year:]))


def _with_early_dates(row: list[Any], counts: list[Any], epoch: datetime.datetime) -> list[Any]:
    """calamine keeps only the time of day of a date before 1900, whose day count is negative."""
    return [
        epoch + datetime.timedelta(seconds=round(86_400 * count))
        if isinstance(value, datetime.time) and isinstance(count, int | float) and count < 0
        else value
        for value, count in zip(row, counts, strict=True)
    ]
