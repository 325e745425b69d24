"""Remove the season, short-run dynamics and changing variance from each row of a batch.

A test's p-value assumes independent shocks with a constant variance. This module fits φ(L)·(1 −
L)^d·(y − mean) = σ_t·e_t to a series, recovers the shocks e_t, and integrates them again with the
same d. The result has the memory of the original, and shocks such as the test assumes.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from tsbreaks._numerics.compiled import Flags, Floats
from tsbreaks._numerics.least_squares import inner, orthonormal, residuals_on
from tsbreaks._numerics.sums import detrend
from tsbreaks.model.autoregression import filtered
from tsbreaks.model.fit import Fit, fit
from tsbreaks.model.fractional import deterministic_terms, fractional_difference
from tsbreaks.model.season import Season
from tsbreaks.model.steps import clear_steps, step_penalty
from tsbreaks.statistic import Model

MIN_LENGTH = 30
LONGEST_SEASONAL_LAG = 24
AKAIKE = 2.0


@dataclass(frozen=True)
class Adjusted:
    """The adjusted batch, and the fit that made it.

    ``values`` are the series to test. ``seasonal`` flags the rows in which a season was found, and
    ``season_free`` is the original batch less those rows' seasonal means.
    """

    values: Floats
    season_free: Floats
    seasonal: Flags
    fit: Fit
    kept: Floats  # the partial autocorrelations that were left in


def adjusted(batch: Floats, model: Model, season: Season | None = None) -> Adjusted:
    """Fit the null ``model`` to each row, and rebuild the row from its standardised shocks.

    The rebuilt row has the same d, and only the lags of φ that ``model.kept_lags`` allows. For a
    test of the mean, clear steps are taken out before the fit and put back after it, so that the
    fit does not absorb the very break that is sought. Time is O(T log T).
    """
    count, nobs = batch.shape
    season_free, seasonal = season.removed(batch) if season else (batch, np.zeros(count, bool))
    x, penalties = detrend(season_free, model.trended), _lag_penalties(nobs, season)
    best = fit(x, model, penalties)
    steps = _set_steps_aside(x, best, model, penalties) if model.steps else 0.0
    kept = _kept_dynamics(best.partials, model, season)
    shocks = _standardised_shocks(best, kept, model.trended)
    if season and seasonal.any():
        shocks[seasonal] += _seasonal_noise(batch[seasonal], season)
    values = fractional_difference(filtered(shocks, kept, True), -best.d)
    return Adjusted(values + steps, season_free, seasonal, best, kept)


def _lag_penalties(nobs: int, season: Season | None) -> Floats:
    """What each further lag of φ adds to the criterion that chooses the order.

    The first ⌊4·(T/100)^¼⌋ lags carry Akaike's penalty. A season allows further lags, up to one
    past its length, at twice that penalty.
    """
    short = int(4 * (nobs / 100) ** 0.25)
    seasonal = season.length + 1 if season and season.length <= LONGEST_SEASONAL_LAG else 0
    lags = np.arange(max(short, min(seasonal, nobs // 5)))
    return np.where(lags < short, AKAIKE, 2 * AKAIKE)


def _set_steps_aside(x: Floats, best: Fit, model: Model, penalties: Floats) -> Floats:
    """Find the clear steps in each row, and return them rescaled for the adjusted series.

    A row is fitted again without its steps. They count only if that fit, with a penalty for each
    step, beats ``best``, in which case it replaces that row of ``best``. Other rows get zeros.
    """
    means, starts = clear_steps(x)
    steps, rows = np.zeros(x.shape), np.flatnonzero(starts.any(axis=1))
    if not rows.size:
        return steps
    refit = fit(x[rows] - means[rows], model, penalties)
    penalty = starts[rows].sum(axis=1) * step_penalty(x.shape[1])
    # A refit that is undefined leaves no noise at all, which must not pass for a worse fit.
    better = ~(refit.criterion + penalty >= best.criterion[rows])
    rows = rows[better]
    best.adopt(rows, refit, better)
    # Dividing by σ_t would bend the steps, so one factor scales the whole row. It is the one that
    # keeps their weighted Wald statistic. The last factor, φ(1), is what filtering does to a step.
    means, weights = means[rows], best.std[rows] ** -2
    gaps = means - inner(weights, means) / weights.sum(axis=1, keepdims=True)
    scale = np.sqrt(inner(weights, gaps**2) / inner(means, means))
    steps[rows] = means * scale * np.prod(1 - best.partials[rows], axis=1, keepdims=True)
    return steps


def _kept_dynamics(partials: Floats, model: Model, season: Season | None) -> Floats:
    """The partial autocorrelations to leave in: the model's first few, but no seasonal one."""
    seasonal_lag = season.length if season and season.length > 2 else partials.shape[1] + 1
    return partials[:, : model.kept_lags][:, : seasonal_lag - 1].copy()


def _seasonal_noise(batch: Floats, season: Season) -> Floats:
    """A faint copy of each row's seasonal pattern, to add to its shocks.

    Removing seasonal means leaves zeros in the periodogram at the seasonal frequencies, and their
    logs would ruin an estimate of d. The copy has the pattern's phases, and at each of those
    frequencies just the power that white noise has.
    """
    harmonics = np.exp(1j * np.angle(fft.rfft(season.means(batch))))
    harmonics[:, 0] = 0
    pattern = fft.irfft(harmonics, season.length) * season.length / batch.shape[1] ** 0.5
    return np.asarray(pattern[:, season.phases])


def _standardised_shocks(best: Fit, kept: Floats, trended: bool) -> Floats:
    """The fitted shocks e_t, rotated so that they are distributed as the test's null assumes.

    GLS residuals are orthogonal to the constant and trend as the fit weighted and filtered them.
    The test's own residuals are orthogonal to the plain ones. If the two differed, the test would
    remove the mean a second time and lose a degree of freedom. A Householder reflection maps each
    weighted term onto its plain one, and leaves white noise white.
    """
    terms = deterministic_terms(best.d, best.std.shape[1], trended)
    fitted = orthonormal([filtered(term, best.partials, False) / best.std for term in terms])
    wanted = orthonormal([filtered(term, kept, False) for term in terms])
    shocks = residuals_on(fitted, filtered(best.differenced, best.partials, False) / best.std)
    for target in wanted:
        source, *fitted = fitted
        axis = source + np.copysign(1, inner(source, target)) * target
        shocks, *fitted = (
            each - 2 * inner(each, axis) / inner(axis, axis) * axis for each in (shocks, *fitted)
        )
    return shocks
