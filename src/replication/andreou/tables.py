"""Table 1, and the numbers behind the power and MAE figures."""

from itertools import product

import numpy as np
import pandas as pd

from replication.andreou.constants import (
    BEST,
    BOUNDS,
    CRITICAL_VALUE,
    EXAMPLE,
    FIXED,
    LENGTHS,
    ONE_BREAK,
    PAPER,
    RECURSIVE_CRITICAL_VALUE,
    ROOTS,
    SHIFTS,
    STUDIES,
)
from replication.build import Build, wide
from replication.quantiles import rejection_rate


def table_1(build: Build) -> pd.DataFrame:
    """Table 1. The size of the OLS CUSUM test at 5%, by the bound on the root."""
    return _sizes(build, "")


def rejected_table_1(build: Build) -> pd.DataFrame:
    """Table 1 with the recolouring as printed, 1 − ρ²: a reading that we rejected."""
    return _sizes(build, ";as_printed")


def power(build: Build) -> pd.DataFrame:
    """Power at 5% against the size δ of the break, in every design."""
    draws, frames = build.draws(PAPER, "power"), []
    for name, study in STUDIES.items():
        recursive = study.options.get("residuals") == "recursive"
        critical = RECURSIVE_CRITICAL_VALUE if recursive else CRITICAL_VALUE
        for nobs, rho in study.designs:
            design = f"{name};T={nobs};rho={rho}"
            rates = {b: (draws[f"{design};{b}"] > critical).mean(axis=0) for b in study.bounds}
            frames.append(
                pd.DataFrame({"study": name, "T": nobs, "rho": rho, "delta": SHIFTS, **rates})
            )
    return pd.concat(frames, ignore_index=True)[["study", "T", "rho", "delta", *BOUNDS]]


def monotonicity(build: Build) -> pd.DataFrame:
    """Each power curve's size, its power at δ = 12, and the most that it falls as δ grows."""
    curves = build.table(f"{PAPER}/power").melt(["study", "T", "rho", "delta"], var_name="bound")
    by_curve = curves.dropna().groupby(["study", "T", "rho", "bound"], sort=False)["value"]
    return by_curve.agg(
        size="first", last="last", fall=lambda p: (p.cummax() - p).max()
    ).reset_index()


def variance_errors(build: Build) -> pd.DataFrame:
    """The mean absolute error of the long-run variance, against 1/(1 − ρ)², with one break."""
    draws, frames = build.draws(PAPER, "power"), []
    for nobs, rho in product(LENGTHS, ROOTS):
        design, truth = f"{ONE_BREAK};T={nobs};rho={rho}", (1 - rho) ** -2
        errors = {b: np.abs(draws[f"{design};{b};variance"] - truth).mean(axis=0) for b in BOUNDS}
        frames.append(pd.DataFrame({"T": nobs, "rho": rho, "delta": SHIFTS, **errors}))
    return pd.concat(frames, ignore_index=True)


def example(build: Build) -> pd.DataFrame:
    """The opening example: an AR(1) with ρ = 0.5 and T = 100, whose constant breaks."""
    table = build.table(f"{PAPER}/power").query("study == @EXAMPLE")[["delta", FIXED, BEST]]
    return table.assign(
        root=build.draws(PAPER, "power")[f"{EXAMPLE};T=100;rho=0.5;root"].mean(axis=0)
    )


def _sizes(build: Build, reading: str) -> pd.DataFrame:
    draws = build.draws(PAPER, "size")
    rows = [f"T={nobs};rho={rho}" for nobs, rho in product(LENGTHS, ROOTS)]
    return wide(
        {
            (row, bound): rejection_rate(
                draws[f"{row};{bound}{reading}"], CRITICAL_VALUE, lower=False
            )
            for row, bound in product(rows, BOUNDS)
        }
    )
