"""A mean of steps and slopes under ARFI(1, d) noise, fitted by weighted least squares.

``fit`` fits the same noise with more lags, but to a batch and with no terms in the mean. A search
refits one series with many sets of terms, and so works from their cross-products.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks._numerics.least_squares import factor_in_place
from tsbreaks._numerics.sums import dot
from tsbreaks.model.orders import (
    ONE,
    ORDERS,
    PER_UNIT,
    ZERO,
    Filters,
    averaged,
    filters,
    lowest,
    mixed,
)
from tsbreaks.model.tuning import LASTING_SHARE, PRIOR_ON_SHORT

LARGEST_ROOT = 0.98
ITERATIONS = 2
STEP, SLOPE = 0, 1
NO_PRODUCTS = np.empty((0, 3, 0, 0))


class Term(NamedTuple):
    """A regressor that is 0 for ``date`` observations, then 1, 1, 1 or, for a slope, 1, 2, 3."""

    date: int
    shape: int = STEP


Terms = tuple[Term, ...]  # in order of date
LEVEL, LINE = Term(0, STEP), Term(0, SLOPE)


@dataclass(frozen=True, eq=False)
class Stretch:
    """Observations that share one persistence, with their weights.

    ``seasonal_root`` is the autoregressive coefficient at the seasonal ``lag``. ``filtered`` has
    Δᵈ of the values less the first, with a row for each order d.
    """

    values: Floats
    weights: Floats
    lag: int
    seasonal_root: float
    filters: Filters
    filtered: Floats

    @classmethod
    def of(cls, values: Floats, weights: Floats, lag: int = 0, seasonal_root: float = 0.0) -> Self:
        bank = filters(len(values), lag, seasonal_root)
        return cls(values, weights, lag, seasonal_root, bank, bank(values - values[0]))

    def __len__(self) -> int:
        return len(self.values)

    def of_values(self, values: Floats) -> Self:
        return self.of(values, self.weights, self.lag, self.seasonal_root)

    def part(self, start: int, stop: int) -> Self:
        """The observations from ``start`` to ``stop``, with no memory of those before."""
        if stop - start == len(self):
            return self
        values, weights = self.values[start:stop], self.weights[start:stop]
        return self.of(values, weights, self.lag, self.seasonal_root)

    def fit(self, terms: Terms = (LEVEL,), known: "Fit | None" = None) -> "Fit":
        """Cross-products that a ``known`` fit of this stretch has are not summed again."""
        places = {term: at for at, term in enumerate(known.terms if known else ())}
        columns = [(*term, places.get(term, -1)) for term in terms]
        columns.append((0, 0, len(places) if known else -1))  # the series
        data = (self.filtered, self.filters.responses, self.weights)
        products = _lag_products(*data, np.array(columns), known.products if known else NO_PRODUCTS)
        return Fit(self, terms, products, *_fit(products, len(self)))


@dataclass(frozen=True, eq=False)
class Fit:
    """(1 − φL)Δᵈ(y − terms) = shocks.

    ``deviances`` (n·log RSS), ``roots`` (φ) and ``sizes`` (the coefficients of the terms) have a
    row for each order d. ``deviance`` averages the likelihood over d, and ``without_rival`` over
    d = 0 and d = 1 alone. The best d lies at ``position`` on the grid.
    """

    stretch: Stretch
    terms: Terms
    products: Floats
    deviances: Floats
    roots: Floats
    sizes: Floats
    deviance: float
    without_rival: float
    position: float

    @property
    def nobs(self) -> int:
        return len(self.stretch)

    @property
    def trended(self) -> bool:
        return LINE in self.terms

    @property
    def order(self) -> int:
        """The index of the best order on the grid."""
        return int(self.position + 0.5)

    @property
    def d(self) -> float:
        return float(ORDERS[0] + self.position / PER_UNIT)

    @property
    def root(self) -> float:
        return float(self.roots[self.order])

    @cached_property
    def wanders(self) -> bool:
        """Do shocks last so long that the series has no fixed mean, or none within its length?"""
        return self.d >= 0.5 or self.remaining(self.nobs // 10) > LASTING_SHARE

    def remaining(self, horizon: int) -> float:
        """The share of a shock that is left after ``horizon`` observations."""
        return _impulse_response(ORDERS.item(self.order), self.root, horizon)

    def without(self, term: Term) -> "Fit":
        return self.stretch.fit(tuple(each for each in self.terms if each != term), self)

    def weakest(self) -> Term:
        """The change with the smallest t ratio."""
        order = max(self.order, ZERO)
        (same, crossed, lagged), root = self.products[order, :, :-1, :-1], self.roots[order]
        variances = np.linalg.inv(same - root * (crossed - root * lagged)).diagonal()
        ratios = (self.sizes[order] ** 2 / variances).tolist()
        return min(pair for pair in zip(ratios, self.terms, strict=True) if pair[1].date)[1]

    @cached_property
    def shocks(self) -> Floats:
        nobs, responses = len(self.stretch), self.stretch.filters.responses
        noise = self.stretch.filtered[self.order].copy()
        for (date, shape), size in zip(self.terms, self.sizes[self.order], strict=True):
            noise[date:] -= size * responses[shape, self.order, : nobs - date]
        noise[1:] -= self.root * noise[:-1]
        noise[0] *= math.sqrt(1 - self.root**2)
        return noise


def regressors(terms: Terms, nobs: int) -> Floats:
    """A column for each term."""
    dates, shapes = np.array(terms).T
    since = np.arange(1.0, nobs + 1)[:, None] - dates
    return (since > 0) * since**shapes


@kernel
def _lag_products(
    filtered: Floats, responses: Floats, weights: Floats, columns: Ints, known: Floats
) -> Floats:
    """At each order, the matrices P₀, P₁ and P₂ for the terms and then the series.

    Their weighted cross-products after the filter 1 − φL are P₀ − φ·P₁ + φ²·P₂. ``columns`` has
    the date and the shape of each, and its place in the ``known`` products, or −1.
    """
    (orders, nobs), last = filtered.shape, len(columns) - 1
    dates, shapes, places = columns[:, 0], columns[:, 1], columns[:, 2]
    products = np.empty((orders, 3, last + 1, last + 1))
    for order in range(orders):
        out = products[order]
        for i in range(last + 1):
            for j in range(i + 1):
                if min(places[i], places[j]) >= 0:
                    for k in range(3):
                        out[k, i, j] = out[k, j, i] = known[order, k, places[i], places[j]]
                    continue
                # A term is 0 before its date, so the sums start at the later one.
                start = max(dates[i], dates[j])
                u = responses[shapes[i], order] if i < last else filtered[order, start:]
                v = responses[shapes[j], order, start - dates[j] :] if j < last else u
                w = weights[start:]
                same, crossed, lagged = w[0] * u[0] * v[0], 0.0, 0.0
                if start == 0:  # the first value has the stationary variance (Prais and Winsten)
                    lagged = -same
                elif i == last:
                    before = filtered[order, start - 1]
                    crossed = w[0] * before * v[0]
                elif dates[j] < start:
                    crossed = w[0] * u[0] * responses[shapes[j], order, start - dates[j] - 1]
                for t in range(nobs - start - 1):
                    now, before = w[t + 1] * u[t + 1], w[t + 1] * u[t]
                    same += now * v[t + 1]
                    crossed += now * v[t] + before * v[t + 1]
                    lagged += before * v[t]
                out[0, i, j], out[1, i, j], out[2, i, j] = same, crossed, lagged
                out[0, j, i], out[1, j, i], out[2, j, i] = same, crossed, lagged
    return products


@kernel
def _impulse_response(d: float, root: float, horizon: int) -> float:
    """The coefficient of L^``horizon`` in 1/((1 − φL)(1 − L)^d)."""
    weight = share = 1.0
    for lag in range(1, horizon + 1):
        weight *= (lag - 1 + d) / lag
        share = root * share + weight
    return share


@kernel
def _fit(products: Floats, nobs: int) -> tuple[Floats, Floats, Floats, float, float, float]:
    """Cochrane and Orcutt's iteration at each order, which gives what ``Fit`` holds."""
    orders, last = len(products), products.shape[2] - 1
    deviances, roots, sizes = np.empty(orders), np.empty(orders), np.empty((orders, last))
    factor, fitted = np.empty((last + 1, last + 1)), np.empty(last + 1)
    for order in range(orders):
        same, crossed, lagged = products[order, 0], products[order, 1], products[order, 2]
        root = plain = rss = 0.0
        for iteration in range(ITERATIONS + 1):
            if iteration:
                above = below = 0.0
                for i in range(last + 1):
                    above += fitted[i] * dot(crossed[i], fitted)
                    below += fitted[i] * dot(lagged[i], fitted)
                root = min(max(above / (2 * below), -LARGEST_ROOT), LARGEST_ROOT)
            for i in range(last + 1):
                for j in range(i + 1):
                    factor[i, j] = same[i, j] - root * (crossed[i, j] - root * lagged[i, j])
            factor[last, last] *= 1 + 1e-13  # so that an exact fit leaves a little
            factor_in_place(factor)
            rss, fitted[last] = factor[last, last] ** 2, -1.0
            plain = plain if iteration else rss
            for i in range(last - 1, -1, -1):
                rest = 0.0
                for j in range(i + 1, last + 1):
                    rest -= factor[j, i] * fitted[j]
                sizes[order, i] = fitted[i] = rest / factor[i, i]
        # Even odds on φ = 0 and on the best φ.
        deviance = nobs * np.log(rss) - 2 * np.log((1 + min(rss / plain, 1.0) ** (nobs / 2)) / 2)
        deviances[order], roots[order] = deviance if rss > 0 else 1e300, root
    short_memory = mixed(deviances[ZERO], deviances[ONE], 0.5)
    # A huge step gives the deviance a cusp at d = 1, where interpolation overshoots. A smooth one
    # gains at most π²/6·0.05² an observation between two orders.
    least = np.inf
    for order in range(ZERO, orders):
        least = min(least, deviances[order] - 0.005 * nobs - 3)
    deviance = mixed(short_memory, max(averaged(deviances[ZERO:]), least), PRIOR_ON_SHORT)
    return deviances, roots, sizes, deviance, short_memory, lowest(deviances)[1]
