"""The paper's row in the table of findings, in the README and on the opening page."""

from replication.core.tables import Read
from replication.papers.iacone.constants import LONG, LONG_DELTA


def conclusion(read: Read) -> tuple[str, str]:
    """What does not reproduce, and whether the paper's conclusion stands."""
    size = read("iacone/lengths").set_index(["delta", "T"])["size_of_printed"]
    power = read("iacone/equal_size")["power"]
    return (
        "Under strong memory, the 2,000 steps behind its “asymptotic” critical values are too few: "
        f"at T = {LONG:,} and δ = {LONG_DELTA}, the 5% value rejects {size[LONG_DELTA, LONG]:.0%}.",
        f"Yes. Even there, at equal size, its test has a power of {power['GLS']:.2f} against "
        f"{power[['SW', 'SG']].max():.2f} for the better rival.",
    )
