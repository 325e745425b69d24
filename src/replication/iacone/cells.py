"""Which of our numbers answers each printed one."""

from collections.abc import Iterator

from replication.audit.cells import Cell, Reading, quantile_cells
from replication.build import Build


def cells(build: Build) -> Iterator[Cell]:
    return quantile_cells(
        build.table("iacone/printed_sizes"), build.replications("iacone", "limits")
    )


def rejected_readings(build: Build) -> Iterator[Reading]:
    sizes, count = build.table("iacone/rejected_table_1"), build.replications("iacone", "rejected")
    yield Reading(
        "The regressor in the limit (Table 1)",
        "The filtered constant at T = 2,000",
        "t^(−δ), as in Theorem 1",
        quantile_cells(sizes, count),
    )
