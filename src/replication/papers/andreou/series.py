"""One IMF series: its sample, and the statistics that may be committed in its place."""

from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

import tsbreaks
from replication.core import atomic
from replication.core.settings import BuildError, Settings
from replication.core.tables import as_csv
from replication.external.catalogue import SERIES
from replication.external.files import checksum, read_series, vintage
from replication.external.holdings import Holdings
from replication.papers.andreou.constants import BOUNDS

EXTENDED_END = "2021-12"
Statistics = dict[str, object]


def save_statistics(settings: Settings, name: str) -> None:
    """The slides' statistics, and our extension, with the source's vintage and checksum."""
    path, kind = Holdings(settings).file(name), SERIES[name].kind
    y = slides_sample(settings, name)
    window = _window(settings, name)
    try:
        samples: dict[str, Statistics] = {
            "source": {"vintage": vintage(path), "sha256": checksum(path)},
            "slides": _cusums(y) | _bai_perron(y, kind),
            "short": _with_pvalues(settings, _comparable(path, kind, window)),
            "long": _with_pvalues(
                settings, _comparable(path, kind, slice(window.start, EXTENDED_END))
            ),
        }
        if kind == "cpi":  # the slides test Venezuela again, up to its first break
            samples["second"] = _cusums(y[: samples["slides"]["cusum_date"]])
    except tsbreaks.InputError as error:
        raise BuildError(f"{path}: {error}") from error
    rows = [(sample, *entry) for sample, values in samples.items() for entry in values.items()]
    table = pd.DataFrame(rows, columns=["sample", "statistic", "value"])
    atomic.write(Holdings(settings).statistics[name], as_csv(table))


def slides_sample(settings: Settings, name: str) -> pd.Series:
    """A money market rate as it is, or log₁₀ of the percent change in prices over twelve months."""
    path = Holdings(settings).file(name)
    if SERIES[name].kind == "mm":
        return _longest_stretch(read_series(path)[_window(settings, name)], path)
    inflation = _longest_stretch(100 * (_yearly_growth(path) - 1)[_window(settings, name)], path)
    if (inflation <= 0).any():
        month = inflation.index[inflation <= 0][0]
        raise BuildError(f"{path}: inflation is not positive in {month}, so it has no logarithm")
    return np.log10(inflation)


def _window(settings: Settings, name: str) -> slice:
    return settings.sample("money_market" if SERIES[name].kind == "mm" else "inflation")


def _comparable(path: Path, kind: str, window: slice) -> pd.Series:
    """As ``slides_sample``, but with inflation as a log change, which allows for deflation."""
    series = read_series(path) if kind == "mm" else 100 * np.log(_yearly_growth(path))
    return _longest_stretch(series[window], path)


def _yearly_growth(path: Path) -> pd.Series:
    prices = read_series(path)
    return (prices / prices.shift(12, freq="M")).dropna()


def _longest_stretch(series: pd.Series, path: Path) -> pd.Series:
    """The longest run of months without a gap. The tables give its first and last month."""
    if series.empty:
        raise BuildError(f"{path} has no values in the sample")
    edges = [0, *(1 + np.flatnonzero(np.diff(series.index.asi8) > 1)), len(series)]
    return max((series.iloc[start:stop] for start, stop in pairwise(edges)), key=len)


def _span(y: pd.Series) -> Statistics:
    return {"first": str(y.index[0]), "last": str(y.index[-1]), "T": len(y)}


def _cusums(y: pd.Series) -> Statistics:
    results = {bound: tsbreaks.cusum(y, c=c, replications=0) for bound, c in BOUNDS.items()}
    result = results["c=1.65"]
    x = (y - y.mean()).to_numpy()
    lagged, residuals = x[:-1], x[1:] - result.rho * x[:-1]
    return {
        **_span(y),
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
    numbered = {"date": map(str, result.break_dates), "mean": result.means, "se": result.std_errors}
    return {
        **result.tests.loc[["supF(2|1)", "supF(3|2)"], "statistic"].to_dict(),
        **{f"{name}{n}": v for name, values in numbered.items() for n, v in enumerate(values, 1)},
    }


def _with_pvalues(settings: Settings, y: pd.Series) -> Statistics:
    """Both bounds with simulated p-values, beside a test that allows for long memory."""
    replications, seed = settings.pvalue_replications, settings.seed
    cusum = tsbreaks.cusum(y, replications=replications, seed=seed)
    fixed = tsbreaks.cusum(y, c=None, replications=replications, seed=seed)
    persistent = tsbreaks.self_normalized_sup_wald(y, replications=replications, seed=seed)
    return {
        **_span(y),
        "p, 0.97 rule": fixed.pvalue,
        "p, c=1.65": cusum.pvalue,
        "CUSUM date": str(cusum.last_before),
        "p, long memory": persistent.pvalue,
        "d": persistent.d,
    }
