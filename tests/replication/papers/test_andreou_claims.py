"""Each check, on made-up tables where the slides' claim is true and where it is false."""

from itertools import product

import pandas as pd
import pytest

from replication.papers.andreou import claims
from replication.papers.andreou.constants import BEST, BOUNDS, FIXED, KERNELS, ROOTS, STUDIES


def verdicts(found, words=""):
    return [each.verdict for each in found if words in each.claim]


def curves(where="T > 0", **changes):
    """Monotone curves of good size, but for the dips that the slides report."""
    table = pd.DataFrame(
        product(STUDIES, (100, 200), ROOTS, BOUNDS), columns=["study", "T", "rho", "bound"]
    ).assign(size=0.03, last=1.0, fall=0.0, fall_error=0.004)
    table.loc[table.eval("bound in ['c=1', 'c=1.28'] and rho < 0.9"), "fall"] = 0.06
    for column, value in changes.items():
        table.loc[table.eval(where), column] = value
    return table


@pytest.mark.parametrize(
    ("power", "verdict"),
    [([0.01, 0.7, 0.0], "holds"), ([0.01, 0.7, 0.6], "fails"), ([0.01, 0.01, 0.0], "fails")],
)
def test_power_must_rise_and_then_vanish(settings, power, verdict):
    assert verdicts(claims.opening(settings, pd.DataFrame({FIXED: power}))) == [verdict]


@pytest.mark.parametrize(("size", "verdict"), [(0.04, "holds"), (0.01, "fails"), (0.15, "fails")])
def test_better_size_must_be_nearer_to_the_level(settings, size, verdict):
    table = pd.DataFrame(0.01, range(2), list(BOUNDS)).assign(**{BEST: [0.01, size]})
    assert verdicts(claims.sizes(settings, table)) == [verdict]


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("approach one", {"last": 0.7}),
        ("but is for", {"fall": 0.0}),
        ("weak", {"fall": 0.4}),
        ("either", {"fall": 0.0}),
    ],
)
def test_the_claims_on_one_break_can_fail(settings, words, changes):
    assert verdicts(claims.one_break(settings, curves()), words) == ["holds"]
    assert verdicts(claims.one_break(settings, curves(**changes)), words) == ["fails"]


@pytest.mark.parametrize(("best", "verdict"), [(0.8, "holds"), (0.5, "fails"), (0.3, "fails")])
def test_equal_power_is_not_better_power(settings, best, verdict):
    table = pd.DataFrame({"study": "one break", "T": 100, "rho": 0.5, "delta": [1, 2]})
    table = table.assign(**dict.fromkeys(BOUNDS, 0.5) | {BEST: best})
    assert verdicts(claims.ranking(settings, table)) == [verdict]


@pytest.mark.parametrize(("ratio", "verdict"), [(3, "holds"), (1, "fails"), (0.8, "fails")])
def test_the_variances_error_must_be_lowest(ratio, verdict):
    table = pd.DataFrame({"T": 100, "rho": 0.5, "bound": [FIXED, *claims.RIVALS], "delta": 12})
    assert verdicts(claims.variance(table.assign(ratio=ratio, std_error=0.001))) == [verdict] * 2


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "holds"),
        ({"fall": 0.1}, "fails"),
        ({"last": 0.02}, "fails"),
        ({"fall": 0.028}, "too close to call"),
        ({"fall": 0.032}, "too close to call"),
    ],
)
def test_monotone_power_neither_falls_nor_stays_flat(settings, changes, verdict):
    assert set(verdicts(claims.monotone(settings, curves(**changes)))) == {verdict}


def test_robustness_needs_a_size_under_control(settings):
    found = claims.monotone(settings, curves("rho == 0.9", size=0.21))
    assert set(verdicts(found, "robust")) == {"holds in part"}


@pytest.mark.parametrize("changes", [{"fall": 0.5}, {"last": 0.5}, {"size": 0.25}])
def test_each_kernel_is_judged_without_prewhitening(settings, changes):
    first, second = KERNELS
    table = pd.concat([curves(**changes).assign(kernel=first), curves().assign(kernel=second)])
    found = claims.no_prewhitening(settings, table.query("bound == @BEST"))
    assert verdicts(found) == ["fails", "holds"]


@pytest.mark.parametrize(
    ("fixed", "best", "verdict"), [(1.0, 1.8, "holds"), (1.0, 1.2, "fails"), (1.5, 1.8, "fails")]
)
def test_the_new_bound_must_find_what_the_old_rule_misses(fixed, best, verdict):
    table = pd.DataFrame({"rho": 0.98, FIXED: fixed, BEST: best}, ["Korea"])
    assert verdicts(claims.application(table, table)) == [verdict]
