"""Tables 1 to 6 and the numbers in the text. Tests reject at the printed critical values."""

from collections.abc import Callable, Iterator
from itertools import product

import numpy as np
import pandas as pd

from replication.build import Build, Draws, fields_of, wide
from replication.kurozumi.constants import (
    ALL_FRACTIONS,
    CONSTANT,
    DETRENDED,
    FALL,
    FORMS,
    FRACTIONS,
    KNOWN_TESTS,
    LENGTHS,
    LEVELS,
    LOCAL_GRID,
    PAPER,
    PSIS,
    QUASI_DIFFERENCED,
    RISE,
    THETA,
    printed_value,
    rejects_below,
    root_pairs,
)
from replication.quantiles import critical_value, quantile_row, rejection_rate

UNKNOWN_CONSTANT = (*(f"{form}-LMd_mu" for form in FORMS), "LKSN_mu")
UNKNOWN_TRENDING = (*(f"{form}-LMd_{case}" for case in ("tau", "qd") for form in FORMS), "LKSN_tau")
ROWS = [f"T={nobs};{roots}" for nobs in LENGTHS for roots in root_pairs()]


def printed_sizes(build: Build) -> pd.DataFrame:
    """The true size of each printed critical value."""
    return pd.DataFrame(
        quantile_row(PAPER, table, row, column, draws, lower=rejects_below(row))
        for table, row, column, draws in _null_cells(build)
    )


def table_1a(build: Build) -> pd.DataFrame:
    """Table 1a. Critical values for a known break."""
    return _critical_values(build, "1a")


def table_1b(build: Build) -> pd.DataFrame:
    """Table 1b. Critical values for an unknown break."""
    return _critical_values(build, "1b")


def qd_critical_values(build: Build) -> pd.DataFrame:
    """Section II. Critical values of the quasi-differenced tests."""
    return _critical_values(build, "text-qd-critical")


def lksn_critical_values(build: Build) -> pd.DataFrame:
    """Our critical values for LKSN, which the paper uses and does not print."""
    draws = build.draws("kurozumi", "limits")
    return wide(
        {
            (test, f"level={level:.2f}"): critical_value(draws[f"null;{test}"], level, lower=True)
            for test, level in product(("LKSN_mu", "LKSN_tau"), LEVELS)
        }
    )


def local_power(build: Build) -> pd.DataFrame:
    """Asymptotic power against local alternatives, with the break at mid-sample."""
    draws, rate = build.draws("kurozumi", "limits"), _rate_of(build)
    cells: dict[tuple[str, str], float] = {}
    for direction, theta in product((FALL, RISE), (0, *LOCAL_GRID)):
        row = f"{direction}={theta}"
        cells |= {(row, test): rate(draws, f"local;{row};{test}") for test in KNOWN_TESTS}
        for test in THETA:
            null, shifted = draws[f"local;{row};{test}_envelope"].T
            bound = critical_value(null, 0.05, lower=True)
            cells[row, f"{test}_envelope"] = rejection_rate(shifted, bound, lower=True)
    return wide(cells)


def tangency(build: Build) -> pd.DataFrame:
    """The power of each quasi-differenced test at its own θ₁ and θ₂, which should be one half."""
    draws = build.draws("kurozumi", "limits")
    return wide(
        {
            (f"{test}_qd;lambda={fraction}", direction): rejection_rate(
                draws[f"local;tangent;{test}_qd;lambda={fraction};{direction}"],
                printed_value(f"{test}_qd", fraction),
                lower=True,
            )
            for test, fraction, direction in product(THETA, FRACTIONS, (RISE, FALL))
        }
    )


def table_2(build: Build) -> pd.DataFrame:
    """Table 2. Size and power with a known break and no trend."""
    return _known_break(build, CONSTANT)


def table_3(build: Build) -> pd.DataFrame:
    """Table 3. Size and power with a known break and a trend."""
    return _known_break(build, DETRENDED + QUASI_DIFFERENCED)


def table_4(build: Build) -> pd.DataFrame:
    """Table 4. The effect of the initial value."""
    draws, rate = build.draws("kurozumi", "finite"), _rate_of(build)
    labels = [label.split(";") for label in draws if label.startswith("T=1000")]
    return wide({(";".join(x[:3]), ";".join(x[3:])): rate(draws, ";".join(x)) for x in labels})


def table_5(build: Build) -> pd.DataFrame:
    """Table 5. Size and power with an unknown break and no trend."""
    return _unknown_break(build, UNKNOWN_CONSTANT)


def table_6(build: Build) -> pd.DataFrame:
    """Table 6. Size and power with an unknown break and a trend."""
    return _unknown_break(build, UNKNOWN_TRENDING)


