"""How many steps to keep, of the mean or of the variance, and the evidence for each."""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import Protocol, Self, TypeVar

from tsbreaks.diagnosis.model import Dates


class Stepped(Protocol):
    @property
    def steps(self) -> Dates: ...

    def gain_over(self, fewer: Self) -> float:
        """The evidence for this fit against one with fewer steps, as a likelihood ratio."""


Candidate = TypeVar("Candidate", bound=Stepped)


def gain_per_step(more: Candidate, fewer: Candidate) -> float:
    return more.gain_over(fewer) / (len(more.steps) - len(fewer.steps))


def strongest(fits: Sequence[Candidate]) -> float:
    """The highest threshold at which ``fits[0]``, which has no step, would not be kept."""
    return max((gain_per_step(fit, fits[0]) for fit in fits[1:]), default=0.0)


def cheapest(fits: Sequence[Candidate], threshold: float) -> Candidate:
    """The fit that gains most over ``fits[0]``, when each step costs ``threshold``."""
    return max(fits, key=lambda fit: fit.gain_over(fits[0]) - threshold * len(fit.steps))


def selected(
    fits: Sequence[Candidate], refit: Callable[[Dates], Candidate], threshold: float
) -> tuple[Candidate, dict[int, float]]:
    """The best fit whose every step has evidence above ``threshold``, and that evidence.

    A step's evidence is the least gain per step over any fit that lacks it. Dropping just one end
    of a shift that reverses leaves a very poor fit, and would overstate it.
    """
    fit = cheapest(fits, threshold)
    while fit.steps:
        subsets = (s for count in range(1, len(fit.steps)) for s in combinations(fit.steps, count))
        smaller = [fits[0], *map(refit, subsets)]
        evidence = {
            step: min(gain_per_step(fit, fewer) for fewer in smaller if step not in fewer.steps)
            for step in fit.steps
        }
        if min(evidence.values()) > threshold:
            return fit, evidence
        if not (simpler := cheapest(smaller, threshold)).steps:  # they pass only together
            return fit, dict.fromkeys(fit.steps, gain_per_step(fit, fits[0]))
        fit = simpler
    return fit, {}
