"""Each check, on made-up tables where its claim is true and where it is false."""

from itertools import product

import numpy as np
import pandas as pd
import pytest

from replication.audit.claims import FAILS, HOLDS, IN_PART
from replication.core.labels import label
from replication.core.tables import wide
from replication.papers.sibbertsen_kruse.claims import application, simulations, statistic, theorems
from replication.papers.sibbertsen_kruse.constants import (
    CASES,
    CHANGES,
    FRACTIONS,
    GROWING_CHANGES,
    GROWING_LENGTHS,
    ORDERS,
    POINTS,
    change_label,
)
from replication.papers.sibbertsen_kruse.tables.theorems import derived_power, rates


def verdicts(found):
    return [claim.verdict for claim in found]


def growth(power, shrinking=-0.5):
    """R follows T to ``power(before, after)``, and each error follows T to ``shrinking``."""
    rows = []
    for change, nobs in product([*GROWING_CHANGES, (0.2, 0.2)], GROWING_LENGTHS):
        values = {"median_log_R": power(*change) * np.log(nobs)}
        values |= dict.fromkeys(["median_abs_log_R", "dating_rmse"], nobs**shrinking)
        errors = {f"{name}_error": 1e-4 for name in values}
        rows.append({"before": change[0], "after": change[1], "T": nobs} | values | errors)
    return pd.DataFrame(rows)


def sizes(multiple):
    return wide(
        {
            (label(d=d), label(case=case, point=point)): 100 * multiple * level
            for d, case, (point, level) in product(ORDERS, CASES, POINTS.items())
        }
    )


def powers(percent):
    return wide(
        {
            (change_label(*change), label(tau=tau)): percent(*change)
            for change, tau in product(CHANGES, FRACTIONS)
        }
    )


def test_consistency_needs_divergence_and_shrinking_errors():
    assert verdicts(theorems.consistency(growth(derived_power))) == [HOLDS] * 3
    backwards = growth(lambda before, after: after - before, shrinking=0.1)
    assert verdicts(theorems.consistency(backwards)) == [FAILS] * 3


def test_the_stated_rate_holds_only_if_r_follows_it():
    assert verdicts(theorems.rate(rates(growth(lambda before, after: before - after)))) == [HOLDS]
    table = rates(growth(derived_power))
    np.testing.assert_allclose(table["measured"], [-0.4, -0.6, -1, 0.4, 0.6, 1])
    assert verdicts(theorems.rate(table)) == [FAILS]


def test_sizes_must_be_conservative_and_then_near_their_level(settings):
    assert verdicts(simulations.sizes(settings, sizes(0.3), sizes(1))) == [HOLDS] * 2
    assert verdicts(simulations.sizes(settings, sizes(2), sizes(2))) == [FAILS] * 2


@pytest.mark.parametrize(
    ("size", "expected"),
    [(0.05, [HOLDS, HOLDS]), (0.15, [IN_PART, HOLDS]), (0.01, [HOLDS, IN_PART])],
)
def test_strict_values_are_kept_apart_from_liberal_ones(settings, size, expected):
    curves = pd.DataFrame(
        {"case": "demeaned", "point": "5U", "d": [0.6, 1], "level": 0.05, "size": [size, 0.05]}
        | {"too liberal": [size > 0.05, 0], "too strict": [size < 0.05, 0]}
    )
    assert verdicts(simulations.response_curves(settings, curves)) == expected


def test_power_must_be_high_and_fall_with_the_earlier_order(settings):
    good, poor = powers(lambda before, _: 99 - 30 * before), powers(lambda *_: 3.0)
    assert verdicts(simulations.powers(settings, good, good)) == [HOLDS] * 4
    assert verdicts(simulations.powers(settings, poor, poor)) == [FAILS] * 4
    # What the paper says of Table 3 is not held against Table 4.
    assert verdicts(simulations.powers(settings, good, poor))[:2] == [HOLDS] * 2


@pytest.mark.parametrize(("step", "verdict"), [(0.01, HOLDS), (-0.01, FAILS)])
def test_dating_must_suffer_from_a_trend_and_gain_from_a_larger_break(step, verdict):
    table = wide(
        {
            (label(row=str(design), of="sd"), label(case=case, tau=tau)): 0.1
            + step * (CASES.index(case) - design)
            for design, case, tau in product(range(4), CASES, FRACTIONS)
        }
    )
    assert verdicts(simulations.dating(table, table * 0 + 0.001)) == [verdict] * 2


@pytest.mark.parametrize(("multiple", "verdict"), [(1, HOLDS), (2, FAILS)])
def test_the_divisor_is_irrelevant_only_if_it_changes_nothing(settings, multiple, verdict):
    table = powers(lambda *_: 40.0)
    swapped = pd.concat(
        [multiple * table.add_prefix(f"swapped;{case};") for case in CASES], axis="columns"
    )
    fragility = pd.DataFrame({"R": [1.8, 1.8 / multiple], "5U": 1.7})
    found = statistic.divisor(settings, table, table, swapped, fragility)
    assert verdicts(found) == [verdict]


@pytest.mark.parametrize(("statistics", "verdict"), [([3, 1], HOLDS), ([1, 3], FAILS)])
def test_inflation_must_break_once_and_not_again(statistics, verdict):
    table = pd.DataFrame({"R": statistics, "10U": 1.5, "5U": 1.7}, ["full", "after"])
    assert verdicts(application.us_inflation(table)) == [verdict] * 2
