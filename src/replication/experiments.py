"""The one runner of every Monte Carlo experiment.

An experiment is a function in a chapter's ``designs`` module that yields designs. The runner saves
their statistics, and knows nothing of critical values or tables.
"""

import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module

import numpy as np

from replication import atomic
from replication.settings import Settings
from tsbreaks.simulation.streams import stream

Cells = dict[str, np.ndarray]
BATCH_VALUES = 50_000


@dataclass(frozen=True)
class Design:
    """``draw(rng, count)`` returns named arrays whose first axis runs over the replications.

    The cells of one design share their random numbers. ``batch`` is the most replications that one
    call is asked for.
    """

    name: str
    draw: Callable[[np.random.Generator, int], Cells]
    batch: int


def batch_for(nobs: int) -> int:
    """As many series as the processor's cache holds, in the fours that the FFT takes at once."""
    return 4 * max(1, BATCH_VALUES // nobs // 4)


def simulate(designs: Iterable[Design], count: int, seed: int, part: str) -> Cells:
    """Cells named ``design;cell``. A design's stream depends on the seed, its name and the part."""
    cells: Cells = {}
    for design in designs:
        rng = stream(seed, f"{part}/{design.name}")
        for start in range(0, count, design.batch):
            stop = min(start + design.batch, count)
            for name, values in design.draw(rng, stop - start).items():
                label = f"{design.name};{name}"
                if not np.isfinite(values).all():
                    raise FloatingPointError(f"{label} has a statistic that is not finite")
                if start == 0:
                    cells[label] = np.empty((count, *values.shape[1:]), dtype=np.float32)
                cells[label][start:stop] = values
    return cells


def run_part(settings: Settings, chapter: str, experiment: str, part: int) -> None:
    designs = getattr(import_module(f"replication.{chapter}.designs"), experiment)(settings)
    count = settings.parts(chapter, experiment)[part]
    cells = simulate(designs, count, settings.seed, f"{chapter}/{experiment}/{part}")
    archive = io.BytesIO()
    np.savez(archive, allow_pickle=False, **cells)
    atomic.write(settings.draw_files(chapter, experiment)[part], archive.getvalue())
