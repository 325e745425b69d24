"""Martins and Rodrigues' test for a break in the memory parameter."""

from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks._numerics.docstrings import with_parameters_of
from tsbreaks._numerics.least_squares import orthonormal, residuals_on
from tsbreaks._numerics.sums import convolve, detrend
from tsbreaks.engine import run
from tsbreaks.model.fractional import deterministic_terms, fractional_difference
from tsbreaks.model.memory import frequencies, periodogram, whittle
from tsbreaks.options import Bootstrap, Direction, Trend, check_between, check_choice
from tsbreaks.persistence.base import DirectedStatistic
from tsbreaks.result import BreakResult
from tsbreaks.series import SeriesLike
from tsbreaks.simulation.null import REPLICATIONS, SEED
from tsbreaks.statistic import Model, Null, Scan

Form = Literal["squared", "standard"]
DIFFERENCED_ABOVE = 0.75


@dataclass(frozen=True, kw_only=True)
class MartinsRodrigues(DirectedStatistic):
    name = "martins_rodrigues"
    title = "The Martins-Rodrigues test for a break in persistence"
    null_hypothesis = "constant persistence"
    caveat = "A change in short-run dynamics or a shift in the mean can reject too."

    d: float | None = None
    form: Form = "squared"
    adjusted: bool = field(default=False, repr=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        check_between("d", self.d, -1, 2, optional=True)
        check_choice("form", self.form, Form)

    @property
    def tail(self) -> Literal["lower", "upper"]:
        return "upper" if self.form == "squared" else "lower"

    @property
    def model(self) -> Model:
        return Model(self.d, self.trended)

    def scan(self, batch: Floats) -> Scan:
        nobs = batch.shape[1]
        first, last = self.candidates(nobs)
        x = detrend(batch, self.trended)
        d = _whittle_memory(x) if self.d is None else np.full(len(x), float(self.d))
        basis = orthonormal(deterministic_terms(d, nobs, self.trended))
        shocks = residuals_on(basis, fractional_difference(x, d))
        squares = []

        def scan_for(rising: bool) -> Scan:
            series = shocks if rising else shocks[:, ::-1].copy()
            path = _t_ratios(series, convolve(series, 1 / np.arange(1.0, last)), first, last)
            path = path if rising else path[:, ::-1]
            squares.append(path**2)
            return Scan.of_smallest(path, first, d=d)

        # The signs of the t-ratios give the direction and the date, whatever the form.
        scan = self.in_direction(scan_for, smaller_wins=True)
        if self.form == "standard":
            return scan
        path = np.maximum(squares[0], squares[-1])
        return replace(scan, statistic=path.max(axis=1), path=path)

    def after_adjustment(self) -> Self:
        return replace(self, adjusted=True)

    def null(self, d: float) -> Null:
        # The statistic is nearly pivotal, so a rounded estimate serves and calls share draws.
        order = round(4 * d) / 4 if self.d is None else d
        if self.adjusted and self.d is None and d > DIFFERENCED_ABOVE:
            # There an adjusted series has the critical values of white noise. Those of a plain
            # I(d) series are higher, and would halve the size.
            order = 0.0
        return Null(replace(self, adjusted=False), (order,))


def _whittle_memory(x: Floats) -> Floats:
    """Whittle's estimate for an ARFIMA(0, d, 0) from every frequency; on differences near d = 1."""
    nobs = x.shape[1]
    m = (nobs - 1) // 2
    gains = 2 * np.sin(frequencies(nobs, m) / 2)
    d = whittle(periodogram(x, m), gains)
    if (high := d > DIFFERENCED_ABOVE).any():
        chords = (x[high, -1:] - x[high, :1]) * np.linspace(0, 1, nobs)
        d[high] = whittle(periodogram(x[high] - chords, m), gains)
    return d


@kernel
def _t_ratios(x: Floats, harmonic: Floats, first: int, last: int) -> Floats:
    out = np.empty((len(x), last - first + 1))
    for row in range(len(x)):
        xx = xh = hh = 0.0
        for t in range(1, last):
            now, past = x[row, t], harmonic[row, t - 1]
            xx, xh, hh = xx + now * now, xh + now * past, hh + past * past
            if t + 1 >= first:
                out[row, t + 1 - first] = xh * np.sqrt((t - 1) / (xx * hh - xh * xh))
    return out


@with_parameters_of(MartinsRodrigues, run)
def martins_rodrigues(
    y: SeriesLike,
    *,
    trend: Trend = "c",
    d: float | None = None,
    form: Form = "squared",
    direction: Direction = "either",
    trim: float = 0.2,
    bootstrap: Bootstrap = None,
    adjust: bool = False,
    season: int | None = None,
    replications: int = REPLICATIONS,
    seed: int = SEED,
) -> BreakResult:
    """Test that the memory parameter d is constant, by LM regressions on growing subsamples.

    Let x be the residual of (1 − L)^d·y on the deterministic terms, filtered alike. At each break
    k, t_k is the t-ratio of x_t on Σ_j x_{t−j}/j for t up to k. It is computed on x for an increase
    in persistence, and on x in reverse order for a decrease. The estimated break is where t_k is
    smallest.

    Parameters
    ----------
    d : float or None
        The memory parameter under the null, between −1 and 2. None takes Whittle's estimate for an
        ARFIMA(0, d, 0).
    form : {"squared", "standard"}
        The statistic: the largest t_k², which also responds to a change in the other direction, or
        the smallest t_k.

    Returns
    -------
    BreakResult
        The statistic, its p-value and the likeliest break. It also has ``d``.

    Notes
    -----
    The test has no correction for short-run autocorrelation, so it is conservative under the
    positive kind and rejects far too often under the negative. It also does under GARCH and after a
    shift in variance, which ``bootstrap="wild"`` mends.

    References
    ----------
    Martins and Rodrigues (2014). Not consulted: the definition is checked against R's memochange.

    Examples
    --------
    White noise that turns into a random walk after 100 observations:

    >>> import numpy as np, tsbreaks
    >>> y = np.random.default_rng(0).standard_normal(200)
    >>> y[100:] = y[100:].cumsum()
    >>> result = tsbreaks.martins_rodrigues(y)
    >>> result.reading
    'Rejects constant persistence; persistence seems to rise.'
    >>> result.break_index
    97
    """
    test = MartinsRodrigues(trend=trend, d=d, form=form, direction=direction, trim=trim)
    return run(test, y, replications, seed, bootstrap, adjust=adjust, season=season)
