"""The shipped series, with their regimes and breaks."""

import numpy as np
import pandas as pd
from matplotlib.ticker import NullLocator

from replication.core import declare
from replication.core.drawing import Drawing, panels, shared_legend
from replication.core.settings import Settings
from replication.papers.andreou.constants import BEST, CRITICAL_VALUE
from replication.papers.andreou.open_data import open_data
from tsbreaks.plotting import BLACK, BLUE, GREY, RED, time_axis


@declare.figure
def open_series(settings: Settings, open_series: pd.DataFrame) -> Drawing:
    """Each shipped series, with Bai and Perron's regimes and the CUSUM's date. Sources: DANE; OECD,
    Main Economic Indicators.
    """
    figure, axes = panels(3, 1, 6.4)
    frames = []
    for each, (name, series) in zip(axes, open_data(settings).items(), strict=True):
        y, found = series.values, open_series.loc[name].dropna()
        times, dates = time_axis(y.index), found.filter(regex=r"^date\d")
        regime = pd.PeriodIndex(dates, freq="M").searchsorted(y.index)
        means = found.filter(regex=r"^mean\d").to_numpy(dtype=float)[regime]
        if series.kind == "cpi":  # tested in logs, and drawn on a log scale
            means = 10**means
            each.set_yscale("log")
            ticks = [tick for tick in (5, 10, 20, 40, 100) if y.min() < tick < y.max()]
            each.set_yticks(ticks, map(str, ticks))
            each.yaxis.set_minor_locator(NullLocator())
        each.plot(times, y.to_numpy(), color=BLUE, linewidth=1, label="Series")
        each.step(times, means, color=BLACK, linestyle="-", label="Regime means")
        for ends in zip(found.filter(like="earliest"), found.filter(like="latest"), strict=True):
            shade = {"color": GREY, "alpha": 0.25, "linewidth": 0}
            each.axvspan(*pd.to_datetime(ends), label="95% interval of a break", **shade)  # type: ignore[arg-type]
        each.axvline(pd.Timestamp(found["cusum_date"]), color=RED, ls="--", label="CUSUM date")
        role = "" if series.in_the_slides else " (our addition)"
        decision = "rejects" if found[BEST] > CRITICAL_VALUE else "does not reject"
        each.set_title(
            f"{name}{role}: with c = 1.65 the CUSUM is {found[BEST]:.2f}, and {decision}"
        )
        columns = {"value": y, "regime": 1 + regime, "regime_mean": np.asarray(means)}
        frames.append(pd.DataFrame({"series": name, **columns}))
    figure.supylabel("Percent a year")
    shared_legend(figure, axes)
    return figure, pd.concat(frames).rename_axis("date")
