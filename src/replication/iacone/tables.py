"""Table 1, the numbers behind Figure 1, and our additions."""

from itertools import product

import pandas as pd

from replication.build import Build, Draws, wide
from replication.iacone.constants import (
    FEASIBLE_LENGTHS,
    FEASIBLE_ROOTS,
    FRACTIONS,
    LARGEST_KAPPA,
    LENGTH_ORDERS,
    LENGTHS,
    LEVELS,
    ORDERS,
    PAPER,
    STEPS,
    TESTS,
    kappas,
    printed_value,
)
from replication.quantiles import critical_value, quantile_row, rejection_rate, rejection_share


def printed_sizes(build: Build) -> pd.DataFrame:
    """The true size of each printed critical value, at T = 2,000."""
    return _printed_sizes(build.draws("iacone", "limits"), "null;delta={};GLS")


def table_1(build: Build) -> pd.DataFrame:
    """Table 1. Critical values of the GLS sup-Wald test."""
    return wide(build.table("iacone/printed_sizes").set_index(["row", "column"])["ours"])


def rival_critical_values(build: Build) -> pd.DataFrame:
    """Our 5% values for the two rival tests, which the paper uses and does not print."""
    draws = build.draws("iacone", "limits")
    return wide(
        {
            (test, f"delta={d}"): critical_value(draws[f"null;delta={d};{test}"], 0.05, lower=False)
            for test, d in product(("SW", "SG"), LARGEST_KAPPA)
        }
    )


def local_power(build: Build) -> pd.DataFrame:
    """Local power at 5%, at all three break fractions."""
    null = build.draws("iacone", "limits")
    rivals, frames = build.table("iacone/rival_critical_values"), []
    for delta, fraction in product(LARGEST_KAPPA, FRACTIONS):
        shifted = build.draws("iacone", "power" if fraction == 0.5 else "fractions")
        frame = pd.DataFrame({"delta": delta, "tau": fraction, "kappa": [0, *kappas(delta)]})
        for test in TESTS:
            bound = printed_value(delta) if test == "GLS" else rivals.loc[test, f"delta={delta}"]
            by_kappa = [
                null[f"null;delta={delta};{test}"],
                *shifted[f"delta={delta};tau={fraction};{test}"].T,
            ]
            frame[test] = [rejection_rate(each, bound, lower=False) for each in by_kappa]
        frames.append(frame)
    return pd.concat(frames, ignore_index=True)


def lengths(build: Build) -> pd.DataFrame:
    """Our addition: the 5% value at each T, and the true size of the printed one."""
    limits, others, rows = build.draws("iacone", "limits"), build.draws("iacone", "lengths"), []
    for delta, nobs in product(LENGTH_ORDERS, sorted([*LENGTHS, STEPS])):
        cell = f"delta={delta};GLS"
        draws = limits[f"null;{cell}"] if nobs == STEPS else others[f"T={nobs};{cell}"]
        rows.append(
            {
                "delta": delta,
                "T": nobs,
                "critical_value": critical_value(draws, 0.05, lower=False),
                "size_of_printed": rejection_rate(draws, printed_value(delta), lower=False),
            }
        )
    return pd.DataFrame(rows)


def feasible(build: Build) -> pd.DataFrame:
    """Our addition: size and power at 5% with δ and σ² estimated, by the innovations' AR root."""
    draws = build.draws("iacone", "feasible")
    return wide(
        {
            (f"ar={root};T={nobs};delta={delta}", f"{kind};{test}"): rejection_share(
                draws[f"T={nobs};delta={delta};ar={root};{kind};{test}"]
            )
            for root, nobs, delta in product(FEASIBLE_ROOTS, FEASIBLE_LENGTHS, LARGEST_KAPPA)
            for kind, test in product(("size", "power"), TESTS)
        }
    )


def rejected_table_1(build: Build) -> pd.DataFrame:
    """Table 1 from the literal discretised limit, a reading that we rejected."""
    return _printed_sizes(build.draws("iacone", "rejected"), "literal;delta={}")


def _printed_sizes(draws: Draws, label: str) -> pd.DataFrame:
    return pd.DataFrame(
        quantile_row(
            PAPER, "1", f"level={level:.2f}", f"delta={d}", draws[label.format(d)], lower=False
        )
        for level, d in product(LEVELS, ORDERS)
    )
