"""The report's opening picture."""

import pandas as pd
from matplotlib.axes import Axes

from replication.core import declare
from replication.core.data import shipped_series
from replication.core.drawing import Drawing, panels, shared_legend
from replication.core.published import published
from replication.core.results import Results
from replication.papers.andreou.open_data import COLOMBIA, open_data
from replication.papers.sibbertsen_kruse.inflation import PAPER_VINTAGE, quarterly_inflation
from tsbreaks.plotting import BLACK, BLUE, GREEN, RED, time_axis


@declare.figure
def applications(results: Results) -> Drawing:
    """The papers' tests give us the papers' dates. Our joint diagnosis agrees for Colombia and,
    narrowly, for US inflation, but in the yen it finds only a change in variance. It is run on the
    log of the yen, and on Colombia's inflation from month to month (source: DANE), where we leave
    out two early changes that come from the rounding of the index.
    """
    settings = results.settings
    printed = published().set_index(["paper", "table", "row", "column"])["value"]
    found = results.table("diagnosis/applications").query("status != 'quiet'")
    found = found[(found["series"] != COLOMBIA) | (found["kind"] == "mean")]
    cases = (
        (
            "Yen per dollar: Kurozumi's change in persistence",
            shipped_series("exjpus")[settings.sample("yen")],
            printed["kurozumi2005", "7", "date", "mu"],
            results.table("kurozumi/table_7").loc["date", "mu"],
            "Yen, in logs",
        ),
        (
            "US inflation, percent a year: Sibbertsen and Kruse's fall in persistence",
            quarterly_inflation(PAPER_VINTAGE, settings.sample("us_prices")),
            printed["sibbertsen_kruse", "text-inflation", "full", "date"],
            results.table("sibbertsen_kruse/inflation").loc["full", "date"],
            "US inflation",
        ),
        (
            "Colombia's inflation, percent a year: Andreou's shift in the mean",
            open_data(settings)[COLOMBIA].values,
            printed["andreou", "inflation-cusum", "Colombia", "cusum_date"],
            results.table("andreou/open_series").loc[COLOMBIA, "cusum_date"],
            COLOMBIA,
        ),
    )
    figure, axes = panels(len(cases), 1, 6.2)
    rows = []
    for each, (title, series, theirs, ours, name) in zip(axes, cases, strict=True):
        each.plot(time_axis(series.index), series.to_numpy(), color=BLUE, linewidth=1)
        each.set_title(title)
        each.axvline(_time(theirs), color=RED, linestyle="--", label="The paper's break")
        each.plot(_time(ours), series[ours], "o", color=BLACK, ms=6, label="Ours, by its test")
        changes = found[found["series"] == name]
        _draw_changes(each, changes)
        rows += [(title, "printed", theirs, "", ""), (title, "replicated", ours, "", "")]
        rows += [(title, c.kind, c.last_before, c.earliest, c.latest) for c in changes.itertuples()]
    shared_legend(figure, axes)
    return figure, pd.DataFrame(rows, columns=["series", "break", "date", "earliest", "latest"])


def _draw_changes(axes: Axes, changes: pd.DataFrame) -> None:
    """A line above the series for each change, as long as its interval."""
    low, high = axes.get_ylim()
    step = 0.12 * (high - low)
    for number, change in enumerate(changes.itertuples()):
        height, ends = high + number * step, [_time(change.earliest), _time(change.latest)]
        label = "Our diagnosis, with its 90% interval"
        axes.plot(ends, [height] * 2, "|-", color=GREEN, markersize=7, label=label)
        axes.plot(_time(change.last_before), height, "D", color=GREEN)
        words = change.kind + " (borderline)" * (change.status == "borderline")
        axes.annotate(words, (ends[1], height), (5, 0), textcoords="offset points", va="center")
    axes.set_ylim(low, high + len(changes) * step)


def _time(date: str) -> pd.Timestamp:
    return pd.Period(date).to_timestamp()
