"""The tests and processes of our additions. All were fixed before their first run."""

import tsbreaks

MODIFIED_RATIO = "persistence_ratio (HLT)"
UNCORRECTED_MOSUM = "mosum (remove_steps=False)"
PERSISTENCE_TESTS = (*tsbreaks.PERSISTENCE_TESTS, MODIFIED_RATIO)
TESTS = (*PERSISTENCE_TESTS, *tsbreaks.MEAN_TESTS)
UNIT_ROOT_NULL = ("kurozumi", "lksn")
STATIONARY_NULL = ("persistence_ratio", "busetti_taylor")
CONSTANT_MEMORY_NULL = ("cusum_of_squares", "martins_rodrigues")
SHORT_MEMORY = ("cusum", "mosum", "bai_perron")
LONG_MEMORY = tuple(name for name in tsbreaks.MEAN_TESTS if name not in SHORT_MEMORY)
# The tests of a group share a null, and so their series and the adjustment of them. Each group is
# tried at these values of d, and at lengths other than NOBS only at the first.
GROUPS: dict[tuple[str, ...], tuple[float, ...]] = {
    UNIT_ROOT_NULL: (1,),
    CONSTANT_MEMORY_NULL: (1, 0.6, 0.2),
    (*STATIONARY_NULL, MODIFIED_RATIO): (0,),
    SHORT_MEMORY: (0,),
    LONG_MEMORY: (0, -0.2, 0.3),
}
ORDERS = {name: orders for group, orders in GROUPS.items() for name in group}
INTEGRATED = tuple(name for name, orders in ORDERS.items() if orders[0] == 1)
WAYS = ("default", "adjusted")

NOBS = 250
LENGTHS = (100, NOBS, 1000)
GAUSSIAN_SERIES = 3  # in each replication, as the default's size on them is held to a bound
ERRORS = ("Gaussian", "t(5)", "AR 0.5", "AR -0.5", "GARCH", "variance shift")
# The errors under which an adjusted test is meant to hold its size, by what is wrong with them.
TROUBLES = {
    "Gaussian or heavy tails": ("Gaussian", "t(5)"),
    "Short-run dynamics": ("AR 0.5", "AR -0.5", "MA -0.4"),
    "Changing variance": (
        "GARCH",
        "variance shift",
        "early rise",
        "fall",
        "early fall",
        "AR 0.5 and shift",
    ),
    "Seasonal means": ("seasonal means",),
}
COVERED = tuple(kind for kinds in TROUBLES.values() for kind in kinds)
HARD = ("MA -0.8", "seasonal AR", "outliers")
ERRORS_AT = {100: COVERED, NOBS: (*COVERED, *HARD), 1000: ERRORS}
TOLERATED, AIM = (0.02, 0.08), (0.04, 0.06)

VARIANCE_SHIFTS = {"sd rises": 3, "sd falls": 1 / 3}
# With 99 draws a 5% test is exact, but the larger of two such coarse p-values is too large.
BOOTSTRAP_REPLICATIONS = dict.fromkeys(PERSISTENCE_TESTS, 99) | {MODIFIED_RATIO: 199}
BOTH_CHANGE = "d falls and sd rises"
WARNED_OF = ("Gaussian", "variance shift")
WARNED_AT_D = 0.6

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
GROWING_SHIFTS = {f"{size:g} s.d.": size for size in (0.5, 1.5, 5, 12, 1000)}  # in white noise
