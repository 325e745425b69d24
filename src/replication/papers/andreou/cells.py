"""Which of our numbers answers each printed one, and what we know of the differences."""

from collections.abc import Iterator

import pandas as pd

from replication.audit.cells import Cell, Reading, cells_of
from replication.core.published import published
from replication.core.results import Results
from replication.papers.andreou.constants import BOUNDS, CRITICAL_VALUE, PAPER

NO_DATA = "No copy of this series was at hand; data/README.md says how to supply it."
VINTAGE = "Unexplained; our vintage of the data is later than the slides'."
CAUSES = {
    "India": "Unexplained. No sample that we tried gives the printed root; the series has a gap.",
    "Thailand": "Our series starts in 1989, about twelve years after the slides' sample.",
    "Colombia": f"{VINTAGE} Its early price index is coarsely rounded.",
}


def cells(results: Results) -> Iterator[Cell]:
    yield from cells_of(
        "1", results.table(f"{PAPER}/table_1"), count=results.settings.replications(PAPER, "size")
    )
    printed = published().query("paper == @PAPER and table != '1'")
    for name, keys in printed.groupby("table"):
        ours = results.table(f"{PAPER}/{name.replace('-', '_')}")
        for row, column in zip(keys["row"], keys["column"], strict=True):
            yield _empirical(name, row, column, ours)


def rejected_readings(results: Results) -> Iterator[Reading]:
    sizes, count = (
        results.table(f"{PAPER}/rejected_table_1"),
        results.settings.replications(PAPER, "size"),
    )
    rival = cells_of("1", sizes, count=count)
    yield Reading("The recolouring (Table 1)", "(1 − ρ)²", "1 − ρ², as printed", rival)


def _empirical(table: str, row: str, column: str, ours: pd.DataFrame) -> Cell:
    if row not in ours.index:
        return Cell(table, row, column, None, cause=NO_DATA)
    value = ours.loc[row, column]
    if pd.isna(value):
        return Cell(table, row, column, None, cause="No regime is long enough for another break.")
    stars = "*" if column in BOUNDS and value > CRITICAL_VALUE else ""
    cause = CAUSES.get(row, VINTAGE)
    if column.startswith("supF("):
        cause = "Unexplained. The slides state neither the trimming nor the variance estimator."
    return Cell(table, row, column, value, stars=stars, cause=cause)
