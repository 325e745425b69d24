"""Warnings that a series visibly breaks what its test assumes."""

from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from tsbreaks._numerics.compiled import Floats
from tsbreaks.adjustment.subject import Subject
from tsbreaks.diagnosis.words import listed
from tsbreaks.errors import InputError
from tsbreaks.model.cleaning import Cleaned
from tsbreaks.model.dynamics import short_run_dynamics
from tsbreaks.model.outliers import OUTLYING_STDS, jumps
from tsbreaks.model.season import Season
from tsbreaks.model.steps import clear_steps
from tsbreaks.model.variance import variance_step
from tsbreaks.series import Sample, prepare
from tsbreaks.statistic import Scan, Statistic, trimmed

if TYPE_CHECKING:
    from tsbreaks.diagnosis.change import Change

MIN_LENGTH = 20
MOST_NAMED = 5
LONGEST_SPECTRUM = 10_000
LONGEST_DIAGNOSED = 20_000
# Each check asks for evidence that 1% or 2% of Gaussian series give, and for a size that matters.
VARIANCE_EVIDENCE, LEAST_STD_RATIO = 13.0, 1.4
DYNAMICS_EVIDENCE, LEAST_EVIDENCE_PER_DATE = 7.8, 0.01
FAR_STDS = 2.0
WEAK_ENDS = 0.15  # of a test that trims nothing
CURE = "Pass adjust=True (--adjust)"


def warnings_on(
    statistic: Statistic, subject: Subject, scan: Scan, bootstrapped: bool
) -> list[str]:
    """What may mislead in one call, less what its adjustment or its bootstrap has mended."""
    sample, own = subject.own, statistic.warnings(scan) or list(subject.warnings)
    if len(sample) < MIN_LENGTH:
        return own
    found = Inspection(sample, subject.season, statistic.model.trended)
    warnings: list[str] = []
    if subject.adjustment is None:
        warnings += found.on_season()
        if own and warnings:
            # A season biases d and the root, so these stand only if they outlast its removal.
            season_free = sample.values - found.seasonal_means
            own = own if statistic.warnings(statistic.scan(season_free[None])) else []
        warnings += [] if bootstrapped else found.on_variance(statistic)
        warnings += found.on_dynamics(statistic)
    ends = found.on_unsearched_ends(*statistic.searched(scan, len(sample)))
    warnings += found.on_outliers()
    warnings += found.on_jumps() if statistic.family == "persistence" else []
    return [*own, *warnings, *ends]


