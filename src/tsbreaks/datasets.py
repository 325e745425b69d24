"""A series to try the tests on."""

from importlib.resources import files

import pandas as pd


def yen_dollar() -> pd.Series:
    """Yen per US dollar, monthly averages from January 1974 to June 2001.

    The sample of Kurozumi (2005). Source: Federal Reserve Board, series EXJPUS, public domain.
    """
    with files("tsbreaks").joinpath("yen_dollar.csv").open() as file:
        series = pd.read_csv(file, index_col="date")["yen_per_dollar"]
    return series.set_axis(pd.PeriodIndex(series.index, freq="M"))
