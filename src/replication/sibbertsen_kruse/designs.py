"""The experiments behind Tables 1 to 7, Figure 1 and Theorems 2 to 4."""

from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np
from numpy.random import Generator

from replication.experiments import Cells, Design, batch_for
from replication.settings import Settings
from replication.sibbertsen_kruse.constants import (
    CASES,
    CHANGES,
    CURVE_ORDERS,
    FRACTIONS,
    GROWING_CHANGES,
    GROWING_CONSTANTS,
    GROWING_LENGTHS,
    NOBS,
    ORDERS,
    RANDOM_CHANGES,
    SHORT_CURVE_ORDERS,
    change_label,
    random_change_label,
)
from replication.sibbertsen_kruse.procedure import adjusted, break_percent, on_grid, ratio
from tsbreaks.compiled import Floats
from tsbreaks.simulation.processes import exact_fractional, spectral_shocks
from tsbreaks.statistic import share_of, trimmed
from tsbreaks.windows import window_squares

Span = tuple[float, float]
Regimes = Iterator[tuple[str, Floats, Floats]]


def quantiles(settings: Settings) -> Iterator[Design]:
    """R under the null at the paper's scale."""
    yield Design("T=10000", partial(_draw_null, 10_000, CURVE_ORDERS), 16)


def shorter(settings: Settings) -> Iterator[Design]:
    """R under the null at the length that the low end of the printed curves resembles."""
    yield Design("T=2000", partial(_draw_null, 2000, SHORT_CURVE_ORDERS), 40)


def finite(settings: Settings) -> Iterator[Design]:
    """Tables 1 to 5."""
    yield Design("size", _draw_size, batch_for(NOBS))
    for fraction in FRACTIONS:
        yield Design(f"tau={fraction}", partial(_draw_power, fraction), batch_for(NOBS))
        for spans in RANDOM_CHANGES:
            name = f"{random_change_label(*spans)};tau={fraction}"
            yield Design(name, partial(_draw_dates, spans, fraction), 2000)


def checks(settings: Settings) -> Iterator[Design]:
    """Theorems 2 to 4 over growing T, and Tables 3 and 4 under the readings that we rejected."""
    for nobs in GROWING_LENGTHS:
        yield Design(f"T={nobs}", partial(_draw_growth, nobs), batch_for(nobs))
    for fraction in FRACTIONS:
        yield Design(f"tau={fraction}", partial(_draw_rejected, fraction), batch_for(NOBS))


def joined(before: Floats, after: Floats) -> Floats:
    """The second regime moved so that its first value, which is dropped, meets the first's last."""
    return np.hstack([before, after[:, 1:] + (before[:, -1:] - after[:, :1])])


def _type_one(
    rng: Generator, count: int, nobs: int, orders: Iterable[float]
) -> dict[float, Floats]:
    shocks = spectral_shocks(rng, count, nobs)
    return {d: exact_fractional(shocks, d, nobs) for d in orders}


def _regimes(
    rng: Generator, count: int, nobs: int, fraction: float, changes: tuple[Span, ...]
) -> Regimes:
    split = share_of(nobs, fraction)
    early = _type_one(rng, count, split, {before for before, _ in changes})
    late = _type_one(rng, count, nobs - split + 1, {after for _, after in changes})
    return ((change_label(*change), early[change[0]], late[change[1]]) for change in changes)


def _draw_null(nobs: int, orders: Floats, rng: Generator, count: int) -> Cells:
    shocks, (first, last), cells = spectral_shocks(rng, count, nobs), trimmed(nobs, 0.2), {}
    for d in orders:
        x = exact_fractional(shocks, d, nobs)
        forward, backward = (
            window_squares(x, first, last, end).min(axis=2) for end in (False, True)
        )
        cells[f"d={d:.2f}"] = (forward / backward).T  # one column for each of CASES
    return cells


def _draw_size(rng: Generator, count: int) -> Cells:
    cells = {}
    for order, x in _type_one(rng, count, NOBS, ORDERS).items():
        row = f"d={order:.2f}"
        raised, cells[f"{row};d"] = adjusted(x)
        for case in CASES:
            cells[f"{row};{case};unadjusted"] = ratio(on_grid(x, case, standardize=True))
            cells[f"{row};{case};plain"] = ratio(on_grid(raised, case, standardize=False))
            cells[f"{row};{case};standardised"] = ratio(on_grid(raised, case, standardize=True))
    return cells


def _tested(label: str, x: Floats, standardize: dict[str, bool]) -> Cells:
    raised, d = adjusted(x)
    ratios = {
        f"{label};{case}": ratio(on_grid(raised, case, flag)) for case, flag in standardize.items()
    }
    return {f"{label};d": d, **ratios}


def _draw_power(fraction: float, rng: Generator, count: int) -> Cells:
    cells: Cells = {}
    for label, before, after in _regimes(rng, count, NOBS, fraction, CHANGES):
        cells |= _tested(label, joined(before, after), {"demeaned": True, "detrended": False})
    return cells


def _draw_rejected(fraction: float, rng: Generator, count: int) -> Cells:
    cells: Cells = {}
    for label, before, after in _regimes(rng, count, NOBS, fraction, CHANGES):
        x, unjoined = joined(before, after), np.hstack([before, after[:, 1:]])
        cells |= _tested(f"{label};swapped", x, {"demeaned": False, "detrended": True})
        cells |= _tested(f"{label};unjoined", unjoined, {"demeaned": True})
    return cells


def _random_orders(rng: Generator, count: int, nobs: int, span: Span) -> Floats:
    """Series whose d is uniform over the midpoints of a 0.01 grid, so that batches share a d."""
    hundredths = rng.integers(round(100 * span[0]), round(100 * span[1]), count)
    shocks, x = spectral_shocks(rng, count, nobs), np.empty((count, nobs))
    for each in np.unique(hundredths):
        x[hundredths == each] = exact_fractional(
            shocks[hundredths == each], (each + 0.5) / 100, nobs
        )
    return x


def _draw_dates(spans: tuple[Span, Span], fraction: float, rng: Generator, count: int) -> Cells:
    split = share_of(NOBS, fraction)
    before = _random_orders(rng, count, split, spans[0])
    x = joined(before, _random_orders(rng, count, NOBS - split + 1, spans[1]))
    return {case: break_percent(on_grid(x, case, False), spans[0] < spans[1]) for case in CASES}


def _draw_growth(nobs: int, rng: Generator, count: int) -> Cells:
    """R with no cumulation, as the theorems have it, and the estimated break."""
    cells: Cells = {}
    regimes = _regimes(rng, count, nobs, 0.5, GROWING_CHANGES)
    for (early, late), (label, before, after) in zip(GROWING_CHANGES, regimes, strict=True):
        paths = on_grid(joined(before, after), "demeaned", False)
        cells |= {
            f"{label};R": ratio(paths),
            f"{label};percent": break_percent(paths, early < late),
        }
    for d, x in _type_one(rng, count, nobs, GROWING_CONSTANTS).items():
        cells[f"{change_label(d, d)};R"] = ratio(on_grid(x, "demeaned", False))
    return cells
