"""Reading the statistics that stand in for each IMF series."""

from collections.abc import Sequence

import pandas as pd

from replication.core.settings import Settings
from replication.core.tables import read_table
from replication.external.catalogue import SERIES
from replication.external.holdings import Holdings
from replication.papers.andreou.procedure import Statistics

BAI_PERRON = r"supF|(date|mean|se|earliest|latest)\d"


def stored(settings: Settings) -> dict[str, dict[str, Statistics]]:
    """Each series' statistics, by sample. A file from an earlier release has fewer samples."""
    found = {}
    for name, path in Holdings(settings).statistics.items():
        table = read_table(path)
        if SERIES[name].kind == "mm" and not table["sample"].eq("unlogged").any():
            # The first release ran Bai and Perron's procedure on the unlogged rate alone.
            table.loc[table["statistic"].str.match(BAI_PERRON), "sample"] = "unlogged"
        found[name] = {
            sample: dict(zip(rows["statistic"], map(_number_if_any, rows["value"]), strict=True))
            for sample, rows in table.groupby("sample", sort=False)
        }
    return found


def by_country(
    settings: Settings, kind: str, sample: str, columns: Sequence[str] | None = None
) -> pd.DataFrame:
    """One sample of each series of a kind, with empty cells for what is not stored."""
    rows = {
        SERIES[name].country: samples.get(sample, {})
        for name, samples in stored(settings).items()
        if SERIES[name].kind == kind
    }
    return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="row"), columns)


def _number_if_any(text: str) -> object:
    try:
        return float(text)
    except ValueError:
        return text
