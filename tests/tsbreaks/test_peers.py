"""Our statistics against what other packages return; see peers/README.md."""

import math
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import tsbreaks
from tests.tsbreaks import literal

FOLDER = Path(__file__).parent / "peers"
SERIES = {
    name: column.dropna().to_numpy() for name, column in pd.read_csv(FOLDER / "series.csv").items()
}
VALUES = pd.read_csv(FOLDER / "values.csv")
TREND = {"none": "c", "linear": "ct"}
DIRECTION = {"01": "increase", "10": "decrease", "any": "either"}


def calls(function, only=None):
    """Parametrize by each call of a peer's function: the series, its options and its results."""
    cases = []
    for (name, text), rows in VALUES[VALUES.function == function].groupby(["series", "options"]):
        options = dict(re.findall(r"([\w.]+)='?([\w. -]+)", text))
        if only is None or only(SERIES[name], options):
            peer = dict(zip(rows.quantity, rows.value, strict=True))
            cases.append(pytest.param(SERIES[name], options, peer, id=f"{name}-{text[:70]}"))
    assert cases
    return pytest.mark.parametrize(("y", "options", "peer"), cases)


def near(value, rel=1e-8):
    return pytest.approx(value, rel=rel)


def run(name, y, **options):
    return getattr(tsbreaks, name)(y, replications=0, **options)


def directions(peer):
    """Each direction with its statistic, but for those where the peer overflowed."""
    return [(DIRECTION[key.split("_")[1]], value) for key, value in peer.items() if value < np.inf]


def on_peers_grid(result):
    """memochange stops one date early where 0.15·T is not a whole number."""
    count = math.floor(0.7 * result.nobs + 1e-9) + 1
    return result.path.iloc[:count].max()


def same_dates(y, options):
    """memochange rounds some dates and floors others; they agree if 0.15·T is a whole number."""
    return len(y) % 20 == 0


@calls("cusum_test")
def test_cusum_of_squares(y, options, peer):
    if options["type"] == "SK" and tsbreaks.gph(y).d < 0.5:
        y = np.cumsum(y)  # the peer cumulates the raw series, and so depends on its level
    result = run("cusum_of_squares", y, trend=TREND[options["trend"]], d=1, standardize=True)
    assert result.statistic == near(peer["stat"])


@calls("cusum (internal)")
def test_cusum_of_squares_dates(y, options, peer):
    result = run("cusum_of_squares", y, trend=TREND[options["trend"]], d=1, standardize=True)
    assert result.break_if_increase == peer["argmin_forward_length"]
    assert result.break_if_decrease == len(y) - peer["argmin_reverse_length"]


@calls("LKSN_test")
def test_lksn(y, options, peer):
    given = {"trend": TREND[options["trend"]], "lags": int(options["lmax"]), "scheme": "recursive"}
    for direction, value in directions(peer):
        assert run("lksn", y, direction=direction, **given).statistic == near(value)


@calls("ratio_test")
def test_persistence_ratio(y, options, peer):
    variant = {"BT": "kim", "LT": "leybourne-taylor", "HLT": "harvey-leybourne-taylor"}[
        options["type"]
    ]
    given = {"trend": TREND[options["trend"]], "variant": variant, "form": options["statistic"]}
    # The peer regresses on raw powers of time, and exp(−bJ) magnifies its rounding errors.
    rel = 1e-2 if options["type"] == "HLT" else 1e-8
    assert np.isfinite(run("persistence_ratio", y, **given).statistic)
    for direction, value in directions(peer):
        assert run("persistence_ratio", y, direction=direction, **given).statistic == near(
            value, rel
        )


@calls("BP_estim")
def test_persistence_ratio_date(y, options, peer):
    given = {"trend": TREND[options["trend"]], "direction": DIRECTION[options["direction"]]}
    assert run("persistence_ratio", y, **given).break_index + 2 == peer["Breakpoint"]


@calls("LBI_test")
def test_busetti_taylor(y, options, peer):
    given = {"trend": TREND[options["trend"]], "form": options["statistic"], "lags": 0}
    for direction, value in directions(peer):
        assert run("busetti_taylor", y, direction=direction, **given).statistic == near(value)


@calls("MR_test")
def test_martins_rodrigues(y, options, peer):
    # The peer differences first, and takes d from fractional Gaussian noise: pass it both.
    name = next(name for name, series in SERIES.items() if series is y)
    rows = VALUES[(VALUES.function == "MR (internal)") & (VALUES.series == name)]
    inner = dict(zip(rows.quantity, rows.value, strict=True))
    y = np.diff(y, len(y) - int(inner["T_after_differencing"]))
    for direction, value in directions(peer):
        given = {"d": inner["d0"], "form": options["statistic"], "direction": direction}
        assert run("martins_rodrigues", y, **given).statistic == near(value)


@calls("fixbsupw", same_dates)
def test_fixed_b_sup_wald(y, options, peer):
    b = float(options["bandw"]) + 1 / len(y)  # the peer's weights are 1 − j/(bT + 1)
    assert run("fixed_b_sup_wald", y, b=b).statistic == near(peer["stat"])


@calls("snsupwald")
def test_self_normalized_sup_wald(y, options, peer):
    assert on_peers_grid(run("self_normalized_sup_wald", y)) == near(peer["stat"])


