"""Section II: critical values and local power."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from replication.audit.claims import (
    LEAD,
    Cases,
    Claim,
    above,
    below,
    gap_error,
    judged,
    more_power,
    rate_error,
    span,
    within,
)
from replication.core import declare
from replication.core.labels import label, with_fields
from replication.core.settings import Settings
from replication.papers.kurozumi.constants import (
    ALL_FRACTIONS,
    CHOSEN,
    CONSTANT,
    DETRENDED,
    ENVELOPES,
    FALL,
    RISE,
    THETA,
)

INSENSITIVE = 0.15  # at most 5% of a critical value
NEAR_HALF = 0.03
LEADS = "It leads beyond the noise at some θ*, and trails so at none."


@declare.check
def critical_values(printed_sizes: pd.DataFrame) -> Iterator[Claim]:
    cells = printed_sizes.set_index(["row", "column"])

    def by_fraction(test: str) -> tuple[np.ndarray, float]:
        """The 5% values, and the error of the difference of two."""
        chosen = cells.loc[
            [(label(lambda_=f), label(test=test, level=0.05)) for f in ALL_FRACTIONS]
        ]
        return chosen["ours"].to_numpy(), 2**0.5 * chosen["std_error"].mean()

    steady = [by_fraction(test) for test in (*CONSTANT, "LMd_tau")]
    ranges, errors = [np.ptp(values) for values, _ in steady], [error for _, error in steady]
    falling, error = by_fraction("LM_tau")
    yield judged(
        "Table 1a: the critical values are “insensitive to the break fraction”, except those of "
        "LM_τ, which fall with it.",
        f"Each test's 5% values span less than {INSENSITIVE}, and LM_τ's falls by more than "
        "that from λ = 0.1 to 0.9.",
        [below(ranges, INSENSITIVE, errors), above(falling[0] - falling[-1], INSENSITIVE, error)],
        f"The spans run from {span(ranges, 2)}, and LM_τ's value falls by "
        f"{falling[0] - falling[-1]:.2f}.",
    )


@declare.check
def local_rankings(settings: Settings, local_power: pd.DataFrame) -> Iterator[Claim]:
    count = settings.replications("kurozumi", "limits")
    fall, rise = _alternatives(local_power, FALL), _alternatives(local_power, RISE)
    for claim, test, rival, sides in (
        (
            "Figure 2a, and the draft: with no trend, LM “dominates” LMd in both directions.",
            "LM_mu",
            "LMd_mu",
            [fall, rise],
        ),
        (
            "Figure 2b, and the draft: with a trend, LMd “dominates” LM against a fall.",
            "LMd_tau",
            "LM_tau",
            [fall],
        ),
        (
            "Figure 2b: after quasi-differencing, LMd is more powerful than LM against a fall.",
            "LMd_qd",
            "LM_qd",
            [fall],
        ),
        (
            "Figure 2b: after quasi-differencing, LM is more powerful than LMd against a rise "
            "“close to the null”, which we take as θ* ≤ 10.",
            "LM_qd",
            "LMd_qd",
            [rise[rise[RISE] <= 10]],
        ),
    ):
        lead = pd.concat(side[test] - side[rival] for side in sides)
        cases = [more_power(side[test], side[rival], count) for side in sides]
        yield judged(claim, LEADS, cases, f"Its lead runs from {span(lead)}.")

    falls, rises = (side[[*CONSTANT, *DETRENDED]].to_numpy() for side in (fall, rise))
    yield judged(
        "Figure 2, and the draft: a fall in persistence is found “more often” than a rise.",
        "For each LM test, the mean power over our grid of θ* is higher against a fall, beyond "
        "the noise.",
        more_power([falls.mean(axis=0)], [rises.mean(axis=0)], count, axis=0),
        f"The mean lead runs from {span((falls - rises).mean(axis=0))}. At single values of θ* "
        f"it runs from {span(falls - rises)}; the paper notes the bias against small falls.",
    )
    lowest, size = fall[list(DETRENDED)].min(), local_power.loc[label(theta2=0), list(DETRENDED)]
    yield judged(
        "Section II: with a trend, “both tests are biased” against a small fall.",
        "Each test's power at some θ* lies below its size.",
        below(lowest, size, gap_error(lowest, size, count)),
        f"LM's power sinks to {lowest.iloc[0]:.4f} from a size of {size.iloc[0]:.4f}, and LMd's "
        f"to {lowest.iloc[1]:.4f} from {size.iloc[1]:.4f}.",
    )


@declare.check
def half_power(settings: Settings, tangency: pd.DataFrame) -> Iterator[Claim]:
    power, count = tangency.to_numpy(), settings.replications("kurozumi", "limits")
    yield judged(
        "Section II: with the chosen θ₁ and θ₂, each quasi-differenced test “attains a power of "
        "50%” where θ* equals them.",
        f"That power is within {NEAR_HALF} of one half.",
        within(power, 0.5 - NEAR_HALF, 0.5 + NEAR_HALF, rate_error(power, count)),
        f"It runs from {span(power)}.",
    )


@declare.check
def envelope(equal_size_power: pd.DataFrame) -> Iterator[Claim]:
    one, both = ENVELOPES
    bounding, touching, shortfalls, gaps = [], [], [], []
    for test, direction in product(THETA, (RISE, FALL)):
        curves = _alternatives(equal_size_power, direction)
        (kept, _), (told, error) = (_lead(curves, test, thetas) for thetas in (one, both))
        own = THETA[test][0.5][direction == FALL]
        gap, gap_noise = (np.interp(own, curves[direction], each) for each in (told, error))
        bounding.append(_bounds(curves, test, both))
        touching.append(
            _bounds(curves, test, one).all()
            | (bounding[-1].all() & below(gap, NEAR_HALF, gap_noise))
        )
        shortfalls.append([max(-lead.min(), 0) for lead in (kept, told)])
        gaps.append(gap)
    crossed, bounded = np.max(shortfalls, axis=0)
    yield judged(
        "Section II: with θ set to θ*, “the power attains its maximum”.",
        "At equal size, and with the other θ at its true value of 0, which is the kinder reading, "
        "that test does not trail the paper's beyond the noise.",
        bounding,
        f"It trails by at most {bounded:.3f}.",
    )
    yield judged(
        "Section II: each chosen test is “tangent to both envelopes” at a power of 50%.",
        "For each test and direction, one of our two readings of the envelope lies nowhere below "
        f"the test beyond the noise, and comes within {NEAR_HALF} of it at the chosen θ.",
        touching,
        f"With the other θ as in the paper the curves meet, but the envelope falls up to "
        f"{crossed:.3f} below the test. With the other θ at 0 it lies {span(gaps, 2)} above the "
        "point of tangency. The paper concedes that a “more favourable” θ₂ may exist.",
    )


def _alternatives(power: pd.DataFrame, direction: str) -> pd.DataFrame:
    return with_fields(power).query(f"{direction} > 0")


def _lead(curves: pd.DataFrame, test: str, thetas: str) -> tuple[np.ndarray, np.ndarray]:
    """An envelope's lead over the paper's test, and its error."""
    lead = curves[label(test=test, thetas=thetas)] - curves[label(test=test, thetas=CHOSEN)]
    return lead.to_numpy(), curves[label(test=test, thetas=thetas, what="error")].to_numpy()


def _bounds(curves: pd.DataFrame, test: str, thetas: str) -> Cases:
    lead, error = _lead(curves, test, thetas)
    return above(lead, -LEAD * error, error)
