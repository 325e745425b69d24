"""The statistics of the shipped series."""

import pandas as pd

from replication.core import declare
from replication.core.published import published
from replication.core.settings import Settings
from replication.papers.andreou.constants import PAPER
from replication.papers.andreou.open_data import COLOMBIA, open_data
from replication.papers.andreou.procedure import slides_statistics


@declare.table
def open_series(settings: Settings) -> pd.DataFrame:
    """The slides' procedure on the three shipped series. Mexico is our addition. The regimes' means
    are of log₁₀. For inflation, the supF tests, errors and intervals ignore autocorrelation.
    """
    return pd.DataFrame(
        {
            "row": name,
            "publisher": series.publisher,
            "role": "in the slides" if series.in_the_slides else "our addition",
            **slides_statistics(series.values, series.kind),
        }
        for name, series in open_data(settings).items()
    )


@declare.table
def colombia(
    open_series: pd.DataFrame, inflation_cusum: pd.DataFrame, inflation_bai_perron: pd.DataFrame
) -> pd.DataFrame:
    """Colombia's inflation three times: as printed, on the IMF's vintage, and on DANE's index."""
    printed = published()[published()["paper"] == PAPER].query("row == 'Colombia'")
    imf = inflation_cusum.join(inflation_bai_perron).reindex(["Colombia"]).iloc[0]
    table = printed.set_index("column")["value"].rename_axis("row").to_frame("printed")
    return table.assign(IMF=imf, DANE=open_series.loc[COLOMBIA])
