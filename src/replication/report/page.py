"""What a notebook calls. It reads the tables and shows them, and runs no test or simulation."""

import os
import textwrap
from functools import cache
from pathlib import Path

import pandas as pd
from IPython.display import display

from replication.core.published import published
from replication.core.settings import ROOT
from replication.core.tables import read_table
from replication.papers import PAPERS
from replication.report import markdown
from replication.report.audit_page import filterable
from replication.report.exhibits import exhibits, links

# The workflow points a quick or reseeded build's notebooks at that build's tables.
OUTPUTS = ROOT / os.environ.get("TSBREAKS_OUTPUTS", "")
LEGEND = "Ours above, <i>printed</i> below; **†** differs, ° is close."


def read(name: str) -> pd.DataFrame:
    """A table such as ``kurozumi/table_2``."""
    return read_table(OUTPUTS / "tables" / f"{name}.csv")


def say(text: str) -> None:
    """Prose whose numbers are filled in from the tables."""
    _show({"text/markdown": textwrap.dedent(text).strip()})


def include(name: str) -> None:
    """A Markdown file under ``notebooks/``."""
    say((ROOT / "notebooks" / name).read_text(encoding="utf-8"))


def figure(name: str) -> None:
    exhibit = exhibits()[Path("figures", name)]
    caption = markdown.escaped(exhibit.caption)
    say(f"![{caption}](../figures/{name}.png)\n\n{caption} {links(exhibit, '../')}")


def table(name: str, shown: pd.DataFrame | None = None, digits: int = 3) -> None:
    """A table, or the part or arrangement of it in ``shown``."""
    _captioned(name, markdown.plain_table(read(name) if shown is None else shown, digits))


def link(name: str) -> None:
    """A table that is too long to show."""
    _captioned(name, "")


def compared(name: str, printed_table: str) -> None:
    """One of the paper's tables, with printed values beside ours."""
    cells = _audit_of(name.split("/")[0]).query("table == @printed_table")
    order = {row: place for place, row in enumerate(read(name).index)}
    cells = cells.sort_values("row", key=lambda rows: rows.map(order), kind="stable")
    _captioned(name, markdown.compared_table(cells), LEGEND)


def differences(chapter: str) -> None:
    """Every cell that differs, gathered under its note."""
    cells = _audit_of(chapter).query("verdict == 'differs'")
    causes = cells["note"].str.split(" Stars:").str[0]
    lines = []
    for cause, group in cells.groupby(causes, sort=False):
        lines.append(f"- {markdown.escaped(cause)}")
        lines += [
            f"  - Table {cell.table}, {markdown.row_label(f'{cell.row};{cell.column}')}: "
            f"{markdown.as_printed(cell.replicated, cell.published)} against {cell.published}"
            + (f" (z = {float(cell.z):.1f})" if cell.z else "")
            for cell in group.itertuples()
        ]
    say("\n".join(lines) or "No printed number differs.")


def claims(chapter: str) -> None:
    said = read("claims")
    said = said[said["paper"] == PAPERS[chapter].key].fillna("").map(markdown.escaped)
    rows = (
        [each.claim, f"**{each.verdict}**", f"{each.check} {each.evidence}"]
        for each in said.itertuples()
    )
    header = ["Claim", "Verdict", "Check and evidence"]
    _captioned("claims", markdown.pipe_table(header, rows, [False] * 3))


def score(chapter: str) -> str:
    """One sentence on how many of a paper's simulated numbers we reproduce."""
    counts = read("summary").loc[PAPERS[chapter].key]
    reproduced, simulated = counts["simulated reproduced"], counts["simulated"]
    return f"We reproduce {reproduced} of its {simulated} simulated numbers"


def replications(experiment: str) -> str:
    return f"{read('experiments').loc[experiment, 'replications']:,}"


def audit_browser() -> None:
    """The filter in the report. A git host, which runs no scripts, gets a link."""
    fallback = (
        "The built report has a filter here. On a git host, search [the CSV](../tables/audit.csv)."
    )
    _show({"text/html": filterable(_audit()), "text/markdown": fallback})


def _captioned(name: str, body: str, legend: str = "") -> None:
    exhibit = exhibits()[Path("tables", name)]
    parts = [f"**{markdown.escaped(exhibit.caption)}**", legend, links(exhibit, "../")]
    say(" ".join(filter(None, parts)) + f"\n\n{body}")


def _show(forms: dict[str, str]) -> None:
    display(forms, raw=True)


@cache
def _audit() -> pd.DataFrame:
    cells = pd.read_csv(OUTPUTS / "tables/audit.csv", dtype=str, keep_default_na=False)
    return cells.assign(stars=published()["stars"])


def _audit_of(chapter: str) -> pd.DataFrame:
    return _audit()[_audit()["paper"] == PAPERS[chapter].key]
