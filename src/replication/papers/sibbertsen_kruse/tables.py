"""Tables 1 to 7, and our checks of the response curves and the theorems."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd
from numpy.polynomial import polynomial

from replication.audit.rules import MOST_Z, binomial_z
from replication.core import declare
from replication.core.experiments import Draws
from replication.core.labels import label
from replication.core.rates import critical_value, rejection_rate
from replication.core.tables import SIGNIFICANT_DIGITS, wide
from replication.papers.sibbertsen_kruse.constants import (
    CASES,
    CHANGES,
    CURVE_ORDERS,
    FRACTIONS,
    GROWING_CHANGES,
    GROWING_CONSTANTS,
    GROWING_LENGTHS,
    ORDERS,
    POINTS,
    RANDOM_CHANGES,
    SHORT_CURVE_ORDERS,
    change_label,
    random_change_label,
)
from replication.papers.sibbertsen_kruse.critical_values import UNADJUSTED, printed_curve
from replication.papers.sibbertsen_kruse.designs import Dated, Growing, Null, Tested
from replication.papers.sibbertsen_kruse.response_curves import general_to_specific

PRINTED_REPLICATIONS = 20_000
UNSAFE_FACTOR = 1.5


@declare.table
def table_1(finite: Draws) -> pd.DataFrame:
    """Table 1. Size in percent with the critical values for d = 1."""
    cells = {}
    for d, case, point in product(ORDERS, CASES, POINTS):
        ratios = finite[Tested(case, (d, d), reading="unadjusted")]
        rate = _rate(ratios, UNADJUSTED[case][point], point)
        cells[label(d=d), label(case=case, point=point)] = 100 * rate
    return wide(cells)


@declare.table
def table_2(finite: Draws) -> pd.DataFrame:
    """Table 2. Size in percent with the printed response curves."""
    return _sizes(finite, "plain")


@declare.table
def table_3(finite: Draws) -> pd.DataFrame:
    """Table 3. Power in percent, de-meaned. It takes the standardised statistic."""
    return _powers(finite, "demeaned")


@declare.table
def table_4(finite: Draws) -> pd.DataFrame:
    """Table 4. Power in percent, de-trended. It takes the plain statistic."""
    return _powers(finite, "detrended")


@declare.table
def table_5(finite: Draws) -> pd.DataFrame:
    """Table 5. The mean and the standard deviation of the estimated break fraction."""
    cells = {}
    for row, column, fractions in _break_fractions(finite):
        cells[label(row=row, of="mean"), column] = fractions.mean()
        cells[label(row=row, of="sd"), column] = fractions.std(ddof=1)
    return wide(cells)


@declare.table
def table_5_errors(finite: Draws) -> pd.DataFrame:
    """The Monte Carlo errors of Table 5."""
    cells = {}
    for row, column, fractions in _break_fractions(finite):
        sd, root = fractions.std(), np.sqrt(len(fractions))
        cells[label(row=row, of="mean"), column] = sd / root
        cells[label(row=row, of="sd"), column] = np.std((fractions - fractions.mean()) ** 2) / (
            2 * sd * root
        )
    return wide(cells)


@declare.table
def table_6(quantiles: Draws) -> pd.DataFrame:
    """Table 6. Our refit of the response curves, de-meaned."""
    return _refit(quantiles, "demeaned")


@declare.table
def table_7(quantiles: Draws) -> pd.DataFrame:
    """Table 7. Our refit of the response curves, de-trended."""
    return _refit(quantiles, "detrended")


@declare.table
def curves(quantiles: Draws, table_6: pd.DataFrame, table_7: pd.DataFrame) -> pd.DataFrame:
    """The printed curves beside our quantiles and refit at every d, with their true sizes."""
    table = _curve_sizes(quantiles, 10_000, CURVE_ORDERS)
    for case, refit in zip(CASES, (table_6, table_7), strict=True):
        for point, coefficients in refit.iterrows():
            chosen = (table["case"] == case) & (table["point"] == point)
            table.loc[chosen, "refit"] = polynomial.polyval(CURVE_ORDERS, coefficients.to_numpy())
    return table


@declare.table
def curve_summary(curves: pd.DataFrame, shorter: Draws) -> pd.DataFrame:
    """How many printed critical values agree with our draws, by range of d and simulated length."""
    long, short = curves, _curve_sizes(shorter, 2000, SHORT_CURVE_ORDERS)
    groups = {
        "T=10000, d 0.51 to 0.70": long.query("d <= 0.7"),
        "T=10000, d 0.71 to 1.30": long.query("0.7 < d <= 1.3"),
        "T=10000, d 1.31 to 1.49": long.query("d > 1.3"),
        "T=2000, d 0.51 to 0.70": short,
    }
    return pd.DataFrame(
        {
            "row": f"{case}, {name}",
            "values": len(cells),
            "agree": (cells["z"].abs() <= MOST_Z).sum(),
            "unsafe": cells["unsafe"].sum(),
        }
        for name, group in groups.items()
        for case, cells in group.groupby("case")
    )


@declare.table
def growth(checks: Draws) -> pd.DataFrame:
    """Theorems 2 to 4: R and the estimated break as T grows, with the break at mid-sample."""
    rows = []
    constant = [(d, d) for d in GROWING_CONSTANTS]
    for (before, after), nobs in product([*GROWING_CHANGES, *constant], GROWING_LENGTHS):
        logs = np.log(checks[Growing("R", nobs, (before, after))])
        row = {"before": before, "after": after, "T": nobs, "median_log_R": np.median(logs)}
        row["median_abs_log_R"] = np.median(abs(logs))
        if before != after:
            fractions = checks[Growing("percent", nobs, (before, after))] / 100
            row["dating_rmse"] = np.sqrt(np.mean((fractions - 0.5) ** 2))
        rows.append(row)
    return pd.DataFrame(rows)


@declare.table
def rejected_table_2(finite: Draws) -> pd.DataFrame:
    """Table 2 with the standardised statistic, a reading that we rejected."""
    return _sizes(finite, "standardised")


@declare.table
def rejected_powers(checks: Draws) -> pd.DataFrame:
    """Tables 3 and 4 with their statistics swapped, and Table 3 with the regimes not joined."""
    readings = (("swapped", "demeaned"), ("swapped", "detrended"), ("unjoined", "demeaned"))
    return pd.concat(
        (
            _powers(checks, case, reading).add_prefix(label(reading=reading, case=case, column=""))
            for reading, case in readings
        ),
        axis=1,
    )


def _rate(ratios: np.ndarray, critical: float | np.ndarray, point: str) -> float:
    return rejection_rate(ratios, critical, lower=point.endswith("L"))


def _quantile(ratios: np.ndarray, point: str) -> float:
    return critical_value(ratios, POINTS[point], lower=point.endswith("L"))


def _sizes(finite: Draws, statistic: str) -> pd.DataFrame:
    cells = {}
    for d, case, point in product(ORDERS, CASES, POINTS):
        critical = printed_curve(case, point, finite[Tested("d", (d, d))])
        rate = _rate(finite[Tested(case, (d, d), reading=statistic)], critical, point)
        cells[label(d=d), label(case=case, point=point)] = 100 * rate
    return wide(cells)


def _powers(draws: Draws, case: str, reading: str = "") -> pd.DataFrame:
    cells = {}
    for change, fraction in product(CHANGES, FRACTIONS):
        point = "5L" if change[0] < change[1] else "5U"
        critical = printed_curve(case, point, draws[Tested("d", change, fraction, reading)])
        rate = _rate(draws[Tested(case, change, fraction, reading)], critical, point)
        cells[change_label(*change), label(tau=fraction)] = 100 * rate
    return wide(cells)


def _break_fractions(finite: Draws) -> Iterator[tuple[str, str, np.ndarray]]:
    for spans, case, fraction in product(RANDOM_CHANGES, CASES, FRACTIONS):
        fractions = finite[Dated(case, spans, fraction)] / 100
        yield random_change_label(*spans), label(case=case, tau=fraction), fractions


def _curve_sizes(draws: Draws, nobs: int, orders: np.ndarray) -> pd.DataFrame:
    rows = []
    for d in orders:
        for case, ratios in zip(CASES, draws[Null(nobs, d)].T, strict=True):
            for point, level in POINTS.items():
                printed = float(printed_curve(case, point, d))
                size = _rate(ratios, printed, point)
                z = binomial_z(size, len(ratios), level, PRINTED_REPLICATIONS)
                far = not level / UNSAFE_FACTOR <= size <= level * UNSAFE_FACTOR
                rows.append(
                    {
                        "case": case,
                        "point": point,
                        "d": d,
                        "printed": printed,
                        "quantile": _quantile(ratios, point),
                        "level": level,
                        "size": size,
                        "z": z,
                        "unsafe": int(far and abs(z) > MOST_Z),
                    }
                )
    return pd.DataFrame(rows)


def _refit(draws: Draws, case: str) -> pd.DataFrame:
    by_order = (draws[Null(10_000, d)][:, CASES.index(case)] for d in CURVE_ORDERS)
    quantiles = pd.DataFrame({point: _quantile(r, point) for point in POINTS} for r in by_order)
    # To the digits that the table `curves` holds, so that the refit follows from that table alone.
    rounded = quantiles.map(lambda value: float(f"{value:.{SIGNIFICANT_DIGITS}g}"))
    fits = {point: general_to_specific(CURVE_ORDERS, rounded[point]) for point in POINTS}
    table = pd.DataFrame(fits).T.add_prefix("beta").rename_axis("row")
    table.attrs["digits"] = 12  # the terms nearly cancel, so every decimal counts
    return table
