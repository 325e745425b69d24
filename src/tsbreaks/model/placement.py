"""Where steps and changes of slope fit best, while the noise is held fixed as an AR(2)."""

from typing import NamedTuple

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks.model.dating import Dating, dating
from tsbreaks.model.likelihood import STEP, Term, Terms
from tsbreaks.model.terms import (
    Regression,
    ShortMemory,
    add,
    drop,
    gains_instead_of,
    regression,
)
from tsbreaks.model.tuning import SHORTEST_SLOPE, SHORTEST_STEP

MOST_ADDED = 40  # in one call, after which the caller estimates the noise again
MOST_SWEEPS = 4
# Beside a step, a change of slope fits two dates equally well. The first wins, and not rounding.
TIE = 1 + 1e-8


class Placement(NamedTuple):
    terms: Terms
    changes: dict[Term, Dating]


def placed(
    y: Floats,
    weights: Floats,
    noise: ShortMemory,
    terms: Terms,
    penalty: float = 0.0,
    shortest: tuple[int, int] = (SHORTEST_STEP, SHORTEST_SLOPE),
) -> Placement:
    """Move each change in ``terms`` to the date, and to the shape, at which it fits best.

    Given a ``penalty``, also add and drop changes while that lowers the deviance by so much for
    each, but keep at least one. Changes of slope are tried only if ``terms`` has a line. Steps,
    and changes of slope, lie ``shortest`` apart and as far from the ends.
    """
    base = tuple(term for term in terms if not term.date)
    spacing = np.array(shortest[: len(base)])
    ordered = np.array([each for term in terms for each in term]).reshape(-1, 2)
    rows = sorted(_place(y, weights, *noise, ordered, spacing, penalty).tolist())
    changes = {Term(int(k), int(shape)): Dating(int(a), int(b), n) for k, shape, a, b, n in rows}
    return Placement((*base, *changes), changes)


@kernel
def _place(
    y: Floats,
    weights: Floats,
    first: float,
    second: float,
    variance: float,
    start: float,
    terms: Ints,
    spacing: Ints,
    penalty: float,
) -> Floats:
    """A row for each change: its date and shape, and its dating."""
    room, base = len(terms) + MOST_ADDED * (penalty > 0), len(spacing)
    fit = regression(y, weights, first, second, variance, start, spacing, room + 1)
    for i in range(len(terms)):
        add(fit, terms[i, 0], terms[i, 1])
    for sweep in range(MOST_SWEEPS):
        moved = _sweep(fit, penalty)
        if sweep and not moved:  # so there is still nothing to add
            break
        while fit.size[0] < room and _grow(fit, penalty):
            moved = True
        if not moved:
            break
    if fit.size[0] == base:
        _, date, shape = _best(fit, fit.size[0])
        add(fit, date, shape)
    changes = np.empty((fit.size[0] - base, 5))
    for i in range(base, fit.size[0]):
        date, shape, before, after = fit.terms[i, 0], fit.terms[i, 1], 0, len(y)
        for j in range(fit.size[0]):
            if fit.terms[j, 1] == shape and j != i:
                other = fit.terms[j, 0]
                before = max(before, other) if other < date else before
                after = min(after, other) if other > date else after
        low, high, dates = dating(gains_instead_of(fit, i)[shape, before:after], before, date)
        row = changes[i - base]
        row[0], row[1], row[2], row[3], row[4] = date, shape, low, high, dates
    return changes


@kernel
def _sweep(fit: Regression, penalty: float) -> bool:
    """Move each change to where it gains most, or drop it. Did any move?"""
    moved = False
    for i in range(fit.size[0] - 1, len(fit.spacing) - 1, -1):
        gain, date, shape = _best(fit, i)
        if gain <= penalty or date != fit.terms[i, 0] or shape != fit.terms[i, 1]:
            drop(fit, i)
            moved = True
            if gain > penalty:
                add(fit, date, shape)
    return moved


@kernel
def _grow(fit: Regression, penalty: float) -> bool:
    """Add the best change or, as one end of an episode gains little alone, the best pair."""
    gain, date, shape = _best(fit, fit.size[0])
    if gain > penalty:
        add(fit, date, shape)
        return True
    both, start, stop = _best_episode(fit)
    if both > 2 * penalty:
        add(fit, start, np.int64(STEP))
        add(fit, stop, np.int64(STEP))
        return True
    add(fit, date, shape)
    second, date, shape = _best(fit, fit.size[0])
    if gain + second > 2 * penalty:
        add(fit, date, shape)
    else:
        drop(fit, fit.size[0] - 1)
    return gain + second > 2 * penalty


@kernel
def _best(fit: Regression, instead_of: int) -> tuple[float, int, int]:
    gains, best, date, shape = gains_instead_of(fit, instead_of), 0.0, len(fit.y) // 2, 0
    for i in range(len(gains)):
        for t in range(gains.shape[1]):
            if gains[i, t] > best * TIE:
                best, date, shape = gains[i, t], t, i
    return best, date, shape


@kernel
def _best_episode(fit: Regression) -> tuple[float, int, int]:
    """The gain and the ends of the best pair of opposite steps, among lengths that grow by half."""
    scores, blocked, length = fit.scores[STEP], fit.blocked[STEP], fit.spacing[STEP]
    nobs, best, start, stop = len(scores), 0.0, 0, 0
    weights = np.zeros(nobs + 1)
    for t in range(nobs):
        weights[t + 1] = weights[t] + fit.scale[t] ** 2
    edges = 1 + (1 - fit.first) ** 2 + (fit.first + fit.second) ** 2 + fit.second**2
    while 2 * length < nobs:
        norm = (edges + (length - 2) * (1 - fit.first - fit.second) ** 2) / length
        later_scores, later_weights = scores[length:], weights[length:]
        for t in range(nobs - length):
            square = (scores[t] - later_scores[t]) ** 2
            spread = norm * (later_weights[t] - weights[t])
            if square > best * spread and blocked[t] == 0 and blocked[t + length] == 0:
                best, start, stop = square / spread, t, t + length
        length += (length + 1) // 2
    return best, start, stop
