"""The library's tests at their defaults: under their nulls, and on each other's alternatives."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np
from numpy.random import Generator

from replication.additions.constants import (
    BOOTSTRAP_REPLICATIONS,
    LENGTHS,
    MODIFIED_RATIO,
    NOBS,
    PERSISTENCE_TESTS,
    TESTS,
    UNIT_ROOT_NULL,
    VARIANCE_SHIFTS,
)
from replication.additions.processes import compared_processes, errors, shifted_variance
from replication.experiments import Cells, Design
from replication.feasible import BATCH, tested
from replication.settings import Settings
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


def sizes(settings: Settings) -> Iterator[Design]:
    """Each test's p-values under its own null, with six kinds of errors."""
    for name, nobs in product(TESTS, LENGTHS):
        draw = partial(_draw_size, name, nobs, settings.pvalue_replications)
        yield Design(f"{name};T={nobs}", draw, BATCH)


def wild(settings: Settings) -> Iterator[Design]:
    """The persistence tests after a shift in variance, by default and with the wild bootstrap."""
    for name, (shift, factor) in product(PERSISTENCE_TESTS, VARIANCE_SHIFTS.items()):
        draw = partial(_draw_wild, name, factor, settings.pvalue_replications)
        yield Design(f"{name};{shift}", draw, BATCH)


def comparison(settings: Settings) -> Iterator[Design]:
    """Every test on every kind of process."""
    for name in TESTS:
        yield Design(name, partial(_draw_comparison, name, settings.pvalue_replications), BATCH)


def _under_null(name: str, shocks: Floats) -> Floats:
    return cumulate(shocks) if name in INTEGRATED else shocks


def _draw_size(name: str, nobs: int, replications: int, rng: Generator, count: int) -> Cells:
    return {
        kind: tested(DEFAULTS[name], _under_null(name, shocks), replications)[1].reshape(count, -1)
        for kind, shocks in errors(rng, count, nobs)
    }


def _draw_wild(name: str, factor: float, replications: int, rng: Generator, count: int) -> Cells:
    test, signs = DEFAULTS[name], BOOTSTRAP_REPLICATIONS[name]
    batch = _under_null(name, shifted_variance(rng.standard_normal((count, NOBS)), factor))
    scan, default = tested(test, batch, replications)
    # Each series gets its own signs, or the few of them would decide the size.
    cases = zip(nulls_of(test, scan), batch, rng.integers(2**32, size=count), strict=True)
    bootstrapped = [
        wild_null(null, y, False, signs, seed).pvalues(scan.statistic[[row]])[0]
        for row, (null, y, seed) in enumerate(cases)
    ]
    return {"default": default, "wild": np.array(bootstrapped)}


def _draw_comparison(name: str, replications: int, rng: Generator, count: int) -> Cells:
    """Three columns: the p-value, the statistic with its rejecting side up, and the break."""
    test, cells = DEFAULTS[name], {}
    for process, batch in compared_processes(rng, count):
        scan, pvalues = tested(test, batch, replications)
        columns = [pvalues, extremeness(scan.statistic, test.tail), scan.break_index]
        cells[process] = np.column_stack(columns)
    return cells
