"""Table 1, and the numbers behind the power and MAE figures."""

from itertools import product

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.experiments import Draws
from replication.core.labels import label
from replication.core.rates import rejection_rate
from replication.core.tables import wide
from replication.papers.andreou.constants import (
    BEST,
    BOUNDS,
    CRITICAL_VALUE,
    EXAMPLE,
    FIXED,
    LENGTHS,
    ONE_BREAK,
    RECURSIVE_CRITICAL_VALUE,
    ROOTS,
    SHIFTS,
    STUDIES,
)
from replication.papers.andreou.designs import Power, Size


@declare.table
def table_1(size: Draws) -> pd.DataFrame:
    """Table 1. The size of the OLS CUSUM test at 5%, by the bound on the root."""
    return _sizes(size, as_printed=False)


@declare.table
def rejected_table_1(size: Draws) -> pd.DataFrame:
    """Table 1 with the recolouring as printed, 1 − ρ²: a reading that we rejected."""
    return _sizes(size, as_printed=True)


@declare.table
def power(power: Draws) -> pd.DataFrame:
    """Power at 5% against the size δ of the break, in every design."""
    frames = [_curves(power, name, *design) for name in STUDIES for design in STUDIES[name].designs]
    return pd.concat(frames, ignore_index=True)[["study", "T", "rho", "delta", *BOUNDS]]


@declare.table
def monotonicity(power: pd.DataFrame) -> pd.DataFrame:
    """Each power curve's size, its power at δ = 12, and the most that it falls as δ grows."""
    curves = power.melt(["study", "T", "rho", "delta"], var_name="bound")
    by_curve = curves.dropna().groupby(["study", "T", "rho", "bound"], sort=False)["value"]
    return by_curve.agg(
        size="first", last="last", fall=lambda p: (p.cummax() - p).max()
    ).reset_index()


@declare.table
def variance_errors(power: Draws) -> pd.DataFrame:
    """The mean absolute error of the long-run variance, against 1/(1 − ρ)², with one break."""
    frames = []
    for nobs, rho in product(LENGTHS, ROOTS):
        variances = {b: power[Power(ONE_BREAK, nobs, rho, b, "variance")] for b in BOUNDS}
        errors = {b: np.abs(v - (1 - rho) ** -2).mean(axis=0) for b, v in variances.items()}
        frames.append(pd.DataFrame({"T": nobs, "rho": rho, "delta": SHIFTS, **errors}))
    return pd.concat(frames, ignore_index=True)


@declare.table
def example(power: Draws) -> pd.DataFrame:
    """The opening example: an AR(1) with ρ = 0.5 and T = 100, whose constant breaks."""
    (design,) = STUDIES[EXAMPLE].designs
    roots = power[Power(EXAMPLE, *design, BEST, "root")]
    return _curves(power, EXAMPLE, *design)[["delta", FIXED, BEST]].assign(root=roots.mean(axis=0))


def _curves(power: Draws, name: str, nobs: int, rho: float) -> pd.DataFrame:
    study = STUDIES[name]
    recursive = study.options.get("residuals") == "recursive"
    critical = RECURSIVE_CRITICAL_VALUE if recursive else CRITICAL_VALUE
    rates = {b: (power[Power(name, nobs, rho, b)] > critical).mean(axis=0) for b in study.bounds}
    return pd.DataFrame({"study": name, "T": nobs, "rho": rho, "delta": SHIFTS, **rates})


def _sizes(size: Draws, as_printed: bool) -> pd.DataFrame:
    return wide(
        {
            (label(T=nobs, rho=rho), bound): rejection_rate(
                size[Size(nobs, rho, bound, as_printed)], CRITICAL_VALUE, lower=False
            )
            for nobs, rho, bound in product(LENGTHS, ROOTS, BOUNDS)
        }
    )
