"""Steps in the variance of the shocks, whose rival is GARCH(1, 1)."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np

from tsbreaks._numerics.compiled import Floats
from tsbreaks.diagnosis.accounts import Account
from tsbreaks.model.dating import Dating, between, dating
from tsbreaks.model.garch import garch_deviance
from tsbreaks.model.likelihood import LEVEL, Term
from tsbreaks.model.placement import placed
from tsbreaks.model.terms import ShortMemory
from tsbreaks.model.tuning import SHORTEST_VARIANCE
from tsbreaks.model.variance import variance_ratios
from tsbreaks.model.weights import trimmed_shocks


@dataclass(frozen=True, eq=False)
class VarianceFit:
    """The Gaussian deviance with a step after each of ``dates``, with GARCH and without it.

    Both are divided by the ``inflation`` that heavy tails give to a likelihood ratio.
    """

    squares: Floats
    dates: tuple[int, ...]
    inflation: float
    deviance: float
    without_rival: float
    trended: bool = False
    wanders: bool = False

    @classmethod
    def of(cls, squares: Floats, dates: tuple[int, ...], inflation: float | None = None) -> Self:
        garch, plain, kurtosis = garch_deviance(squares, dates)
        inflation = inflation or max(1.0, (kurtosis - 1) / 2)
        return cls(squares, dates, inflation, garch / inflation, plain / inflation)

    @property
    def nobs(self) -> int:
        return len(self.squares)

    def remaining(self, horizon: int) -> float:
        return 0.0

    def without(self, term: Term) -> Self:
        return self.of(self.squares, tuple(k for k in self.dates if k != term.date), self.inflation)


def variance_accounts(shocks: Floats) -> list[Account[VarianceFit]]:
    """The steps in the mean of √|shock|, dated anew, and fewer and fewer of them down to none."""
    squares, nobs = trimmed_shocks(shocks[None])[0] ** 2, len(shocks)
    squares += 1e-12 * squares.mean()
    sizes = squares**0.25
    noise = ShortMemory(0.0, 0.0, float(sizes.var()))
    found = placed(
        sizes, np.ones(nobs), noise, (LEVEL,), 2 * math.log(nobs), (SHORTEST_VARIANCE, nobs)
    )
    dates = [term.date for term in found.changes]

    @cache
    def ratios(start: int, stop: int) -> Floats:
        return variance_ratios(squares[start:stop], SHORTEST_VARIANCE)

    accounts, inflation = [], None
    while dates:
        for at, date in enumerate(dates):
            start, stop = between(dates, date, nobs)
            dates[at] = start + int(ratios(start, stop).argmax())
        fit = VarianceFit.of(squares, tuple(dates), inflation)
        inflation, spans = fit.inflation, {date: between(dates, date, nobs) for date in dates}
        datings = {
            Term(date): Dating(*dating(ratios(*span) / inflation, span[0], date))
            for date, span in spans.items()
        }
        accounts.append(Account(fit, datings, nobs))
        dates.remove(min(dates, key=lambda date: ratios(*spans[date]).max()))
    return [Account(VarianceFit.of(squares, (), inflation), {}, nobs), *accounts]
