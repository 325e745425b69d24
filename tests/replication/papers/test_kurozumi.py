import numpy as np
import pytest

from replication.core.results import Results
from replication.papers.kurozumi import application as yen
from replication.papers.kurozumi.designs import switching
from replication.papers.kurozumi.limits import STEPS, Paths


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


def test_the_yen_gives_the_papers_dates_and_order(settings):
    table = yen.table_7(settings, Results(settings).table("kurozumi/lksn_critical_values"))[
        ["mu", "tau"]
    ]
    assert table.loc["date"].tolist() == ["1985-09", "1985-02"]
    assert table.loc["lag"].tolist() == [4, 4]
    assert table.loc["exp-LMd"].tolist() == pytest.approx([16.62, 6.63], rel=0.02)
