"""How often the verdict is right, how it errs, and how often an interval holds the date."""

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.experiments import Draws
from replication.core.labels import label
from replication.core.tables import wide
from replication.studies.diagnosis.cases import CASES, NOBS, SINGLE, TRIED, UNCHANGED
from replication.studies.diagnosis.designs import Dated, Reported, Trended
from tsbreaks.diagnosis.search import KINDS


@declare.table
def verdicts(trials: Draws) -> pd.DataFrame:
    """How the diagnosis fares on series whose changes are known. A verdict is right if it has the
    true number of changes of each kind, and false if it has too many of any kind.
    """
    rows = {}
    for nobs, names in TRIED.items():
        for name in names:
            excess = trials[Reported(name, nobs)] - CASES[name].counts
            right, false = ~excess.any(axis=1), (excess > 0).any(axis=1)
            shares = {"right": right, "too few": ~right & ~false, "false": false}
            shares |= {f"false {kind}": excess[:, KINDS.index(kind)] > 0 for kind in KINDS}
            shares["trend warning"] = trials[Trended(name, nobs)]
            rows[label(case=name, T=nobs)] = {key: np.mean(each) for key, each in shares.items()}
    return _in_percent(pd.DataFrame(rows).T.rename_axis("row"))


@declare.table
def false_reports(verdicts: pd.DataFrame) -> pd.DataFrame:
    """False reports stay near or below 5% at every length. Each cell is the share of series with no
    change in which any change is reported.
    """
    shares = {
        (name, label(T=nobs)): verdicts.loc[label(case=name, T=nobs), "false"]
        for name in UNCHANGED
        for nobs in TRIED
    }
    return _in_percent(wide(shares))


@declare.table
def intervals(trials: Draws) -> pd.DataFrame:
    """How often the 90% interval holds the true date. The series have 250 observations, and are
    those with the right verdict. Widths and errors are medians, in observations.
    """
    rows, truth = {}, NOBS // 2
    for name in SINGLE:
        dated = pd.DataFrame(trials[Dated(name)], columns=["date", "low", "high"])
        rows[name] = {
            "coverage": ((dated["low"] <= truth) & (truth <= dated["high"])).mean(),
            "width": (dated["high"] - dated["low"] + 1).median(),
            "error of the date": (dated["date"] - truth).abs().median(),
        }
    table = pd.DataFrame.from_dict(rows, orient="index").rename_axis("row")
    table.attrs["formats"] = {"coverage": ".1%", "width": ".0f", "error of the date": ".0f"}
    return table


def _in_percent(table: pd.DataFrame) -> pd.DataFrame:
    table.attrs["formats"] = dict.fromkeys(table.columns, ".1%")
    return table
