"""The GLS Dickey-Fuller tests of Leybourne, Kim, Smith and Newbold."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tsbreaks._numerics.compiled import Floats
from tsbreaks._numerics.docstrings import with_parameters_of
from tsbreaks._numerics.sums import detrend
from tsbreaks.engine import run
from tsbreaks.model.lags import lag_orders
from tsbreaks.options import Bootstrap, Direction, Trend, check_choice
from tsbreaks.persistence.base import SHORTEST_REGIME, DirectedStatistic, UnitRootNull
from tsbreaks.persistence.regressions import gls_lines, recursive_t_ratios, sequential_t_ratios
from tsbreaks.result import BreakResult
from tsbreaks.series import SeriesLike
from tsbreaks.simulation.null import REPLICATIONS, SEED
from tsbreaks.statistic import Scan, length_for

Scheme = Literal["sequential", "recursive"]
NONCENTRALITY = 25  # the GLS root is 1 − 25/T, with the full T


@dataclass(frozen=True, kw_only=True)
class Lksn(UnitRootNull, DirectedStatistic):
    name = "lksn"
    title = "The Leybourne-Kim-Smith-Newbold test for a break in persistence"

    scheme: Scheme = "sequential"
    lags: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        check_choice("scheme", self.scheme, Scheme)

    @property
    def tail(self) -> Literal["lower"]:
        return "lower"

    @property
    def min_length(self) -> int:
        return length_for(SHORTEST_REGIME + 2 * (self.lags or 0), self.trim)

    def scan(self, batch: Floats) -> Scan:
        nobs = batch.shape[1]
        first, last = self.candidates(nobs)
        sequential = self.scheme == "sequential"
        x = detrend(batch, self.trended)
        room = min(first, nobs // 5) // (2 if sequential else 4) - 1
        lags = lag_orders(x, self.trended, self.lags, room)
        early, late = np.full(last - first + 1, NONCENTRALITY / nobs), np.zeros(last - first + 1)

        def scan_for(rising: bool) -> Scan:
            series = x - x[:, :1] if rising else x[:, ::-1] - x[:, -1:]
            lines = gls_lines(series, first, early, late, self.trended, sequential)
            t_ratios = sequential_t_ratios if sequential else recursive_t_ratios
            path = t_ratios(series, lags, first, lines)
            return Scan.of_smallest(path if rising else path[:, ::-1], first, lags=lags)

        return self.in_direction(scan_for, smaller_wins=True)


@with_parameters_of(Lksn, run)
def lksn(
    y: SeriesLike,
    *,
    trend: Trend = "c",
    scheme: Scheme = "sequential",
    direction: Direction = "either",
    lags: int | None = None,
    trim: float = 0.2,
    bootstrap: Bootstrap = None,
    adjust: bool = False,
    season: int | None = None,
    replications: int = REPLICATIONS,
    seed: int = SEED,
) -> BreakResult:
    """Test a unit root throughout against a stationary first or last regime.

    The statistic is the smallest Dickey-Fuller t-ratio over the breaks k. It is computed on the
    series for an increase in persistence, and on the series in reverse order for a decrease. For
    either, the smaller of the two counts.

    Parameters
    ----------
    scheme : {"sequential", "recursive"}
        ``"recursive"`` detrends y_1, …, y_k by GLS with the root 1 − 25/T, and regresses on those
        observations alone. ``"sequential"`` detrends the whole series, with that root up to k and 1
        after it, and regresses Δx_t on 1(t ≤ k)·x_{t−1} over the whole sample, with the variance
        SSR/n.

    Returns
    -------
    BreakResult
        The statistic, its p-value and the likeliest break. It also has ``lags``.

    Notes
    -----
    The test also rejects for a series that is stationary throughout. It rejects too often under
    GARCH and after a shift in variance, which ``bootstrap="wild"`` mends.

    References
    ----------
    Leybourne, S., Kim, T. H., Smith, V. and Newbold, P. (2003). Tests for a change in persistence
    against the null of difference-stationarity. *Econometrics Journal* 6, 291–311. Not consulted:
    the recursive scheme is checked against R's memochange, and the sequential one is inferred from
    the numbers in Kurozumi (2005).

    Kurozumi, E. (2005). Detection of structural change in the long-run persistence in a univariate
    time series. *Oxford Bulletin of Economics and Statistics*.

    Examples
    --------
    White noise that turns into a random walk after 100 observations:

    >>> import numpy as np, tsbreaks
    >>> y = np.random.default_rng(0).standard_normal(200)
    >>> y[100:] = y[100:].cumsum()
    >>> result = tsbreaks.lksn(y)
    >>> result.reading
    'Rejects a unit root throughout; persistence seems to rise.'
    >>> result.break_index
    108
    """
    test = Lksn(trend=trend, scheme=scheme, direction=direction, lags=lags, trim=trim)
    return run(test, y, replications, seed, bootstrap, adjust=adjust, season=season)
