"""Weights that leave the variance free while the mean and the persistence are tested."""

import math
from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks._numerics.sums import dot
from tsbreaks.model.likelihood import LEVEL, LINE, Stretch
from tsbreaks.model.outliers import OUTLYING_STDS
from tsbreaks.model.season import LEVEL as SEASON_LEVEL
from tsbreaks.model.tuning import LARGEST_SHOCK
from tsbreaks.model.variance import local_mean, variance_path

REFITS = 3
DOMINATED = 0.5  # outlying shocks dominate if trimming leaves a lesser share of the squares


def weighted_stretches(batch: Floats, lag: int = 0) -> list[Stretch]:
    """Each row, weighted by the shocks of a first fit that has a line and no change.

    Shocks that are positively correlated at the seasonal ``lag`` (at 1%) have that filtered out.
    """
    stretches = [Stretch.of(y, np.ones(len(y))) for y in batch]
    shocks = np.array([stretch.fit((LEVEL, LINE)).shocks for stretch in stretches])
    weights = weights_for(shocks)
    # A shock that outweighs all the others has distorted the first fit, so fit again with weights.
    left, squares = ((each**2).sum(axis=1) for each in (trimmed_shocks(shocks), shocks))
    for row in np.flatnonzero(left < DOMINATED * squares).tolist():
        for _ in range(REFITS):
            shocks[row] = replace(stretches[row], weights=weights[row]).fit((LEVEL, LINE)).shocks
            weights[row] = weights_for(shocks[[row]])
    for row, y in enumerate(batch if lag else ()):
        if root := _seasonal_root(shocks[row] * np.sqrt(weights[row]), lag):
            stretches[row] = Stretch.of(y, weights[row], lag, root)
            weights[row] = weights_for(stretches[row].fit((LEVEL, LINE)).shocks[None])
    return [replace(each, weights=w, lag=lag) for each, w in zip(stretches, weights, strict=True)]


def weights_for(shocks: Floats) -> Floats:
    """1/σ²_t for each row, lowered for a large shock z until it counts as 3·log z², as in the tail
    of Student's t(2). Otherwise one large shock to a random walk would pass for a step in its mean.
    """
    # About their local mean, or a stretch with a high mean would be damped as a volatile one.
    weights, bound = (
        1 / local_variances(shocks - local_mean(trimmed_shocks(shocks))),
        LARGEST_SHOCK**2,
    )
    squares = np.maximum(weights * shocks * shocks, bound)
    return weights * (bound + 3 * np.log(squares / bound)) / squares


def local_variances(shocks: Floats) -> Floats:
    """σ²_t for each row, which one outlying shock does not raise."""
    return variance_path(trimmed_shocks(shocks))


@kernel
def trimmed_shocks(shocks: Floats) -> Floats:
    """Each outlying shock cut to the usual size near it, so that it is no change in variance."""
    trimmed, sizes = shocks.copy(), np.empty((1, shocks.shape[1]))
    for row in range(len(shocks)):
        x, again = trimmed[row], True
        while again:
            for t in range(len(x)):
                sizes[0, t] = abs(x[t])
            usual, before = local_mean(sizes)[0], dot(x, x)
            for t in range(len(x)):
                if abs(x[t]) > OUTLYING_STDS * usual[t]:
                    x[t] = math.copysign(usual[t], x[t])
            again = dot(x, x) < DOMINATED * before  # the usual size held much of the shock itself
    return trimmed


def _seasonal_root(standardised: Floats, lag: int) -> float:
    now, before = standardised[lag:], standardised[:-lag]
    correlation = float(now @ before / math.sqrt((now @ now) * (before @ before)))
    return correlation if correlation * math.sqrt(len(now)) > ndtri(1 - SEASON_LEVEL) else 0.0
