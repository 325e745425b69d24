"""What the paper says in words and shows only in Figure 1, checked against our tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import Claim, span
from replication.audit.margins import judged, noise
from replication.core import declare
from replication.core.labels import with_fields
from replication.core.settings import Settings
from replication.papers.iacone.constants import LENGTHS


@declare.check
def critical_values(table_1: pd.DataFrame, lengths: pd.DataFrame) -> Iterator[Claim]:
    values = table_1.loc["level=0.05"]
    yield judged(
        "The critical values depend on δ.",
        "The 5% value rises with each step in δ.",
        np.diff(values) > 0,
        f"It runs from {span(values, 2)}.",
    )
    longest = lengths.query(f"T == {max(LENGTHS)}")
    yield judged(
        "Table 1 holds asymptotic critical values.",
        f"At T = {max(LENGTHS):,}, each printed 5% value rejects 4% to 6%.",
        abs(longest["size_of_printed"] - 0.05) <= 0.01,
        "Size (δ): "
        + ", ".join(f"{row.size_of_printed:.3f} ({row.delta:g})" for row in longest.itertuples())
        + ".",
    )


@declare.check
def power(settings: Settings, local_power: pd.DataFrame) -> Iterator[Claim]:
    power = local_power.query("kappa > 0")
    middle = power.query("tau == 0.5")
    for claim, lead in (
        (
            "Figure 1: the GLS test has more power than both rivals.",
            middle["GLS"] - middle[["SW", "SG"]].max(axis=1),
        ),
        (
            "Figure 1: the fixed-b test has more power than the self-normalised one.",
            middle.eval("SW - SG"),
        ),
        (
            "Breaks at 0.25 and 0.75 give the same ranking.",
            -np.diff(power.query("tau != 0.5")[["GLS", "SW", "SG"]]).max(axis=1),
        ),
    ):
        margin = noise(
            settings.replications("iacone", "power" if "Figure" in claim else "fractions")
        )
        check = f"At no δ and κ is the lead below −{margin}."
        yield judged(claim, check, lead >= -margin, f"Lead: {span(lead)}.")
    leads = middle.eval("GLS - SW").groupby(middle["delta"]).max()
    yield judged(
        "Figure 1: the GLS test's lead grows with the distance of δ from 0.",
        "Its largest lead over the fixed-b test grows at each step away from δ = 0.",
        np.diff(leads) * np.sign(leads.index[1:] + leads.index[:-1]) > 0,
        "Lead (δ): " + ", ".join(f"{lead:.2f} ({d:g})" for d, lead in leads.items()) + ".",
    )
    yield judged(
        "Figure 1: the GLS test has notably more power even at δ = 0.",
        "Its largest lead over the fixed-b test there is at least 0.05.",
        leads[0] >= 0.05,
        f"The lead is {leads[0]:.2f}.",
    )


@declare.check
def feasible_test(feasible: pd.DataFrame) -> Iterator[Claim]:
    sizes = with_fields(feasible).query("ar == 0")["size;GLS"]
    yield judged(
        "A feasible test follows from local Whittle estimates of δ and σ².",
        "With white innovations and our simulated null, its size at 5% lies within 3% to 7%.",
        abs(sizes - 0.05) <= 0.02,
        f"Sizes: {span(sizes)}.",
    )
