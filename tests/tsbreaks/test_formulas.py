"""Every kernel against the slow, literal form of its formula."""

from itertools import combinations, pairwise, product

import numpy as np
import pytest
from numpy.testing import assert_allclose

import tsbreaks
from tests.tsbreaks import literal

TRENDS = ("c", "ct")
RNG = np.random.default_rng(20)
NOISE = RNG.standard_normal(93)
WALK = 7 + np.cumsum(NOISE + 0.5 * np.roll(NOISE, 1) + 0.1)
SHIFTED = 3 + NOISE + 0.6 * np.roll(NOISE, 1) + (np.arange(93) >= 40)
WIDE, NARROW = literal.breaks(93, 0.15), literal.breaks(93, 0.2)


def agree(ours, expected, rtol=1e-9):
    assert_allclose(ours, expected, rtol=rtol, atol=1e-11)


def run(name, y, **options):
    return getattr(tsbreaks, name)(y, replications=0, **options)


@pytest.mark.parametrize(
    ("trend", "lags", "demeaned", "theta"),
    list(product(TRENDS, (0, 1, 4), (True, False), (None, (26, 13.25)))),
)
def test_kurozumi(trend, lags, demeaned, theta):
    ratios = np.array(
        [literal.kurozumi_ratios(WALK, k, trend, lags, demeaned, theta) for k in NARROW]
    )
    options = {"trend": trend, "lags": lags, "demeaned": demeaned}
    options |= {"quasi_difference": bool(theta), "theta": theta}
    sums, squares = ratios.sum(axis=1), (ratios**2).sum(axis=1)
    inf = run("kurozumi", WALK, form="inf", **options)
    agree(inf.path, sums)
    assert inf.break_index == NARROW[sums.argmin()]
    agree(inf.statistic, sums.min())
    agree(run("kurozumi", WALK, form="avg", **options).statistic, squares.mean())
    agree(run("kurozumi", WALK, **options).statistic, np.log(np.exp(squares).mean()))
    agree(run("kurozumi", WALK, break_index=30, **options).statistic, sums[NARROW.index(30)])


@pytest.mark.parametrize(
    ("trend", "lags", "scheme"), list(product(TRENDS, (0, 3), ("sequential", "recursive")))
)
def test_lksn(trend, lags, scheme):
    rise = [literal.lksn_ratio(WALK, k, trend, lags, scheme) for k in NARROW]
    fall = [literal.lksn_ratio(WALK[::-1], 93 - k, trend, lags, scheme) for k in NARROW]
    options = {"trend": trend, "lags": lags, "scheme": scheme}
    agree(run("lksn", WALK, direction="increase", **options).path, rise)
    agree(run("lksn", WALK, direction="decrease", **options).path, fall)
    agree(run("lksn", WALK, **options).statistic, min(rise + fall))


@pytest.mark.parametrize("trend", TRENDS)
def test_lag_rule(trend):
    walks = np.random.default_rng(1).standard_normal((25, 200)).cumsum(axis=1)
    chosen = [run("kurozumi", y, trend=trend).lags for y in walks]
    assert chosen == [literal.lag_order(y, trend, 17) for y in walks]
    assert len(set(chosen)) > 5


@pytest.mark.parametrize(
    ("trend", "standardize", "d"), list(product(TRENDS, (False, True), (1, 0.2)))
)
@pytest.mark.parametrize(("offset", "rtol"), [(0, 1e-9), (1e8, 1e-6)])
def test_cusum_of_squares(trend, standardize, d, offset, rtol):
    x, within = (WALK, trend) if d > 0.5 else (np.cumsum(literal.residuals(WALK, trend)), "ct")
    forward = [literal.cusum_of_squares(x[:k], within, standardize) for k in NARROW]
    backward = [literal.cusum_of_squares(x[k:], within, standardize) for k in NARROW]
    result = run("cusum_of_squares", WALK + offset, trend=trend, standardize=standardize, d=d)
    agree(result.statistic, min(forward) / min(backward), rtol)
    assert result.break_if_increase == NARROW[np.argmin(forward)]
    assert result.break_if_decrease == NARROW[np.argmin(backward)]


