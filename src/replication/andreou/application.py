"""Section 4: the three empirical tables, from each series' committed statistics."""

import pandas as pd

from replication.andreou.constants import BOUNDS
from replication.build import Build, read_table
from replication.external.catalogue import SERIES

CUSUM_COLUMNS = ["first", "last", "T", "rho", "se_rho", *BOUNDS, "cusum_date"]


def money_market(build: Build) -> pd.DataFrame:
    """Money market rates: the CUSUM and Bai-Perron tests."""
    table = _by_country(build, "mm", "slides").reindex(
        columns=[*CUSUM_COLUMNS, "supF(2|1)", "date1"]
    )
    return table.rename(columns={"date1": "supF_date"})


def inflation_cusum(build: Build) -> pd.DataFrame:
    """Inflation: the CUSUM test on the whole sample, and again up to its break."""
    second = _by_country(build, "cpi", "second").rename(index="{};second".format)
    return pd.concat([_by_country(build, "cpi", "slides"), second]).reindex(columns=CUSUM_COLUMNS)


def inflation_bai_perron(build: Build) -> pd.DataFrame:
    """Inflation: three Bai-Perron breaks, and the regimes' means."""
    return _by_country(build, "cpi", "slides").filter(regex=r"^(supF|date\d|mean\d|se\d)")


def extended(build: Build) -> pd.DataFrame:
    """Our addition: the emerging markets to 2006 and to 2021, with simulated p-values."""
    return (
        pd.concat(
            _by_country(build, kind, sample).rename(index=f"{name}, {{}}".format)
            for kind, name in (("mm", "Rate"), ("cpi", "Inflation"))
            for sample in ("short", "long")
        )
        .sort_index(kind="stable")
        .drop_duplicates()
    )  # a series that stops at a gap has one sample


def sources(build: Build) -> pd.DataFrame:
    """The vintage and the checksum of each IMF series behind these tables."""
    return pd.concat(
        _by_country(build, kind, "source").rename(index=f"{name}, {{}}".format)
        for kind, name in (("mm", "Rate"), ("cpi", "Prices"))
    )


def _by_country(build: Build, kind: str, sample: str) -> pd.DataFrame:
    rows = {
        SERIES[name].country: read_table(path)
        .set_index(["sample", "statistic"])
        .loc[sample, "value"]
        for name, path in build.series_statistics().items()
        if SERIES[name].kind == kind
    }
    table = pd.DataFrame(rows).T.rename_axis(index="row", columns=None)
    return table.apply(_numeric_if_possible)


def _numeric_if_possible(column: pd.Series) -> pd.Series:
    try:
        return pd.to_numeric(column)
    except ValueError:
        return column
