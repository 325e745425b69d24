"""Cells to numbers, with one decimal mark for a whole column."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from tsbreaks.cli.reading.grid import StoredNumber, quoted
from tsbreaks.cli.reading.hints import DecimalMark
from tsbreaks.errors import InputError

MISSING_MARKS = frozenset(
    {"", ".", "..", "...", "…", ":", "-", "--", "–", "—"}
    | {"na", "n/a", "n.a.", "<na>", "nan", "nd", "null", "none", "#n/a", "#na", "#nv"}
)
UNIT = re.compile(r"[%$€£¥]")
LEDGER_NEGATIVE = re.compile(r"\([\d.,]+\)|[\d.,]+-")
SPACES = " \u00a0\u2009\u202f'’"


def _number_pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    # Groups of two before the last group of three are the Indian convention.
    groups = rf"(?:[{thousands}{SPACES}]\d{{3}})+|(?:{thousands}\d\d)+{thousands}\d{{3}}"
    digits = rf"(?:\d+|[1-9]\d{{0,2}}(?:{groups}))(?:{decimal}\d*)?|{decimal}\d+"
    return re.compile(rf"[-+−]?(?:(?:{digits})(?:e[-+−]?\d+)?|inf(?:inity)?)", re.IGNORECASE)


PATTERNS = {
    DecimalMark.POINT: _number_pattern(r"\.", ","),
    DecimalMark.COMMA: _number_pattern(",", r"\."),
}
_COMMON_CHANGES = {"−": "-"} | dict.fromkeys(SPACES, "")
TO_PYTHON = {
    DecimalMark.POINT: str.maketrans(_COMMON_CHANGES | {",": ""}),
    DecimalMark.COMMA: str.maketrans(_COMMON_CHANGES | {".": "", ",": "."}),
}


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING_MARKS


def is_number(cell: str) -> bool:
    bare = UNIT.sub("", cell, count=1).strip()
    return any(pattern.fullmatch(bare) for pattern in PATTERNS.values())


def parse_numbers(
    cells: Sequence[str],
    lines: Sequence[int],
    *,
    mark: DecimalMark | None,
    separator: str | None,
    notes: list[str],
) -> NDArray[np.float64]:
    """The values of a column, each rounded once by ``float``, with NaN for a missing mark."""
    values = np.full(len(cells), np.nan)
    written = []
    for position, cell in enumerate(cells):
        if isinstance(cell, StoredNumber):
            values[position] = float(cell)
        elif not is_missing(cell):
            written.append(position)
    texts = _without_unit([cells[position] for position in written])
    places = [lines[position] for position in written]
    mark = _settle_mark(texts, places, mark, separator, notes)
    changes = TO_PYTHON[mark]
    values[written] = [float(text.translate(changes)) for text in texts]
    return values


def _without_unit(texts: list[str]) -> list[str]:
    """Drop a unit only if every cell has it: 5% beside 0.05 is not one scale."""
    unit = UNIT.search(texts[0]) if texts else None
    if unit and all(unit[0] in text for text in texts):
        return [text.replace(unit[0], "", 1).strip() for text in texts]
    return texts


def _settle_mark(
    texts: list[str],
    lines: list[int],
    given: DecimalMark | None,
    separator: str | None,
    notes: list[str],
) -> DecimalMark:
    misfits = {
        mark: next((i for i, text in enumerate(texts) if not pattern.fullmatch(text)), None)
        for mark, pattern in PATTERNS.items()
        if given in (None, mark)
    }
    fitting = [mark for mark, misfit in misfits.items() if misfit is None]
    if len(fitting) == 2:
        return _break_tie(texts, lines, separator, notes)
    if fitting:
        return fitting[0]

    position, mark = max((misfit or 0, mark) for mark, misfit in misfits.items())
    text = texts[position]
    # Not read as negative: tables of estimates put standard errors and footnotes in brackets.
    if LEDGER_NEGATIVE.fullmatch(text):
        problem = "is not a plain number. If it is negative, write the minus sign in front"
    elif not is_number(text):
        problem = "is not a number. Correct it, write NA if it is missing, or remove the line"
    elif UNIT.search(text):
        problem = "has a unit that other values lack. Write them all alike"
    elif given:
        problem = f"does not fit --decimal {given}"
    else:
        problem = f"does not fit the decimal {mark} of the values above it. Write them all alike"
    raise InputError(f"Line {lines[position]}: {quoted(text)} {problem}.")


def _break_tie(
    texts: list[str], lines: list[int], separator: str | None, notes: list[str]
) -> DecimalMark:
    """Decide for a column in which every mark has three digits after it, as in 1.234."""
    marked = [i for i, text in enumerate(texts) if "." in text or "," in text]
    if not marked:
        return DecimalMark.POINT
    example = texts[marked[0]]
    # Semicolons suggest a country where the comma is decimal and the point separates thousands.
    if separator == ";" and all("," in text for text in texts):
        notes.append(
            f"{quoted(example)} was read as {example.replace(',', '.')}; "
            "--decimal point changes that."
        )
        return DecimalMark.COMMA
    three_decimals = separator != ";" and all("." in text for text in texts)
    if separator != "," and not three_decimals:
        raise InputError(
            f"Line {lines[marked[0]]}: the mark in {quoted(example)} may be a decimal mark or "
            "separate thousands. Name the decimal mark: --decimal point or --decimal comma."
        )
    if separator != "," or "," in example:
        notes.append(
            f"{quoted(example)} was read as {example.replace(',', '')}; "
            "--decimal comma changes that."
        )
    return DecimalMark.POINT
