"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    return (
        "The ADF-GLS statistics for the yen.",
        "For the tests, yes. The yen's change in persistence is weak: "
        f"{_rejecting(read, 'yen;sample paper', '10%')} of specifications find it at 10%.",
    )


def _rejecting(read: Read, series: str, level: str) -> str:
    return f"{read('additions/specification_summary').loc[series, f'reject at {level}']:.0%}"
