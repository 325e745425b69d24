"""A user's series made ready for the search, and the events that were set aside on the way."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints
from tsbreaks.diagnosis.events import Event
from tsbreaks.errors import DegenerateSeriesError
from tsbreaks.model.autoregression import ar_residuals
from tsbreaks.model.cleaning import Cleaned
from tsbreaks.model.flats import flat_runs
from tsbreaks.model.likelihood import Stretch
from tsbreaks.model.outliers import OUTLYING_STDS, jumps
from tsbreaks.model.season import Season
from tsbreaks.model.weights import weighted_stretches
from tsbreaks.series import Sample, runs_of

MIN_LENGTH = 20
# Shocks this small beside the series are rounding error.
NOISELESS = 1e-9


@dataclass(frozen=True, eq=False)
class Prepared:
    """The observations at the positions ``kept``, which lie in no flat stretch, ready to search."""

    sample: Sample
    kept: Ints
    cleaned: Cleaned
    stretch: Stretch

    @classmethod
    def of(cls, sample: Sample, kept: Ints, season: Season | None) -> Self:
        season = season and Season(season.length, season.phases[kept])
        cleaned = Cleaned.of(sample.values[kept], season)
        _require_noise(ar_residuals(sample.values[kept], 2), sample)  # a decay, a parabola, a sine
        moves = np.diff(cleaned.values)
        for lag in (1, 2):  # a line, and a zigzag about one
            _require_noise(moves[lag:] - moves[:-lag], sample)
        values, lag = cleaned.values + cleaned.median, season.length if season else 0
        (stretch,) = weighted_stretches(values[None], lag if 3 * lag <= len(kept) else 0)
        _require_noise(stretch.fit().shocks, sample)
        return cls(sample, kept, cleaned, stretch)

    def count_before(self, date: int) -> int:
        """The observations of the sample that precede a date of the search."""
        return int(self.kept[date - 1]) + 1

    def spread(self, path: Floats, elsewhere: Floats | float) -> Floats:
        """A path of the search on the sample's own dates."""
        whole = np.zeros(len(self.sample)) + elsewhere
        whole[self.kept] = path
        return whole

    def events(self, steps: set[int]) -> Iterator[Event]:
        """The outliers, and the jumps but for those told as ``steps``."""
        labels, values = self.sample.index, self.spread(self.stretch.values, self.sample.values)
        for at in self.cleaned.outliers:
            label = labels[self.kept[at]]
            yield Event("outlier", label, label, float(self.cleaned.gaps[at]))
        sizes = jumps(values)
        for start, stop in runs_of(signs := np.sign(sizes) * (np.abs(sizes) > OUTLYING_STDS)):
            if signs[start] and steps.isdisjoint(range(start + 1, stop + 1)):
                size = float(values[stop] - values[start])
                yield Event("jump", labels[start + 1], labels[stop], size)


def flat_stretches(sample: Sample) -> tuple[list[Event], Ints]:
    """Those of the sample, and the positions of the observations that lie in none."""
    labels, values, kept = sample.index, sample.values, np.ones(len(sample), dtype=bool)
    for start, stop in (runs := flat_runs(values)):
        kept[start:stop] = False
    flats = [Event("flat", labels[a], labels[b - 1], float(values[a])) for a, b in runs]
    return flats, np.flatnonzero(kept)


def every_move(sample: Sample) -> Iterator[Event]:
    for at in np.flatnonzero(moves := np.diff(sample.values)):
        yield Event("jump", sample.index[at + 1], sample.index[at + 1], float(moves[at]))


def in_order(events: list[Event], sample: Sample) -> tuple[Event, ...]:
    place = sample.index.get_loc
    return tuple(sorted(events, key=lambda event: (place(event.first), place(event.last))))


def _require_noise(shocks: Floats, sample: Sample) -> None:
    if not np.quantile(np.abs(shocks), 0.9) > NOISELESS * np.ptp(sample.values):
        raise DegenerateSeriesError(
            "Most of the series follows an exact pattern, which leaves no shocks to judge a change "
            "by. Diagnose a series that varies at random."
        )
