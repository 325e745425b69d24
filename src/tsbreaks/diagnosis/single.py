"""The diagnosis of one series."""

from collections.abc import Sequence
from dataclasses import asdict, replace

import numpy as np
import pandas as pd

from tsbreaks._numerics.progress import task
from tsbreaks.diagnosis.change import NEAR_ABOVE, Change
from tsbreaks.diagnosis.estimates import Estimates
from tsbreaks.diagnosis.options import Options
from tsbreaks.diagnosis.outcome import Diagnosis
from tsbreaks.diagnosis.preparation import (
    MIN_LENGTH,
    Prepared,
    every_move,
    flat_stretches,
    in_order,
)
from tsbreaks.diagnosis.remarks import allowing_for_growth, notes_on, on_omitted, warnings_on
from tsbreaks.diagnosis.search import KINDS, Search
from tsbreaks.diagnosis.sensitivity import detectable
from tsbreaks.diagnosis.thresholds import REPLICATIONS
from tsbreaks.model.season import Season, season_of
from tsbreaks.model.tuning import SHORTEST_STEP
from tsbreaks.options import Trend
from tsbreaks.series import Sample, SeriesLike, prepare
from tsbreaks.simulation.null import SEED
from tsbreaks.statistic import share_of


def diagnose(
    y: SeriesLike,
    *,
    trend: Trend = "c",
    season: int | None = None,
    trim: float | None = None,
    max_breaks: int | None = None,
    level: float = 0.05,
    replications: int | None = None,
    seed: int = SEED,
) -> Diagnosis:
    """Did the mean, the persistence or the variance of a series change, and when?

    The model is (1 − φL)(1 − L)^d (y_t − μ_t) = σ_t·ε_t, where L takes the previous value, d is the
    long memory and φ the short. The mean μ_t may step, trend and change its slope any number of
    times, d and φ may change together, and σ_t may step. Each change is weighed by a likelihood
    ratio against its rivals: long memory or a trend for the mean, and GARCH(1, 1) for the variance.
    One that beats them is firm. One that only ties with a rival is possible.

    Outliers, jumps and flat stretches are reported as events. A season is removed.

    Parameters
    ----------
    y : array_like
        The series, with 20 or more observations. A pandas Series keeps its dates.
    trend : {"c", "ct"}
        With ``"ct"`` the mean has a line in any case. With ``"c"`` it has one if the data ask.
    season : int or None
        The observations in a cycle. None takes it from the dates, and 1 means that there is none.
    trim : float or None
        If given, changes of one kind are reported only ⌊trim·T⌋ or more from the ends and from each
        other. Any others are ``omitted``, with a warning.
    max_breaks : int or None
        If given, only so many of the clearest are reported. Any others are ``omitted`` too.
    level : float
        The risk of any firm report in a series that has no change.
    replications : int or None
        None takes the thresholds from a table. A count simulates them anew, with so many series.
    seed : int
        For those simulations, and for the sizes of change that could have been missed.

    Returns
    -------
    Diagnosis
        The firm and the possible changes, the events, and a summary and a plot of them.

    Notes
    -----
    The thresholds come from series with no change: I(0.3) series, and random walks with GARCH
    shocks, of up to 1,500 observations. A p-value below 0.005 is extrapolated. An interval spans
    the dates whose likelihood ratio is near the best.

    References
    ----------
    The procedure is this project's own. The report's chapter "What changed, and when?" measures how
    often it is right.

    Examples
    --------
    White noise whose mean is higher for twenty observations:

    >>> import numpy as np, tsbreaks
    >>> y = np.random.default_rng(0).standard_normal(200)
    >>> y[120:140] += 5
    >>> found = tsbreaks.diagnose(y)
    >>> found.verdict
    'The mean changed. No change was found in the persistence or the variance.'
    >>> [change.break_index for change in found.changes]
    [120, 140]
    """
    options = Options(trend, season, trim, max_breaks, level, replications, seed)
    with task("diagnose"):
        sample = prepare(y)
        return diagnosed(sample, season_of(sample.index, season), options, with_sensitivity=True)


