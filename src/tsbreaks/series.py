"""From what the user passes to a clean array that still knows its calendar."""

from bisect import bisect_left
from collections.abc import Sequence, Sized
from dataclasses import dataclass, replace
from numbers import Number
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tsbreaks.calendar import check_calendar, label_text
from tsbreaks.errors import MAX_LENGTH, DegenerateSeriesError, LengthError, SeriesError

SeriesLike: TypeAlias = "Sequence[float] | np.ndarray | pd.Series | Sample"

# Within these bounds no sum of squares overflows or underflows.
SMALLEST, LARGEST = 1e-60, 1e60


@dataclass(frozen=True, eq=False)
class Sample:
    """The observations to test, with the labels and the name that the user gave them.

    ``offset`` counts the missing values that were dropped before the first observation.
    """

    values: NDArray[np.float64]
    index: pd.Index
    name: Any
    offset: int
    notes: tuple[str, ...]
    rounding: float  # the relative precision in which the user held the values
    warnings: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.values)

    def label(self, position: int) -> str:
        """An observation's label, as a message shows it."""
        text = label_text(self.index[position])
        return f"position {text}" if isinstance(self.index, pd.RangeIndex) else text

    def is_flat(self, start: int, stop: int, *, trended: bool = False) -> bool:
        """Is ``values[start:stop]`` a constant, or if ``trended`` a line, up to rounding?"""
        stretch = self.values[start:stop]
        line = np.linspace(stretch[0], stretch[-1], len(stretch)) if trended else stretch[0]
        # A line that was summed step by step gathers rounding error as it goes.
        summed = np.finfo(float).eps * len(stretch) * np.ptp(stretch) / 4
        return bool(np.ptp(stretch - line) <= 4 * self.rounding * np.abs(stretch).max() + summed)

    def flat_stretch(self, start: int, stop: int) -> tuple[int, int]:
        """Widen a constant or exactly linear ``values[start:stop]`` as far as it stays so."""
        trended = not self.is_flat(start, stop)

        def bends(first: int, end: int) -> bool:
            return not self.is_flat(first, end, trended=trended)

        start -= bisect_left(range(start - 1, -1, -1), True, key=lambda first: bends(first, stop))
        ends = range(stop + 1, len(self) + 1)
        return start, stop + bisect_left(ends, True, key=lambda end: bends(start, end))

    def longest_constant_stretch(self) -> tuple[int, int]:
        """The start and stop, as in a slice, of the longest run of equal values."""
        runs = runs_of(self.values)
        start, stop = runs[np.diff(runs).argmax()].tolist()
        return start, stop

    def require_at_most(self, longest: int, user: str) -> None:
        if len(self) > longest:
            raise LengthError(
                f"The series has {len(self):,} observations, and {user} takes at most "
                f"{longest:,}. Test a part of it, or a lower frequency."
            )

    def require_length(self, needed: int, user: str) -> None:
        if len(self) < needed:
            raise LengthError(
                f"The series has {len(self)} observations, and {user} needs at least {needed} "
                "with these options."
            )


def runs_of(values: np.ndarray) -> np.ndarray:
    """The start and the stop of each run of equal values."""
    edges = np.flatnonzero(np.diff(values, prepend=np.nan, append=np.nan) != 0)
    return np.column_stack([edges[:-1], edges[1:]])


def prepare(y: SeriesLike) -> Sample:
    """Copy ``y`` to float64, trim missing values at its ends, and refuse what no test can use."""
    if isinstance(y, Sample):
        return y
    series = as_series(y)
    values = as_floats(series)
    present = np.flatnonzero(~np.isnan(values))
    if not present.size:
        raise LengthError("The series has no observations.")
    start, stop = int(present[0]), int(present[-1]) + 1
    notes = [
        f"Trimmed {count} missing value{'s' * (count > 1)} at the {end}."
        for count, end in ((start, "start"), (len(values) - stop, "end"))
        if count
    ]
    single = str(series.dtype).lower() == "float32"
    rounding = float(np.finfo(np.float32 if single else np.float64).eps)
    index = series.index[start:stop]
    sample = Sample(values[start:stop], index, series.name, start, tuple(notes), rounding)
    _check_finite(sample)
    warnings = check_calendar(index)
    _check_variation(sample)
    return replace(sample, warnings=tuple(warnings))


