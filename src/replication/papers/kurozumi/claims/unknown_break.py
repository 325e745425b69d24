"""Section IV with an unknown break: Tables 5 and 6."""

from collections.abc import Iterator

import pandas as pd

from replication.audit.claims import (
    Claim,
    judged,
    more_power,
    rate_error,
    size_controlled,
    span,
)
from replication.core import declare
from replication.core.labels import with_fields
from replication.core.settings import Settings
from replication.core.symbols import spelled
from replication.papers.kurozumi.claims.rows import FALLS, NULL, RISES, exceeds
from replication.papers.kurozumi.constants import UNKNOWN_CONSTANT, UNKNOWN_TRENDING

OWN_FORMS = list(UNKNOWN_CONSTANT[:-1])


@declare.check
def unknown_sizes(
    settings: Settings, table_5: pd.DataFrame, table_6: pd.DataFrame
) -> Iterator[Claim]:
    count = settings.replications("kurozumi", "finite")
    short = with_fields(table_5).query(f"{NULL} and T == 100").iloc[0]
    own, lksn = short[OWN_FORMS], short["LKSN_mu"]
    yield judged(
        "Table 5: at T = 100 the three forms “slightly over-reject”, while LKSN has “a large size "
        "distortion”.",
        "Each form's size is above 0.05 beyond the noise, and under control. LKSN's is not under "
        "control.",
        [
            exceeds(own, 0.05, rate_error(own, count)) & size_controlled(own, count),
            ~size_controlled(lksn, count),
        ],
        f"The forms' sizes run from {span(own)}, and LKSN's is {lksn:.3f}.",
    )
    sizes = with_fields(table_6).query(NULL)[list(UNKNOWN_TRENDING)]
    distorted, others = sizes[["avg-LMd_qd"]].to_numpy(), sizes.drop(columns="avg-LMd_qd")
    yield judged(
        "Table 6: avg after quasi-differencing has “a large size distortion”, unlike the others.",
        "It rejects a true null more often than each other test, beyond the noise.",
        more_power(distorted, others, count, axis=0),
        f"Its sizes run from {span(distorted)}, and the others' from {span(others.to_numpy())}.",
    )


@declare.check
def unknown_power(
    settings: Settings, table_5: pd.DataFrame, table_6: pd.DataFrame
) -> Iterator[Claim]:
    count = settings.replications("kurozumi", "finite")
    constant, trending = with_fields(table_5), with_fields(table_6)
    # The paper sets avg-LMd_qd aside for its size, and its own table has that test ahead.
    sound = [test for test in UNKNOWN_TRENDING if test != "avg-LMd_qd"]
    for claim, rates, best in (
        (
            "Table 5, and the draft: exp is more powerful than inf and avg against a fall.",
            constant.query(FALLS)[OWN_FORMS],
            "exp-LMd_mu",
        ),
        (
            "The draft, whose samples are T = 100 and 200: avg is the most powerful of the three "
            "forms against a rise.",
            constant.query(f"{RISES} and T <= 200")[OWN_FORMS],
            "avg-LMd_mu",
        ),
        (
            "Table 6: with a trend, exp “outperforms the other tests” against a fall, though "
            "LKSN's power “increases when T = 200 and 500”.",
            trending.query(FALLS)[sound],
            "exp-LMd_tau",
        ),
        (
            "Table 6: with a trend, avg is the most powerful against a rise “close to the null”, "
            "which we take as one from 0.95.",
            trending.query("alpha1 == 0.95")[sound],
            "avg-LMd_tau",
        ),
        (
            "Table 6: with a trend, LKSN “becomes most powerful” against a large rise, which we "
            "take as one from 0.7.",
            trending.query("alpha1 == 0.7")[sound],
            "LKSN_tau",
        ),
    ):
        power, rivals = rates[[best]].to_numpy(), rates.drop(columns=best)
        lead = power - rivals
        aside = " We leave out avg-LMd_QD, for its size." if best.endswith("tau") else ""
        yield judged(
            claim,
            f"It leads each rival beyond the noise in some design, and trails so in none.{aside}",
            more_power(power, rivals, count, axis=0),
            f"Its lead runs from {span(lead.to_numpy())}, and is least over "
            f"{spelled(lead.min().idxmin())}.",
        )