@calls("CUSUMLM")
def test_long_memory_cusum(y, options, peer):
    result = run("long_memory_cusum", y, d=float(options["d"]), m=int(1 + len(y) ** 0.65))
    assert on_peers_grid(result) == near(peer["stat"])


@calls("CUSUMfixed", same_dates)
def test_fixed_b_cusum(y, options, peer):
    about = "mean" if options["procedure"].endswith("A") else "break"
    fixed_m = 10 if "fixedm" in options["procedure"] else None
    result = run("fixed_b_cusum", y, b=0.1 + 1 / len(y), fixed_m=fixed_m, residuals=about)
    assert result.statistic == near(peer["stat"])


@calls("wilcoxonLM")
def test_wilcoxon(y, options, peer):
    result = run("wilcoxon", y, d=float(options["d"]), self_normalized=False)
    assert on_peers_grid(result) == near(peer["stat"])


@calls("snwilcoxon")
def test_self_normalized_wilcoxon(y, options, peer):
    # The peer ignores its trimming, so take as little as we allow.
    assert run("wilcoxon", y, d=0.25, trim=3 / len(y)).statistic == near(peer["stat"])


@calls("fdGPH")
def test_gph(y, options, peer):
    estimate = tsbreaks.gph(y, m=int(options["m"]))
    assert (estimate.d, estimate.std_error) == (near(peer["d"]), near(peer["sd.as"]))


@calls("LW")
def test_local_whittle(y, options, peer):
    assert tsbreaks.local_whittle(y, m=int(options["m"])).d == pytest.approx(peer["d"], abs=1e-4)


@calls("ELW")
def test_exact_local_whittle(y, options, peer):
    level = "first" if "init" in options.values() else "mean"
    estimate = tsbreaks.exact_local_whittle(y, m=int(options["m"]), level=level)
    assert estimate.d == pytest.approx(peer["d"], abs=1e-4)


@calls("kernHAC")
def test_long_run_variance(y, options, peer):
    kernel = "bartlett" if options["kernel"] == "Bartlett" else "qs"
    given = {
        "c": 0,
        "kernel": kernel,
        "prewhiten": options["prewhite"] == "1",
        "bandwidth": "andrews",
    }
    assert tsbreaks.long_run_variance(y, **given) == near(peer["lrv"])
    assert run("cusum", y, **given).width == near(peer["bandwidth"])


@calls("gefp")
def test_cusum_with_a_kernel_variance(y, options, peer):
    result = run("cusum", y, c=0, kernel="bartlett", prewhiten=False, bandwidth="andrews")
    assert result.statistic == near(peer["stat"], 1e-6)  # the peer drops weights below 1e-7


@calls("efp")
def test_fluctuation_processes(y, options, peer):
    if options["type"] == "Rec-CUSUM":
        result, terms = run("cusum", y, residuals="recursive"), literal.recursive_residuals(y)
    else:
        result, terms = run("mosum" if "MOSUM" in options["type"] else "cusum", y), y
    rescaled = result.statistic * math.sqrt(result.long_run_variance) / terms.std(ddof=1)
    assert rescaled == near(peer["stat"])


@calls("Fstats")
def test_classical_sup_f(y, options, peer):
    result = run("bai_perron", y, max_breaks=1, robust=False, pooled=True)
    assert (result.statistic, result.path.max()) == (near(peer["stat"]), near(peer["stat"]))


@calls("breakpoints")
def test_partitions(y, options, peer):
    count = int(options["m"])
    row = run("bai_perron", y).partitions.loc[count]
    assert row.break_indices == tuple(peer[f"date{i + 1}"] for i in range(count))
    assert (row.rss, row.bic) == (near(peer["RSS"]), near(peer["BIC"]))


@calls("dating")
def test_sums_of_squares(y, options, peer):
    rss = run("bai_perron", y).partitions.rss
    assert {f"RSS_m{m}": rss[m] for m in range(1, 6)} == near(peer)


@calls("confint.breakpointsfull")
def test_date_intervals(y, options, peer):
    count = int(options["m"])
    result = run("bai_perron", y, breaks=count, robust=False, pooled=options["het.err"] == "FALSE")
    for i, (low, high) in enumerate(result.intervals, start=1):
        # The peer lets an interval leave the sample, and gives none if one side has no mass.
        if not math.isnan(peer[f"lower{i}"]):
            assert (low, high) == (max(peer[f"lower{i}"], 1), min(peer[f"upper{i}"], len(y) - 1))
        assert low <= peer[f"date{i}"] <= high


def mbreaks_tests(y, options):
    flags = {"robust": "robust", "prewhiten": "prewhit"}
    given = {ours: options[theirs] == "1" for ours, theirs in flags.items()}
    result = run("bai_perron", y, pooled=options["hetvar"] == "0", **given)
    return {"UDmax": result.statistic, **result.tests.statistic.fillna(0)}


@calls("dotest")
def test_sup_f(y, options, peer):
    if (options["robust"], options["hetvar"]) == ("0", "1"):
        # Here the peer counts a residual of the regime before in each middle regime's variance.
        peer = {"supF(1)": peer["supF(1)"]}
    ours = mbreaks_tests(y, options)
    assert {name: ours[name] for name in peer} == near(peer)


@calls("doseqtests")
def test_sequential_sup_f(y, options, peer):
    ours = mbreaks_tests(y, options)
    assert {name: ours[name.replace("1|0", "1")] for name in peer} == near(peer)
