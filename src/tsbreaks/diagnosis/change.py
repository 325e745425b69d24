"""One change of a diagnosis, and the sentences that tell of it."""

import math
from dataclasses import dataclass
from typing import Any

from tsbreaks.calendar import label_text
from tsbreaks.diagnosis.orders import ORDERS
from tsbreaks.diagnosis.search import Kind

# A p-value from NEAR_BELOW to NEAR_ABOVE times the level is borderline.
NEAR_BELOW, NEAR_ABOVE = 0.5, 3.0
STRONG = 0.01
SUBJECTS = {"mean": "the mean", "persistence": "the persistence", "variance": "the variance"}
LEAST_MOVE_IN_D = 0.05


@dataclass(frozen=True)
class Change:
    """A change of one ``kind``: ``"mean"``, ``"persistence"`` or ``"variance"``.

    ``break_index`` counts the observations before it, and ``last_before`` and ``first_after`` are
    the labels on either side. ``interval`` has the lowest and the highest ``break_index`` at 90%,
    and ``interval_dates`` the last label before each.

    ``before`` and ``after`` are, for the mean, the regimes' averages; in a series that trends or
    wanders, its level on either side of the step. For persistence they are the d that alone fits
    each regime best, from −0.2 to 1.4. For the variance they are the shocks' standard deviations.

    ``pvalue`` is the chance that a series with no change gives a report this clear, of any kind.
    """

    kind: Kind
    break_index: int
    last_before: Any
    first_after: Any
    interval: tuple[int, int]
    before: float
    after: float
    pvalue: float
    interval_dates: tuple[Any, Any]

    @property
    def dates(self) -> str:
        return f"after {label_text(self.last_before)}"

    def sentences(self, level: float) -> str:
        """What changed, from what to what, when, and how sure that is."""
        before, after = sides(self.kind, self.before, self.after)
        found, rises = self.pvalue <= level, self.after > self.before
        verb = ("fell", "rose")[rises] if found else ("may have fallen", "may have risen")[rises]
        if self.kind == "mean":
            what = f"The mean {verb} from {before} to {after}"
        elif self.kind == "variance":
            what = f"The shocks' standard deviation {verb} from {before} to {after}"
        elif abs(self.after - self.before) >= LEAST_MOVE_IN_D:
            what = f"The persistence {verb} from d = {before} to d = {after}"
        else:
            verb = "changed" if found else "may have changed"
            what = f"The persistence, with d = {before} overall, {verb} its pattern"
        when = f"{self.dates} (90% interval: {span(*self.interval_dates)})"
        return f"{what} {when}. The evidence is {self._strength(level)} ({p_text(self.pvalue)})."

    def _strength(self, level: float) -> str:
        if self.pvalue > level:
            return f"borderline, and falls short of the {percent(level)} level"
        if self.pvalue > NEAR_BELOW * level:
            return "borderline"
        return "strong" if self.pvalue <= STRONG else "moderate"


def span(earliest: Any, latest: Any) -> str:
    return " to ".join(dict.fromkeys(map(label_text, (earliest, latest))))


def sides(kind: Kind, before: float, after: float) -> tuple[str, str]:
    """The values before and after a change, with the digits that tell them apart."""
    if kind == "persistence":
        return order_text(before), order_text(after)
    places = decimals(after - before)
    if kind == "variance":
        places = max(places, decimals(min(before, after)))
    return number(before, places), number(after, places)


def order_text(d: float) -> str:
    """An estimate at an end of the grid is only a bound."""
    bounds = {ORDERS[0]: f"{ORDERS[0]} or less", ORDERS[-1]: f"{ORDERS[-1]} or more"}
    return bounds.get(round(d, 2), number(d, 2))


def decimals(size: float) -> int:
    """The decimal places that show two digits of ``size``."""
    return 1 - math.floor(math.log10(abs(size))) if size else 2


def number(value: float, places: int) -> str:
    if not -7 <= places <= 7:
        digits = places + math.floor(math.log10(abs(value))) if value else 1
        return f"{value:.{max(digits, 1)}e}"
    return f"{value:z,.{max(places, 0)}f}"


def p_text(pvalue: float) -> str:
    return "p < 0.001" if pvalue < 0.001 else f"p = {pvalue:.{3 if pvalue < 0.1 else 2}f}"


def percent(share: float) -> str:
    return f"{100 * share:g}%"


def listed(words: list[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(words[:-1]), words[-1]]))
