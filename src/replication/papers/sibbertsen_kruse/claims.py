"""The paper's theorems and what it says in words, checked against our tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import Claim, span
from replication.audit.margins import judged
from replication.core import declare
from replication.papers.sibbertsen_kruse.constants import (
    NON_STATIONARY,
    POINTS,
    STATIONARY,
    change_label,
)


@declare.check
def theorems(growth: pd.DataFrame) -> Iterator[Claim]:
    def over_lengths(rows: str, column: str) -> pd.DataFrame:
        return growth.query(rows).pivot(index=["before", "after"], columns="T", values=column)

    logs = over_lengths("before != after", "median_log_R")
    stated = np.array([before - after for before, after in logs.index])
    yield judged(
        "Theorem 2: the test is consistent against a rise and against a fall.",
        "As T grows, the median of log R moves steadily away from 0, on the stated side.",
        (np.diff(logs) * stated[:, None] > 0).all(axis=1),
    )
    slopes = np.diff(logs)[:, -1] / np.diff(np.log(logs.columns))[-1]
    yield judged(
        "Theorem 2: R is at most of the order T^(d before − d after).",
        "Between the two largest T, the slope of log R on log T is at most that power plus 0.1.",
        slopes <= stated + 0.1,
        "Slope (stated): "
        + ", ".join(f"{ours:.2f} ({power:.1f})" for ours, power in zip(slopes, stated, strict=True))
        + ".",
    )
    for claim, name, errors in (
        (
            "Theorem 3: the estimators of the break are consistent.",
            "root mean squared error of the break fraction",
            over_lengths("before != after", "dating_rmse"),
        ),
        (
            "Theorem 4: R tends to 1 for a stationary series.",
            "median of |log R|",
            over_lengths("before == after", "median_abs_log_R"),
        ),
    ):
        yield judged(
            claim,
            f"The {name} falls with each rise in T.",
            (np.diff(errors) < 0).all(axis=1),
            f"From {span(errors.iloc[:, 0])} down to {span(errors.iloc[:, -1])}.",
        )


@declare.check
def sizes(table_1: pd.DataFrame, table_2: pd.DataFrame, curves: pd.DataFrame) -> Iterator[Claim]:
    unadjusted, adjusted = table_1, table_2
    nominal = np.array([100 * POINTS[column.split(";")[1]] for column in adjusted])
    below_one = unadjusted.drop("d=1.00") / nominal
    yield judged(
        "Table 1: with the critical values for d = 1, the test is conservative for smaller d.",
        "Every size is below its level.",
        below_one < 1,
        f"Size over level: {span(below_one, 2)}.",
    )
    gaps = adjusted.filter(regex=";5[LU]") - 5
    yield judged(
        "Table 2: with the response curves, the size is satisfactory.",
        "Every size at 5% lies within 3% to 7%.",
        abs(gaps) <= 2,
        f"Sizes: {span(gaps + 5, 1)}%.",
    )
    worst = curves.loc[(curves["size"] - curves["level"]).abs().idxmax()]
    yield judged(
        "Tables 6 and 7: the response curves give the critical values for d from 0.51 to 1.49.",
        "No printed value is unsafe: off its level by a factor of 1.5, and by 3 standard errors.",
        curves["unsafe"] == 0,
        f"The worst, {worst['case']} {worst['point']} at d = {worst['d']}, "
        f"rejects {worst['size']:.1%}.",
    )


@declare.check
def powers(table_3: pd.DataFrame, table_4: pd.DataFrame, table_5: pd.DataFrame) -> Iterator[Claim]:
    tables = [table_3, table_4]
    extreme = np.array([table.loc["d=0.00->0.90"] for table in tables])
    yield judged(
        "Tables 3 and 4: power against a break from 0 to 0.9 is almost 100%.",
        "It is at least 95%.",
        extreme >= 95,
        f"Power: {span(extreme, 1)}%.",
    )
    rises = np.array(
        [
            [[table.loc[change_label(low, high)] for low in STATIONARY] for high in NON_STATIONARY]
            for table in tables
        ]
    )
    yield judged(
        "Tables 3 and 4: for a given d after a rise, power falls as d before it grows.",
        "Along each such row of designs, no step gains over 2 points.",
        (np.diff(rises, axis=2) <= 2).all(axis=2),
    )
    within = np.array([table.iloc[2 * len(STATIONARY) * len(NON_STATIONARY) :] for table in tables])
    yield judged(
        "Tables 3 and 4: the test also has high power within either region.",
        "Power is at least 50%.",
        within >= 50,
        f"Power: {span(within, 1)}%.",
    )
    sds = table_5.filter(like=";sd", axis=0)
    demeaned, detrended = (sds.filter(like=case).to_numpy() for case in ("demeaned", "detrended"))
    yield judged(
        "Table 5: the break is dated less precisely after de-trending.",
        "The standard deviation is larger.",
        detrended > demeaned,
    )
    yield judged(
        "Table 5: a larger break is dated more precisely.",
        "The standard deviation is smaller in the last two designs than in the first two.",
        sds.iloc[2:].to_numpy() < sds.iloc[:2].to_numpy(),
    )


@declare.check
def application(fragility: pd.DataFrame, inflation: pd.DataFrame) -> Iterator[Claim]:
    variants = fragility
    plain, standardised = (
        variants["R"].filter(like=name).iloc[0] for name in ("printed", "standard")
    )
    yield judged(
        "Section 2: R does not depend on the estimate of the long-run variance.",
        "On US inflation, the plain and the standardised R are within 5% of each other.",
        abs(plain / standardised - 1) <= 0.05,
        f"They are {plain:.3f} and {standardised:.3f}.",
    )
    rejects = variants["R"] > variants["5U"]
    yield judged(
        "Section 5: the persistence of US inflation fell, at the 5% level.",
        "R passes the printed 5% curve, with the vintage and statistic that give the paper's R.",
        rejects.iloc[0],
        f"R is {standardised:.3f} against {variants['5U'].iloc[0]:.3f}.",
    )
    yield judged(
        "Section 5: the same, with the formula as printed or with revised data.",
        "R passes the printed 5% curve.",
        rejects.iloc[1:],
        f"R runs from {span(variants['R'].iloc[1:])}.",
    )
    later = inflation.loc["after"]
    yield judged(
        "Section 5: there is no further break after 1982.",
        "R on the later subsample stays below the printed 10% curve.",
        later["R"] < later["10U"],
        f"R is {later['R']:.3f} against {later['10U']:.3f}.",
    )
