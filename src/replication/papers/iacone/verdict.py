"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    short = read("iacone/lengths").query("T == 300 and delta == 0.4")["size_of_printed"].item()
    return (
        "For large δ, the “asymptotic” critical values hold only near the simulated length: at "
        f"T = 300 and δ = 0.4, the 5% value rejects {short:.1%}.",
        "Yes. The test has more local power than both rivals.",
    )