def diagnosed(
    sample: Sample, season: Season | None, options: Options, with_sensitivity: bool = False
) -> Diagnosis:
    sample.require_length(MIN_LENGTH, "diagnose")
    flats, kept = flat_stretches(sample)
    blank = _untested(sample, season, options)
    if len(kept) < MIN_LENGTH:  # a few levels, and the moves between them
        return replace(blank, events=in_order([*flats, *every_move(sample)], sample))

    ready = Prepared.of(sample, kept, season)
    search, null = Search(ready.stretch, options.trended), options.calibration(len(kept))
    thresholds = null.thresholds(options.level)
    estimates = Estimates(search.explanation(thresholds), ready, null)
    fits, changes = estimates.fits, [*map(estimates.change, estimates.explanation.found)]
    found = [*allowing_for_growth(changes, sample)]
    firm = [change for change in found if not change.rival]
    spaced = _spaced(sorted(found, key=lambda c: (bool(c.rival), c.pvalue)), sample, options.trim)
    reported = [change for change in spaced if not change.rival][: options.max_breaks]
    omitted = [change for change in firm if change not in reported]
    weighed = [kind for kind in KINDS if all(c.rival or c.kind != kind for c in changes)]
    pvalues = [c.pvalue for c in firm] or [null.pvalue(k, search.evidence(k)) for k in weighed]

    # A more lenient search, for the kinds that have no change, firm or possible.
    lacking = [kind for kind in KINDS if all(change.kind != kind for change in found)]
    lenient = {kind: null.thresholds(NEAR_ABOVE * options.level)[kind] for kind in lacking}
    wider = Estimates(search.explanation(thresholds | lenient), ready, null)
    near = [wider.change(c) for c in wider.explanation.found if c.kind in lacking and not c.rival]
    near = [c for c in near if c.shape != "step" or not all(fit.wanders for fit in wider.fits)]
    steps = {change.break_index - sample.offset for change in firm if change.shape == "step"}
    assess = with_sensitivity and not firm
    return replace(
        blank,
        changes=tuple(change for change in firm if change in reported),
        omitted=tuple(omitted),
        possible=tuple(change for change in found if change.rival and change in spaced),
        borderline=_spaced([c for c in near if c.pvalue > options.level], sample, options.trim),
        events=in_order([*flats, *ready.events(steps)], sample),
        pvalue=min(pvalues),
        detectable=detectable(fits[0], options.trended, thresholds, options.seed) if assess else {},
        regimes=pd.DataFrame(estimates.regimes(), columns=blank.regimes.columns),
        options=blank.options | {"trend": "ct" if any(fit.trended for fit in fits) else "c"},
        notes=(*sample.notes, *notes_on(estimates, options.trended)),
        warnings=(*sample.warnings, *warnings_on(estimates), *on_omitted(omitted, spaced)),
        paths=blank.paths.assign(**estimates.paths()),
    )


def changes_in(sample: Sample, season: Season | None) -> list[Change]:
    """The firm and the possible changes of a default diagnosis, without the rest of its work."""
    if len(kept := flat_stretches(sample)[1]) < MIN_LENGTH:
        return []
    ready, null = Prepared.of(sample, kept, season), Options().calibration(len(kept))
    explanation = Search(ready.stretch).explanation(null.thresholds(Options.level))
    changes = map(Estimates(explanation, ready, null).change, explanation.found)
    return [*allowing_for_growth([*changes], sample)]


def _untested(sample: Sample, season: Season | None, options: Options) -> Diagnosis:
    """All that is known without a search."""
    edge, values = max(SHORTEST_STEP, share_of(len(sample), options.trim or 0)), sample.values
    paths = {"series": values, "average": values, "volatility": 0.0}
    draws = options.replications or REPLICATIONS
    return Diagnosis(
        name=sample.name,
        nobs=len(sample),
        changes=(),
        omitted=(),
        borderline=(),
        pvalue=1.0,
        searched=(sample.index[edge - 1], sample.index[-edge - 1]),
        detectable={},
        regimes=pd.DataFrame(columns=["first", "last", "d", "root", "memory"]),
        options=asdict(options) | {"season": season and season.length, "replications": draws},
        notes=sample.notes,
        warnings=sample.warnings,
        paths=pd.DataFrame(paths | {"mean": np.nan, "possible": np.nan}, sample.index),
    )


def _spaced(changes: Sequence[Change], sample: Sample, trim: float | None) -> tuple[Change, ...]:
    """Those that lie far enough from the ends, and from earlier ones in the list of their kind."""
    shortest, kept = share_of(len(sample), trim or 0), list[Change]()
    for change in changes:
        alike = (other.break_index for other in kept if other.kind == change.kind)
        edges = (sample.offset, *alike, sample.offset + len(sample))
        if all(abs(change.break_index - edge) >= shortest for edge in edges):
            kept.append(change)
    return tuple(kept)
