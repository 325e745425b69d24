"""The job that makes a rule's tables and figures: load, call one function, save."""

from collections.abc import Iterable
from pathlib import Path

from replication.core.catalogue import run_by
from replication.core.results import Results
from replication.core.settings import Settings
from replication.core.tables import save_table


def make_exhibits(settings: Settings, rule: str, inputs: Iterable[str] | None = None) -> None:
    """Without ``inputs``, an exhibit may read any table as it stands."""
    made = [settings.outputs / path for each in run_by(rule) for path in each.files]
    results = Results(settings, None if inputs is None else {*map(Path, inputs), *made})
    for exhibit in run_by(rule):
        stem = settings.outputs / exhibit.stem
        if exhibit.kind == "table":
            save_table(results.call(exhibit), stem)
        else:  # only these wait for matplotlib
            from replication.core.drawing import save_figure
            from tsbreaks.plotting import style

            with style():
                save_figure(results.call(exhibit), stem)
