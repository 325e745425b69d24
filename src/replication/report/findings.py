"""The verdict on each paper, which the report and the README share."""

from importlib import import_module

from replication.core.tables import Read
from replication.papers import PAPERS
from replication.report.markdown import pipe_table


def headline(read: Read) -> str:
    total = read("summary").loc["all"]
    return (
        f"The four papers print {total['cells']:,} numbers. Of the {total['simulated']:,} from "
        f"simulations, we reproduce **{total['simulated reproduced']:,}** within Monte Carlo "
        "error. Each paper's method stands. The applications give the authors' dates, but the "
        "evidence that anything changed on those dates is weaker than the tests alone suggest."
    )


def verdicts(read: Read, folder: str) -> str:
    """A table with a row for each paper, linked to its chapter in ``folder``."""
    rows = []
    for chapter, paper in PAPERS.items():
        counts = read("summary").loc[paper.key]
        reproduced = f"{counts['simulated reproduced']} of {counts['simulated']}"
        link = f"[{paper.authors}]({folder}{chapter}.md)"
        rows.append(
            [
                link,
                reproduced,
                *import_module(f"replication.papers.{chapter}.verdict").conclusion(read),
            ]
        )
    header = ["Paper", "Simulated numbers", "What does not reproduce", "Does its conclusion stand?"]
    return pipe_table(header, rows, [False, True, False, False])
