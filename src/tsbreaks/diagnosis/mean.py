"""The accounts of a series' mean that are worth weighing: a level or a line, steps and slopes.

Steps imitate persistence, and persistence hides steps. So the search starts from the noise that the
shortest moves show, under which it finds too many, and then drops them while d is free.
"""

import math
from functools import partial
from itertools import compress

import numpy as np

from tsbreaks.diagnosis.accounts import Account, discount
from tsbreaks.model.likelihood import LARGEST_ROOT, LEVEL, LINE, SLOPE, Fit, Stretch, Terms
from tsbreaks.model.orders import ONE, ZERO
from tsbreaks.model.placement import MOST_ADDED, placed
from tsbreaks.model.terms import ShortMemory
from tsbreaks.model.tuning import LEAST_OFFSET, SHORTEST_SLOPE, SHORTEST_STEP, STEPLIKE

MOST_ROUNDS = 6
MOST_WORK = 1e8  # a fit of m terms takes O(m²T), and about half a second at this size
Start = tuple[ShortMemory, tuple[int, int]]


def mean_accounts(stretch: Stretch, trended: bool) -> list[Account[Fit]]:
    """Accounts with a line and, unless ``trended``, without one. Only a line can change slope."""
    line, moves = stretch.fit((LEVEL, LINE)), _squared_moves(stretch)
    bases = [line] if trended else [line.without(LINE), line]
    return [each for none in bases for each in _accounts_about(none, _starts(none, *moves))]


def _accounts_about(none: Fit, starts: list[Start]) -> list[Account[Fit]]:
    """No change, the best changes with d free and with short memory alone, and the best one."""
    schwarz = 2 * math.log(none.nobs)  # for a size and a date: lenient, as these are candidates
    y, weights = none.stretch.values, none.stretch.weights
    firsts = dict.fromkeys(_first_terms(none, *start, schwarz) for start in starts)
    fits = (none.stretch.fit(terms, none) for terms in firsts)
    fit = min(fits, key=lambda each: each.without_rival + schwarz * len(each.terms))
    for _ in range(MOST_ROUNDS):
        noise = _nearest_noise(fit, min(ZERO, ONE, key=fit.deviances.item))
        if (terms := placed(y, weights, noise, fit.terms, schwarz).terms) == fit.terms:
            break
        # In a very long series, long memory would go on bringing steps that cannot pay their way.
        slow = len(terms) > len(fit.terms) and len(fit.terms) ** 2 * none.nobs > MOST_WORK
        if slow and fit.deviance + schwarz * len(fit.terms) > none.deviance:
            break
        fit = none.stretch.fit(terms, fit)

    fewer = [fit]
    while len(fewer[-1].terms) > len(none.terms) + 1:
        fewer.append(fewer[-1].without(fewer[-1].weakest()))
    # About what the changes will cost once they are dated, which takes too long to do for all.
    counts = range(len(fewer), 0, -1)
    penalties = [(schwarz + LEAST_OFFSET) * count - discount(count) for count in counts]
    costs = [(f.deviance + p, f.without_rival + p) for f, p in zip(fewer, penalties, strict=True)]
    free, short = (min(column) + LEAST_OFFSET / 2 for column in zip(*costs, strict=True))
    promising = (cost[0] < free or cost[1] < short for cost in costs)
    chosen = [*compress(fewer[:-1], promising), fewer[-1]]
    return [Account(none, {}, none.nobs), *map(_dated, chosen)]


def _dated(fit: Fit) -> Account[Fit]:
    """The fit with each change moved to its best date under the fit's own noise."""
    for _ in range(2):
        noise = _nearest_noise(fit, max(fit.order, ZERO))
        terms, changes = placed(fit.stretch.values, fit.stretch.weights, noise, fit.terms)
        if terms == fit.terms:
            break
        fit = fit.stretch.fit(terms, fit)
    return Account(fit, changes, fit.nobs)


def _nearest_noise(fit: Fit, order: int) -> ShortMemory:
    """The AR(2) that filters a step as the fit at one order does: exactly at the first lag, and on
    average over the next quarter of the sample. At d = 0 and d = 1 the two are the same.
    """
    summed, root = fit.stretch.filters.responses[SLOPE, order].item, fit.roots.item(order)
    lags = fit.nobs // 4
    second = summed(1) - summed(0) - root
    later = (summed(lags + 1) - summed(1) - root * (summed(lags) - summed(0))) / lags
    variance = math.exp(fit.deviances[order] / fit.nobs) / fit.nobs
    return ShortMemory(1 - second, second - later, variance, math.sqrt(1 - root**2))


def _first_terms(none: Fit, noise: ShortMemory, shortest: tuple[int, int], penalty: float) -> Terms:
    """One placement adds only so many. It is repeated as long as very clear changes keep coming."""
    place = partial(placed, none.stretch.values, none.stretch.weights, noise, shortest=shortest)
    terms = place(none.terms, penalty).terms
    while len(terms) > MOST_ADDED and len(terms) ** 2 * none.nobs < MOST_WORK:
        if len(more := place(terms, 3 * penalty).terms) <= len(terms):
            break
        terms = more
    return terms


def _squared_moves(stretch: Stretch) -> tuple[float, ...]:
    """The weighted variances of the moves over one period and over two."""
    y, weights = stretch.values, np.minimum(stretch.weights[2:], stretch.weights[1:-1])
    moves, total = (y[2:] - y[1:-1], y[2:] - y[:-2]), weights.sum()
    return tuple(float((x - weights @ x / total) ** 2 @ weights) / len(x) for x in moves)


def _starts(none: Fit, one: float, two: float) -> list[Start]:
    """Noise and spacing to start with: of steps alone and, as steps can imitate them, of slopes.

    The noise is an AR(1) from the moves over one period and over two, whose variances are as 1 to
    1 + φ. A step enters only one or two of those moves. Very many steps still raise that φ, so a
    series that is persistent, yet no random walk, is also tried under white noise.
    """
    root = min(max(two / one - 1, 0.0), 1.0)
    start = math.sqrt(1 - min(root, LARGEST_ROOT) ** 2)
    noise = ShortMemory(root, 0.0, one * (1 + root) / 2, start)
    steps, slopes = (SHORTEST_STEP, none.nobs), (none.nobs, SHORTEST_SLOPE)
    starts = [(noise, steps)]
    if none.trended:
        starts.append((noise, slopes))
    elif STEPLIKE[0] < none.remaining(1) < STEPLIKE[1]:
        starts.append((ShortMemory(0.0, 0.0, one / 2), steps))
    return starts
