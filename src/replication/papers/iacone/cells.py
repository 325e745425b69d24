"""Which of our numbers answers each printed one."""

from collections.abc import Iterator

from replication.audit.cells import Cell, Reading, quantile_cells
from replication.core.results import Results


def cells(results: Results) -> Iterator[Cell]:
    return quantile_cells(
        results.table("iacone/printed_sizes"), results.settings.replications("iacone", "limits")
    )


def rejected_readings(results: Results) -> Iterator[Reading]:
    sizes, count = (
        results.table("iacone/rejected_table_1"),
        results.settings.replications("iacone", "rejected"),
    )
    yield Reading(
        "The regressor in the limit (Table 1)",
        "The filtered constant at T = 2,000",
        "t^(−δ), as in Theorem 1",
        quantile_cells(sizes, count),
    )
