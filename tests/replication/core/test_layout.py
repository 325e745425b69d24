import numpy as np
import pandas as pd
import pytest

from replication.core.cell_text import rounded
from replication.core.layout import arranged, header_rows, panels, width_of
from replication.core.tables import wide


def shown(columns):
    return {column.heading: column.cells for column in columns}


def test_labels_become_columns_and_headings_become_words():
    rows = ["T=100;rho=1", "T=100;rho=-0.95", "T=200;rho=1"]
    table = wide({(row, name): 0.12345 for row in rows for name in ("se_rho", "tau=0.3;mean1")})
    assert shown(arranged(table)) == {
        ("T",): ["100", "", "200"],
        ("ρ",): ["1.00", "−0.95", "1.00"],
        ("s.e. of ρ",): ["0.123"] * 3,
        ("τ = 0.3", "Mean 1"): ["0.123"] * 3,
    }


def test_labels_of_unlike_parts_stay_whole():
    table = wide({("Korea", "n"): 1, ("Korea;second", "n"): 2, ("Logs; no trend", "n"): 3})
    assert arranged(table.rename_axis("series"))[0].heading == ("Series",)
    assert arranged(table)[0].cells == ["Korea", "Korea, second", "Logs; no trend"]


@pytest.mark.parametrize(
    ("name", "values", "form", "expected"),
    [
        ("rate", [0.04567, 1.0, np.nan], None, ["0.046", "1.000", ""]),
        ("statistic", [-16.318, -0.001], None, ["−16.32", "0.00"]),
        ("error", [0.000345], None, ["0.00034"]),
        ("trim", [0.1, 0.15], None, ["0.10", "0.15"]),
        ("cells", [1819.0], None, ["1,819"]),
        ("year", [1985], None, ["1985"]),
        ("pvalue", [0.000333, 0.05], None, ["<0.001", "0.050"]),
        ("share", [0.183], ".0%", ["18%"]),
        ("mixed", ["4.83838", "1985-09", "4"], None, ["4.84", "1985-09", "4"]),
        ("ready", ["-3.910", "0.50"], None, ["−3.910", "0.50"]),
        ("printed", [-3.045, 14.5], None, ["−3.045", "14.500"]),
        ("published", ["-3.910", "1985-09"], None, ["−3.910", "1985-09"]),
        ("rejects", [True, False], None, ["yes", "no"]),
    ],
)
def test_a_column_gets_the_digits_that_suit_it(name, values, form, expected):
    assert rounded(pd.Series(values, name=name), form) == expected


def test_printed_values_stand_beside_ours_which_take_their_decimals():
    table = wide({("a", "x"): 1.23456, ("a", "x_stars"): "*", ("a", "y"): 7})
    printed = pd.DataFrame(
        {"row": ["a", "b"], "column": "x", "value": ["-1.2", "3.00"], "stars": ["**", ""]}
    )
    assert shown(arranged(table, printed=printed.assign(kind="empirical"))) == {
        ("",): ["a", "b"],
        ("x", "Ours"): ["1.2*", "–"],
        ("x", "Printed"): ["−1.2**", "3.00"],
        ("y",): ["7", ""],
    }


def test_without_labels_each_panel_repeats_what_tells_the_rows_apart():
    table = pd.DataFrame({"T": [1, 1], "n": [1, 2]} | dict.fromkeys("abcdef", 0.125))
    parts = panels(arranged(table), 30)
    assert len(parts) > 1
    assert all([column.heading for column in part[:2]] == [("T",), ("n",)] for part in parts)


@pytest.mark.parametrize("width", [5, 30, 60, 200])
def test_panels_keep_every_column_once_and_the_labels_in_each(width):
    columns = arranged(wide({("T=1", f"g={g};c={c}"): 0.125 for g in range(4) for c in range(3)}))
    parts = panels(columns, width)
    assert [column for part in parts for column in part[1:]] == columns[1:]
    assert all(part[0] is columns[0] for part in parts)
    if width >= 30:  # a group fits, and so is never cut
        assert all(width_of(part) <= width for part in parts)
        assert {len(span) for part in parts for text, span in header_rows(part)[0] if text} == {3}
