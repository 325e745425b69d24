"""The series on which our additions try the tests."""

from collections.abc import Iterator

import numpy as np
from numpy.random import Generator

from replication.papers.kurozumi.designs import BURN_IN, switching
from replication.papers.sibbertsen_kruse.designs import joined
from replication.studies.additions.constants import GAUSSIAN_SERIES, NOBS, SHIFT
from tsbreaks.compiled import Floats, kernel
from tsbreaks.simulation.processes import exact_fractional, spectral_shocks, stationary_ar1

Named = Iterator[tuple[str, Floats]]


def errors(rng: Generator, count: int, nobs: int) -> Named:
    yield "Gaussian", rng.standard_normal((count * GAUSSIAN_SERIES, nobs))
    normal = rng.standard_normal((count, nobs))
    yield "t(5)", rng.standard_t(5, (count, nobs))
    for root in (0.5, -0.5):
        yield f"AR {root}", stationary_ar1(normal, root)
    yield "GARCH", garch(normal)
    yield "variance shift", shifted_variance(normal, 3)


def shifted_variance(shocks: Floats, factor: float) -> Floats:
    """The standard deviation changes by ``factor`` at mid-sample."""
    nobs = shocks.shape[1]
    return shocks * np.where(np.arange(nobs) < nobs // 2, 1, factor)


@kernel
def garch(normal: Floats) -> Floats:
    """GARCH(1, 1) with h_t = 0.05 + 0.1·e²_{t−1} + 0.85·h_{t−1}, from its mean of 1."""
    out = np.empty(normal.shape)
    for row in range(normal.shape[0]):
        variance = 1.0
        for t in range(normal.shape[1]):
            out[row, t] = np.sqrt(variance) * normal[row, t]
            variance = 0.05 + 0.1 * out[row, t] ** 2 + 0.85 * variance
    return out


def compared_processes(rng: Generator, count: int) -> Named:
    """Each paper's kind of process, made as its replication makes it."""
    half = NOBS // 2
    shocks = rng.standard_normal((count, BURN_IN + NOBS))
    early, late = spectral_shocks(rng, count, NOBS), spectral_shocks(rng, count, NOBS - half + 1)

    def autoregressive(before: float, after: float) -> Floats:
        return switching(shocks, (before, after), BURN_IN + half)[:, BURN_IN:].copy()

    constant = {f"AR {root}": autoregressive(root, root) for root in (0.5, 0.8)}
    constant |= {f"I({d})": exact_fractional(early, d, NOBS) for d in (0.2, 0.8, 1)}
    yield from constant.items()
    for before, after in ((1, 0.8), (0.8, 1)):
        yield f"root {before} to {after}", autoregressive(before, after)
    for before, after in ((0.8, 0.2), (0.2, 0.8)):
        regimes = (
            exact_fractional(early, before, half),
            exact_fractional(late, after, NOBS - half + 1),
        )
        yield f"d {before} to {after}", joined(*regimes)
    for name in ("AR 0.5", "I(0.2)"):
        yield f"shift in {name}", constant[name] + SHIFT * (np.arange(NOBS) >= half)
