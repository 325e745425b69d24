"""Locating the table among titles, notes and totals."""

import re
from collections import Counter
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

from tsbreaks.cli.reading.date_forms import DATE_HEADING, form_of
from tsbreaks.cli.reading.grid import Grid, Row, cell_at, quoted, spread, too_long
from tsbreaks.cli.reading.numbers import is_missing, is_number
from tsbreaks.errors import MAX_LENGTH, InputError

SUMMARY_LABEL = re.compile(r"(?:grand )?(?:total|sum|summe|mean|average):?", re.IGNORECASE)
FLAWED_NUMBER = re.compile(r"[-+]?\d[\d.,]*\W*[a-z]?\W*", re.IGNORECASE)


class Kind(Enum):
    DATE = auto()
    NUMBER = auto()
    TEXT = auto()
    EMPTY = auto()


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    position: int
    rows: list[Row]

    @cached_property
    def cells(self) -> list[str]:
        return [cell_at(row, self.position) for row in self.rows]

    @cached_property
    def kind(self) -> Kind:
        """What most of its cells are. A year counts as a number."""
        present = [cell for cell in self.cells if not is_missing(cell)]
        kinds = Counter(map(_kind_of, spread(present)))
        return kinds.most_common(1)[0][0] if kinds else Kind.EMPTY


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    lines: list[int]


@dataclass(frozen=True)
class Layout:
    """Where data rows have their date (or, with no dates, first number) and their other numbers."""

    anchor: int
    others: list[int]
    dated: bool

    def is_complete(self, row: Row) -> bool:
        filled = self._has_other_number(row) or not self.others
        return is_datum(cell_at(row, self.anchor)) and filled and not _is_summary(row)

    def adjoins(self, row: Row) -> bool:
        """Whether a row next to the data is data too. A flawed one is, so that it is refused."""
        cell = cell_at(row, self.anchor)
        if _is_summary(row):
            return False
        if is_missing(cell):
            rest = [cell_at(row, position) for position in self.others]
            return not self.dated and all(is_missing(text) or is_number(text) for text in rest)
        return is_datum(cell) or (self._has_other_number(row) and any(map(str.isdigit, cell)))

    def continues(self, row: Row) -> bool:
        """Below the data, 3.5p is a flawed value too; above, 3M is a name."""
        flawed = FLAWED_NUMBER.fullmatch(cell_at(row, self.anchor)) and not _is_summary(row)
        return bool(flawed) or self.adjoins(row)

    def _has_other_number(self, row: Row) -> bool:
        return any(is_number(cell_at(row, position)) for position in self.others)


def is_datum(cell: str) -> bool:
    return _kind_of(cell) is not Kind.TEXT


def locate_table(grid: Grid, wanted_name: str | None, notes: list[str]) -> Table:
    _check_upright(grid)
    layout = _layout(grid.rows)
    start, stop = _extent(grid.rows, layout)
    if stop - start > MAX_LENGTH:
        raise too_long()
    header_at = _header_position(grid.rows[:start], layout, wanted_name)
    header = () if header_at is None else grid.rows[header_at]
    rows, lines = grid.rows[start:stop], grid.lines[start:stop]
    if grid.separator:
        _check_widths(rows, lines, len(header) or len(rows[0]))

    if header_at is None:
        notes.append(f"The file has no header: the data begin on line {lines[0]}.")
    _note_skipped(grid, [i for i in range(start) if i != header_at], "above", notes)
    _note_skipped(grid, list(range(stop, len(grid.rows))), "below", notes)
    # With dates, a lost observation shows as a skipped period; without, only this tells.
    if not layout.dated and (empty := lines[-1] - lines[0] + 1 - len(lines)):
        notes.append(f"Empty rows among the data were skipped: {empty:,}.")

    names = [" ".join(cell_at(header, i).split()) for i in range(max(map(len, rows)))]
    return Table(
        [Column(name or f"column {i + 1}", i, rows) for i, name in enumerate(names)], lines
    )


def _kind_of(cell: str) -> Kind:
    if is_number(cell):
        return Kind.NUMBER
    return Kind.DATE if form_of(cell) else Kind.TEXT


