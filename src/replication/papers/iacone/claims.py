"""What the paper says in words and shows only in Figure 1, checked against our tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import (
    Cases,
    Claim,
    above,
    gap_error,
    judged,
    more_power,
    rate_error,
    span,
    within,
)
from replication.core import declare
from replication.core.labels import label
from replication.core.settings import Settings
from replication.papers.iacone.constants import LARGEST_KAPPA, LONG, PRINTED_REPLICATIONS

NOTABLE_LEAD = 0.05


@declare.check
def dependence(printed_sizes: pd.DataFrame) -> Iterator[Claim]:
    cells = printed_sizes[printed_sizes["row"] == label(level=0.05)]
    values, errors = cells["ours"].to_numpy(), cells["std_error"].to_numpy()
    yield judged(
        "Section 2: the critical values depend on δ.",
        "The 5% value is higher at δ = 0.4 than at δ = −0.4.",
        above(values[-1], values[0], np.hypot(errors[-1], errors[0])),
        f"It runs from {span(values, 2)}.",
    )


@declare.check
def limit(settings: Settings, lengths: pd.DataFrame) -> Iterator[Claim]:
    longest = lengths[lengths["T"] == LONG].set_index("delta")
    sizes = longest.loc[list(LARGEST_KAPPA), "size_of_printed"]
    error = np.hypot(
        rate_error(sizes, settings.replications("iacone", "long")),
        rate_error(0.05, PRINTED_REPLICATIONS),
    )
    yield judged(
        "Table 1 gives “asymptotic” critical values, from a limit simulated on 2,000 steps.",
        f"At T = {LONG:,} and each δ of Figure 1, the printed 5% value rejects 3% to 7% of series.",
        within(sizes, 0.03, 0.07, error),
        f"It rejects {_by_delta(sizes, '.1%')}.",
    )


@declare.check
def ranking(settings: Settings, local_power: pd.DataFrame) -> Iterator[Claim]:
    def leads(rows: pd.DataFrame, test: str, rival: str, experiment: str) -> Cases:
        curves = np.array([each[[test, rival]] for _, each in rows.groupby(["delta", "tau"])])
        count = settings.replications("iacone", experiment)
        return more_power(curves[..., 0], curves[..., 1], count, axis=1)

    shifted = local_power.query("kappa > 0")
    middle, others = shifted.query("tau == 0.5"), shifted.query("tau != 0.5")
    rule = "leads beyond the noise for some size of shift, and trails so for none"
    yield judged(
        "Figure 1: at every δ, the GLS test has more power than either rival.",
        f"At each δ and against each rival, it {rule}.",
        [leads(middle, "GLS", rival, "power") for rival in ("SW", "SG")],
        f"Its largest lead over the fixed-b test runs from {_largest(middle, 'GLS', 'SW')}.",
    )
    yield judged(
        "Figure 1: the fixed-b test has more power than the self-normalised one.",
        f"At each δ, it {rule}.",
        leads(middle, "SW", "SG", "power"),
        f"Its largest lead runs from {_largest(middle, 'SW', 'SG')}.",
    )
    yield judged(
        "Section 3: shifts at a quarter and at three quarters of the sample give “qualitatively "
        "similar” results.",
        f"At each δ and date, each test {rule}, against the next in Figure 1's ranking.",
        [leads(others, *pair, "fractions") for pair in (("GLS", "SW"), ("SW", "SG"))],
        f"The GLS test's largest lead runs from {_largest(others, 'GLS', 'SW')}.",
    )


@declare.check
def advantage(settings: Settings, local_power: pd.DataFrame) -> Iterator[Claim]:
    power = local_power.query("tau == 0.5").assign(lead=lambda rows: rows["GLS"] - rows["SW"])
    best = power.loc[power.groupby("delta")["lead"].idxmax()].set_index("delta")
    count = settings.replications("iacone", "power")
    best["error"] = gap_error(best["GLS"], best["SW"], count)
    ends, centre = best.iloc[[0, -1]], best.loc[0]
    yield judged(
        "Figure 1: “broadly speaking”, the GLS test's advantage is greatest far from δ = 0.",
        "Its largest lead over the fixed-b test is greater at δ = ±0.4 than at δ = 0.",
        above(ends["lead"], centre["lead"], np.hypot(ends["error"], centre["error"])),
        f"That lead is {_by_delta(best['lead'], '.2f')}.",
    )
    yield judged(
        "Figure 1: the GLS test has “notably higher” power than the fixed-b test even at δ = 0.",
        f"Its largest lead there exceeds {NOTABLE_LEAD}.",
        above(centre["lead"], NOTABLE_LEAD, centre["error"]),
        f"The lead is {centre['lead']:.2f}.",
    )


def _largest(power: pd.DataFrame, test: str, rival: str) -> str:
    return span((power[test] - power[rival]).groupby([power["delta"], power["tau"]]).max(), 2)


def _by_delta(values: pd.Series, form: str) -> str:
    *parts, last = (f"{value:{form}} at δ = {delta:g}" for delta, value in values.items())
    return f"{', '.join(parts)} and {last}".replace("-", "−")
