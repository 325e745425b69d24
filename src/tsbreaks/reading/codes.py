"""Numbers that stand for no value, such as -99.99."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tsbreaks.calendar import label_text
from tsbreaks.errors import SeriesError
from tsbreaks.reading.cells.grid import Grid
from tsbreaks.reading.numbers import is_number

NONE = "none"  # for --missing: every number is a value
_NINES = [
    float(f"{'9' * whole}.{'9' * decimals}") for whole in range(2, 10) for decimals in range(5)
]
# 99, 9.99 and -9.9 are too common as values.
USUAL_CODES = np.array([-9.99, -9.999, *(-code for code in _NINES), *_NINES[1:]])


def without_worded_codes(grid: Grid, codes: Sequence[str]) -> Grid:
    """Blank such marks before the layout is sought, or a column of them would pass for text."""
    words = {code for code in codes if not is_number(code) and code.lower() != NONE}
    if not words:
        return grid
    rows = [tuple("NA" if cell in words else cell for cell in row) for row in grid.rows]
    return replace(grid, rows=rows)


def without_codes(
    values: NDArray[np.float64], codes: Sequence[str], notes: list[str]
) -> NDArray[np.float64]:
    for code in codes:
        try:
            number = float(code.replace("−", "-").replace(",", "."))
        except ValueError:
            continue
        if (coded := _equal(values, number)).any():
            notes.append(f"Values of {code} were taken for missing: {coded.sum():,}.")
            values = np.where(coded, np.nan, values)
    return values


def refuse_codes(series: pd.Series, codes: Sequence[str]) -> None:
    """Stop at a row of nines, or another code, that is unlike the other values."""
    values = series.to_numpy()
    if NONE in map(str.lower, codes):
        return
    nines = np.isin(values, [USUAL_CODES, USUAL_CODES.astype(np.float32)])
    others = values[~nines & np.isfinite(values)]
    for code in np.unique(values[nines]) if others.size > 1 else ():
        coded = values == code
        if _stands_out(code, int(coded.sum()), others):
            text = f"{USUAL_CODES[np.abs(USUAL_CODES - code).argmin()]:.13g}"
            raise _suspected(text, series.index[coded])
    if (code := _far_and_repeated(others)) is not None:
        raise _suspected(repr(code).removesuffix(".0"), series.index[values == code])


def _suspected(text: str, dates: pd.Index) -> SeriesError:
    return SeriesError(
        f"The value {text} looks like a code for no value (first at {label_text(dates[0])}; "
        f"{len(dates):,} in all). Pass --missing {text} if it is one, or --missing {NONE} if it "
        "is a value."
    )


def _far_and_repeated(values: NDArray[np.float64]) -> float | None:
    """Another code, such as -888 or 1e20. A high value that recurs may be a peg, and is let be."""
    for code in (values.min(), values.max()) if values.size else ():
        rest = values[values != code]
        if rest.size == values.size - 1 or -99 < code < 1e15 or not code.is_integer():
            continue
        # Among the zeros of a rare event, any value is far.
        if np.unique(rest).size >= 10 and abs(code) / 10 > np.abs(rest).max():
            return float(code)
    return None


def _equal(values: NDArray[np.float64], number: float) -> NDArray[np.bool_]:
    """Stata holds most numbers in single precision."""
    with np.errstate(over="ignore"):
        return (values == number) | (values == float(np.float32(number)))


def _stands_out(code: float, count: int, others: NDArray[np.float64]) -> bool:
    low, high = others.min(), others.max()
    distance = max(low - code, code - high)
    if code < 0 <= low:
        return count > 1 or -code >= min(high, 999)
    if count == 1:
        return bool(distance > (1 if code < 0 else 3) * (high - low))
    if code > 0:
        return bool(distance > high - low)
    commonest = np.unique(others, return_counts=True)[1].max()
    return bool(distance > (high - low) / 4 or count > 2 * commonest)
