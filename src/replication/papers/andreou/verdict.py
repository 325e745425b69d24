"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read
from replication.papers.andreou.constants import BEST


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    counts = read("summary").loc["andreou"]
    checked = counts["cells"] - counts["simulated"] - counts["no-data"]
    differ = counts["differs"] - (counts["simulated"] - counts["simulated reproduced"])
    curves = read("andreou/monotonicity").set_index(["study", "T", "rho", "bound"])
    size = curves.loc[("other roots", 100, 0.95, BEST), "size"]
    return (
        f"{differ} of {checked} empirical numbers differ, many unexplained; rounded prices or a "
        "shorter sample can account for some. Venezuela has no data.",
        "Yes: the bound restores power against large breaks, though short samples need "
        "prewhitening. Its price is false rejections in very persistent series "
        f"({size:.0%} at a root of 0.95 and T = 100).",
    )