def as_series(y: Any) -> pd.Series:
    if not isinstance(y, Sized) or isinstance(y, str | bytes | set | frozenset | dict):
        raise SeriesError(f"y must be a list, array or pandas Series, not {type(y).__name__}.")
    shape = getattr(y, "shape", None)
    if shape is not None and (not shape or shape[1:] not in ((), (1,))):
        raise SeriesError(f"y must be one series, but has the shape {shape}. Pass one column.")
    if len(y) > MAX_LENGTH:
        raise LengthError(
            f"The series has {len(y):,} observations and the limit is {MAX_LENGTH:,}. "
            "Test a part of it, or a lower frequency."
        )
    if isinstance(y, pd.DataFrame):
        return y.iloc[:, 0]
    if isinstance(y, np.ndarray):
        return pd.Series((np.asarray(y) if isinstance(y, np.matrix) else y).reshape(-1))
    if isinstance(y, pd.Series | pd.Index | pd.api.extensions.ExtensionArray | Sequence):
        return pd.Series(y)
    return _from_xarray(y) if hasattr(y, "coords") else _from_other_library(y)


def _from_xarray(y: Any) -> pd.Series:
    """A DataArray's dates are the coordinate of its first dimension, or another along it."""
    along = [each for each in y.coords.values() if each.dims == y.dims[:1]]
    along.sort(key=lambda each: (each.dtype.kind != "M", each.name != y.dims[0]))
    usable = along and (along[0].dtype.kind == "M" or along[0].name == y.dims[0])
    return pd.Series(y.to_numpy().reshape(-1), along[0].to_index() if usable else None, name=y.name)


def _from_other_library(y: Any) -> pd.Series:
    """A column of polars, Arrow and their like, or anything that numpy can make an array of."""
    import narwhals

    column = narwhals.from_native(y, eager_only=True, allow_series=True, pass_through=True)
    if isinstance(column, narwhals.DataFrame):
        column = column.get_column(column.columns[0])
    if isinstance(column, narwhals.Series):
        return pd.Series(column.to_numpy(), name=column.name or None)
    return pd.Series(np.asarray(y).reshape(-1) if hasattr(y, "__array__") else y)


def as_floats(series: pd.Series) -> NDArray[np.float64]:
    if series.dtype.kind not in "biuf":
        series = series.astype(object)
        for label, value in series.dropna().items():
            if not isinstance(value, Number) or isinstance(value, complex):
                raise SeriesError(
                    f"The value at {label_text(label)} is {value!r:.60}, which is not a real "
                    "number. Convert the series to numbers first."
                )
    return series.to_numpy(dtype=np.float64, na_value=np.nan, copy=True)


def _check_finite(sample: Sample) -> None:
    bad = np.flatnonzero(~np.isfinite(sample.values))
    if bad.size:
        kind = "a missing" if np.isnan(sample.values[bad[0]]) else "an infinite"
        more = f", and {bad.size - 1} more that cannot be used" if bad.size > 1 else ""
        raise SeriesError(
            f"The series has {kind} value at {sample.label(bad[0])}{more}. Supply what is "
            "missing, or test a stretch without gaps."
        )


def _check_variation(sample: Sample) -> None:
    size = np.abs(sample.values).max()
    if size and not SMALLEST < size < LARGEST:
        raise SeriesError(
            f"The largest value has the size {size:.0e}, outside {SMALLEST:.0e} to {LARGEST:.0e}. "
            "Rescale the series: no test depends on its units."
        )
    if len(sample) < 3:  # always a line; each test says how many observations it needs
        return
    for trended, shape in ((False, "constant"), (True, "an exact line")):
        if sample.is_flat(0, len(sample), trended=trended):
            raise DegenerateSeriesError(
                f"The series is {shape}, so it has no variation to test. Is it the right column?"
            )
