import numpy as np
import pandas as pd
import pytest

from replication.papers.andreou.application.evidence import pinned
from replication.papers.andreou.constants import BEST, UNFILTERED
from replication.papers.andreou.designs import limit, steps
from replication.papers.andreou.shipped.tables import open_series
from replication.papers.andreou.tables import largest_fall
from tsbreaks import cusum


@pytest.mark.parametrize(
    ("breaks", "expected"),
    [((0.5,), "0000111111"), ((0.4, 0.9), "0001111110"), ((0.3, 0.5, 0.7), "0011000111")],
)
def test_the_steps_are_equations_9_to_11(breaks, expected):
    assert "".join(f"{value:.0f}" for value in steps(10, breaks)) == expected


def test_the_shipped_index_gives_colombias_printed_dates_within_two_months(settings):
    found = open_series(settings).set_index("row").loc["Colombia, inflation"]
    for number, printed in enumerate(["1977-04", "1991-10", "1999-02"], start=1):
        assert abs((pd.Period(found[f"date{number}"]) - pd.Period(printed)).n) <= 2
        assert found[f"earliest{number}"] <= found[f"date{number}"] <= found[f"latest{number}"]


@pytest.mark.parametrize("kernel", UNFILTERED)
def test_the_limit_is_the_statistic_on_a_huge_break(kernel, rng):
    study, y = UNFILTERED[kernel], rng.standard_normal(200) + 1e5 * steps(200, (0.5,))
    statistic = cusum(y, replications=0, **study.options).statistic
    assert limit(study, 200, 0.5, BEST) == pytest.approx(statistic, rel=1e-4)


def test_the_largest_fall_runs_from_a_peak_to_a_later_trough():
    rejects = np.arange(100)[:, None] < np.array([5, 80, 60, 100, 90])
    fall, error = largest_fall(rejects)
    assert fall == pytest.approx(0.2)
    assert error == pytest.approx(0.04, abs=0.002)
    assert largest_fall(rejects[:, [0, 1, 3]])[0] == 0


def test_a_date_beside_the_shortest_regime_is_pinned():
    sample = {"first": "2000-01", "last": "2009-12"}  # a regime has at least 24 months
    assert pinned(["2001-12", "2004-06", "2007-06"], sample) == [True, False, False]
    assert pinned(["2002-06", "2004-06", "2007-12"], sample) == [True, True, True]
