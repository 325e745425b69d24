"""What the checks on Tables 2 to 6 share."""

import numpy as np
from numpy.typing import ArrayLike

from replication.audit.claims import LEAD, Cases, above

# Queries on a table's rows.
NULL, CHANGED = "alpha1 == alpha2", "alpha1 != alpha2"
FALLS, RISES = "alpha2 < 1", "alpha1 < 1"


def exceeds(values: ArrayLike, threshold: ArrayLike, error: ArrayLike) -> Cases:
    """Above the threshold beyond the noise, so that a tie fails and is not too close to call."""
    return above(values, np.asarray(threshold) + LEAD * np.asarray(error), error)
