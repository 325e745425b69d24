"""Workbooks and Stata files to cells."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import chain, islice
from typing import Any

import pandas as pd

from tsbreaks.cli.reading.grid import MAX_ROWS, Grid, Row, StoredNumber, check_size, quoted
from tsbreaks.cli.reading.numbers import is_number
from tsbreaks.errors import InputError, OptionError

# A sheet with fewer rows of numbers near its top is taken for a cover or for notes.
FEWEST_DATA_ROWS = 5


def read_workbook(data: bytes, sheet_name: str | None, notes: list[str]) -> Grid:
    import openpyxl

    with _reading("an xlsx workbook"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked_size = sum(member.file_size for member in archive.infolist())
        check_size(unpacked_size, "The unpacked workbook")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        chosen = _choose_sheet(sheets, sheet_name)
        if len(sheets) > 1 and sheet_name is None:
            notes.append(f"Sheet {quoted(chosen)} was read; --sheet chooses another.")
        return Grid.collect(enumerate(_sheet_rows(sheets[chosen]), start=1))


def read_stata(data: bytes) -> Grid:
    with _reading("a Stata file"):
        with pd.read_stata(io.BytesIO(data), convert_categoricals=False, iterator=True) as reader:
            frame = reader.read(MAX_ROWS)
        columns = [map(_as_text, frame[name].tolist()) for name in frame]
        # The names are row 0, so that messages give Stata's observation numbers.
        return Grid.collect(enumerate(chain([tuple(frame)], zip(*columns, strict=True))))


@contextmanager
def _reading(kind: str) -> Iterator[None]:
    """Turn whatever a damaged file raises deep inside a parser into one message."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(
            f"The file cannot be read as {kind}: it is empty, damaged or of another type. "
            "Save it again, or as CSV."
        ) from error


def _choose_sheet(sheets: dict[str, Any], wanted: str | None) -> str:
    if wanted is not None:
        for name in sheets:
            if name.strip().casefold() == wanted.strip().casefold():
                return name
        raise OptionError(f"No sheet {quoted(wanted)}. Sheets: {', '.join(map(quoted, sheets))}.")
    counts = {
        name: sum(any(map(is_number, row)) for row in islice(_sheet_rows(sheet), 5_000))
        for name, sheet in sheets.items()
    }
    with_data = [name for name, count in counts.items() if count >= FEWEST_DATA_ROWS]
    if len(with_data) > 1:
        raise InputError(
            f"Several sheets hold numbers: {', '.join(map(quoted, with_data))}. "
            "Choose one with --sheet."
        )
    return max(counts, key=counts.__getitem__)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    # Some programs record a wrong extent, which would cut the data short.
    sheet.reset_dimensions()
    return (tuple(map(_as_text, row)) for row in sheet.iter_rows(values_only=True))


def _as_text(value: object) -> str:
    if value is None or value != value:  # NaN and NaT differ from themselves
        return ""
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return StoredNumber(repr(value).removesuffix(".0"))
    return str(value).strip()
