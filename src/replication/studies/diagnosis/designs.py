"""The library's own search, with its default thresholds, on series whose changes are known."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, repeat
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from replication.core import declare
from replication.core.experiments import Cells, Design, Key, batch_for
from replication.core.settings import Settings
from replication.studies.diagnosis.cases import CASES, NOBS, SINGLE, TRIED, Case, Maker
from tsbreaks.diagnosis.estimates import Model
from tsbreaks.diagnosis.search import KINDS, Found, Search
from tsbreaks.diagnosis.single import Options
from tsbreaks.diagnosis.thresholds import REPLICATIONS, calibration

SPARE_BATCH = 8


class Outcome(NamedTuple):
    search: Search
    found: list[Found]
    counts: list[int]  # of the reported changes of each kind


@dataclass(frozen=True)
class Reported(Key):
    """A column for each kind, with the count of changes reported."""

    case: str
    nobs: int


@dataclass(frozen=True)
class Trended(Key):
    """1 where the series was found to trend."""

    case: str
    nobs: int


@dataclass(frozen=True)
class Dated(Key):
    """The date and its interval's ends, in series whose lone change was rightly found."""

    case: str


@declare.experiment
def trials(settings: Settings) -> Iterator[Design]:
    """The diagnosis of series with no change, with one, and with several."""
    options = options_for(settings)
    for nobs, names in TRIED.items():
        for name in names:
            yield Design(
                f"{name};T={nobs}", partial(_draw, name, nobs, options), batch_for(4 * nobs)
            )


def options_for(settings: Settings) -> Options:
    """The library's defaults, but for the fewer draws of a quick build."""
    return Options(replications=min(REPLICATIONS, settings.pvalue_replications))


def _draw(name: str, nobs: int, options: Options, rng: Generator, count: int) -> Cells:
    case = CASES[name]
    outcomes = list(_outcomes(case, Maker(rng, count, nobs), options))
    cells: Cells = {
        Reported(name, nobs): np.array([each.counts for each in outcomes]),
        Trended(name, nobs): np.array([each.search.whole.trended for each in outcomes]),
    }
    if name in SINGLE and nobs == NOBS:
        # Only a right verdict is dated, so more series are drawn until there are enough.
        spare = Maker(rng.spawn(1)[0], SPARE_BATCH, nobs)
        more = chain.from_iterable(_outcomes(case, spare, options) for _ in repeat(None))
        right = (each for each in chain(outcomes, more) if each.counts == case.counts)
        models = (Model.of(each.search, each.found) for each in islice(right, count))
        cells[Dated(name)] = np.array([(m.found[0].date, *m.intervals[0]) for m in models])
    return cells


def _outcomes(case: Case, make: Maker, options: Options) -> Iterator[Outcome]:
    asked = options.design(make.nobs)
    for first in asked.searches(case.make(make)):
        design, search = asked.allowing_for_trend(first)
        null = calibration(design, options.replications, options.seed)
        found = search.changes(null.thresholds(options.level))
        kinds = [change.kind for change in found[: options.max_breaks]]
        yield Outcome(search, found, [*map(kinds.count, KINDS)])
