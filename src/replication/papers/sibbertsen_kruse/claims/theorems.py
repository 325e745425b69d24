"""Theorems 2 to 4."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import Claim, above, below, judged, span
from replication.core import declare

SLOPE_ALLOWANCE = 0.1  # for the terms of lower order, which a finite T still holds


@declare.check
def consistency(growth: pd.DataFrame) -> Iterator[Claim]:
    changing, constant = growth.query("before != after"), growth.query("before == after")
    logs, errors = _over_lengths(changing, "median_log_R")
    side = np.sign([[before - after] for before, after in logs.index])
    yield judged(
        "Theorem 2: the test is consistent against a rise and against a fall in persistence.",
        "With each rise in T, the median of log R moves further from 0, on the stated side.",
        above(np.diff(logs) * side, 0, errors).all(axis=1),
    )
    for claim, name, (values, errors) in (
        (
            "Theorem 3: the estimators of the break's date are consistent.",
            "root mean squared error of the break fraction",
            _over_lengths(changing, "dating_rmse"),
        ),
        (
            "Theorem 4: R tends to 1 for a stationary series.",
            "median distance of log R from 0",
            _over_lengths(constant, "median_abs_log_R"),
        ),
    ):
        first, last = values.columns[[0, -1]]
        yield judged(
            claim,
            f"The {name} falls with each rise in T.",
            below(np.diff(values), 0, errors).all(axis=1),
            f"It is {span(values[first])} at T = {first:,}, and {span(values[last])} at "
            f"T = {last:,}.",
        )


@declare.check
def rate(rates: pd.DataFrame) -> Iterator[Claim]:
    # The kindest reading takes O_P as an upper bound. The theorem gives one for each direction.
    rises = rates.query("before < after").set_index(["before", "after"])
    falls = rates.query("before > after").set_index(["after", "before"]).loc[list(rises.index)]
    rise, fall = (
        below(each["measured"], each["stated"] + SLOPE_ALLOWANCE, each["error"])
        for each in (rises, falls)
    )
    measured, stated, derived = (
        _listed(falls[column]) for column in ("measured", "stated", "derived")
    )
    yield judged(
        "Theorem 2: R is of order T to the power of d before the break less d after it.",
        "For a pair of orders, in both directions, the slope of log R on log T exceeds that power "
        f"by less than {SLOPE_ALLOWANCE}.",
        rise & fall,
        f"After a fall the slopes are {measured}, where the theorem has {stated} and our "
        f"derivation has {derived}. The two agree only when the orders sum to 1.",
    )


def _over_lengths(designs: pd.DataFrame, column: str) -> tuple[pd.DataFrame, np.ndarray]:
    """A row for each design and a column for each T, and the error of each step between them."""
    table = designs.pivot(index=["before", "after"], columns="T")
    errors = table[f"{column}_error"].to_numpy()
    return table[column], np.hypot(errors[:, 1:], errors[:, :-1])


def _listed(values: pd.Series) -> str:
    *first, last = (f"{value:.2f}" for value in values)
    return f"{', '.join(first)} and {last}"
