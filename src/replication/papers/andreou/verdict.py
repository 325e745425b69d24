"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    counts = read("summary").loc["andreou"]
    return (
        f"{counts['differs']} of {counts['cells'] - counts['simulated']} empirical numbers differ "
        f"on a later vintage, and {counts['no-data']} have no data.",
        "Mostly. Power is not quite monotone with several breaks, and fails without prewhitening.",
    )