class Inspection:
    """A series taken apart: its season, its outliers, its clear steps, and the noise that is left.

    Each is found without those before it, so that a season is not taken for dynamics, nor an
    outlier for a change in variance.
    """

    def __init__(self, sample: Sample, season: Season | None, trended: bool) -> None:
        self.sample, self.season = sample, season
        cleaned = Cleaned.of(sample.values, season)
        self.outliers, self.spike_sizes = cleaned.outliers, cleaned.stds
        self.seasonal_means, self.cleaned = cleaned.seasonal_means, cleaned.values
        if trended:
            times = np.linspace(-1, 1, len(sample))
            self.cleaned -= times * (times @ self.cleaned) / (times @ times)
        means, starts = clear_steps(self.cleaned[None], long_memory=True)
        self.means, self.steps, self.noise = means[0], starts[0], self.cleaned - means[0]

    def on_season(self) -> Iterator[str]:
        if self.season and self.seasonal_means.any():
            yield (
                f"The series has a season of {self.season.length} observations: its seasonal "
                f"means span {np.ptp(self.seasonal_means):.3g}, and peak at "
                f"{self.sample.label(int(self.seasonal_means.argmax()))} and each cycle after. A "
                f"season can hide a break or pass for one. {CURE} to remove it."
            )

    def on_variance(self, statistic: Statistic) -> Iterator[str]:
        if not self._has_noise():
            return
        evidence, split, ratio = variance_step(self.noise)
        if evidence <= VARIANCE_EVIDENCE or max(ratio, 1 / ratio) <= LEAST_STD_RATIO:
            return
        opening, rival = "is uneven, though perhaps only for a time", ""
        if changes := self._diagnosed("variance"):
            change = min(changes, key=lambda each: (bool(each.rival), each.pvalue))
            split, ratio = change.break_index, change.after / change.before
            opening = "may change" if change.rival else "changes"
            rival = f", but {change.rival} explains that about as well" if change.rival else ""
        factor = max(ratio, 1 / ratio)
        size = f"{factor:.1f}" if factor < 100 else "over 100"
        harm = (
            "This test's p-value allows for that, but its date can be drawn to it."
            if statistic.allows_for_variance
            else "That can pass for a break, so the p-value is unreliable."
        )
        yield (
            f"The variance {opening}: the shocks' standard deviation "
            f"{'rises' if ratio > 1 else 'falls'} by a factor of {size} after "
            f"{self.sample.label(split - 1)}{rival}. {harm} {CURE}."
        )

    def on_dynamics(self, statistic: Statistic) -> Iterator[str]:
        if statistic.allows_for_dynamics or not self._has_noise():
            return
        d, recent = statistic.model.d, self.noise[-LONGEST_SPECTRUM:]
        evidence, root = short_run_dynamics(recent, d)
        if evidence > max(DYNAMICS_EVIDENCE, LEAST_EVIDENCE_PER_DATE * len(recent)):
            memory = "its long memory" if d is None else f"d = {d:g}"
            yield (
                f"The series has short-run dynamics: beyond {memory}, its first autocorrelation "
                f"is {root:.2f}. This test assumes none, so the p-value is unreliable. {CURE}."
            )

    def on_outliers(self) -> Iterator[str]:
        if self.outliers.size:
            what = "an outlier" if len(self.outliers) == 1 else f"{len(self.outliers)} outliers"
            yield (
                f"The series has {what}, at {self.named(self.outliers, self.spike_sizes)}. An "
                "outlier can make a break or hide one, and the adjustment leaves it in. Check the "
                "data there, and test again with each replaced by the median of the values near it."
            )

    def on_jumps(self) -> Iterator[str]:
        sizes = jumps(self.cleaned)
        if (places := np.flatnonzero(np.abs(sizes) > OUTLYING_STDS)).size:
            yield (
                f"The series jumps after {self.named(places, sizes)}. A jump can pass for a "
                "break in persistence. Check the data there, and test each side by itself."
            )

    def on_unsearched_ends(self, first: int, last: int) -> Iterator[str]:
        """``first`` and ``last`` are the breaks between which the test searched."""
        if first == last:  # the user gave the date
            return
        label, splits = self.sample.label, np.flatnonzero(self.steps)
        searched = f"Only breaks after {label(first - 1)} to {label(last - 1)} were searched."
        if first == 1:
            first, last = trimmed(len(self.sample), WEAK_ENDS)
            searched = "Every date was searched, but with little power so near an end."
        reach = max(len(self.noise) // 3, 2 * first)
        for end, outside, near in (
            ("start", splits[splits < first], slice(None, reach)),
            ("end", splits[splits > last], slice(-reach, None)),
        ):
            # A step must also be clear against the noise near it, which may be the most volatile.
            if not (
                outside.size and clear_steps(self.cleaned[None, near], long_memory=True)[1].any()
            ):
                continue
            std = max(self.noise[near].std(), 1e-9 * self.cleaned.std())
            sizes = (self.means[outside] - self.means[outside - 1]) / std
            if abs(sizes[at := np.abs(sizes).argmax()]) > FAR_STDS and self._steps_at(outside[at]):
                yield (
                    f"The {end} of the series looks unlike the rest: its level "
                    f"{'rises' if sizes[at] > 0 else 'falls'} by {abs(sizes[at]):,.0f} standard "
                    f"deviations after {label(outside[at] - 1)}. {searched} Test a stretch that "
                    "has that date nearer its middle, or leaves it out."
                )

    def _steps_at(self, date: int) -> bool:
        """Does the diagnosis agree that the level moves about there, by a change or by a jump?"""
        changes = self._diagnosed("mean")
        if changes is None or abs(jumps(self.cleaned)[date - 1]) > OUTLYING_STDS:
            return True
        return any(change.interval[0] - 1 <= date <= change.interval[1] + 1 for change in changes)

    def _diagnosed(self, kind: str) -> list["Change"] | None:
        """The diagnosis's firm and possible changes of a kind, or None if it has no answer.

        It is asked only once a quick check has found something, as it is slower and compiled.
        """
        if len(self.sample) > LONGEST_DIAGNOSED:
            return None
        phases = self.season.phases.astype(np.int64).tobytes() if self.season else b""
        changes = _changes(self.sample.values.tobytes(), self.season and self.season.length, phases)
        return None if changes is None else [change for change in changes if change.kind == kind]

    def _has_noise(self) -> bool:
        return bool(self.noise.std() > 1e-9 * self.sample.values.std())

    def named(self, places: np.ndarray, sizes: Floats) -> str:
        """The largest few, in order of date, each with its size in standard deviations."""
        largest = np.sort(places[np.argsort(-np.abs(sizes[places]))[:MOST_NAMED]])
        named = [f"{self.sample.label(at)} ({sizes[at]:+,.0f} s.d.)" for at in largest]
        if len(places) > MOST_NAMED:
            named.append(f"{len(places) - MOST_NAMED:,} more")
        return listed(named)


@lru_cache(maxsize=1)  # the command runs many tests on one series
def _changes(values: bytes, cycle: int | None, phases: bytes) -> list["Change"] | None:
    from tsbreaks.diagnosis.single import changes_in

    season = Season(cycle, np.frombuffer(phases, dtype=np.int64)) if cycle else None
    try:
        return changes_in(prepare(np.frombuffer(values)), season)
    except InputError:
        return None
