"""What the slides say in words and show only in figures, checked against our tables."""

from collections.abc import Iterator

import pandas as pd

from replication.audit.claims import Claim, span
from replication.audit.margins import judged, noise
from replication.core import declare
from replication.core.settings import Settings
from replication.papers.andreou.constants import (
    BEST,
    BOUNDS,
    CRITICAL_VALUE,
    FIXED,
    ONE_BREAK,
    PAPER,
    ROBUSTNESS,
    THREE_BREAKS,
    TWO_BREAKS,
)

MOST_FALL = 0.03  # a curve that never falls by more is monotone
HIGH_POWER = 0.9
LOCAL_BOUNDS = [bound for bound in BOUNDS if bound != FIXED]


def _monotone(claim: str, curves: pd.DataFrame) -> Claim:
    passes = (curves["fall"] <= MOST_FALL) & (curves["last"] > curves["size"] + MOST_FALL)
    roots = ", ".join(f"{rho:g}" for rho in sorted(set(curves.loc[~passes, "rho"])))
    return judged(
        claim,
        f"With c = 1.65, power never falls by over {MOST_FALL} as δ grows, and ends above size.",
        passes,
        (f"The rest have ρ = {roots}. " if roots else "")
        + f"Largest fall: {curves['fall'].max():.2f}; power at δ = 12: {span(curves['last'], 2)}; "
        + f"size: {span(curves['size'], 2)}.",
    )


@declare.check
def one_break(
    settings: Settings,
    example: pd.DataFrame,
    table_1: pd.DataFrame,
    power: pd.DataFrame,
    monotonicity: pd.DataFrame,
) -> Iterator[Claim]:
    curves, example = monotonicity[monotonicity["study"] == ONE_BREAK], example[FIXED]
    yield judged(
        "The opening example: the CUSUM test's power can fall to zero as the break grows.",
        "With the 0.97 rule, power at δ = 12 is below 0.05, and below its peak.",
        example.iloc[-1] < min(0.05, example.max() - MOST_FALL),
        f"It peaks at {example.max():.2f} and ends at {example.iloc[-1]:.2f}.",
    )
    gaps = (table_1 - 0.05).abs()
    yield judged(
        "Table 1: c = 1.65 gives the best size.",
        "No other bound's size is nearer to 5% by more than 0.005.",
        gaps[BEST] <= gaps.min(axis=1) + 0.005,
    )
    last = curves.loc[curves["bound"] != FIXED, "last"]
    yield judged(
        "With every c, power approaches one as the break grows.",
        f"Power at δ = 12 is at least {HIGH_POWER}.",
        last >= HIGH_POWER,
        f"Power: {span(last, 2)}.",
    )
    first = curves[curves["bound"] == "c=1"]
    yield judged(
        "With c = 1, power is not monotone for ρ = 0.5 and 0.7, but is for ρ = 0.9.",
        f"It falls by over {MOST_FALL} exactly when ρ < 0.9.",
        (first["fall"] > MOST_FALL) == (first["rho"] < 0.9),
        f"Falls: {span(first['fall'], 2)}.",
    )
    yield judged(
        "With c = 1, that evidence of non-monotone power is weak.",
        "For ρ < 0.9, power falls by at most 0.1.",
        first.loc[first["rho"] < 0.9, "fall"] <= 0.1,
        f"The largest fall is {first['fall'].max():.2f}.",
    )
    largest = curves.loc[curves["bound"] == "c=1.28", "fall"].max()
    yield judged(
        "With c = 1.28, power is not monotone either.",
        f"In some design it falls by over {MOST_FALL}.",
        largest > MOST_FALL,
        f"The largest fall is {largest:.2f}.",
    )
    power = power.query("study == @ONE_BREAK and delta > 0")
    lead = power[BEST] - power[list(BOUNDS)].drop(columns=BEST).max(axis=1)
    margin = noise(settings.replications(PAPER, "power"))
    yield judged(
        "c = 1.65 gives the most power.",
        f"At no δ does it trail another bound by more than {margin}. Sizes are not adjusted.",
        lead >= -margin,
        f"Lead: {span(lead, 2)}.",
    )


@declare.check
def variance(variance_errors: pd.DataFrame) -> Iterator[Claim]:
    errors = variance_errors.query("delta > 0")
    inflation = errors.query("delta == 12").eval(f"`{FIXED}` / `{BEST}`")
    yield judged(
        "Under a break, the 0.97 rule inflates the error of the long-run variance.",
        "At δ = 12 its mean absolute error is over twice that of c = 1.65.",
        inflation > 2,
        f"The factor is {span(inflation, 1)}.",
    )
    lowest = errors[BEST] <= 1.01 * errors[LOCAL_BOUNDS].min(axis=1)
    roots = ", ".join(f"{rho:g}" for rho in sorted(set(errors.loc[~lowest, "rho"])))
    yield judged(
        "c = 1.65 gives the lowest mean absolute error.",
        "At each δ, it is within 1% of the lowest of any c.",
        lowest,
        f"The rest have ρ = {roots}." if roots else "",
    )


@declare.check
def robustness(monotonicity: pd.DataFrame) -> Iterator[Claim]:
    best = monotonicity[monotonicity["bound"] == BEST]
    for claim, studies in (
        ("With one break, c = 1.65 gives monotone power.", [ONE_BREAK]),
        ("With two breaks, c = 1.65 gives monotone power.", TWO_BREAKS),
        ("With three breaks, c = 1.65 gives monotone power.", THREE_BREAKS),
        *((f"The results are robust to: {name}.", [name]) for name in ROBUSTNESS),
    ):
        yield _monotone(claim, best[best["study"].isin(list(studies))])


@declare.check
def application(money_market: pd.DataFrame, inflation_cusum: pd.DataFrame) -> Iterator[Claim]:
    statistics = pd.concat([money_market, inflation_cusum])
    persistent = statistics[~statistics.index.str.endswith("second")].query("rho > 0.9")
    yield judged(
        "Section 4: in persistent series, the new bound finds breaks that the 0.97 rule misses.",
        "Where the root is above 0.9, c = 1.65 rejects at 5% and the 0.97 rule does not.",
        (persistent[BEST] > CRITICAL_VALUE) & (persistent[FIXED] <= CRITICAL_VALUE),
        f"c = 1.65: {span(persistent[BEST], 2)}; the 0.97 rule: {span(persistent[FIXED], 2)}.",
    )
