import math

import pytest
from scipy import stats

from replication.audit.cells import Cell
from replication.audit.rules import binomial_z, judge
from replication.core.published import printed_critical_values, published
from replication.core.settings import ROOT
from replication.core.tables import read_table


def finding(kind, printed, ours, *, stars="", replications="1000", column="c", **cell):
    row = {"kind": kind, "value": printed, "stars": stars, "replications": replications}
    return judge(row, Cell("t", "r", column, ours, **cell))


def test_z_is_the_root_of_the_chi_square_for_two_proportions():
    chi_square = stats.chi2_contingency([[750, 9250], [105, 895]], correction=False).statistic
    assert binomial_z(0.075, 10_000, 0.105, 1000) == pytest.approx(-math.sqrt(chi_square))


@pytest.mark.parametrize(
    ("kind", "printed", "ours", "verdict"),
    [
        ("rate", "0.050", 0.074, "reproduced"),
        ("rate", "0.050", 0.080, "differs"),
        ("percent", "5.0", 7.4, "reproduced"),
        ("percent", "5.0", 8.0, "differs"),
        ("rate", "1.000", 1.0, "reproduced"),
        ("empirical", "1.89", 1.8949, "reproduced"),
        ("empirical", "1.89", 1.896, "close"),
        ("empirical", "1.89", 1.99, "differs"),
        ("empirical", "0.02", 0.029, "close"),
        ("empirical", "0.02", 0.031, "differs"),
        ("date", "1985-09", "1985-09", "reproduced"),
        ("date", "1985-12", "1986-02", "close"),
        ("date", "1985-12", "1986-03", "differs"),
        ("date", "1982Q1", "1981Q3", "close"),
        ("coefficient", "1.063", 20.0, "compared-as-curve"),
        ("empirical", "1.31", None, "no-data"),
    ],
)
def test_verdicts(kind, printed, ours, verdict):
    result = finding(kind, printed, ours, count=10_000)
    assert result.verdict == verdict
    assert result.note or verdict != "differs"


def test_rounding_is_allowed_for():
    assert finding("rate", "0.05", 0.0549, count=10**6, replications="1000000").z == 0
    assert finding("rate", "0.0500", 0.0549, count=10**6, replications="1000000").z > 3


def test_a_near_value_with_another_decision_differs():
    assert finding("empirical", "1.36", 1.35, stars="*").verdict == "differs"


def test_a_quantile_is_judged_by_its_size():
    options = {"column": "level=0.05", "count": 10_000, "replications": "10000"}
    assert finding("quantile", "8.70", 99.0, size=0.05, **options).z == 0
    assert finding("quantile", "8.70", 8.70, size=0.07, **options).verdict == "differs"


def test_a_mean_counts_both_errors():
    result = finding("mean", "0.500", 0.5105, count=3000, std_error=0.001)
    assert result.z == pytest.approx(0.010 / math.sqrt(0.001**2 + 3 * 0.001**2))


def test_an_assumed_count_is_stated():
    assert "1,000 are assumed" in finding("rate", "0.05", 0.05, count=9, replications="").note


def test_printed_results_cannot_be_read_as_inputs():
    assert printed_critical_values("iacone2017", "1").shape == (3, 9)
    with pytest.raises(KeyError):
        printed_critical_values("kurozumi2005", "2")


def test_the_committed_audit_answers_every_printed_number():
    audit = read_table(ROOT / "tables/audit.csv")
    keys = ["paper", "table", "row", "column"]
    assert audit[keys].to_numpy().tolist() == published()[keys].to_numpy().tolist()
    assert audit.loc[audit["verdict"].isin(["differs", "no-data"]), "note"].notna().all()
