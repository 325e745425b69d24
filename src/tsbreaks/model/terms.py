"""A regression on steps and slopes under AR(2) noise, which knows what any further term would gain.

Under so short a filter the gains at all dates take one pass over the series, and to add or drop one
of m terms takes O(mT).
"""

from typing import NamedTuple

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks._numerics.sums import dot, subtract


class ShortMemory(NamedTuple):
    """Noise whose shocks, (1 − first·L − second·L²)·x, have this weighted ``variance``.

    The first value has no past, and is scaled by ``start``.
    """

    first: float
    second: float
    variance: float
    start: float = 1.0


class Regression(NamedTuple):
    """Of the series ``y`` on some terms, all filtered and then multiplied by ``scale``.

    ``terms`` has the date and the shape of ``size[0]`` terms. ``duals`` has a row for each, whose
    product with ``y`` is that term's coefficient. ``responses`` has each shape, filtered.

    For each shape and date, ``scores`` has the product of that regressor with the residuals, and
    ``norms`` its sum of squares net of the terms, so it would take score²/norm off the RSS. It is
    not tried if its norm is below ``floor``, or if it is ``blocked`` by a term within ``spacing``.
    """

    y: Floats
    first: float
    second: float
    scale: Floats
    responses: Floats
    size: Ints
    terms: Ints
    duals: Floats
    scores: Floats
    norms: Floats
    floor: Floats
    blocked: Ints
    spacing: Ints


@kernel
def regression(
    values: Floats,
    weights: Floats,
    first: float,
    second: float,
    variance: float,
    start: float,
    spacing: Ints,
    room: int,
) -> Regression:
    """A regression with no terms yet, and ``room`` for so many."""
    nobs, shapes = len(values), len(spacing)
    y, scale, responses = np.empty(nobs), np.empty(nobs), np.empty((2, nobs))
    one_back = two_back = total = 0.0
    for t in range(nobs):
        value, scale[t] = values[t] - values[0], np.sqrt(weights[t] / variance)
        y[t] = scale[t] * (value - first * one_back - second * two_back)
        one_back, two_back = value, one_back
        responses[0, t] = 1 - first * (t > 0) - second * (t > 1)
        total = responses[1, t] = total + responses[0, t]
    scale[0] *= start
    scores, norms, floor = np.zeros((2, nobs)), np.zeros((2, nobs)), np.empty((2, nobs))
    count, terms = np.zeros(1, dtype=np.int64), np.empty((room, 2), dtype=np.int64)
    blocked, duals = np.zeros((shapes, nobs), dtype=np.int64), np.empty((room, nobs))
    state = (count, terms, duals, scores, norms, floor, blocked, spacing)
    fit = Regression(y, first, second, scale, responses, *state)
    _return_to_residuals(fit, y, 1.0, scores, norms)
    # After two lags a response is a constant or a line, so Σ w, Σ w·j and Σ w·j² give its norm.
    rest, ramp, plain, linear, square, following = 1 - first - second, 2 - first, 0.0, 0.0, 0.0, 0.0
    for t in range(nobs - 1, -1, -1):
        weight = scale[t] ** 2
        norms[0, t] = weight + (1 - first) ** 2 * following + rest**2 * (plain - following)
        norms[1, t] = weight + ramp**2 * plain + 2 * ramp * rest * linear + rest**2 * square
        floor[0, t], floor[1, t] = 1e-10 * norms[0, t], 1e-10 * norms[1, t]  # of rounding
        square, linear, plain = square + 2 * linear + plain, linear + plain, plain + weight
        following = weight
    for shape in range(shapes):
        _block(fit, nobs, shape, np.int64(1))
    return fit