def psi_grid(build: Build) -> pd.DataFrame:
    """Tables 2, 3, 5 and 6 for every ψ, which the paper omits."""
    return pd.concat(
        _known_break(build, KNOWN_TESTS, psi)
        .join(_unknown_break(build, UNKNOWN_CONSTANT + UNKNOWN_TRENDING, psi))
        .rename(index=f"psi={psi};{{}}".format)
        for psi in PSIS
    )


def psi_powers(build: Build) -> pd.DataFrame:
    """Section IV. Power against a root that rises from 0.8 to 1, at T = 200, by ψ."""
    grid = build.table("kurozumi/psi_grid").rename(columns=lambda c: c.removeprefix("lambda=0.5;"))
    tests = ("LMd_mu", "LMd_tau", "exp-LMd_mu", "exp-LMd_tau", "avg-LMd_tau", "LKSN_tau")
    return wide(
        {
            (test, f"psi={psi}"): grid.loc[f"psi={psi};T=200;alpha1=0.8;alpha2=1", test]
            for test, psi in product(tests, (0, 0.5, 0.8))
        }
    )


def rejected_table_2(build: Build) -> pd.DataFrame:
    """Table 2 with no lagged difference, and with no burn-in: readings that we rejected."""
    draws, rate = build.draws("kurozumi", "rejected"), _rate_of(build)
    cells = {}
    for label in draws:
        design, reading = label.rsplit(";", 1)
        *row, fraction, test = design.split(";")
        cells[";".join([reading, *row]), f"{fraction};{test}"] = rate(draws, label, test)
    return wide(cells)


def rejected_critical_values(build: Build) -> pd.DataFrame:
    """Critical values from the formulas as printed: readings that we rejected."""
    rows = []
    for table, row, column, draws in _null_cells(build, ";as_printed"):
        # An integral over Λ = [0.2, 0.8] is 0.6 times the mean.
        integral = {"avg": 0.6 * draws, "exp": draws + np.log(0.6)}
        if table == "text-qd-critical" or row[:3] in integral:
            rival = integral.get(row[:3], draws)
            rows.append(quantile_row(PAPER, table, row, column, rival, lower=rejects_below(row)))
    return pd.DataFrame(rows)


def _null_cells(build: Build, qd_suffix: str = "") -> Iterator[tuple[str, str, str, np.ndarray]]:
    """The table, row, column and null draws of each printed critical value."""
    draws = build.draws("kurozumi", "limits")
    for fraction, test, level in product(ALL_FRACTIONS, CONSTANT + DETRENDED, LEVELS):
        row = f"lambda={fraction}"
        yield "1a", row, f"{test};level={level:.2f}", draws[f"null;{row};{test}"]
    for case, form, level in product(("mu", "tau", "qd"), FORMS, LEVELS):
        yield "1b", f"{form}-LMd_{case}", f"level={level:.2f}", draws[f"null;{form}-LMd_{case}"]
    for test, fraction in product(QUASI_DIFFERENCED, FRACTIONS):
        at = f"lambda={fraction}"
        yield "text-qd-critical", test, f"{at};level=0.05", draws[f"null;{at};{test}{qd_suffix}"]


def _critical_values(build: Build, printed_table: str) -> pd.DataFrame:
    cells = build.table("kurozumi/printed_sizes")
    return wide(cells[cells["table"] == printed_table].set_index(["row", "column"])["ours"])


def _rate_of(build: Build) -> Callable[..., float]:
    """The 5% rejection rate of a cell, whose label ends in its test unless that is given."""
    lksn = build.table("kurozumi/lksn_critical_values")["level=0.05"]

    def rate(draws: Draws, label: str, test: str = "") -> float:
        test = test or label.rsplit(";", 1)[1]
        fraction = fields_of(label).get("lambda", 0.5)
        bound = lksn[test] if test in lksn else printed_value(test, fraction)
        return rejection_rate(draws[label], bound, lower=rejects_below(test))

    return rate


def _finite_rates(build: Build, columns: list[str], psi: float) -> pd.DataFrame:
    draws, rate = build.draws("kurozumi", "short_run" if psi else "finite"), _rate_of(build)
    return wide({(r, c): rate(draws, f"psi={psi};{r};{c}") for r, c in product(ROWS, columns)})


def _known_break(build: Build, tests: tuple[str, ...], psi: float = 0) -> pd.DataFrame:
    return _finite_rates(build, [f"lambda={at};{test}" for at in FRACTIONS for test in tests], psi)


def _unknown_break(build: Build, tests: tuple[str, ...], psi: float = 0) -> pd.DataFrame:
    rates = _finite_rates(build, [f"lambda=0.5;{test}" for test in tests], psi)
    return rates.set_axis(tests, axis=1)
