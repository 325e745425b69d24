"""The fit of φ(L)·(1 − L)^d·(y − mean) = σ_t·e_t to each row of a batch."""

from dataclasses import dataclass, fields

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks._numerics.least_squares import orthogonalise
from tsbreaks._numerics.sums import convolve
from tsbreaks.model.autoregression import burg, filtered
from tsbreaks.model.fractional import deterministic_terms, fractional_difference, fractional_weights
from tsbreaks.model.variance import local_mean, variance_path
from tsbreaks.statistic import Model

SPACING = 0.2
ORDERS = SPACING * np.arange(-3, 9, dtype=np.float64)


@dataclass(frozen=True)
class Fit:
    """A row for each series. ``partials`` are φ's partial autocorrelations, and ``std`` is σ_t.

    ``differenced`` is (1 − L)^d·y, and ``criterion`` is −2·log likelihood plus the lags' penalties.
    """

    d: Floats
    partials: Floats
    std: Floats
    differenced: Floats
    criterion: Floats

    def adopt(self, rows: Ints, other: "Fit", chosen: np.ndarray) -> None:
        """Overwrite these ``rows``, in place, with the ``chosen`` rows of another fit."""
        for each in fields(self):
            getattr(self, each.name)[rows] = getattr(other, each.name)[chosen]


def fit(batch: Floats, model: Model, penalties: Floats) -> Fit:
    """Estimate d, φ and σ_t for each row. ``penalties`` choose the order of φ, as in ``burg``.

    The first pass assumes a constant variance, and the second weights each date by the first's
    1/σ_t. If the model does not fix d, it is chosen on a grid by restricted likelihood (REML). The
    plain likelihood would put d too low, because the fitted mean absorbs some of the memory.
    """
    count, nobs = batch.shape
    grid = _on_grid(batch, model) if model.d is None else []
    std = np.ones((1, nobs))
    for _ in range(2):
        weights = 1 / std
        if model.d is None:
            criteria = [_fit_at(*each, weights, penalties, True)[2] for each in grid]
            d = _lowest_point(np.array(criteria))
        else:
            d = np.array([float(model.d)])
        differenced = fractional_difference(batch, d)
        terms = np.stack(deterministic_terms(d, nobs, model.trended), axis=1)
        residuals, partials, criterion = _fit_at(
            differenced, terms, weights, penalties, model.d is None
        )
        criterion += 2 * np.log(std).sum(axis=1)
        shocks = filtered(residuals * std, partials, False)
        # About their local mean, or a stretch with a high mean would be damped as a volatile one.
        std = np.sqrt(variance_path(shocks - local_mean(shocks)))
    return Fit(np.resize(d, count), partials, std, differenced.copy(), criterion)


def _on_grid(batch: Floats, model: Model) -> list[tuple[Floats, Floats]]:
    """The differenced batch and terms at each of ``ORDERS``. From d to d + 1 takes no FFT."""
    in_a_unit, nobs = round(1 / SPACING), batch.shape[1]
    first = convolve(batch, fractional_weights(-ORDERS[:in_a_unit], nobs)[:, None])
    # At d = 0, rounding would hide an exact pattern.
    series = [each if d else batch for d, each in zip(ORDERS, first, strict=False)]
    for lower in range(len(ORDERS) - in_a_unit):
        series.append(np.diff(series[lower], prepend=0))
    terms = np.stack(deterministic_terms(ORDERS, nobs, model.trended), axis=1)
    return list(zip(series, terms[:, None], strict=True))


@kernel
def _fit_at(
    differenced: Floats, terms: Floats, weights: Floats, penalties: Floats, restricted: bool
) -> tuple[Floats, Floats, Floats]:
    """Given d: the weighted residuals, their partial autocorrelations, and the criterion.

    ``terms[i]`` has a row for each term. A single one, or a single row of weights, serves all.
    """
    (count, nobs), size = differenced.shape, terms.shape[1]
    residuals, columns = np.empty((count, nobs)), np.empty((size + 1, nobs))
    for row in range(count):
        own, weight = terms[row % len(terms)], weights[row % len(weights)]
        for i in range(size + 1):
            _weigh(own[i] if i < size else differenced[row], weight, columns[i])
        orthogonalise(columns)
        for t in range(nobs):
            residuals[row, t] = columns[size, t]
    partials, criterion = burg(residuals, penalties)
    for row in range(count if restricted else 0):
        own, weight = terms[row % len(terms)], weights[row % len(weights)]
        for i in range(size):
            _weigh(filtered(own[i : i + 1], partials[row : row + 1], False)[0], weight, columns[i])
        criterion[row] += orthogonalise(columns[:size])
    return residuals, partials, criterion


@kernel
def _weigh(values: Floats, weights: Floats, out: Floats) -> None:
    for t in range(len(out)):
        out[t] = values[t] * weights[t]


def _lowest_point(criteria: Floats) -> Floats:
    """For each series, the d of least criterion, refined by a parabola through its neighbours."""
    best = criteria.argmin(axis=0)
    inside = np.clip(best, 1, len(ORDERS) - 2)
    left, middle, right = np.take_along_axis(criteria, inside + np.array([[-1], [0], [1]]), axis=0)
    move = (left - right) / (2 * np.maximum(left + right - 2 * middle, 1e-12))
    return np.asarray(ORDERS[best] + SPACING * np.where(best == inside, move, 0))