SUMMARIES = {"mean": np.mean, "max": np.max, "exp": lambda s: np.log(np.exp(s / 2).mean())}


@pytest.mark.parametrize(
    ("trend", "variant", "form"), list(product(TRENDS, ("kim", "leybourne-taylor"), SUMMARIES))
)
def test_persistence_ratio(trend, variant, form):
    ratios = np.array([literal.ratio(SHIFTED, k, trend, variant != "kim") for k in NARROW])
    options = {"trend": trend, "variant": variant, "form": form}
    agree(run("persistence_ratio", SHIFTED, direction="increase", **options).path, ratios)
    either = max(SUMMARIES[form](ratios), SUMMARIES[form](1 / ratios))
    agree(run("persistence_ratio", SHIFTED, **options).statistic, either)


@pytest.mark.parametrize("trend", TRENDS)
def test_polynomial_wald(trend):
    result = run("persistence_ratio", WALK, trend=trend, variant="harvey-leybourne-taylor")
    agree(result.J, literal.polynomial_wald(WALK, trend))


@pytest.mark.parametrize(
    ("trend", "variant", "lags", "direction"),
    list(product(TRENDS, ("lbi", "subsample"), (0, 5, 30), ("increase", "decrease"))),
)
def test_busetti_taylor(trend, variant, lags, direction):
    rising = direction == "increase"
    path = [literal.busetti_taylor(WALK, k, trend, variant, lags, rising) for k in NARROW]
    options = {"trend": trend, "variant": variant, "lags": lags, "direction": direction}
    agree(run("busetti_taylor", WALK, **options).path, path)


@pytest.mark.parametrize(("trend", "d"), list(product(TRENDS, (-0.3, 0.4, 1.2))))
def test_martins_rodrigues(trend, d):
    rise, fall = (
        [literal.martins_rodrigues(WALK, k, trend, d, rising) for k in NARROW]
        for rising in (True, False)
    )
    options = {"trend": trend, "d": d}
    for direction, path in (("increase", rise), ("decrease", fall)):
        agree(
            run("martins_rodrigues", WALK, form="standard", direction=direction, **options).path,
            path,
        )
    agree(run("martins_rodrigues", WALK, **options).statistic, max(np.square(rise + fall)))


@pytest.mark.parametrize("d", [-0.45, -0.1, 0.25, 0.49])
def test_gls_sup_wald(d):
    result = run("gls_sup_wald", SHIFTED, d=d, long_run_variance=2.5)
    agree(result.path, [literal.gls_wald(SHIFTED, k, d, 2.5) for k in WIDE])


def test_feasible_gls_sup_wald():
    result = run("gls_sup_wald", SHIFTED)
    fits = [literal.split_residuals(SHIFTED, k) for k in WIDE]
    best = min(fits, key=lambda e: e @ e)
    agree(result.d, tsbreaks.local_whittle(best).d)
    angles, power = literal.periodogram(best, int(93**0.65))
    variance = (angles ** (2 * result.d) * power).mean()
    agree(result.path, [literal.gls_wald(SHIFTED, k, result.d, variance) for k in WIDE])


@pytest.mark.parametrize("b", [0.02, 0.1, 0.5, 1])
def test_fixed_b_sup_wald(b):
    path = [literal.fixed_b_wald(SHIFTED, k, b) for k in WIDE]
    agree(run("fixed_b_sup_wald", SHIFTED, b=b).path, path)


def test_self_normalized_sup_wald():
    path = [literal.self_normalized_wald(SHIFTED, k) for k in WIDE]
    agree(run("self_normalized_sup_wald", SHIFTED).path, path)


