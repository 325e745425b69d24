"""US inflation, as the paper measures it and otherwise."""

import numpy as np
import pandas as pd

from replication.core.data import shipped_series

PAPER_VINTAGE = "cpi_usmacroswm"
VINTAGES = {PAPER_VINTAGE: "older vintage", "cpiaucsl": "2022 vintage", "cpiaucns": "not adjusted"}


def quarterly_inflation(
    vintage: str, months: slice, *, average: bool = False, logs: bool = True
) -> pd.Series:
    """400·ln(P_t/P_{t−1}), or the percent change, from each quarter's last month or its average."""
    prices = shipped_series(vintage)[months]
    quarters = prices.groupby(prices.index.asfreq("Q"))
    quarterly = (quarters.mean() if average else quarters.last())[quarters.size() == 3]
    growth = (quarterly / quarterly.shift()).iloc[1:]
    return 400 * (np.log(growth) if logs else growth - 1)
