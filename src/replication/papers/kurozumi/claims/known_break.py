"""Section IV with a known break: Tables 2 to 4, and the effect of ψ."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from replication.audit.claims import (
    Cases,
    Claim,
    above,
    below,
    gap_error,
    judged,
    more_power,
    rate_error,
    size_controlled,
    span,
    within,
)
from replication.core import declare
from replication.core.labels import label, with_fields
from replication.core.settings import Settings
from replication.core.symbols import spelled
from replication.papers.kurozumi.claims.rows import CHANGED, FALLS, NULL, RISES, exceeds
from replication.papers.kurozumi.constants import (
    CONSTANT,
    FRACTIONS,
    KNOWN_TESTS,
    PSIS,
    QUASI_DIFFERENCED,
    STARTS,
)

CLOSE = 0.02  # of two sizes: three of the paper's own standard errors
ALMOST_ALL = 0.8
DEMEANED = ("LMd_mu", "LMd_tau")


@declare.check
def known_sizes(
    settings: Settings, table_2: pd.DataFrame, table_3: pd.DataFrame
) -> Iterator[Claim]:
    count = settings.replications("kurozumi", "finite")
    sizes = _rates(table_2, NULL, "LM_mu")
    yield judged(
        "Table 2, and the draft: LM_μ has a size “close to 0.05 in all cases”.",
        f"Each size is within {CLOSE} of 0.05.",
        within(sizes, 0.05 - CLOSE, 0.05 + CLOSE, rate_error(sizes, count)),
        f"The sizes run from {span(sizes)}.",
    )
    short = _rates(table_2, f"{NULL} and T == 100", "LMd_mu")
    yield judged(
        "Table 2, and the draft: LMd_μ tends to “slightly over-reject” at T = 100.",
        "Each size is above 0.05 beyond the noise, and under control.",
        exceeds(short, 0.05, rate_error(short, count)) & size_controlled(short, count),
        f"The sizes run from {span(short)}.",
    )
    plain, demeaned = (_rates(table_3, f"{NULL} and T == 200", test) for test in QUASI_DIFFERENCED)
    yield judged(
        "Table 3: the quasi-differenced tests “overly reject” even at T = 200, LMd less than LM.",
        "Beyond the noise, LMd_QD's size is above 0.05 and LM_QD's is larger still.",
        exceeds(demeaned, 0.05, rate_error(demeaned, count))
        & exceeds(plain, demeaned, gap_error(plain, demeaned, count)),
        f"LM_QD's sizes run from {span(plain)}, and LMd_QD's from {span(demeaned)}.",
    )


@declare.check
def known_power(
    settings: Settings, table_2: pd.DataFrame, table_3: pd.DataFrame
) -> Iterator[Claim]:
    count = settings.replications("kurozumi", "finite")
    for claim, table, case in (
        ("Table 2, and the draft: LMd_μ beats LM_μ “in almost all cases”.", table_2, "mu"),
        (
            "Table 3, and the draft: with a trend, too, LMd is more powerful than LM.",
            table_3,
            "tau",
        ),
    ):
        power, rival = (_rates(table, CHANGED, f"{test}_{case}") for test in ("LMd", "LM"))
        error = gap_error(power, rival, count)
        ahead = above(power, rival, error)
        mostly = Cases(*(np.mean(flags) >= ALMOST_ALL for flags in (ahead.surely, ahead.possibly)))
        yield judged(
            claim,
            f"It is ahead in at least {ALMOST_ALL:.0%} of the designs, and in some beyond the "
            "noise. As in the paper, power is not adjusted for size.",
            mostly & exceeds(power, rival, error).any(),
            f"It is ahead in {np.sum(power > rival)} of the {power.size} designs, and clearly so "
            f"in {ahead.surely.sum()}.",
        )
    early_fall, _, late_fall = _rates(table_2, FALLS, "LMd_mu").T
    early_rise, _, late_rise = _rates(table_2, RISES, "LMd_mu").T
    yield judged(
        "Table 2, and the draft: LMd_μ finds an early fall, and a late rise, most easily.",
        "Against falls λ = 0.3 gives more power than λ = 0.7, and against rises less.",
        [more_power(early_fall, late_fall, count), more_power(late_rise, early_rise, count)],
        f"The gain runs from {span(early_fall - late_fall)} for an early fall, and from "
        f"{span(late_rise - early_rise)} for a late rise.",
    )


@declare.check
def initial_value(settings: Settings, table_4: pd.DataFrame) -> Iterator[Claim]:
    count, rates = settings.replications("kurozumi", "finite"), with_fields(table_4)
    strong = rates.query("alpha1 <= 0.95 or alpha2 <= 0.95")
    (plain, plain_far), (demeaned, demeaned_far) = (
        [strong[label(x0=start, test=test)] for start in STARTS] for test in CONSTANT
    )
    size = rates.query(NULL)[label(x0=STARTS[1], test="LMd_mu")]
    yield judged(
        "Table 4, and the draft: from a large initial value LM_μ's power “decreases "
        "dramatically”, while LMd_μ is “robust”.",
        "For roots up to 0.95, x₀ = 10 costs LM_μ over half of its power. It costs LMd_μ under "
        "a tenth, and leaves its size under control.",
        below(plain_far, plain / 2, gap_error(plain_far, plain, count))
        & above(demeaned_far, 0.9 * demeaned, gap_error(demeaned_far, demeaned, count))
        & size_controlled(size, count).all(),
        f"LM_μ's power changes by {span(plain_far - plain)}, and LMd_μ's by "
        f"{span(demeaned_far - demeaned)}.",
    )


@declare.check
def short_run_dynamics(settings: Settings, psi_grid: pd.DataFrame) -> Iterator[Claim]:
    count = min(settings.replications("kurozumi", name) for name in ("finite", "short_run"))

    def rates(psi: float, rows: str, tests: tuple[str, ...]) -> np.ndarray:
        return np.array([_rates(psi_grid, f"psi == {psi} and {rows}", test) for test in tests])

    sizes = np.array([rates(psi, NULL, KNOWN_TESTS) for psi in PSIS])
    moved = sizes[1:] - sizes[0]
    by_test = dict(zip(KNOWN_TESTS, abs(moved).max(axis=(0, 2, 3)), strict=True))
    worst = max(by_test, key=by_test.__getitem__)
    yield judged(
        "Section IV: when ψ is not 0, the sizes are “close to the entries on Tables 2 and 3”.",
        f"Each size moves by at most {CLOSE} from its value at ψ = 0.",
        within(moved, -CLOSE, CLOSE, gap_error(sizes[1:], sizes[0], count)),
        f"The largest move is {by_test.pop(worst):.3f}, for {spelled(worst)}; for the other tests "
        f"it is {max(by_test.values()):.3f}.",
    )
    before, after = (
        np.array([rates(psi, rows, DEMEANED).mean() for rows in (FALLS, RISES)]) for psi in (0, 0.8)
    )
    loss, error = before - after, gap_error(before, after, count)
    yield judged(
        "Section IV: a large ψ costs a “slight” amount of power against a fall, and "
        "“considerably” more against a rise.",
        "At ψ = 0.8 the demeaned LM tests lose power on average against a fall, and more against "
        "a rise, both beyond the noise.",
        [exceeds(loss[0], 0, error[0]), exceeds(loss[1], loss[0], np.hypot(*error))],
        f"The mean loss is {loss[0]:.3f} against a fall and {loss[1]:.3f} against a rise.",
    )


def _rates(table: pd.DataFrame, rows: str, test: str) -> np.ndarray:
    """A test's rates in the rows that meet a query, with one column for each break fraction."""
    columns = [label(lambda_=fraction, test=test) for fraction in FRACTIONS]
    return with_fields(table).query(rows)[columns].to_numpy()
