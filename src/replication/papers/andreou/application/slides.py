"""The slides' three empirical tables, their extension to later years, and their sources."""

import pandas as pd

from replication.core import declare
from replication.core.settings import Settings
from replication.papers.andreou.constants import BOUNDS, CRITICAL_VALUE
from replication.papers.andreou.stored import by_country

CUSUM_COLUMNS = ["first", "last", "T", "rho", "se_rho", *BOUNDS, "cusum_date"]


@declare.table
def money_market(settings: Settings) -> pd.DataFrame:
    """Money market rates: the CUSUM test on the rate, and Bai and Perron's on its logarithm."""
    table = by_country(settings, "mm", "slides", [*CUSUM_COLUMNS, "supF(2|1)", "date1"])
    return _starred(table.rename(columns={"date1": "supF_date"}))


@declare.table
def inflation_cusum(settings: Settings) -> pd.DataFrame:
    """Inflation: the CUSUM test on the whole sample, and again up to its break."""
    second = by_country(settings, "cpi", "second", CUSUM_COLUMNS).rename(index="{};second".format)
    return _starred(pd.concat([by_country(settings, "cpi", "slides", CUSUM_COLUMNS), second]))


@declare.table
def inflation_bai_perron(settings: Settings) -> pd.DataFrame:
    """Inflation: three Bai-Perron breaks and the regimes' means. The tests and the standard errors
    ignore autocorrelation.
    """
    return by_country(settings, "cpi", "slides").filter(regex=r"^(supF|date\d|mean\d|se\d)")


@declare.table
def extended(settings: Settings) -> pd.DataFrame:
    """Our addition: the emerging markets to 2006 and to 2021, with simulated p-values."""
    return (
        pd.concat(
            by_country(settings, kind, sample).rename(index=f"{name}, {{}}".format)
            for kind, name in (("mm", "Rate"), ("cpi", "Inflation"))
            for sample in ("short", "long")
        )
        .sort_index(kind="stable")
        .drop_duplicates()
    )  # a series that stops at a gap has one sample


@declare.table
def sources(settings: Settings) -> pd.DataFrame:
    """The vintage and the checksum of each IMF series behind these tables."""
    return pd.concat(
        by_country(settings, kind, "source").rename(index=f"{name}, {{}}".format)
        for kind, name in (("mm", "Rate"), ("cpi", "Prices"))
    )


def _starred(table: pd.DataFrame) -> pd.DataFrame:
    stars = (table[list(BOUNDS)] > CRITICAL_VALUE).map({True: "*", False: ""}.get)
    return table.join(stars.add_suffix("_stars"))
