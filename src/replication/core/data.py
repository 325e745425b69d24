"""The series that the project ships in ``data/``."""

from functools import cache

import pandas as pd

from replication.core.settings import ROOT


@cache
def shipped_series(name: str) -> pd.Series:
    frame = pd.read_csv(ROOT / "data" / f"{name}.csv")
    months = pd.PeriodIndex(frame["date"], freq="M", name="date")
    return pd.Series(frame["value"].to_numpy(dtype=float), months, name=name)
