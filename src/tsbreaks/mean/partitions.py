"""Least-squares partitions of a series into regimes, and F statistics for their means."""

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks._numerics.stretches import regress_stretches
from tsbreaks._numerics.sums import dot, total_of
from tsbreaks.model.long_run_variance import andrews_bandwidth, quadratic_spectral_sum

# Zeros pad a short inner product to a multiple of this, so that it all runs in vector registers.
LANES = 16
LONGEST = 100_000  # a search, and a regime's long-run variance, take O(T²) time

VarianceFlags = tuple[bool, bool, bool]  # robust, prewhiten, pooled


def edges_by_count(partitions: Ints) -> list[Ints]:
    """The rows of :func:`partitions_of`, without their padding."""
    return [row[: m + 2] for m, row in enumerate(partitions)]


@kernel
def best_partitions(x: Floats, most: int, shortest: int) -> Ints:
    """:func:`partitions_of` a series whose only regressor is the constant."""
    sums = np.zeros((2, 2, len(x) + 1))
    for t in range(len(x)):
        sums[1, 0, t + 1] = sums[1, 0, t] + x[t]
    return partitions_of(sums, most, shortest)


@kernel
def partitions_of(sums: Floats, most: int, shortest: int) -> Ints:
    """Row m holds 0, the m breaks of least RSS, and T; every regime has ``shortest`` values.

    ``sums`` are the :func:`running_products` of the constant, the regressors and the series. A
    regime gains minus its RSS or, for a mean alone, (its sum)²/(its length), which ranks partitions
    alike in a third of the time. ``gains[m, j]`` is the most that m regimes gain on the first j
    values. Time is O(mT²), and memory O(mT).
    """
    last, nobs = len(sums) - 1, sums.shape[2] - 1
    totals, per_length, work = sums[last, 0], np.zeros(nobs + 1), np.empty(sums.shape)
    for j in range(1, nobs + 1):
        per_length[j] = 1 / j
    weights, rss, stop = per_length[shortest:], work[last, last], nobs - shortest + 1
    gains = np.full((most + 1, nobs + 1), -np.inf)
    gains[0, 0] = 0.0
    for start in range(stop - shortest if most > 1 else 1):
        if 0 < start < shortest:
            continue
        if last > 1:
            regress_stretches(sums, start, start + shortest, stop, last, work)
        origin, ends = totals[start], totals[start + shortest : stop]
        for m in range(min(start, 1), min(most, start // shortest + 1)):
            gain, best = gains[m, start], gains[m + 1, start + shortest : stop]
            # Without + 0.0 the compiler stores under a mask, which is slow on some processors.
            if last > 1:
                for j in range(len(best)):
                    best[j] = max(best[j] + 0.0, gain - rss[j])
            else:
                for j in range(len(best)):
                    best[j] = max(best[j] + 0.0, gain + (ends[j] - origin) ** 2 * weights[j])

    edges = np.zeros((most + 1, most + 2), dtype=np.int64)
    for count in range(most + 1):
        end = edges[count, count + 1] = nobs
        for m in range(count, 0, -1):
            first, highest = m * shortest, -np.inf
            if last > 1:
                regress_stretches(sums, end, first, end - shortest + 1, last, work)
            for start in range(first, end - shortest + 1):
                if last > 1:
                    gain = gains[m, start] - rss[start - first]
                else:
                    total = totals[end] - totals[start]
                    gain = gains[m, start] + total**2 * per_length[end - start]
                if gain > highest:
                    highest, edges[count, m] = gain, start
            end = edges[count, m]
    return edges


@kernel
def _variance(residuals: Floats, robust: bool, prewhiten: bool) -> float:
    if not robust:
        return dot(residuals, residuals) / len(residuals)
    count, rho = len(residuals) - prewhiten, _root(residuals) if prewhiten else 0.0
    e = np.zeros(count + LANES + 3)
    for t in range(count):
        e[t] = residuals[t + prewhiten] - rho * residuals[t]
    width = andrews_bandwidth(_root(e[:count]), count, True)
    products = np.empty(count + 3)
    for lag in range(0, count, 4):  # four lags share each pass
        later, a, b, c, d = e[lag:], 0.0, 0.0, 0.0, 0.0
        for t in range((count - lag + LANES - 1) // LANES * LANES):
            a, b = a + e[t] * later[t], b + e[t] * later[t + 1]
            c, d = c + e[t] * later[t + 2], d + e[t] * later[t + 3]
        products[lag], products[lag + 1], products[lag + 2], products[lag + 3] = a, b, c, d
    return quadratic_spectral_sum(products[:count], width) / ((count - 1) * (1 - rho) ** 2)


@kernel
def _root(e: Floats) -> float:
    return dot(e[1:], e[:-1]) / dot(e[:-1], e[:-1])


def regime_moments(
    x: Floats, edges: Ints, robust: bool, prewhiten: bool, pooled: bool
) -> tuple[Floats, Floats, float]:
    """Each regime's mean and its variance, long-run if ``robust``, and the RSS."""
    return _moments(x, edges, robust, prewhiten, pooled, np.zeros((len(x), 2)))


@kernel
def _moments(
    x: Floats, edges: Ints, robust: bool, prewhiten: bool, pooled: bool, seen: Floats
) -> tuple[Floats, Floats, float]:
    """``seen[start]`` keeps the end and the variance of a regime, as partitions share many."""
    regimes = len(edges) - 1
    means, variances, residuals = np.empty(regimes), np.empty(regimes), np.empty(len(x))
    for i in range(regimes):
        start, stop = edges[i], edges[i + 1]
        values, own = x[start:stop], residuals[start:stop]
        mean = means[i] = total_of(values) / len(values)
        for t in range(len(values)):
            own[t] = values[t] - mean
        if not pooled and seen[start, 0] != stop:
            seen[start, 0], seen[start, 1] = stop, _variance(own, robust, prewhiten)
        variances[i] = seen[start, 1]
    if pooled:
        variances[:] = _variance(residuals, robust, prewhiten)
    noise = 1e-26 * dot(x, x) / len(x)
    for i in range(regimes):
        if not variances[i] > noise:
            variances[i] = np.nan
    return means, variances, dot(residuals, residuals)


@kernel
def sup_f(
    batch: Floats, most: int, shortest: int, robust: bool, prewhiten: bool, pooled: bool
) -> Floats:
    """supF(m) in column m − 1: the Wald statistic for equal means, times (T − m − 1)/(mT)."""
    count, nobs = batch.shape
    out = np.empty((count, most))
    for row in range(count):
        partitions, seen = best_partitions(batch[row], most, shortest), np.zeros((nobs, 2))
        for m in range(1, most + 1):
            edges = partitions[m, : m + 2]
            means, variances, _ = _moments(batch[row], edges, robust, prewhiten, pooled, seen)
            weights = (edges[1:] - edges[:-1]) / variances
            gaps = means - dot(weights, means) / total_of(weights)
            out[row, m - 1] = dot(weights, gaps * gaps) * (nobs - m - 1) / (m * nobs)
    return out
