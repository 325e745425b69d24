"""The library's tests at their defaults: under their nulls, and on each other's alternatives."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np
from numpy.random import Generator

from replication.core import declare
from replication.core.batches import BATCH, tested
from replication.core.experiments import Cells, Design, Key
from replication.core.settings import Settings
from replication.studies.additions.constants import (
    BOOTSTRAP_REPLICATIONS,
    LENGTHS,
    MODIFIED_RATIO,
    NOBS,
    PERSISTENCE_TESTS,
    TESTS,
    UNIT_ROOT_NULL,
    VARIANCE_SHIFTS,
)
from replication.studies.additions.processes import compared_processes, errors, shifted_variance
from tsbreaks.compiled import Floats
from tsbreaks.mean.bai_perron import BaiPerron
from tsbreaks.mean.cusum import Cusum
from tsbreaks.mean.fixed_b_cusum import FixedBCusum
from tsbreaks.mean.fixed_b_sup_wald import FixedBSupWald
from tsbreaks.mean.gls_sup_wald import GlsSupWald
from tsbreaks.mean.long_memory_cusum import LongMemoryCusum
from tsbreaks.mean.mosum import Mosum
from tsbreaks.mean.self_normalized_sup_wald import SelfNormalizedSupWald
from tsbreaks.mean.wilcoxon import Wilcoxon
from tsbreaks.persistence.busetti_taylor import BusettiTaylor
from tsbreaks.persistence.cusum_of_squares import CusumOfSquares
from tsbreaks.persistence.kurozumi import Kurozumi
from tsbreaks.persistence.lksn import Lksn
from tsbreaks.persistence.martins_rodrigues import MartinsRodrigues
from tsbreaks.persistence.persistence_ratio import PersistenceRatio
from tsbreaks.simulation.bootstrap import wild_null
from tsbreaks.simulation.null import extremeness, nulls_of
from tsbreaks.statistic import Statistic
from tsbreaks.sums import cumulate

DEFAULTS: dict[str, Statistic] = {
    test.name: test
    for test in (
        Kurozumi(),
        Lksn(),
        CusumOfSquares(),
        PersistenceRatio(),
        BusettiTaylor(),
        MartinsRodrigues(),
        Cusum(),
        Mosum(),
        BaiPerron(),
        GlsSupWald(),
        FixedBSupWald(),
        SelfNormalizedSupWald(),
        LongMemoryCusum(),
        FixedBCusum(),
        Wilcoxon(),
    )
} | {MODIFIED_RATIO: PersistenceRatio(variant="harvey-leybourne-taylor")}
# Tests whose null allows any d are tried at d = 1 if they test persistence, and else at d = 0.
INTEGRATED = (*UNIT_ROOT_NULL, "cusum_of_squares", "martins_rodrigues")


@dataclass(frozen=True)
class Size(Key):
    """A test's p-values under its own null."""

    test: str
    nobs: int
    errors: str


@dataclass(frozen=True)
class Wild(Key):
    """Its p-values after a shift in variance, by ``"default"`` or with the ``"wild"`` bootstrap."""

    test: str
    shift: str
    way: str


@dataclass(frozen=True)
class Compared(Key):
    """Three columns: the p-value, the statistic with its rejecting side up, and the break."""

    test: str
    process: str


@declare.experiment
def sizes(settings: Settings) -> Iterator[Design]:
    """Each test's p-values under its own null, with six kinds of errors."""
    for name, nobs in product(TESTS, LENGTHS):
        draw = partial(_draw_size, name, nobs, settings.pvalue_replications)
        yield Design(f"{name};T={nobs}", draw, BATCH)


@declare.experiment
def wild(settings: Settings) -> Iterator[Design]:
    """The persistence tests after a shift in variance, by default and with the wild bootstrap."""
    for name, shift in product(PERSISTENCE_TESTS, VARIANCE_SHIFTS):
        draw = partial(_draw_wild, name, shift, settings.pvalue_replications)
        yield Design(f"{name};{shift}", draw, BATCH)


@declare.experiment
def comparison(settings: Settings) -> Iterator[Design]:
    """Every test on every kind of process."""
    for name in TESTS:
        yield Design(name, partial(_draw_comparison, name, settings.pvalue_replications), BATCH)


def _under_null(name: str, shocks: Floats) -> Floats:
    return cumulate(shocks) if name in INTEGRATED else shocks


def _draw_size(name: str, nobs: int, replications: int, rng: Generator, count: int) -> Cells:
    cells: Cells = {}
    for kind, shocks in errors(rng, count, nobs):
        _, pvalues = tested(DEFAULTS[name], _under_null(name, shocks), replications)
        cells[Size(name, nobs, kind)] = pvalues.reshape(count, -1)
    return cells


def _draw_wild(name: str, shift: str, replications: int, rng: Generator, count: int) -> Cells:
    test, signs = DEFAULTS[name], BOOTSTRAP_REPLICATIONS[name]
    shocks = shifted_variance(rng.standard_normal((count, NOBS)), VARIANCE_SHIFTS[shift])
    batch = _under_null(name, shocks)
    scan, default = tested(test, batch, replications)
    # Each series gets its own signs, or the few of them would decide the size.
    cases = zip(nulls_of(test, scan), batch, rng.integers(2**32, size=count), strict=True)
    bootstrapped = [
        wild_null(null, y, False, signs, seed).pvalues(scan.statistic[[row]])[0]
        for row, (null, y, seed) in enumerate(cases)
    ]
    return {
        Wild(name, shift, "default"): default,
        Wild(name, shift, "wild"): np.array(bootstrapped),
    }


def _draw_comparison(name: str, replications: int, rng: Generator, count: int) -> Cells:
    test = DEFAULTS[name]
    cells: Cells = {}
    for process, batch in compared_processes(rng, count):
        scan, pvalues = tested(test, batch, replications)
        columns = [pvalues, extremeness(scan.statistic, test.tail), scan.break_index]
        cells[Compared(name, process)] = np.column_stack(columns)
    return cells
