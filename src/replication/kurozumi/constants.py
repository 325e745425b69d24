"""The paper's settings, and the critical values that it takes as inputs."""

from typing import Final

from replication.build import printed_critical_values

PAPER = "kurozumi2005"
LEVELS = (0.01, 0.05, 0.10)
LENGTHS = (100, 200, 500)
FRACTIONS = (0.3, 0.5, 0.7)
ALL_FRACTIONS = tuple(tenth / 10 for tenth in range(1, 10))
FORMS: Final = ("inf", "avg", "exp")
CONSTANT = ("LM_mu", "LMd_mu")
DETRENDED = ("LM_tau", "LMd_tau")
QUASI_DIFFERENCED = ("LM_qd", "LMd_qd")
KNOWN_TESTS = CONSTANT + DETRENDED + QUASI_DIFFERENCED
PSIS = (0, -0.5, 0.5, 0.8)
# The direction of a local alternative, by the name of its parameter.
FALL, RISE = "theta2", "theta1"
LOCAL_GRID = (1, 2, 3, 4, 6, 8, 10, 12, 14, 17, 20, 23, 26, 30, 35, 40, 45, 50, 60)

# (θ₁, θ₂) for quasi-differencing, by test and break fraction (section II).
THETA = {
    "LM": {0.3: (45.0, 50.0), 0.5: (41.0, 40.0), 0.7: (35.0, 26.0)},
    "LMd": {0.3: (27.5, 18.5), 0.5: (26.0, 13.25), 0.7: (24.75, 9.5)},
}

# Busetti and Taylor's values at 10%, 5% and 1% for a change either way, as R's memochange lists
# them. The numbers 1, 2 and 3 are the maximum, the mean and the mean exponential.
STATIONARITY_VALUES = {
    "mu": {
        "K1": (18.15, 23.15, 35.71),
        "K2": (4.63, 5.88, 9.24),
        "K3": (5.16, 7.28, 13.14),
        "BT1": (1.561, 1.974, 2.939),
        "BT2": (0.913, 1.214, 1.787),
        "BT3": (0.473, 0.631, 0.940),
    },
    "tau": {
        "K1": (8.57, 10.33, 14.77),
        "K2": (2.86, 3.42, 4.79),
        "K3": (1.95, 2.49, 4.14),
        "BT1": (0.866, 1.120, 1.650),
        "BT2": (0.354, 0.439, 0.638),
        "BT3": (0.182, 0.227, 0.335),
    },
}


def root_pairs(roots: tuple[float, ...] = (0.95, 0.9, 0.8, 0.7)) -> dict[str, tuple[float, float]]:
    """(α₁, α₂) by their label: the null, then falls in persistence, then rises."""
    pairs = [(1, 1), *((1, root) for root in roots), *((root, 1) for root in roots)]
    return {f"alpha1={before};alpha2={after}": (before, after) for before, after in pairs}


def rejects_below(test: str) -> bool:
    return not test.startswith(("avg", "exp"))


def printed_value(test: str, fraction: float = 0.5, level: float = 0.05) -> float:
    """The printed critical value of a test such as ``LMd_tau`` or ``exp-LMd_mu``."""
    at = f"level={level:.2f}"
    if test.startswith(FORMS):
        return printed_critical_values(PAPER, "1b").loc[test, at]
    if test.endswith("qd"):
        values = printed_critical_values(PAPER, "text-qd-critical")
        return values.loc[test, f"lambda={fraction};{at}"]
    return printed_critical_values(PAPER, "1a").loc[f"lambda={fraction}", f"{test};{at}"]
