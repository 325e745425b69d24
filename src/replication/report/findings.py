"""The verdict on each paper, which the report and the README share."""

from collections.abc import Callable

import pandas as pd

from replication.papers import PAPERS
from replication.report.markdown import pipe_table

Read = Callable[[str], pd.DataFrame]


def headline(read: Read) -> str:
    total = read("summary").loc["all"]
    return (
        f"The four papers print {total['cells']:,} numbers. Of the {total['simulated']:,} from "
        f"simulations, we reproduce **{total['simulated reproduced']:,}** within Monte Carlo "
        "error. Each paper's method stands. The applications are less firm."
    )


def verdicts(read: Read, folder: str) -> str:
    """A table with a row for each paper, linked to its chapter in ``folder``."""
    rows = []
    for chapter, paper in PAPERS.items():
        counts = read("summary").loc[paper.key]
        reproduced = f"{counts['simulated reproduced']} of {counts['simulated']}"
        link = f"[{paper.authors}]({folder}{chapter}.md)"
        rows.append([link, reproduced, *CONCLUSIONS[chapter](read)])
    header = ["Paper", "Simulated numbers", "What does not reproduce", "Does its conclusion stand?"]
    return pipe_table(header, rows, [False, True, False, False])


def _rejecting(read: Read, series: str, level: str) -> str:
    return f"{read('additions/specification_summary').loc[series, f'reject at {level}']:.0%}"


def _kurozumi(read: Read) -> tuple[str, str]:
    return (
        "The ADF-GLS statistics for the yen.",
        "For the tests, yes. The yen's change in persistence is weak: "
        f"{_rejecting(read, 'yen;sample paper', '10%')} of specifications find it at 10%.",
    )


def _sibbertsen_kruse(read: Read) -> tuple[str, str]:
    curves = read("sibbertsen_kruse/curves")
    return (
        f"{curves['unsafe'].sum()} of {len(curves):,} values on the printed response curves are "
        "unsafe. Table 3 and the application use a statistic that is not the printed one.",
        "For the test, yes. The fall in US inflation's persistence is fragile: "
        f"{_rejecting(read, 'inflation;sample paper', '5%')} of specifications find it at 5%.",
    )


def _iacone(read: Read) -> tuple[str, str]:
    short = read("iacone/lengths").query("T == 300 and delta == 0.4")["size_of_printed"].item()
    return (
        "For large δ, the “asymptotic” critical values hold only near the simulated length: at "
        f"T = 300 and δ = 0.4, the 5% value rejects {short:.1%}.",
        "Yes. The test has more local power than both rivals.",
    )


def _andreou(read: Read) -> tuple[str, str]:
    counts = read("summary").loc["andreou"]
    return (
        f"{counts['differs']} of {counts['cells'] - counts['simulated']} empirical numbers differ "
        f"on a later vintage, and {counts['no-data']} have no data.",
        "Mostly. Power is not quite monotone with several breaks, and fails without prewhitening.",
    )


CONCLUSIONS = {
    "kurozumi": _kurozumi,
    "sibbertsen_kruse": _sibbertsen_kruse,
    "iacone": _iacone,
    "andreou": _andreou,
}
