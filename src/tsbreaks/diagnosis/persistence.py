"""A change in persistence: its likelihood ratio at each date, and the memory of a regime."""

from functools import lru_cache

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks.diagnosis.accounts import date_prior
from tsbreaks.model.likelihood import Fit
from tsbreaks.model.orders import ORDERS, PER_UNIT, averaged, filters, lowest, mixed
from tsbreaks.model.tuning import LARGEST_SHOCK, SHORTEST_PERSISTENCE, WITHIN
from tsbreaks.model.weights import local_variances
from tsbreaks.simulation.processes import stationary_ar1

TESTED_DATES = 24
MOST_DATES = 2000
# Added to a sum of squares, as a share of it, so that rounding cannot take an exact fit below 0.
RIDGE = 1e-12


class Noise:
    """A fit's noise, rebuilt from its shocks with the largest cut down, and filtered at each d.

    One huge shock would otherwise decide, by how it alone fades, the persistence of a regime.
    """

    def __init__(self, fit: Fit) -> None:
        variances = local_variances(fit.shocks[None])
        bound = LARGEST_SHOCK * np.sqrt(variances)
        short = stationary_ar1(np.maximum(-bound, np.minimum(fit.shocks, bound)), fit.root)
        bank = filters(fit.nobs)
        self.filtered = bank(short[0], fit.order)
        self.nobs, self.intercept, self.weights = fit.nobs, bank.intercept, 1 / variances[0]

    def evidence(self) -> float:
        """2·log of the likelihood ratio, averaged over an even sample of the dates."""
        if self.nobs < 2 * SHORTEST_PERSISTENCE:
            return -np.inf
        dates, log_prior = _tested_dates(self.nobs)
        return float(2 * np.logaddexp.reduce(self.ratios(dates) / 2 + log_prior))

    def dated(self) -> tuple[int, int, int]:
        """The likeliest date, and the ends of its 90% interval.

        In a long series the dates are thinned, and then filled in where the ratio is high.
        """
        first, last = SHORTEST_PERSISTENCE, self.nobs - SHORTEST_PERSISTENCE
        dates = _spread(first, last, MOST_DATES)
        ratios = self.ratios(dates)
        if len(dates) <= last - first:
            high = np.flatnonzero(ratios > ratios.max() - 3 * WITHIN)
            first, last = dates[max(high[0] - 1, 0)], dates[min(high[-1] + 1, len(dates) - 1)]
            dates = _spread(first, last, MOST_DATES)
            ratios = self.ratios(dates)
        within = dates[ratios > ratios.max() - WITHIN]
        return int(dates[ratios.argmax()]), int(within[0]), int(within[-1])

    def ratios(self, dates: Ints) -> Floats:
        """The likelihood ratio of a change after each of ``dates``.

        In each regime Δᵈy is regressed on its lag and an intercept. The null has one d and one φ.
        The alternative has two of φ and, with even odds, one or two of d. Likelihoods are averaged
        over d.
        """
        return _likelihood_ratios(self._sums(dates.tolist()), self.nobs)

    def memory(self) -> float:
        """One number for the persistence: the d that suits the noise best with φ = 0."""
        sums = self._sums([])[0]
        rss = sums[0] - sums[3] ** 2 / sums[5]
        return float(ORDERS[0] + lowest(np.log(rss))[1] / PER_UNIT)

    def _sums(self, dates: list[int]) -> Floats:
        edges = np.array([1, *dates, self.nobs])
        return _block_sums(self.filtered, self.intercept, self.weights, edges)


@lru_cache(maxsize=1024)
def _tested_dates(nobs: int) -> tuple[Ints, Floats]:
    dates = _spread(SHORTEST_PERSISTENCE, nobs - SHORTEST_PERSISTENCE, TESTED_DATES)
    prior = date_prior(dates, nobs)
    return dates, np.log(prior / np.sum(prior))


def _spread(first: int, last: int, most: int) -> Ints:
    count = min(most, last - first + 1)
    return first + np.arange(count) * (last - first) // max(count - 1, 1)


@kernel
def _block_sums(noise: Floats, intercept: Floats, weights: Floats, edges: Ints) -> Floats:
    """Weighted products of z, its lag x and the intercept m: zz, zx, xx, zm, xm and mm."""
    sums = np.empty((len(edges) - 1, 6, len(noise)))
    for order in range(len(noise)):
        for block in range(len(edges) - 1):
            zz = zx = xx = zm = xm = mm = 0.0
            for t in range(edges[block], edges[block + 1]):
                z, x, m, w = noise[order, t], noise[order, t - 1], intercept[order, t], weights[t]
                zz, zx, xx = zz + w * z * z, zx + w * z * x, xx + w * x * x
                zm, xm, mm = zm + w * z * m, xm + w * x * m, mm + w * m * m
            for i, total in enumerate((zz, zx, xx, zm, xm, mm)):
                sums[block, i, order] = total
    return sums


@kernel
def _likelihood_ratios(sums: Floats, nobs: int) -> Floats:
    dates, orders = len(sums) - 1, sums.shape[2]
    # Each side's zz, zx and xx net of its intercept, and its mm. Each sums from its own end, as
    # the intercept dies away and a difference of sums would lose it.
    sides = np.empty((dates, 2, 4, orders))
    for side in range(2):
        total = np.zeros((6, orders))
        for count in range(dates):
            date = dates - 1 - count if side else count
            for i in range(6):
                for order in range(orders):
                    total[i, order] += sums[date + side, i, order]
            for order in range(orders):
                zm, xm, mm = total[3, order], total[4, order], total[5, order]
                sides[date, side, 0, order] = (1 + RIDGE) * total[0, order] - zm * zm / mm
                sides[date, side, 1, order] = total[1, order] - zm * xm / mm
                sides[date, side, 2, order] = total[2, order] - xm * xm / mm
                sides[date, side, 3, order] = mm
    ratios, rss = np.empty(dates), np.empty((4, orders))
    for date in range(dates):
        early, late = sides[date, 0], sides[date, 1]
        common = first = second = np.inf
        for order in range(orders):
            rss[0, order] = _rss(early[0, order], early[1, order], early[2, order])
            rss[1, order] = _rss(late[0, order], late[1, order], late[2, order])
            rss[2, order] = _rss(
                early[0, order] + late[0, order],
                early[1, order] + late[1, order],
                early[2, order] + late[2, order],
            )
            first, second = min(first, rss[0, order]), min(second, rss[1, order])
            common = min(common, rss[2, order])
        # With this variance, a difference in RSS is close to n·log of their ratio.
        precision = nobs / np.sqrt(common * (first + second))
        for order in range(orders):
            for i in range(3):
                rss[i, order] *= precision
            rss[3, order] = rss[0, order] + rss[1, order]
        two, one = averaged(rss[0]) + averaged(rss[1]), averaged(rss[3])
        ratios[date] = averaged(rss[2]) - mixed(one, two, 0.5)
    return ratios


@kernel
def _rss(zz: float, zx: float, xx: float) -> float:
    root = min(max(zx / xx, -1.0), 1.0)
    return zz - root * (2 * zx - root * xx)
