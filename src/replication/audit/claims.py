"""The verdict on what a paper says in words."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Claim:
    claim: str
    check: str
    evidence: str
    verdict: str


def judged(claim: str, check: str, passes: ArrayLike, detail: str = "") -> Claim:
    """A claim holds if every case passes its check, holds in part if half do, and else fails."""
    cases = np.asarray(passes, dtype=bool).ravel()
    if not cases.size:
        raise ValueError(f"No case checks the claim: {claim}")
    verdict = "holds" if cases.all() else "holds in part" if cases.mean() >= 0.5 else "fails"
    count = f"{cases.sum()} of {cases.size} cases pass. " if cases.size > 1 else ""
    return Claim(claim, check, (count + detail).strip(), verdict)


def noise(count: int) -> float:
    """Two standard errors of the difference of two rates near one half, to three decimals."""
    return round(2 * math.sqrt(0.5 / count), 3)


def span(values: ArrayLike, digits: int = 3) -> str:
    return f"{np.min(values):.{digits}f} to {np.max(values):.{digits}f}"
