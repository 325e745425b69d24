"""Tables 1 to 7, and our checks of the response curves and the theorems."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd
from numpy.polynomial import polynomial

from replication.audit.rules import MOST_Z, binomial_z
from replication.build import Build, Draws, wide
from replication.quantiles import critical_value, rejection_rate
from replication.sibbertsen_kruse.constants import (
    CASES,
    CHANGES,
    CURVE_ORDERS,
    FRACTIONS,
    GROWING_CHANGES,
    GROWING_CONSTANTS,
    GROWING_LENGTHS,
    ORDERS,
    PAPER,
    POINTS,
    RANDOM_CHANGES,
    SHORT_CURVE_ORDERS,
    UNADJUSTED,
    change_label,
    printed_curve,
    random_change_label,
)
from replication.sibbertsen_kruse.response_curves import general_to_specific

PRINTED_REPLICATIONS = 20_000
UNSAFE_FACTOR = 1.5


def table_1(build: Build) -> pd.DataFrame:
    """Table 1. Size in percent with the critical values for d = 1."""
    draws, cells = build.draws(PAPER, "finite"), {}
    for d, case, point in product(ORDERS, CASES, POINTS):
        ratios = draws[f"size;d={d:.2f};{case};unadjusted"]
        cells[f"d={d:.2f}", f"{case};{point}"] = 100 * _rate(ratios, UNADJUSTED[case][point], point)
    return wide(cells)


def table_2(build: Build) -> pd.DataFrame:
    """Table 2. Size in percent with the printed response curves."""
    return _sizes(build, "plain")


def table_3(build: Build) -> pd.DataFrame:
    """Table 3. Power in percent, de-meaned. It takes the standardised statistic."""
    return _powers(build.draws(PAPER, "finite"), "demeaned")


def table_4(build: Build) -> pd.DataFrame:
    """Table 4. Power in percent, de-trended. It takes the plain statistic."""
    return _powers(build.draws(PAPER, "finite"), "detrended")


def table_5(build: Build) -> pd.DataFrame:
    """Table 5. The mean and the standard deviation of the estimated break fraction."""
    cells = {}
    for row, column, fractions in _break_fractions(build):
        cells[f"{row};mean", column] = fractions.mean()
        cells[f"{row};sd", column] = fractions.std(ddof=1)
    return wide(cells)


def table_5_errors(build: Build) -> pd.DataFrame:
    """The Monte Carlo errors of Table 5."""
    cells = {}
    for row, column, fractions in _break_fractions(build):
        sd, root = fractions.std(), np.sqrt(len(fractions))
        cells[f"{row};mean", column] = sd / root
        cells[f"{row};sd", column] = np.std((fractions - fractions.mean()) ** 2) / (2 * sd * root)
    return wide(cells)


def table_6(build: Build) -> pd.DataFrame:
    """Table 6. Our refit of the response curves, de-meaned."""
    return _refit(build, "demeaned")


def table_7(build: Build) -> pd.DataFrame:
    """Table 7. Our refit of the response curves, de-trended."""
    return _refit(build, "detrended")


def curves(build: Build) -> pd.DataFrame:
    """The printed curves beside our quantiles and refit at every d, with their true sizes."""
    table = _curve_sizes(build, 10_000, CURVE_ORDERS)
    for case, name in zip(CASES, ("table_6", "table_7"), strict=True):
        for point, coefficients in build.table(f"{PAPER}/{name}").iterrows():
            chosen = (table["case"] == case) & (table["point"] == point)
            table.loc[chosen, "refit"] = polynomial.polyval(CURVE_ORDERS, coefficients.to_numpy())
    return table


def curve_summary(build: Build) -> pd.DataFrame:
    """How many printed critical values agree with our draws, by range of d and simulated length."""
    long, short = build.table(f"{PAPER}/curves"), _curve_sizes(build, 2000, SHORT_CURVE_ORDERS)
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


def growth(build: Build) -> pd.DataFrame:
    """Theorems 2 to 4: R and the estimated break as T grows, with the break at mid-sample."""
    draws, rows = build.draws(PAPER, "checks"), []
    constant = [(d, d) for d in GROWING_CONSTANTS]
    for (before, after), nobs in product([*GROWING_CHANGES, *constant], GROWING_LENGTHS):
        label = f"T={nobs};{change_label(before, after)}"
        logs = np.log(draws[f"{label};R"])
        row = {"before": before, "after": after, "T": nobs, "median_log_R": np.median(logs)}
        row["median_abs_log_R"] = np.median(abs(logs))
        if before != after:
            row["dating_rmse"] = np.sqrt(np.mean((draws[f"{label};percent"] / 100 - 0.5) ** 2))
        rows.append(row)
    return pd.DataFrame(rows)


def rejected_table_2(build: Build) -> pd.DataFrame:
    """Table 2 with the standardised statistic, a reading that we rejected."""
    return _sizes(build, "standardised")


def rejected_powers(build: Build) -> pd.DataFrame:
    """Tables 3 and 4 with their statistics swapped, and Table 3 with the regimes not joined."""
    draws = build.draws(PAPER, "checks")
    readings = (("swapped", "demeaned"), ("swapped", "detrended"), ("unjoined", "demeaned"))
    return pd.concat(
        (
            _powers(draws, case, f";{reading}").add_prefix(f"{reading};{case};")
            for reading, case in readings
        ),
        axis=1,
    )


def _rate(ratios: np.ndarray, critical: float | np.ndarray, point: str) -> float:
    return rejection_rate(ratios, critical, lower=point.endswith("L"))


def _quantile(ratios: np.ndarray, point: str) -> float:
    return critical_value(ratios, POINTS[point], lower=point.endswith("L"))


def _sizes(build: Build, statistic: str) -> pd.DataFrame:
    draws, cells = build.draws(PAPER, "finite"), {}
    for d, case, point in product(ORDERS, CASES, POINTS):
        row = f"d={d:.2f}"
        critical = printed_curve(case, point, draws[f"size;{row};d"])
        cells[row, f"{case};{point}"] = 100 * _rate(
            draws[f"size;{row};{case};{statistic}"], critical, point
        )
    return wide(cells)


def _powers(draws: Draws, case: str, reading: str = "") -> pd.DataFrame:
    cells = {}
    for (before, after), fraction in product(CHANGES, FRACTIONS):
        row, column = change_label(before, after), f"tau={fraction}"
        label, point = f"{column};{row}{reading}", "5L" if before < after else "5U"
        critical = printed_curve(case, point, draws[f"{label};d"])
        cells[row, column] = 100 * _rate(draws[f"{label};{case}"], critical, point)
    return wide(cells)


def _break_fractions(build: Build) -> Iterator[tuple[str, str, np.ndarray]]:
    draws = build.draws(PAPER, "finite")
    for spans, case, fraction in product(RANDOM_CHANGES, CASES, FRACTIONS):
        row = random_change_label(*spans)
        yield row, f"{case};tau={fraction}", draws[f"{row};tau={fraction};{case}"] / 100


def _curve_sizes(build: Build, nobs: int, orders: np.ndarray) -> pd.DataFrame:
    draws, rows = build.draws(PAPER, "quantiles" if nobs == 10_000 else "shorter"), []
    for d in orders:
        for case, ratios in zip(CASES, draws[f"T={nobs};d={d:.2f}"].T, strict=True):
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


def _refit(build: Build, case: str) -> pd.DataFrame:
    draws = build.draws(PAPER, "quantiles")
    by_order = (draws[f"T=10000;d={d:.2f}"][:, CASES.index(case)] for d in CURVE_ORDERS)
    quantiles = pd.DataFrame({point: _quantile(r, point) for point in POINTS} for r in by_order)
    fits = {
        point: general_to_specific(CURVE_ORDERS, quantiles[point].to_numpy()) for point in POINTS
    }
    table = pd.DataFrame(fits).T.add_prefix("beta").rename_axis("row")
    table.attrs["digits"] = 12  # the terms nearly cancel, so every decimal counts
    return table
