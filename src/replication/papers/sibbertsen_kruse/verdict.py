"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    curves = read("sibbertsen_kruse/curves")
    return (
        f"{curves['unsafe'].sum()} of {len(curves):,} values on the printed response curves are "
        "unsafe. Table 3 and the application use a statistic that is not the printed one.",
        "For the test, yes. The fall in US inflation's persistence is fragile: "
        f"{_rejecting(read, 'inflation;sample paper', '5%')} of specifications find it at 5%.",
    )


def _rejecting(read: Read, series: str, level: str) -> str:
    return f"{read('additions/specification_summary').loc[series, f'reject at {level}']:.0%}"
