"""The cells of a file as text: the one form that every file type is brought to."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tsbreaks.errors import MAX_LENGTH, InputError, LengthError

MAX_MEGABYTES = 200
MAX_ROWS = MAX_LENGTH + 1_000  # with room for titles and notes

Row = tuple[str, ...]
Item = TypeVar("Item")


class StoredNumber(str):
    """A number that a workbook or Stata file holds as one, so its point is a decimal point."""

    __slots__ = ()


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, and the line of the file that each is on."""

    rows: list[Row]
    lines: list[int]
    separator: str | None = None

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


def spread(items: Sequence[Item], count: int = 200) -> Sequence[Item]:
    """An evenly spaced sample, so that detection costs the same for any length."""
    return items[:: max(1, len(items) // count)]


def quoted(text: str, limit: int = 60) -> str:
    """A cell as messages show it: on one line, with control characters spelled out."""
    return repr(text if len(text) <= limit else text[:limit] + "...")
