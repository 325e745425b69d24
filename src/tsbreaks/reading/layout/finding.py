"""Which way a file's tables run, and where each begins."""

from tsbreaks.reading.cells.grid import Grid
from tsbreaks.reading.hints import Hints
from tsbreaks.reading.layout import across, down
from tsbreaks.reading.layout.headings import Headings
from tsbreaks.reading.layout.table import Table, tidy


def split_tables(grid: Grid, hints: Hints, notes: list[str]) -> list[Grid]:
    """Each table's rows, with its own titles and notes."""
    headings = _headings(grid, hints)
    return across.blocks(grid, headings) if headings else down.blocks(grid, notes)


def lay_out(grid: Grid, hints: Hints, notes: list[str]) -> Table:
    if headings := _headings(grid, hints):
        if not headings.whole:
            first, *_, last = (tidy(grid.rows[headings.row][i]) for i in headings.texts)
            notes.append(f"The columns {first} to {last} were read as the periods of each year.")
        return across.table_across(grid, headings, notes)
    return down.table_down(grid, notes)


def _headings(grid: Grid, hints: Hints) -> Headings | None:
    """The dates across the top, unless the user asks for one of their columns, such as Jan."""
    headings = across.first_headings(grid)
    if headings is None or hints.column is None:
        return headings
    wanted, top = tidy(hints.column).casefold(), grid.rows[headings.row]
    first = min(headings.texts)
    columns = {tidy(cell).casefold() for cell in top[first:]}
    if not headings.whole:
        columns |= {str(position + 1) for position in range(first, len(top))}
    labels = {cell.casefold() for row in grid.rows[headings.row + 1 :] for cell in row[:first]}
    return None if wanted in columns - labels else headings
