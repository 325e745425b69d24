"""Tables as Markdown that reads both on a git host and in the report."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Mapping

import pandas as pd

from replication.core import layout
from replication.core.cell_text import NUMBER, Format
from replication.core.layout import Column
from replication.core.symbols import SUBSCRIPT

WIDTH = 112  # the characters across a page; a wider table is cut into panels


def pipe_table(header: Iterable[str], rows: Iterable[Iterable[str]], right: Iterable[bool]) -> str:
    rules = ["--:" if flag else ":--" for flag in right]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [header, rules, *rows])


def plain_table(
    table: pd.DataFrame, digits: int | None = None, formats: Mapping[str, Format] | None = None
) -> str:
    return set_columns(layout.arranged(table, formats, digits))


def set_columns(columns: list[Column]) -> str:
    """Markdown has no grouped headers, so a table with them is written in HTML."""
    if any(len(column.heading) > 1 for column in columns):
        return "\n\n".join("\n".join(_grouped(panel)) for panel in layout.panels(columns, WIDTH))
    # A browser wraps text, so only numbers can make a table too wide.
    is_prose = any(column.longest > layout.LABEL_WIDTH for column in columns[1:])
    return "\n\n".join(map(_flat, [columns] if is_prose else layout.panels(columns, WIDTH)))


def escaped(text: object) -> str:
    """Text for Markdown, with its subscripts."""
    return SUBSCRIPT.sub(r"<sub>\1</sub>", re.sub(r"([*|<$\[\\])", r"\\\1", str(text)))


def as_html(text: object) -> str:
    """Text for HTML, with its subscripts."""
    return SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(str(text), quote=False))


def with_marks(cell: str, escape: Callable[[str], str] = as_html) -> str:
    """A number's stars and other marks are raised, so that they do not move its digits."""
    bare = cell.rstrip("*†≈") if NUMBER.fullmatch(cell) or cell.endswith(("†", "≈")) else cell
    return escape(bare) + (f"<sup>{escape(cell[len(bare) :])}</sup>" if bare != cell else "")


def _flat(columns: list[Column]) -> str:
    header = (escaped(column.heading[0]) for column in columns)
    rows = zip(*(_cells(column, escaped) for column in columns), strict=True)
    return pipe_table(header, rows, (column.is_numeric for column in columns))


def _grouped(columns: list[Column]) -> Iterator[str]:
    *groups, names = layout.header_rows(columns)
    sides = ["right" if column.is_numeric else "left" for column in columns]
    yield '<table class="table grouped"><thead>'
    for row in groups:
        spans = (f'<th colspan="{len(span)}">{as_html(text)}</th>' for text, span in row)
        yield f"<tr>{''.join(spans)}</tr>"
    yield f"<tr>{_tags('th', sides, (as_html(text) for text, _ in names))}</tr>"
    yield "</thead><tbody>"
    starts = layout.group_starts(columns)
    for line, cells in enumerate(zip(*(_cells(c, as_html) for c in columns), strict=True)):
        opening = '<tr class="start">' if line in starts else "<tr>"
        yield f"{opening}{_tags('td', sides, cells)}</tr>"
    yield "</tbody></table>"


def _tags(tag: str, sides: list[str], texts: Iterable[str]) -> str:
    pairs = zip(sides, texts, strict=True)
    return "".join(f'<{tag} align="{side}">{text}</{tag}>' for side, text in pairs)


def _cells(column: Column, escape: Callable[[str], str]) -> Iterator[str]:
    for cell in column.cells:
        text = with_marks(cell, escape)
        tag = "i" if column.is_printed else "b" if cell.endswith("†") else ""
        yield f"<{tag}>{text}</{tag}>" if tag and text else text