def _is_summary(row: Row) -> bool:
    return any(SUMMARY_LABEL.fullmatch(cell) for cell in row) and not any(
        _kind_of(cell) is Kind.DATE for cell in row
    )


def _check_upright(grid: Grid) -> None:
    """Refuse a table with a column for each date, as the World Bank and the IMF export them."""
    for row, line in zip(grid.rows[:20], grid.lines, strict=False):
        cells = spread([cell for cell in row if cell])
        dates = sum(_kind_of(cell) is Kind.DATE for cell in set(cells))
        years = [int(cell) for cell in row if re.fullmatch(r"(?:1[6-9]|20)\d\d", cell)]
        steps = sum(abs(after - before) == 1 for before, after in pairwise(years))
        if max(dates, steps) > max(10, 0.6 * len(cells)):
            raise InputError(
                f"The dates run across line {line}. Transpose the table, so that each row is a "
                "date and each column a series."
            )


def _layout(rows: list[Row]) -> Layout:
    sample = [row for row in spread(rows) if any(map(is_datum, row))]
    if not sample:
        raise InputError("The file has no rows of numbers.")
    columns = [Column("", i, sample) for i in range(max(map(len, sample)))]
    numbers = [column.position for column in columns if column.kind is Kind.NUMBER]
    for column in columns:
        # A stray date in a title does not make a column of dates.
        if column.kind is Kind.DATE and 2 * sum(map(bool, column.cells)) > len(sample):
            return Layout(column.position, numbers, dated=True)
    if not numbers:
        raise InputError("The file has no column of numbers.")
    return Layout(numbers[0], numbers[1:], dated=False)


def _extent(rows: list[Row], layout: Layout) -> tuple[int, int]:
    positions = range(len(rows))
    start = next((i for i in positions if layout.is_complete(rows[i])), None)
    if start is None:
        raise InputError("The file has no rows of numbers.")
    stop = 1 + next(i for i in reversed(positions) if layout.is_complete(rows[i]))
    while start and layout.adjoins(rows[start - 1]) and not _is_numbered_header(rows[start - 1]):
        start -= 1
    while stop < len(rows) and layout.continues(rows[stop]):
        stop += 1
    return start, stop


def _is_numbered_header(row: Row) -> bool:
    """pandas heads unnamed columns 0, 1, ..., after an empty cell for the index."""
    return row == ("", *map(str, range(len(row) - 1)))


def _header_position(above: list[Row], layout: Layout, wanted_name: str | None) -> int | None:
    """The likeliest row of names, among titles, group names and units."""
    wanted = (wanted_name or "").casefold()

    def merit(position: int) -> tuple[bool, bool, bool, int, int]:
        cells = [cell for cell in above[position] if cell]
        return (
            any(cell.casefold() == wanted for cell in cells),
            not any(map(is_datum, cells)),
            any(map(DATE_HEADING.fullmatch, cells)),
            len(cells),
            position,
        )

    # A title has text in its first cell only; a header has it over the values as well.
    value_positions = layout.others or [layout.anchor]
    candidates = [
        position
        for position, row in enumerate(above)
        if any(cell_at(row, value_position) for value_position in value_positions)
        or DATE_HEADING.fullmatch(cell_at(row, layout.anchor))
    ]
    return max(candidates, key=merit, default=None)


def _check_widths(rows: list[Row], lines: list[int], width: int) -> None:
    """Refuse numbers beyond the last column: an unquoted 1,234.5 would be read as 1."""
    for row, line in zip(rows, lines, strict=True):
        if len(row) > width and any(map(is_number, row[width:])):
            raise InputError(
                f"Line {line} has {len(row)} fields where the table has {width}. Name every "
                "column, and put quotes around numbers that contain the separator."
            )


def _note_skipped(grid: Grid, positions: list[int], side: str, notes: list[str]) -> None:
    if positions:
        text = " ".join(filter(None, grid.rows[positions[0]]))
        more = f" and {len(positions) - 1:,} more" if len(positions) > 1 else ""
        notes.append(
            f"Skipped {side} the data: line {grid.lines[positions[0]]} ({quoted(text, 40)}){more}."
        )
