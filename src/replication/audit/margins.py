"""Checks that allow for noise by a fixed margin."""

import math

from numpy.typing import ArrayLike

from replication.audit import claims


def judged(claim: str, check: str, passes: ArrayLike, detail: str = "") -> claims.Claim:
    return claims.judged(claim, check, claims.exactly(passes), detail)


def noise(count: int) -> float:
    """Two standard errors of the difference of two rates near one half, to three decimals."""
    return round(2 * math.sqrt(0.5 / count), 3)
