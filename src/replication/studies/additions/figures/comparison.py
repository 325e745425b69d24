"""The comparison of the tests."""

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.drawing import Drawing, panels
from replication.studies.additions.constants import (
    CONSTANT,
    MEAN_SHIFTS,
    PERSISTENCE_CHANGES,
    PERSISTENCE_TESTS,
)
from tsbreaks.plotting import BLACK


@declare.figure
def confusions(rejections: pd.DataFrame) -> Drawing:
    """Most tests mistake something else for their own kind of break. Each entry is the percent of
    series on which the default test rejects at 5%. The tests of persistence are above the line.
    """
    rates = rejections
    groups = {
        "No change": CONSTANT,
        "Persistence changes": PERSISTENCE_CHANGES,
        "Mean shifts": MEAN_SHIFTS,
    }
    figure, axes = panels(1, 3, 5.4, sharey=True, width_ratios=[len(g) for g in groups.values()])
    for each, (title, processes) in zip(axes, groups.items(), strict=True):
        percents = 100 * rates[list(processes)].to_numpy()
        each.imshow(percents, cmap="Blues", vmin=0, vmax=100, aspect="auto")
        for (row, column), percent in np.ndenumerate(percents):
            colour = "white" if percent > 55 else BLACK
            each.text(column, row, f"{percent:.0f}", ha="center", va="center", color=colour)
        each.axhline(len(PERSISTENCE_TESTS) - 0.5, color=BLACK, linestyle="-")
        each.set_xticks(range(len(processes)), processes, rotation=40, ha="right")
        each.set_title(title)
        each.grid(False)
    axes[0].set_yticks(range(len(rates)), rates.index)
    figure.supxlabel("Process")
    return figure, rates
