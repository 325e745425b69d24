"""Section 4: size, the response curves, power and dating."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import (
    Cases,
    Claim,
    above,
    below,
    judged,
    more_power,
    rate_error,
    span,
    within,
)
from replication.core import declare
from replication.core.labels import label
from replication.core.settings import Settings
from replication.papers.sibbertsen_kruse.constants import (
    CASES,
    CHANGES,
    NON_STATIONARY,
    PAPER,
    POINTS,
    PRINTED_REPLICATIONS,
    SIZE_FACTOR,
    STATIONARY,
    TITLES,
    change_label,
)


@declare.check
def sizes(settings: Settings, table_1: pd.DataFrame, table_2: pd.DataFrame) -> Iterator[Claim]:
    count = settings.replications(PAPER, "finite")
    levels = np.array([POINTS[column.split(";")[1]] for column in table_1])
    unadjusted = table_1.drop(label(d=1)) / 100
    yield judged(
        "Table 1: with the critical values for d = 1, the test is conservative for smaller d.",
        "Every size is below its level.",
        below(unadjusted, levels, rate_error(unadjusted, count)),
        f"No size is more than {(unadjusted / levels).max(axis=None):.0%} of its level.",
    )
    adjusted = table_2.loc[:, levels == 0.05] / 100
    yield judged(
        "Table 2: with the response curves the size is “satisfying”, with “minor distortions”.",
        "Every 5% test rejects 3% to 7% of series.",
        within(adjusted, 0.03, 0.07, rate_error(adjusted, count)),
        f"They reject {span(100 * adjusted, 1)}%.",
    )


@declare.check
def response_curves(settings: Settings, curves: pd.DataFrame) -> Iterator[Claim]:
    size, level = curves["size"], curves["level"]
    error = np.hypot(
        rate_error(size, settings.replications(PAPER, "quantiles")),
        rate_error(level, PRINTED_REPLICATIONS),
    )
    multiple = size / level
    for fault, bound, column, cases, worst in (
        (
            "rejecting too often",
            f"more than {SIZE_FACTOR} times its level",
            "too liberal",
            below(size, level * SIZE_FACTOR, error),
            curves.loc[multiple.idxmax()],
        ),
        (
            "being too strict",
            f"less than its level over {SIZE_FACTOR}",
            "too strict",
            above(size, level / SIZE_FACTOR, error),
            curves.loc[multiple.idxmin()],
        ),
    ):
        tail = "upper" if worst["point"].endswith("U") else "lower"
        yield judged(
            f"Tables 6 and 7: the curves “approximate critical values”, without {fault}.",
            f"At T = 10,000 and each d from 0.51 to 1.49, no value rejects {bound}.",
            cases,
            f"We count {curves[column].sum()} as {column}. The worst is the "
            f"{TITLES[worst['case']].lower()} {tail} {worst['level']:.0%} value at "
            f"d = {worst['d']}, which rejects {worst['size']:.1%} of series.",
        )


@declare.check
def powers(settings: Settings, table_3: pd.DataFrame, table_4: pd.DataFrame) -> Iterator[Claim]:
    count = settings.replications(PAPER, "finite")

    def exceeds(percents: pd.DataFrame | pd.Series, threshold: float) -> Cases:
        return above(percents / 100, threshold, rate_error(percents / 100, count))

    extreme = table_3.loc[change_label(0, 0.9)]
    yield judged(
        "Table 3: against a break from 0 to 0.9, “the power is almost hundred percent”.",
        "It is above 95% at each date.",
        exceeds(extreme, 0.95),
        f"It is {span(extreme, 1)}%.",
    )
    rises = np.array(
        [[table_3.loc[change_label(low, high)] for low in STATIONARY] for high in NON_STATIONARY]
    )
    smaller, larger = (each.reshape(len(rises), -1) / 100 for each in (rises[:, :-1], rises[:, 1:]))
    yield judged(
        "Table 3: for a given d after a rise, “the power decreases with increasing” d before it.",
        "For each d after the rise, some step up in the earlier d loses power beyond the noise, "
        "and at no date does one gain so.",
        more_power(smaller, larger, count, axis=1),
        f"The largest gain in a step is {np.diff(rises, axis=1).max():.1f} points.",
    )
    both = pd.concat([table_3, table_4], axis=1)
    inside = both.loc[
        [change_label(*each) for each in CHANGES if (each[0] < 0.5) == (each[1] < 0.5)]
    ]
    yield judged(
        "Tables 3 and 4: the test “is able to detect” a change that stays on one side of d = 0.5.",
        "Its power is above its level of 5% against every such change.",
        exceeds(inside, 0.05),
        f"It is {span(inside, 1)}%.",
    )
    widest = both.loc[[change_label(0, 0.4), change_label(1, 0.6)]]
    yield judged(
        "Section 3: the test also has “a high power” against such a change.",
        "The remark names no size of change, so we take the largest on each side, from 0 to 0.4 "
        "and from 1 to 0.6. Power is above 50%.",
        exceeds(widest, 0.5),
        f"It is {span(widest, 1)}%. Over changes of every size, it is above 50% in "
        f"{np.sum(inside.to_numpy() > 50)} of {inside.size} designs.",
    )


@declare.check
def dating(table_5: pd.DataFrame, table_5_errors: pd.DataFrame) -> Iterator[Claim]:
    # Both have the axes design, case and date.
    sds, errors = (
        np.stack([table.filter(like=";sd", axis=0).filter(like=case) for case in CASES], axis=1)
        for table in (table_5, table_5_errors)
    )
    spread, error = sds.mean(axis=2), errors.mean(axis=2)
    measure = "Averaged over the three dates, the standard deviation of the break fraction"
    yield judged(
        "Table 5: the break is dated less well after de-trending.",
        f"{measure} is larger in each design.",
        above(spread[:, 1], spread[:, 0], np.hypot(*error.T)),
        f"It is {span(spread[:, 1] / spread[:, 0], 2)} times as large.",
    )
    yield judged(
        "Table 5: a larger break is dated better.",
        f"{measure} is smaller in the last two designs than in the first two.",
        below(spread[2:], spread[:2], np.hypot(error[2:], error[:2])),
        f"It is {span(spread[2:] / spread[:2], 2)} times as large.",
    )
