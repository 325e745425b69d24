"""The job that draws one part of an experiment."""

from importlib import import_module

from replication.core.experiments import save_draws, simulate
from replication.core.settings import Settings


def run_part(settings: Settings, module: str, chapter: str, experiment: str, part: int) -> None:
    designs = getattr(import_module(module), experiment)(settings)
    count = settings.parts(chapter, experiment)[part]
    cells = simulate(designs, count, settings.seed, f"{chapter}/{experiment}/{part}")
    save_draws(cells, settings.draw_files(chapter, experiment)[part])
