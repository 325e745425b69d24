"""The three applications under the two threats that they share."""

import numpy as np
import pandas as pd

from replication.core import declare
from replication.core.drawing import Drawing, panels, shared_legend
from replication.core.results import Results
from tsbreaks.plotting import BLACK, BLUE, GREY, RED

OWN, WILD, ADJUSTED = "p, authors' test", "p, wild bootstrap", "p, adjusted"
SINGLE = {"Yen per dollar": "kurozumi", "United States, inflation": "sibbertsen_kruse"}
MARKS = {
    OWN: ("The authors' test", "o", BLACK),
    WILD: ("Wild bootstrap", "s", BLUE),
    ADJUSTED: ("Adjusted for variance and dynamics", "D", RED),
}


@declare.table
def threats(results: Results) -> pd.DataFrame:
    """Each series' p-value by the authors' test, by the wild bootstrap, and once adjusted."""
    rows = {}
    for name, paper in SINGLE.items():
        pvalues = results.table(f"{paper}/robustness")["pvalue"]
        wild, adjusted = (pvalues.filter(regex=f"^{word}").item() for word in ("Wild", "Adjusted"))
        rows[name] = [pvalues.iloc[0], wild, adjusted]
    for name, tests in results.table("andreou/robustness").groupby("series", sort=False):
        pvalues = tests.set_index("variation")["pvalue"]
        rows[name] = list(pvalues.reindex(["own test", "wild", "adjusted"]))
    return pd.DataFrame.from_dict(rows, orient="index", columns=list(MARKS)).rename_axis("row")


@declare.figure
def pvalues(threats: pd.DataFrame) -> Drawing:
    """The rejections survive a changing variance, but few survive the full adjustment. Each row is
    one series, and a mark to the left of the dashed line is a rejection at 5%.
    """
    figure, (axes,) = panels(1, 1, 4.4)
    lines = np.arange(len(threats))
    axes.hlines(lines, threats.min(axis=1), threats.max(axis=1), color=GREY, linewidth=0.8)
    for column, (name, marker, colour) in MARKS.items():
        fill = "full" if column == OWN else "none"
        size = 4 if column == OWN else 7
        axes.plot(threats[column], lines, marker, color=colour, ms=size, fillstyle=fill, label=name)
    axes.axvline(0.05, color=GREY, linestyle="--", linewidth=1)
    axes.axhline(len(SINGLE) - 0.5, color=BLACK, linestyle="-", linewidth=0.6)
    axes.set(xscale="log", xlabel="p-value", ylim=(len(threats) - 0.5, -0.5))
    axes.set_yticks(lines, threats.index)
    ticks = (0.001, 0.01, 0.05, 0.1, 1)
    axes.set_xticks(ticks, map(str, ticks))
    shared_legend(figure, [axes], columns=3)
    return figure, threats