@kernel
def add(fit: Regression, date: int, shape: int | np.int64) -> None:
    """The new dual is the part of its regressor that the others lack, over its sum of squares."""
    count, nobs = fit.size[0], len(fit.y)
    new, overlaps = fit.duals[count], np.empty(count)
    for t in range(nobs):
        new[t] = fit.scale[t] * fit.responses[shape, t - date] if t >= date else 0.0
    for i in range(count):
        overlaps[i] = dot(fit.duals[i], new)
    for i in range(count):
        tail, scale = new[fit.terms[i, 0] :], fit.scale[fit.terms[i, 0] :]
        response, overlap = fit.responses[fit.terms[i, 1]], overlaps[i]
        for t in range(len(tail)):
            tail[t] -= overlap * scale[t] * response[t]
    inverse = 1 / dot(new, new)
    for t in range(nobs):
        new[t] *= inverse
    for i in range(count):
        subtract(fit.duals[i], overlaps[i], new)
    _return_to_residuals(fit, new, -1.0, fit.scores, fit.norms)
    _block(fit, date, shape, np.int64(1))
    fit.terms[count, 0], fit.terms[count, 1], fit.size[0] = date, shape, count + 1


@kernel
def drop(fit: Regression, at: int) -> None:
    """Free the other duals of the one ``at``, and move the last term into its row."""
    gone, last = fit.duals[at], fit.size[0] - 1
    _return_to_residuals(fit, gone, 1.0, fit.scores, fit.norms)
    _block(fit, fit.terms[at, 0], fit.terms[at, 1], np.int64(-1))
    length = dot(gone, gone)
    for i in range(last + 1):
        if i != at:
            subtract(fit.duals[i], dot(fit.duals[i], gone) / length, gone)
    for t in range(len(gone)):
        gone[t] = fit.duals[last, t]
    fit.terms[at, 0], fit.terms[at, 1], fit.size[0] = fit.terms[last, 0], fit.terms[last, 1], last


@kernel
def gains_instead_of(fit: Regression, at: int) -> Floats:
    """What each shape gains at each date in place of term ``at``, or beside all if none is."""
    shapes, nobs = fit.blocked.shape
    gains, norms = np.zeros((2, nobs)), np.zeros((2, nobs))
    if at < fit.size[0]:
        _return_to_residuals(fit, fit.duals[at], 1.0, gains, norms)
        _block(fit, fit.terms[at, 0], fit.terms[at, 1], np.int64(-1))
    for i in range(shapes):
        for t in range(nobs):
            gain, norm = (gains[i, t] + fit.scores[i, t]) ** 2, norms[i, t] + fit.norms[i, t]
            free = (fit.blocked[i, t] == 0) & (norm > fit.floor[i, t])
            gains[i, t] = gain / norm if free else -np.inf
    if at < fit.size[0]:
        _block(fit, fit.terms[at, 0], fit.terms[at, 1], np.int64(1))
    return gains[:shapes]


@kernel
def _return_to_residuals(
    fit: Regression, direction: Floats, sign: float, scores: Floats, norms: Floats
) -> None:
    """Give a direction back to the residuals (``sign`` 1), or take it from them (−1)."""
    inverse = sign / dot(direction, direction)
    along, one_on, two_on, step, slope = dot(direction, fit.y) * inverse, 0.0, 0.0, 0.0, 0.0
    # The filter run backwards, and summed once and twice, gives its product with each regressor.
    for t in range(len(direction) - 1, -1, -1):
        value = fit.scale[t] * direction[t]
        step += value - fit.first * one_on - fit.second * two_on
        one_on, two_on, slope = value, one_on, slope + step
        scores[0, t] += step * along
        norms[0, t] += step * step * inverse
        if len(fit.spacing) > 1:
            scores[1, t] += slope * along
            norms[1, t] += slope * slope * inverse


@kernel
def _block(fit: Regression, date: int, shape: int | np.int64, count: np.int64) -> None:
    for t in range(
        max(date - fit.spacing[shape] + 1, 0), min(date + fit.spacing[shape], len(fit.y))
    ):
        fit.blocked[shape, t] += count