@pytest.mark.parametrize("d", [-0.3, 0.3])
def test_long_memory_cusum(d):
    path = [literal.long_memory_cusum(SHIFTED, k, d, 20) for k in WIDE]
    agree(run("long_memory_cusum", SHIFTED, d=d, m=20).path, path)


@pytest.mark.parametrize(("fixed_m", "about"), list(product((None, 1, 10), ("break", "mean"))))
def test_fixed_b_cusum(fixed_m, about):
    path = [literal.fixed_cusum(SHIFTED, k, 0.3, fixed_m, about) for k in WIDE]
    agree(run("fixed_b_cusum", SHIFTED, b=0.3, fixed_m=fixed_m, residuals=about).path, path)


@pytest.mark.parametrize("self_normalized", [True, False])
@pytest.mark.parametrize("y", [SHIFTED, SHIFTED.round()], ids=["distinct", "tied"])
def test_wilcoxon(y, self_normalized):
    path = [literal.wilcoxon(y, k, 0.2, self_normalized) for k in WIDE]
    agree(run("wilcoxon", y, d=0.2, self_normalized=self_normalized).path, path)


@pytest.mark.parametrize("y", [SHIFTED, WALK], ids=["free", "bounded"])
@pytest.mark.parametrize(
    ("c", "kernel", "prewhiten"), list(product((None, 1.65), ("qs", "bartlett"), (True, False)))
)
def test_cusum_and_mosum(y, c, kernel, prewhiten):
    options = {"c": c, "kernel": kernel, "prewhiten": prewhiten}
    variance, e = literal.long_run_variance(y, **options), literal.residuals(y)
    agree(tsbreaks.long_run_variance(y, **options), variance)
    scale = np.sqrt(93 * variance)
    agree(run("cusum", y, **options).path, [abs(e[:k].sum()) / scale for k in range(1, 93)])
    agree(run("mosum", y, **options).path, [abs(e[j : j + 13].sum()) / scale for j in range(81)])
    w = literal.recursive_residuals(y)
    scale = np.sqrt(92 * literal.long_run_variance(w, **options))
    path = [abs(w[:r].sum()) / scale / (1 + 2 * r / 92) for r in range(1, 93)]
    agree(run("cusum", y, residuals="recursive", **options).path, path)


@pytest.mark.parametrize("y", [SHIFTED, WALK], ids=["free", "bounded"])
def test_parametric_cusum(y):
    rho = literal.bounded(np.polyfit(y[:-1], y[1:], 1)[0], 1.65, 93)
    e = literal.residuals(y[1:] - rho * y[:-1])
    agree(run("cusum", y, parametric=True).statistic, np.abs(np.cumsum(e)).max() / np.sqrt(e @ e))


@pytest.mark.parametrize("count", [1, 2, 3])
def test_bai_perron_finds_the_global_optimum(count):
    y = SHIFTED[20:60]

    def rss(dates):
        return sum((literal.residuals(part) ** 2).sum() for part in np.split(y, dates))

    allowed = [
        dates
        for dates in combinations(range(6, 35), count)
        if all(b - a >= 6 for a, b in pairwise(dates))
    ]
    result = run("bai_perron", y, breaks=count)
    assert result.break_indices == min(allowed, key=rss)
    agree(result.partitions.loc[count, "rss"], rss(result.break_indices))
    agree(result.means, [part.mean() for part in np.split(y, result.break_indices)])


@pytest.mark.parametrize("y", [SHIFTED, WALK, np.diff(NOISE)])
def test_memory_estimators(y):
    angles, power = literal.periodogram(y, 20)
    slope = np.polyfit(-2 * np.log(2 * np.sin(angles / 2)), np.log(power), 1)[0]
    agree(tsbreaks.gph(y, m=20).d, slope)
    weights = angles ** (2 * tsbreaks.local_whittle(y, m=20).d) * power
    agree(
        weights @ np.log(angles) / weights.sum(), np.log(angles).mean()
    )  # the first-order condition
