"""What the finding on the yen survives: the paper's own test, with one thing changed at a time."""

from typing import Any

import numpy as np
import pandas as pd

import tsbreaks
from replication.core import declare
from replication.core.labels import label
from replication.core.settings import Settings
from replication.papers.kurozumi.yen import yen_rate


@declare.table
def robustness(settings: Settings) -> pd.DataFrame:
    """Kurozumi's test on the yen, with one thing changed. The last four rows repeat the two
    allowances for a changing variance in logs and on the extended sample.
    """
    yen, extended = yen_rate(settings), yen_rate(settings, extended=True)
    logs = yen.apply(np.log)
    variations: dict[str, tuple[pd.Series, dict[str, Any]]] = {
        "The paper's test": (yen, {}),
        "In logs": (logs, {}),
        "One lagged difference": (yen, {"lags": 1}),
        "Twelve lagged differences": (yen, {"lags": 12}),
        "Trimming of 10%": (yen, {"trim": 0.1}),
        "The inf form": (yen, {"form": "inf"}),
        "The avg form": (yen, {"form": "avg"}),
        "With a trend": (yen, {"trend": "ct"}),
        "The sample extended": (extended, {}),
        "Wild bootstrap": (yen, {"bootstrap": "wild"}),
        "Adjusted for changing variance": (yen, {"adjust": True}),
        "In logs, wild bootstrap": (logs, {"bootstrap": "wild"}),
        "In logs, adjusted": (logs, {"adjust": True}),
        "Extended, wild bootstrap": (extended, {"bootstrap": "wild"}),
        "Extended, adjusted": (extended, {"adjust": True}),
    }
    rows = []
    for row, (series, options) in variations.items():
        result = tsbreaks.kurozumi(series, **options, **settings.simulation)
        rows.append(
            {
                "row": row,
                "statistic": result.statistic,
                "pvalue": result.pvalue,
                "date": str(result.last_before),
                "std_error": result.pvalue_std_error,
                "lags": result.lags,
                "sample ends": str(series.index[-1]),
            }
        )
    return pd.DataFrame(rows)


@declare.table
def variance_tests(settings: Settings) -> pd.DataFrame:
    """CUSUM tests for a break in the size of the yen's monthly changes, in yen and in percent."""
    yen, rows = yen_rate(settings), []
    for unit, series in (("yen", yen), ("percent", 100 * yen.apply(np.log))):
        changes = series.diff().dropna()
        for measure, power in (("absolute", 1), ("squared", 2)):
            sizes = (changes - changes.mean()).abs() ** power
            result = tsbreaks.cusum(sizes, **settings.simulation)
            rows.append(
                {
                    "row": label(unit=unit, measure=measure),
                    "statistic": result.statistic,
                    "pvalue": result.pvalue,
                    "date": str(result.last_before),
                    "s.d. before": changes.iloc[: result.break_index].std(),
                    "s.d. after": changes.iloc[result.break_index :].std(),
                }
            )
    return pd.DataFrame(rows)
