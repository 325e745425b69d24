"""The cells of a file as text: the one form that every file type is brought to."""

import warnings
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date

from tsbreaks.errors import MAX_LENGTH, InputError, LengthError

MAX_MEGABYTES = 200
MAX_ROWS = MAX_LENGTH + 1_000  # with room for titles and notes
UNSAVED_FORMULA = "=formula without a value"

Row = tuple[str, ...]


class StoredNumber(str):
    """A number that a workbook or Stata file holds as one, so its point is a decimal point."""

    __slots__ = ()


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, and the line of the file that each is on."""

    rows: list[Row]
    lines: list[int]
    separator: str | None = None

    def __getitem__(self, rows: slice) -> "Grid":
        return Grid(self.rows[rows], self.lines[rows], self.separator)

    def column(self, position: int) -> list[str]:
        return [row[position] if position < len(row) else "" for row in self.rows]

    def without(self, dropped: Container[int], start: int, stop: int) -> "Grid":
        """The rows from ``start`` to ``stop``, but for some."""
        kept = [i for i in range(start, stop) if i not in dropped]
        return Grid([self.rows[i] for i in kept], [self.lines[i] for i in kept], self.separator)

    @classmethod
    def collect(cls, numbered: Iterable[tuple[int, Row]], separator: str | None = None) -> "Grid":
        grid = cls([], [], separator)
        for line, row in numbered:
            if any(row):
                grid.rows.append(row)
                grid.lines.append(line)
                if len(grid.rows) > MAX_ROWS:
                    raise too_long()
        return grid


def as_text(value: object) -> str:
    """A value that a workbook or Stata file holds, as a cell."""
    if isinstance(value, str):
        return value.strip()
    if value is None or value != value:  # NaN differs from itself
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return StoredNumber(repr(value).removesuffix(".0"))
    return value.isoformat().removesuffix("T00:00:00") if isinstance(value, date) else str(value)


@contextmanager
def reading_as(kind: str) -> Iterator[None]:
    """Turn whatever a damaged file raises deep inside a parser into one message."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in Rust is no Exception
        raise InputError(
            f"The file cannot be read as {kind}: it is empty, damaged, password-protected or of "
            "another type. Save it again, or as CSV."
        ) from error


def too_long() -> LengthError:
    return LengthError(
        f"The file has more rows than the limit of {MAX_LENGTH:,}. "
        "Save a part of the series, or a lower frequency."
    )


def check_size(size: int, subject: str) -> None:
    if size > MAX_MEGABYTES * 10**6:
        raise InputError(
            f"{subject} is larger than the limit of {MAX_MEGABYTES} MB. "
            "Save the dates and the one series in a file of their own."
        )


def cell_at(row: Row, position: int) -> str:
    return row[position] if position < len(row) else ""


def refuse_formulas(cells: Sequence[str], lines: Iterable[int]) -> None:
    if UNSAVED_FORMULA in cells:
        line = next(
            line for cell, line in zip(cells, lines, strict=True) if cell == UNSAVED_FORMULA
        )
        raise InputError(
            f"Line {line} has a formula whose value was never calculated. Open the workbook in a "
            "spreadsheet program and save it again."
        )
