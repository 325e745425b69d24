"""The diagnosis of the real series."""

from dataclasses import asdict

import pandas as pd

import tsbreaks
from replication.core import declare
from replication.core.data import shipped_series
from replication.core.settings import Settings
from replication.papers.andreou.open_data import COLOMBIA
from replication.studies.diagnosis.designs import options_for
from replication.studies.diagnosis.series import real_series
from tsbreaks.diagnosis.search import Kind

DATES = ("last_before", "first_after", "earliest", "latest")
COLUMNS = ("series", "kind", "status", *DATES, "before", "after", "pvalue")
LAST_DIGIT = 0.01  # of Colombia's price index


@declare.table
def applications(settings: Settings) -> pd.DataFrame:
    """The changes found in the real series. Each date is the last before a change. Before and
    after are the level for the mean, d for the persistence (1.4 is the most allowed), and the
    shocks' standard deviation for the variance. A p-value below 0.0005 is extrapolated.
    """
    rows = []
    for name, found in _diagnoses(settings).items():
        for status, changes in (("found", found.changes), ("borderline", found.borderline)):
            for change in changes:
                labels = (change.last_before, change.first_after, *change.interval_dates)
                dates = dict(zip(DATES, map(str, labels), strict=True))
                rows.append(vars(change) | dates | {"series": name, "status": status})
        if not found.changes + found.borderline:
            rows.append({"series": name, "kind": "none", "status": "quiet", "pvalue": found.pvalue})
    return pd.DataFrame(rows, columns=COLUMNS)


@declare.table
def undetected(settings: Settings) -> pd.DataFrame:
    """What could have been missed where nothing was found. These are the least changes at
    mid-sample that the diagnosis finds four times in five, in series as long and as persistent.
    """
    headings: dict[Kind, str] = {
        "mean": "step in the mean",
        "persistence": "move in d",
        "variance": "factor on the s.d.",
    }
    quiet = {name: found for name, found in _diagnoses(settings).items() if not found.changes}
    rows = [[found.detectable[kind] for kind in headings] for found in quiet.values()]
    return pd.DataFrame(rows, pd.Index(quiet, name="row"), [*headings.values()])


@declare.table
def regimes(settings: Settings) -> pd.DataFrame:
    """Each regime of persistence in the real series. Memory is the d that fits it alone; d and the
    root are those of the full model.
    """
    tables = {name: found.regimes for name, found in _diagnoses(settings).items()}
    table = pd.concat(tables, names=["series", None]).reset_index("series").reset_index(drop=True)
    return table.astype({"first": str, "last": str})


@declare.table
def colombian_rounding(applications: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    """Rounding in Colombia's price index, beside the shocks that the diagnosis finds. Both are
    standard deviations of monthly inflation at an annual rate, about the first change in variance.
    """
    prices, tested = shipped_series("cpi_colombia_dane"), real_series(settings)[COLOMBIA]
    # Each price is off by a uniform error within half of its last digit.
    noise = 1200**2 * LAST_DIGIT**2 / 12 * (prices**-2 + prices.shift() ** -2)[tested.index]
    rows = {}
    own = (applications["series"] == COLOMBIA) & (applications["kind"] == "variance")
    for change in applications[own][:1].itertuples():
        rows["before"] = noise[: change.last_before].mean() ** 0.5, change.before
        rows["after"] = noise[change.first_after :].mean() ** 0.5, change.after
    return pd.DataFrame([*rows.values()], pd.Index([*rows], name="row"), ["rounding", "shocks"])


def _diagnoses(settings: Settings) -> dict[str, tsbreaks.Diagnosis]:
    options = asdict(options_for(settings))
    return {name: tsbreaks.diagnose(y, **options) for name, y in real_series(settings).items()}
