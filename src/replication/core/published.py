"""The numbers that the papers print."""

from functools import cache

import pandas as pd

from replication.core.settings import ROOT


@cache
def published() -> pd.DataFrame:
    """Every printed number, as text, since its digits say how precise it is."""
    return pd.read_csv(ROOT / "data/published.csv", dtype=str, keep_default_na=False)


@cache
def printed_critical_values(paper: str, table: str) -> pd.DataFrame:
    """A printed table that the paper itself uses as an input. Printed results are refused."""
    cells = published().query("paper == @paper and table == @table")
    if cells.empty or not cells["kind"].isin(["quantile", "coefficient"]).all():
        raise KeyError(f"Table {table} of {paper} holds no critical values")
    return cells.pivot(index="row", columns="column", values="value").astype(float)
