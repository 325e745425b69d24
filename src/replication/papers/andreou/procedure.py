"""The slides' procedure on one series, whoever published it."""

import numpy as np
import pandas as pd

import tsbreaks
from replication.papers.andreou.constants import BEST, BOUNDS

Statistics = dict[str, object]


def yearly_inflation(prices: pd.Series) -> pd.Series:
    """The percent change over twelve months."""
    return 100 * ((prices / prices.shift(12, freq="M")).dropna() - 1)


def as_tested(series: pd.Series, kind: str) -> pd.Series:
    """A money market rate (``"mm"``) as it is, and log₁₀ of inflation in percent (``"cpi"``)."""
    if kind == "mm":
        return series
    if (series <= 0).any():
        month = series.index[series <= 0][0]
        raise tsbreaks.SeriesError(f"inflation is not positive in {month}, so it has no logarithm")
    return np.log10(series)


def slides_statistics(series: pd.Series, kind: str) -> Statistics:
    """The root, the CUSUM under each bound and its date, and Bai and Perron's regimes."""
    y = as_tested(series, kind)
    return cusums(y) | _bai_perron(y, kind)


def span(y: pd.Series) -> Statistics:
    return {"first": str(y.index[0]), "last": str(y.index[-1]), "T": len(y)}


def cusums(y: pd.Series) -> Statistics:
    results = {bound: tsbreaks.cusum(y, c=c, replications=0) for bound, c in BOUNDS.items()}
    result = results[BEST]
    x = (y - y.mean()).to_numpy()
    lagged, residuals = x[:-1], x[1:] - result.rho * x[:-1]
    return {
        **span(y),
        "rho": result.rho,
        "se_rho": float(np.linalg.norm(lagged * residuals) / (lagged @ lagged)),  # White's
        **{bound: each.statistic for bound, each in results.items()},
        "cusum_date": str(result.last_before),
    }


def _bai_perron(y: pd.Series, kind: str) -> Statistics:
    """The slides' number of breaks. Their inflation table needs a trimming of 0.2, and no HAC."""
    if kind == "mm":
        result = tsbreaks.bai_perron(y, breaks=1, replications=0)
    else:
        result = tsbreaks.bai_perron(y, breaks=3, trim=0.2, robust=False, replications=0)
    lows, highs = zip(*result.date_intervals, strict=True)
    numbered = {
        "date": map(str, result.break_dates),
        "mean": result.means,
        "se": result.std_errors,
        "earliest": map(str, lows),
        "latest": map(str, highs),
    }
    return {
        **result.tests.loc[["supF(2|1)", "supF(3|2)"], "statistic"].to_dict(),
        **{f"{name}{n}": v for name, values in numbered.items() for n, v in enumerate(values, 1)},
    }
