"""The tests and processes of our additions. All were fixed before their first run."""

import tsbreaks

MODIFIED_RATIO = "persistence_ratio (HLT)"
PERSISTENCE_TESTS = (*tsbreaks.PERSISTENCE_TESTS, MODIFIED_RATIO)
TESTS = (*PERSISTENCE_TESTS, *tsbreaks.MEAN_TESTS)
UNIT_ROOT_NULL = ("kurozumi", "lksn")
STATIONARY_NULL = ("persistence_ratio", "busetti_taylor")

LENGTHS = (100, 250, 1000)
ERRORS = ("Gaussian", "t(5)", "AR 0.5", "AR -0.5", "GARCH", "variance shift")
GAUSSIAN_SERIES = 3  # in each replication, as this size is held to a bound
NOBS = 250
VARIANCE_SHIFTS = {"sd rises": 3, "sd falls": 1 / 3}
# With 19 draws a 5% test is exact, but the larger of two such coarse p-values is too large.
BOOTSTRAP_REPLICATIONS = dict.fromkeys(PERSISTENCE_TESTS, 19) | {MODIFIED_RATIO: 199}

# Processes with no change, and those with one at mid-sample. Each change names the processes that
# its less and its more persistent regime would be, were they to last throughout.
CONSTANT = ("AR 0.5", "AR 0.8", "I(0.2)", "I(0.8)", "I(1)")
PERSISTENCE_CHANGES = {
    "root 1 to 0.8": ("AR 0.8", "I(1)"),
    "root 0.8 to 1": ("AR 0.8", "I(1)"),
    "d 0.8 to 0.2": ("I(0.2)", "I(0.8)"),
    "d 0.2 to 0.8": ("I(0.2)", "I(0.8)"),
}
MEAN_SHIFTS = {"shift in AR 0.5": ("AR 0.5", "AR 0.5"), "shift in I(0.2)": ("I(0.2)", "I(0.2)")}
CHANGES = PERSISTENCE_CHANGES | MEAN_SHIFTS
SHIFT = 1.5  # in standard deviations of the shocks
