import pandas as pd
import pytest

from replication.papers.andreou.designs import steps
from replication.papers.andreou.shipped.tables import open_series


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
