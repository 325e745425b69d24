"""Section 4: the three empirical tables, from each series' committed statistics."""

import pandas as pd

from replication.core import declare
from replication.core.settings import Settings
from replication.core.tables import read_table
from replication.external.catalogue import SERIES
from replication.external.holdings import Holdings
from replication.papers.andreou.constants import BOUNDS

CUSUM_COLUMNS = ["first", "last", "T", "rho", "se_rho", *BOUNDS, "cusum_date"]


@declare.table
def money_market(settings: Settings) -> pd.DataFrame:
    """Money market rates: the CUSUM and Bai-Perron tests."""
    table = _by_country(settings, "mm", "slides").reindex(
        columns=[*CUSUM_COLUMNS, "supF(2|1)", "date1"]
    )
    return table.rename(columns={"date1": "supF_date"})


@declare.table
def inflation_cusum(settings: Settings) -> pd.DataFrame:
    """Inflation: the CUSUM test on the whole sample, and again up to its break."""
    second = _by_country(settings, "cpi", "second").rename(index="{};second".format)
    return pd.concat([_by_country(settings, "cpi", "slides"), second]).reindex(
        columns=CUSUM_COLUMNS
    )


@declare.table
def inflation_bai_perron(settings: Settings) -> pd.DataFrame:
    """Inflation: three Bai-Perron breaks, and the regimes' means."""
    return _by_country(settings, "cpi", "slides").filter(regex=r"^(supF|date\d|mean\d|se\d)")


@declare.table
def extended(settings: Settings) -> pd.DataFrame:
    """Our addition: the emerging markets to 2006 and to 2021, with simulated p-values."""
    return (
        pd.concat(
            _by_country(settings, kind, sample).rename(index=f"{name}, {{}}".format)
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
        _by_country(settings, kind, "source").rename(index=f"{name}, {{}}".format)
        for kind, name in (("mm", "Rate"), ("cpi", "Prices"))
    )


def _by_country(settings: Settings, kind: str, sample: str) -> pd.DataFrame:
    rows = {
        SERIES[name].country: read_table(path)
        .set_index(["sample", "statistic"])
        .loc[sample, "value"]
        for name, path in Holdings(settings).statistics.items()
        if SERIES[name].kind == kind
    }
    table = pd.DataFrame(rows).T.rename_axis(index="row", columns=None)
    return table.apply(_numeric_if_possible)


def _numeric_if_possible(column: pd.Series) -> pd.Series:
    try:
        return pd.to_numeric(column)
    except ValueError:
        return column
