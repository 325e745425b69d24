"""What ``diagnose`` returns."""

import html
import math
import textwrap
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

import pandas as pd

from tsbreaks.calendar import label_text
from tsbreaks.diagnosis.change import SUBJECTS, Change, decimals, listed, number, p_text, percent
from tsbreaks.diagnosis.search import KINDS, Kind
from tsbreaks.result import plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

WIDTH = 88
MEANING_OF_D = "d measures how long a shock lasts: 0 is white noise, and 1 a random walk."


@dataclass(frozen=True, eq=False, repr=False)
class Diagnosis:
    """Did the mean, the persistence or the variance change, and when?

    ``changes`` holds each :class:`Change` with a p-value of at most ``level``, in order of date.
    ``omitted`` holds any beyond ``max_breaks``, and ``borderline`` those of other kinds that reach
    only three times the level. ``pvalue`` is that of the clearest evidence, reported or not.
    ``searched`` holds the last labels before the earliest and the latest date that was tried.

    If nothing changed, ``detectable`` has for each kind the least change at mid-sample that would
    be found four times in five: a step in the data's units, a move in d, and a factor on the
    standard deviation. ``regimes`` has a row for each stretch of one persistence: its ``first`` and
    ``last`` labels, its ``d`` and ``root`` φ, and as ``memory`` the d that fits it with φ = 0.

    ``paths`` has the ``series``, the ``average`` of each regime and the shocks' ``volatility``.
    ``options`` are as resolved: ``trend`` is ``"ct"`` if the series was found to trend.
    """

    name: Any
    nobs: int
    changes: tuple[Change, ...]
    omitted: tuple[Change, ...]
    borderline: tuple[Change, ...]
    pvalue: float
    searched: tuple[Any, Any]
    detectable: dict[Kind, float]
    regimes: pd.DataFrame
    options: dict[str, Any]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    paths: pd.DataFrame

    @property
    def sample(self) -> str:
        start, end = (label_text(self.paths.index[at]) for at in (0, -1))
        return f"{self.nobs:,} observations, {start} to {end}"

    @property
    def verdict(self) -> str:
        """The answer in a sentence or two."""
        kinds = {each.kind for each in self.changes + self.omitted}
        found = [kind for kind in KINDS if kind in kinds]
        others = [SUBJECTS[kind] for kind in KINDS if kind not in found]
        changed = listed([SUBJECTS[kind] for kind in found], "and").capitalize() if found else ""
        pointer = " See the warnings." * bool(self.warnings)
        if not others:
            return f"{changed} changed.{pointer}"
        quiet = f"No change was found in {listed(others, 'or')}"
        quiet += "" if found else f" ({p_text(self.pvalue)})"
        if self.borderline:
            quiet += ", but the case is borderline"
        elif self.warnings and not found:
            return f"{quiet}, but see the warnings."
        return f"{changed} changed. " * bool(found) + f"{quiet}.{pointer}"

    @property
    def findings(self) -> list[str]:
        """A few sentences on each change, on each borderline one, and on what may be missed."""
        told = (*self.changes, *self.borderline)
        return [each.sentences(self.options["level"]) for each in told] + self._missed()

    @property
    def remarks(self) -> dict[str, list[str]]:
        """The warnings and the notes, without a heading that has none."""
        first, last = map(label_text, self.searched)
        scope = (
            f"Changes after {first} to {last} were searched. With no change, the chance of "
            f"reporting any is held to about {percent(self.options['level'])}."
        )
        meaning = [MEANING_OF_D] * any(" d " in finding for finding in self.findings)
        sections = {"Warnings": [*self.warnings], "Notes": [*meaning, *self.notes, scope]}
        return {heading: sentences for heading, sentences in sections.items() if sentences}

    def summary(self) -> str:
        """What changed, when, from what to what, and how sure that is."""
        blocks = [self._title, textwrap.fill(self.verdict, WIDTH), _bullets(self.findings)]
        blocks += [f"{heading}\n{_bullets(texts)}" for heading, texts in self.remarks.items()]
        return "\n\n".join(filter(None, blocks))

    def plot(self) -> "Figure":
        """The series with its regimes and the changes' intervals, above its volatility."""
        from tsbreaks.diagnosis.pictures import plot_diagnosis

        return plot_diagnosis(self)

    def to_dict(self) -> dict[str, Any]:
        """Every field but ``paths``, with the verdict and the findings, for ``json.dumps``."""
        entries: dict[str, Any] = {"verdict": self.verdict, "findings": self.findings} | vars(self)
        for name in ("changes", "omitted", "borderline"):
            entries[name] = [*map(asdict, entries[name])]
        entries["regimes"] = self.regimes.to_dict("records")
        return {name: plain(entry) for name, entry in entries.items() if name != "paths"}

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        def bullets(sentences: list[str]) -> str:
            return f"<ul>{''.join(f'<li>{html.escape(each)}</li>' for each in sentences)}</ul>"

        remarks = "".join(f"<p>{head}</p>{bullets(texts)}" for head, texts in self.remarks.items())
        return (
            f"<div><p>{html.escape(self._title)}</p>"
            f"<p><strong>{html.escape(self.verdict)}</strong></p>"
            f"{bullets(self.findings)}{remarks}</div>"
        )

    @property
    def _title(self) -> str:
        return self.sample if self.name is None else f"{self.name}: {self.sample}"

    def _missed(self) -> list[str]:
        if not self.detectable:
            return []
        forms = {
            "mean": "a step in the mean below {}",
            "persistence": "a move in d below {}",
            "variance": "a change in the standard deviation by a factor below {}",
        }
        limits = [
            forms[kind].format(number(size, decimals(size - (kind == "variance") * (size < 1.1))))
            if math.isfinite(size)
            else f"any change in {SUBJECTS[kind]}"
            for kind, size in self.detectable.items()
        ]
        missed = f"It could have missed {listed(limits, 'or')}."
        if any(map(math.isfinite, self.detectable.values())):
            missed += (
                " At mid-sample, changes of the stated sizes are found four times in five; nearer "
                "the ends they must be larger."
            )
        return [missed]


def _bullets(sentences: list[str]) -> str:
    lines = (
        textwrap.fill(s, WIDTH, initial_indent="- ", subsequent_indent="  ", break_on_hyphens=False)
        for s in sentences
    )
    return "\n".join(lines)
