"""Tables 1 to 6 and the numbers in the text. Tests reject at the printed critical values."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.experiments import Draws
from replication.core.labels import label
from replication.core.rates import critical_value, quantile_row, rejection_rate
from replication.core.tables import wide
from replication.papers.kurozumi.constants import (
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
    LONG,
    NEAR_UNIT_ROOTS,
    PAPER,
    PSIS,
    QUASI_DIFFERENCED,
    REJECTED_READINGS,
    RISE,
    STARTS,
    THETA,
    UNKNOWN_CONSTANT,
    UNKNOWN_TRENDING,
    root_pairs,
)
from replication.papers.kurozumi.critical_values import printed_value, rejects_below
from replication.papers.kurozumi.designs import Envelope, Finite, Limit, Local
from replication.papers.kurozumi.tables.envelope import exact_power


@declare.table
def printed_sizes(limits: Draws) -> pd.DataFrame:
    """The true size of each printed critical value."""
    return pd.DataFrame(
        quantile_row(PAPER, table, row, column, limits[key], lower=rejects_below(key.test))
        for table, row, column, key in _printed_quantiles()
    )


@declare.table
def table_1a(printed_sizes: pd.DataFrame) -> pd.DataFrame:
    """Table 1a. Critical values for a known break."""
    return _critical_values(printed_sizes, "1a")


@declare.table
def table_1b(printed_sizes: pd.DataFrame) -> pd.DataFrame:
    """Table 1b. Critical values for an unknown break."""
    return _critical_values(printed_sizes, "1b")


@declare.table
def qd_critical_values(printed_sizes: pd.DataFrame) -> pd.DataFrame:
    """Section II. Critical values of the quasi-differenced tests."""
    return _critical_values(printed_sizes, "text-qd-critical")


@declare.table
def lksn_critical_values(limits: Draws) -> pd.DataFrame:
    """Our critical values for LKSN, which the paper uses and does not print."""
    return wide(
        {
            (test, label(level=level)): critical_value(limits[Limit(test)], level, lower=True)
            for test, level in product(("LKSN_mu", "LKSN_tau"), LEVELS)
        }
    )


@declare.table
def local_power(limits: Draws) -> pd.DataFrame:
    """Asymptotic power against local alternatives, with the break at mid-sample."""
    cells = {}
    for direction, theta in product((FALL, RISE), (0, *LOCAL_GRID)):
        row = label(**{direction: theta})
        for test in KNOWN_TESTS:
            cells[row, test] = _rate(limits, Local(test, direction, theta))
        for test in THETA:
            cells[row, f"{test}_envelope"] = exact_power(limits[Envelope(test, direction, theta)])
    return wide(cells)


@declare.table
def tangency(limits: Draws) -> pd.DataFrame:
    """The power of each quasi-differenced test at its own θ₁ and θ₂, which should be one half."""
    cells = {}
    for test, fraction in product(THETA, FRACTIONS):
        for direction, theta in zip((RISE, FALL), THETA[test][fraction], strict=True):
            key = Local(f"{test}_qd", direction, theta, fraction)
            cells[label(test=key.test, lambda_=fraction), direction] = _rate(limits, key)
    return wide(cells)


@declare.table
def table_2(finite: Draws) -> pd.DataFrame:
    """Table 2. Size and power with a known break and no trend."""
    return _known_break(finite, CONSTANT)


@declare.table
def table_3(finite: Draws) -> pd.DataFrame:
    """Table 3. Size and power with a known break and a trend."""
    return _known_break(finite, DETRENDED + QUASI_DIFFERENCED)


@declare.table
def table_4(finite: Draws) -> pd.DataFrame:
    """Table 4. The effect of the initial value."""
    cells = {}
    for roots, start, test in product(root_pairs(NEAR_UNIT_ROOTS), STARTS, CONSTANT):
        key = Finite(test, LONG, roots, start=start)
        cells[_row(key), label(x0=start, test=test)] = _rate(finite, key)
    return wide(cells)


@declare.table
def table_5(finite: Draws, lksn_critical_values: pd.DataFrame) -> pd.DataFrame:
    """Table 5. Size and power with an unknown break and no trend."""
    return _unknown_break(finite, UNKNOWN_CONSTANT, lksn_critical_values)


@declare.table
def table_6(finite: Draws, lksn_critical_values: pd.DataFrame) -> pd.DataFrame:
    """Table 6. Size and power with an unknown break and a trend."""
    return _unknown_break(finite, UNKNOWN_TRENDING, lksn_critical_values)


@declare.table
def psi_grid(finite: Draws, short_run: Draws, lksn_critical_values: pd.DataFrame) -> pd.DataFrame:
    """Tables 2, 3, 5 and 6 for every ψ, which the paper omits."""
    frames = []
    for psi in PSIS:
        draws, tests = short_run if psi else finite, UNKNOWN_CONSTANT + UNKNOWN_TRENDING
        unknown = _unknown_break(draws, tests, lksn_critical_values, psi)
        rates = _known_break(draws, KNOWN_TESTS, psi).join(unknown)
        frames.append(rates.rename(index={row: label(psi=psi, row=row) for row in rates.index}))
    return pd.concat(frames)


@declare.table
def psi_powers(psi_grid: pd.DataFrame) -> pd.DataFrame:
    """Section IV. Power against a root that rises from 0.8 to 1, at T = 200, by ψ."""
    tests = ("LMd_mu", "LMd_tau", "exp-LMd_mu", "exp-LMd_tau", "avg-LMd_tau", "LKSN_tau")
    cells = {}
    for test, psi in product(tests, (0, 0.5, 0.8)):
        row = label(psi=psi, T=200, alpha1=0.8, alpha2=1)
        column = label(lambda_=0.5, test=test) if test in KNOWN_TESTS else test
        cells[test, label(psi=psi)] = psi_grid.loc[row, column]
    return wide(cells)


@declare.table
def rejected_table_2(rejected: Draws) -> pd.DataFrame:
    """Table 2 with no lagged difference, and with no burn-in: readings that we rejected."""
    cells = {}
    for nobs, reading, roots in product(LENGTHS, REJECTED_READINGS, root_pairs()):
        for fraction, test in product(FRACTIONS, CONSTANT):
            key = Finite(test, nobs, roots, fraction, reading=reading)
            row = label(reading=reading, row=_row(key))
            cells[row, label(lambda_=fraction, test=test)] = _rate(rejected, key)
    return wide(cells)


@declare.table
def rejected_critical_values(limits: Draws) -> pd.DataFrame:
    """Critical values from the formulas as printed: readings that we rejected."""
    rows = []
    for table, row, column, key in _printed_quantiles():
        if table == "text-qd-critical":
            rival = limits[Limit(key.test, key.fraction, as_printed=True)]
        elif key.test.startswith("avg"):  # an integral over Λ = [0.2, 0.8] is 0.6 times the mean
            rival = 0.6 * limits[key]
        elif key.test.startswith("exp"):
            rival = limits[key] + np.log(0.6)
        else:
            continue
        rows.append(quantile_row(PAPER, table, row, column, rival, lower=rejects_below(key.test)))
    return pd.DataFrame(rows)


def _printed_quantiles() -> Iterator[tuple[str, str, str, Limit]]:
    """The table, row, column and null distribution of each printed critical value."""
    for fraction, test, level in product(ALL_FRACTIONS, CONSTANT + DETRENDED, LEVELS):
        yield "1a", label(lambda_=fraction), label(test=test, level=level), Limit(test, fraction)
    for case, form, level in product(("mu", "tau", "qd"), FORMS, LEVELS):
        test = f"{form}-LMd_{case}"
        yield "1b", test, label(level=level), Limit(test)
    for test, fraction in product(QUASI_DIFFERENCED, FRACTIONS):
        yield "text-qd-critical", test, label(lambda_=fraction, level=0.05), Limit(test, fraction)


def _critical_values(sizes: pd.DataFrame, printed_table: str) -> pd.DataFrame:
    return wide(sizes[sizes["table"] == printed_table].set_index(["row", "column"])["ours"])


def _row(key: Finite) -> str:
    return label(T=key.nobs, alpha1=key.roots[0], alpha2=key.roots[1])


def _rate(draws: Draws, key: Finite | Local, bound: float | None = None) -> float:
    """The rejection rate at ``bound``, or else at the printed 5% value."""
    bound = printed_value(key.test, key.fraction) if bound is None else bound
    return rejection_rate(draws[key], bound, lower=rejects_below(key.test))


def _known_break(draws: Draws, tests: tuple[str, ...], psi: float = 0) -> pd.DataFrame:
    cells = {}
    for nobs, roots, fraction, test in product(LENGTHS, root_pairs(), FRACTIONS, tests):
        key = Finite(test, nobs, roots, fraction, psi)
        cells[_row(key), label(lambda_=fraction, test=test)] = _rate(draws, key)
    return wide(cells)


def _unknown_break(
    draws: Draws, tests: tuple[str, ...], lksn: pd.DataFrame, psi: float = 0
) -> pd.DataFrame:
    cells = {}
    for nobs, roots, test in product(LENGTHS, root_pairs(), tests):
        key = Finite(test, nobs, roots, psi=psi)
        cells[_row(key), test] = _rate(draws, key, lksn[label(level=0.05)].get(test))
    return wide(cells)
