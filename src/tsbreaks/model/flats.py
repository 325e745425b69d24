"""Stretches in which a series does not move at all, as under a peg."""

import math

import numpy as np

from tsbreaks._numerics.compiled import Floats
from tsbreaks.model.tuning import SHORTEST_FLAT
from tsbreaks.series import runs_of


def flat_runs(values: Floats) -> list[list[int]]:
    """The runs of equal values that are too long to come by chance, at 1%, in rounded data.

    The chance of a tie is taken from the shorter runs, if they hold enough values to tell.
    """
    runs = runs_of(values)
    lengths = np.diff(runs).ravel()
    short = lengths[lengths < SHORTEST_FLAT]
    tie = 1 - len(short) / short.sum() if short.sum() > SHORTEST_FLAT else 0.0
    by_chance = math.log(0.01 / len(values)) / math.log(tie) if tie else 0
    return runs[lengths >= max(SHORTEST_FLAT, by_chance)].tolist()
