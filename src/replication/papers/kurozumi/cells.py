"""Which of our numbers answers each printed one, and what we know of the differences."""

from collections.abc import Iterator
from dataclasses import replace

from replication.audit.cells import Cell, Reading, cells_of, quantile_cells
from replication.core.results import Results

ADF_GLS = (
    "Unexplained. Textbook ADF-GLS with the paper's lag order gives this; no lag order or "
    "detrending that we tried gives all four printed values."
)
CAUSES = {
    ("text-psi", "exp-LMd_tau", "psi=0.8"): (
        "Probably a misprint: the same 0.232 stands two numbers later, for LKSN, and it would make "
        "power rise with ψ."
    ),
}


def cells(results: Results) -> Iterator[Cell]:
    limits, finite = (
        results.settings.replications("kurozumi", name) for name in ("limits", "finite")
    )
    yield from quantile_cells(results.table("kurozumi/printed_sizes"), limits)
    yield from cells_of("text-local-power", results.table("kurozumi/local_power").T, count=limits)
    for number in "23456":
        for cell in cells_of(number, results.table(f"kurozumi/table_{number}"), count=finite):
            yield _explained(cell)
    for column, powers in results.table("kurozumi/psi_powers").items():
        count = (
            finite if column == "psi=0" else results.settings.replications("kurozumi", "short_run")
        )
        yield from map(_explained, cells_of("text-psi", powers.to_frame(), count=count))
    yen = results.table("kurozumi/table_7").fillna("")
    for cell in cells_of("7", yen[["mu", "tau"]]):
        yield _explained(replace(cell, stars=yen.loc[cell.row, f"{cell.column}_stars"]))


def rejected_readings(results: Results) -> Iterator[Reading]:
    rates = results.table("kurozumi/rejected_table_2")
    for prefix, question, adopted, rejected in (
        ("no_lags;", "Lagged differences when ψ = 0 (Table 2)", "One", "None"),
        ("no_burn_in;", "The start of each series (Table 2)", "A burn-in of 100", "Zero"),
    ):
        chosen = rates[rates.index.str.startswith(prefix)]
        chosen.index = chosen.index.str.removeprefix(prefix)
        count = results.settings.replications("kurozumi", "rejected")
        yield Reading(question, adopted, rejected, cells_of("2", chosen, count=count))
    values = results.table("kurozumi/rejected_critical_values")
    for table, question, adopted, rejected in (
        (
            "1b",
            "The avg and exp statistics (Table 1b)",
            "Means over the breaks",
            "Integrals, as printed",
        ),
        (
            "text-qd-critical",
            "Equation (26) (section II)",
            "θ₁² in the first term",
            "θ₂², as printed",
        ),
    ):
        count = results.settings.replications("kurozumi", "limits")
        yield Reading(
            question, adopted, rejected, quantile_cells(values[values["table"] == table], count)
        )


def _explained(cell: Cell) -> Cell:
    if cell.row.startswith("ADFGLS"):
        return replace(cell, cause=ADF_GLS)
    if "LKSN" in cell.column:
        cause = "Unexplained. The paper prints neither LKSN's definition nor its critical values."
        return replace(cell, cause=cause)
    return replace(cell, cause=CAUSES.get((cell.table, cell.row, cell.column), ""))
