"""The slides' two figures of the IMF series. They show observations, so are never committed."""

import pandas as pd
from matplotlib.dates import YearLocator

from replication.core.drawing import Drawing, panels, save_figure, shared_legend
from replication.core.settings import Settings
from replication.core.tables import read_table
from replication.external.catalogue import SERIES
from replication.external.holdings import Holdings
from replication.papers.andreou.procedure import as_tested
from replication.papers.andreou.series import slides_sample
from tsbreaks.plotting import BLACK, BLUE, GREY, RED, style, time_axis

AXES = {"mm": "Money market rate, percent a year", "cpi": "log₁₀ of inflation in percent"}


def save_series_figures(settings: Settings) -> None:
    with style():
        for kind in Holdings(settings).kinds:
            save_figure(_drawn(settings, kind), settings.work / "series" / kind)


def _drawn(settings: Settings, kind: str) -> Drawing:
    names = [name for name, series in SERIES.items() if series.kind == kind]
    figure, axes = panels(2, 2, 4.6)
    drawn = {}
    for each, name in zip(axes, names, strict=True):
        each.set_title(SERIES[name].country)
        if name not in Holdings(settings).present:
            each.text(0.5, 0.5, "No data", color=GREY, ha="center", transform=each.transAxes)
            each.set(xticks=[], yticks=[])
            continue
        y = drawn[name] = as_tested(slides_sample(settings, name), kind)
        each.plot(time_axis(y.index), y.to_numpy(), color=BLUE, linewidth=1)
        each.xaxis.set_major_locator(YearLocator(5 if len(y) < 300 else 10))
        table = read_table(Holdings(settings).statistics[name]).query("sample == 'slides'")
        found = table.set_index("statistic")["value"]
        for date in found.filter(regex=r"^date\d"):
            each.axvline(pd.Timestamp(date), color=BLACK, linestyle="-", lw=0.8, label="Bai-Perron")
        each.axvline(pd.Timestamp(found["cusum_date"]), color=RED, linestyle="--", label="CUSUM")
    figure.supxlabel("Month")
    figure.supylabel(AXES[kind])
    shared_legend(figure, axes)
    return figure, pd.DataFrame(drawn).rename_axis("date")
