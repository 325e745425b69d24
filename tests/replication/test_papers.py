"""Each paper's own machinery against literal formulas, and the shipped applications."""

import inspect

import numpy as np
import pytest
import statsmodels.api as sm

import tsbreaks
from replication.additions.constants import MODIFIED_RATIO, TESTS
from replication.additions.designs import DEFAULTS
from replication.andreou.designs import steps
from replication.build import Build
from replication.feasible import tested as run_on_batch
from replication.kurozumi import application as yen
from replication.kurozumi.designs import switching
from replication.kurozumi.limits import STEPS, Paths
from replication.settings import ROOT, default_config
from replication.sibbertsen_kruse import application as inflation
from replication.sibbertsen_kruse.designs import joined
from replication.sibbertsen_kruse.response_curves import general_to_specific


@pytest.fixture
def rng():
    return np.random.default_rng(11)


@pytest.fixture
def build(monkeypatch):
    monkeypatch.chdir(ROOT)
    return Build(default_config())


@pytest.mark.parametrize("demeaned", [False, True])
def test_the_limits_are_equations_17_and_18(rng, demeaned):
    x = rng.standard_normal((1, STEPS)).cumsum(axis=1) / STEPS**0.5
    paths = Paths(x, np.array([250, 300]))
    v = x[0] - x[0, -1] * np.arange(1, STEPS + 1) / STEPS
    literal = []
    for piece, start, length in ((v[:300], 0, 0.3), (v[300:], v[299], 0.7)):
        half = (piece[-1] ** 2 - start**2 - length) / 2
        level, squared = piece.sum() / STEPS, (piece**2).sum() / STEPS
        top = length * half - (piece[-1] - start) * level
        bottom = np.sqrt(length**2 * squared - length * level**2)
        literal.append(top / bottom if demeaned else half / np.sqrt(squared))
    np.testing.assert_allclose(paths.t_ratios(paths.chord(), demeaned)[:, 0, 1], literal, 1e-9)


def test_the_limiting_gls_slope_recovers_a_line():
    line = 2.5 * np.arange(1, STEPS + 1)[None] / STEPS
    slope = Paths(line, np.array([300, 700])).gls_slope((35, 26))
    np.testing.assert_allclose(slope, 2.5, rtol=3e-3)


def test_the_switching_process_is_equation_30(rng):
    shocks = rng.standard_normal((1, 30))
    x = np.r_[0, 0, switching(shocks, (1, 0.7), 12, psi=0.5)[0]]
    z = x[1:] - 0.5 * x[:-1]
    np.testing.assert_allclose(z[1:] - np.repeat([1, 0.7], [12, 18]) * z[:-1], shocks[0])


def test_regimes_are_joined_in_level():
    assert joined(np.array([[1.0, 2]]), np.array([[10.0, 13, 9]])).tolist() == [[1, 2, 5, 1]]


def test_the_refit_is_backward_elimination(rng):
    d = np.linspace(0.51, 1.49, 99)
    y = np.exp(2 * d) + np.sin(6 * d) + 0.01 * rng.standard_normal(99)
    powers = list(range(10))
    while (fit := sm.OLS(y, d[:, None] ** powers).fit()).pvalues.max() > 0.05:
        del powers[fit.pvalues.argmax()]
    coefficients = general_to_specific(d, y)
    assert np.flatnonzero(coefficients).tolist() == powers != list(range(10))
    np.testing.assert_allclose(coefficients[powers], fit.params, rtol=1e-5)


@pytest.mark.parametrize(
    ("breaks", "expected"),
    [((0.5,), "0000111111"), ((0.4, 0.9), "0001111110"), ((0.3, 0.5, 0.7), "0011000111")],
)
def test_the_steps_are_equations_9_to_11(breaks, expected):
    assert "".join(f"{value:.0f}" for value in steps(10, breaks)) == expected


@pytest.mark.parametrize("name", [name for name in TESTS if name != MODIFIED_RATIO])
def test_the_size_tables_run_what_a_user_runs(rng, name):
    batch = rng.standard_normal((3, 120))
    scan, pvalues = run_on_batch(DEFAULTS[name], batch, 99)
    results = [getattr(tsbreaks, name)(y, replications=99) for y in batch]
    np.testing.assert_allclose(scan.statistic, [each.statistic for each in results], rtol=1e-9)
    assert pvalues.tolist() == [each.pvalue for each in results]


def test_the_full_build_uses_the_librarys_count_of_draws(build):
    default = inspect.signature(tsbreaks.cusum).parameters["replications"].default
    assert build.pvalue_replications == default


def test_the_yen_gives_the_papers_dates_and_order(build):
    table = yen.table_7(build)[["mu", "tau"]]
    assert table.loc["date"].tolist() == ["1985-09", "1985-02"]
    assert table.loc["lag"].tolist() == [4, 4]
    assert table.loc["exp-LMd"].tolist() == pytest.approx([16.62, 6.63], rel=0.02)


def test_us_inflation_gives_the_papers_numbers(build):
    table = inflation.inflation(build)
    assert table["d"].tolist() == pytest.approx([0.617, 0.862, 0.246], abs=5e-4)
    assert table["R"].dropna().tolist() == pytest.approx([1.801, 1.667], abs=5e-4)
    assert table.loc["full", "date"] == "1982Q1"
