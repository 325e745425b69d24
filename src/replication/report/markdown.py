"""Tables as Markdown that reads both on a git host and in the report."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import pandas as pd

from replication.core.labels import pretty

NO_BREAK = "\N{NO-BREAK SPACE}"


def pipe_table(header: Iterable[str], rows: Iterable[Iterable[str]], right: Iterable[bool]) -> str:
    rules = ["--:" if flag else ":--" for flag in right]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [header, rules, *rows])


def plain_table(table: pd.DataFrame, digits: int = 3) -> str:
    """A column of whole numbers has no decimals. An index called ``row`` gets no heading."""
    table = table.reset_index(drop=table.index.names == [None])
    numeric = [pd.api.types.is_numeric_dtype(kind) for kind in table.dtypes]
    columns = []
    for (name, values), is_numeric in zip(table.items(), numeric, strict=True):
        if is_numeric:
            places = 0 if (values.dropna() % 1 == 0).all() else digits
            columns.append([number(value, places) for value in values])
        else:
            columns.append(values.fillna("").map(row_label if name == "row" else escaped))
    return pipe_table(map(heading, table.columns), zip(*columns, strict=True), numeric)


def compared_table(cells: pd.DataFrame) -> str:
    """Rows of the audit in the paper's arrangement: ours, and under it the printed value."""
    texts = {(cell.row, cell.column): _compared(cell) for cell in cells.itertuples()}
    rows, columns = cells["row"].unique(), cells["column"].unique()
    body = [[row_label(row), *(texts.get((row, column), "") for column in columns)] for row in rows]
    return pipe_table(["", *map(heading, columns)], body, [False, *(True for _ in columns)])


def as_printed(ours: str, printed: str) -> str:
    """Our value with as many decimals as the printed one."""
    if not re.fullmatch(r"-?[\d.]+", printed) or not ours:
        return ours or "no data"
    return number(float(ours), -int(Decimal(printed).as_tuple().exponent))


def number(value: float, places: int) -> str:
    return "" if pd.isna(value) else f"{value:z,.{places}f}".replace("-", "−")


def escaped(text: object) -> str:
    return re.sub(r"([*|<$\[\\])", r"\\\1", str(text))


def heading(label: object) -> str:
    return (
        "" if label == "row" else escaped(pretty(str(label))).replace("_", " ").replace(";", "<br>")
    )


def row_label(label: str) -> str:
    return escaped(pretty(label)).replace(";", f",{NO_BREAK}")


def _compared(cell: Any) -> str:
    # The note gives our stars wherever they are not the printed ones.
    other = re.search(r"Stars: .*, ours (\**)", cell.note)
    stars = other[1] if other else cell.stars * bool(cell.replicated)
    ours = as_printed(cell.replicated, cell.published) + escaped(stars)
    marked = {"differs": f"**{ours}†**", "close": f"{ours}°"}.get(cell.verdict, ours)
    printed = re.sub("^-", "−", cell.published) + escaped(cell.stars)
    return f"{marked}<br><i>{printed}</i>"
