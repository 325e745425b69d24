"""Do the findings last? The two shipped applications under every combination of choices."""

from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np
import pandas as pd

import tsbreaks
from replication.core import declare
from replication.core.data import shipped_series
from replication.core.settings import Settings
from replication.papers.sibbertsen_kruse.inflation import VINTAGES, quarterly_inflation
from replication.studies.additions.choices import INFLATION_CHOICES, YEN_CHOICES
from tsbreaks.result import BreakResult

Choice = dict[str, str]
Test = Callable[..., BreakResult]


@declare.table
def yen_specifications(settings: Settings) -> pd.DataFrame:
    """Yen/dollar: the test of a unit root throughout, under each combination of choices."""
    rate = shipped_series("exjpus")

    def test_for(choice: Choice) -> Test:
        y = rate[_months(settings, "yen", choice)]
        lksn = choice["statistic"] == "LKSN"
        test: Test = tsbreaks.lksn if lksn else tsbreaks.kurozumi
        return partial(
            test,
            np.log(y) if choice["series"] == "logs" else y,
            trend=choice["trend"],
            lags=None if choice["lags"] == "chosen" else int(choice["lags"]),
            trim=float(choice["trim"]),
            **({} if lksn else {"form": choice["statistic"]}),
        )

    return _results(settings, _combinations(YEN_CHOICES), test_for)


@declare.table
def inflation_specifications(settings: Settings) -> pd.DataFrame:
    """US inflation: the test for a fall in persistence, under each combination of choices."""
    files = {name: vintage for vintage, name in VINTAGES.items()}

    def test_for(choice: Choice) -> Test:
        y = quarterly_inflation(
            files[choice["data"]],
            _months(settings, "us_prices", choice),
            average=choice["quarter"] == "average",
            logs=choice["change"] == "log",
        )
        return partial(
            tsbreaks.cusum_of_squares,
            y,
            direction="decrease",
            standardize=choice["statistic"] == "standardised",
            m=int(len(y) ** float(choice["bandwidth"])),
            trim=float(choice["trim"]),
        )

    choices = _combinations(INFLATION_CHOICES)
    # The older vintage ends in 2004.
    possible = [c for c in choices if (c["sample"], c["data"]) != ("to 2022", "older vintage")]
    return _results(settings, possible, test_for)


@declare.table
def specification_summary(
    yen_specifications: pd.DataFrame, inflation_specifications: pd.DataFrame
) -> pd.DataFrame:
    """The share of the grid that rejects, by each choice. It describes the grid, and is no test."""
    rows = []
    for name, table, choices in (
        ("yen", yen_specifications, YEN_CHOICES),
        ("inflation", inflation_specifications, INFLATION_CHOICES),
    ):
        groups = {f"{name};all": table} | {
            f"{name};{choice} {value}": table[table[choice].astype(str) == value]
            for choice, values in choices.items()
            for value in values
        }
        rows += [
            {
                "row": row,
                "specifications": len(group),
                "reject at 10%": (group["pvalue"] <= 0.10).mean(),
                "reject at 5%": (group["pvalue"] <= 0.05).mean(),
                "median p": group["pvalue"].median(),
                "commonest date": group["date"].mode()[0],
            }
            for row, group in groups.items()
        ]
    return pd.DataFrame(rows)


def _combinations(choices: dict[str, tuple[str, ...]]) -> list[Choice]:
    return [dict(zip(choices, values, strict=True)) for values in product(*choices.values())]


def _months(settings: Settings, sample: str, choice: Choice) -> slice:
    window = settings.sample(sample)
    return window if choice["sample"] == "paper" else slice(window.start, None)


def _results(
    settings: Settings, choices: list[Choice], test_for: Callable[[Choice], Test]
) -> pd.DataFrame:
    rows = []
    for choice in choices:
        result = test_for(choice)(**settings.simulation)
        found = {
            "value": result.statistic,
            "pvalue": result.pvalue,
            "date": str(result.last_before),
        }
        rows.append(choice | found)
    return pd.DataFrame(rows)
