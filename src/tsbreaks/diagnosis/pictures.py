"""The plot of one diagnosis, and that of the dates in a table of many."""

import textwrap
from numbers import Real
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from matplotlib import pyplot as plt
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from tsbreaks.calendar import dates_of
from tsbreaks.diagnosis.change import order_text
from tsbreaks.errors import SeriesError
from tsbreaks.plotting import BLACK, BLUE, GREEN, GREY, RED, name_positions, style, time_axis

if TYPE_CHECKING:
    from tsbreaks.diagnosis.outcome import Diagnosis

# A colour, a dash and a marker for each kind.
LOOKS = {
    "mean": (RED, "--", "o"),
    "persistence": (GREEN, "-.", "s"),
    "variance": ("#8E5AA8", ":", "^"),
}
MOST_NAMED = 150
LONGEST_NAME = 40
TITLE_WIDTH = 90


def plot_diagnosis(found: "Diagnosis") -> Figure:
    paths, index = found.paths, found.paths.index
    times = time_axis(index)
    with style():
        figure, (top, bottom) = plt.subplots(2, sharex=True, figsize=(7.5, 5), height_ratios=(2, 1))
        top.plot(times, paths["series"].to_numpy(), color=BLUE, linewidth=0.8)
        # A gap at each change keeps the regimes' lines apart.
        average = paths["average"].to_numpy().copy()
        ends = [each.last_before for each in found.changes if each.kind != "variance"]
        average[index.get_indexer(ends)] = np.nan
        label = "Line of each regime" if found.options["trend"] == "ct" else "Regime's average"
        top.plot(times, average, color=BLACK, linestyle="-", label=label)
        top.set_title(textwrap.fill(found.verdict, TITLE_WIDTH), fontsize=9)
        top.set_ylabel("Series" if found.name is None else str(found.name), parse_math=False)
        bottom.plot(times, paths["volatility"].to_numpy(), color=BLACK)
        bottom.set(ylabel="Shocks' standard\ndeviation", ylim=(0, 1.15 * paths["volatility"].max()))
        for change in (*found.changes, *found.borderline):
            colour, dash, _ = LOOKS[change.kind]
            date, low, high = times[index.get_indexer([change.last_before, *change.interval_dates])]
            sure = change in found.changes
            text = f"{change.kind.capitalize()}{'' if sure else ' (borderline)'} {change.dates}"
            own = bottom if change.kind == "variance" else top
            own.axvspan(low, high, color=colour, alpha=0.18 if sure else 0.07, linewidth=0)
            for axes in (top, bottom):
                label = text.replace("$", r"\$") if axes is top else ""
                axes.axvline(
                    date, color=colour, linestyle=dash, alpha=0.4 + 0.6 * sure, label=label
                )
        if found.changes or found.borderline:
            top.fill_between([], [], color=GREY, alpha=0.25, linewidth=0, label="90% interval")
        _write_memories(top, found, times)
        name_positions(bottom, index, times)
        figure.legend(loc="outside lower center", ncols=3)
    # Closed, so that a notebook shows it once and a loop leaks none. pyplot.figure reopens it.
    plt.close(figure)
    return figure


def _write_memories(axes: Axes, found: "Diagnosis", times: np.ndarray) -> None:
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.1 * (high - low))
    for regime in found.regimes.itertuples():
        middle = found.paths.index.get_indexer([regime.first, regime.last]).sum() // 2
        text, along = f"d = {order_text(regime.memory)}", axes.get_xaxis_transform()
        axes.text(times[middle], 0.99, text, transform=along, ha="center", va="top")


def plot_changes(table: pd.DataFrame) -> Figure:
    """Draw the dates in a table from :func:`diagnose_each`, each with its 90% interval.

    A series has a line if it changed, and the lines run by the date of the first change. A marker
    is hollow if the change's adjusted p-value is above 5%. Series that share no calendar are drawn
    by ``break_index``, without intervals.
    """
    if missing := {"series", "kind", "last_before", "earliest", "latest"} - set(table.columns):
        raise SeriesError(f"The table lacks {min(missing)!r}. Pass one from diagnose_each.")
    changes = table[table["kind"].isin(LOOKS)]
    places = _places(changes)
    counts = np.tile(changes["break_index"].to_numpy(dtype=float), (3, 1))
    dates, lows, highs = counts if places is None else places
    order = changes["series"].iloc[np.argsort(dates, kind="stable")]
    rows = {name: row for row, name in enumerate(dict.fromkeys(order))}
    heights = np.array([rows[name] for name in changes["series"]], dtype=float)
    size = 1.6 + min(len(rows), MOST_NAMED) * (0.24 if len(rows) <= 30 else 0.13)
    with style():
        figure, axes = plt.subplots(figsize=(7.5, size))
        firm = (changes["adjusted_pvalue"] <= 0.05).to_numpy()
        for number, (kind, (colour, _, marker)) in enumerate(LOOKS.items()):
            own, level = (changes["kind"] == kind).to_numpy(), heights + 0.15 * (number - 1)
            axes.hlines(level[own], lows[own], highs[own], color=colour, linewidth=1)
            axes.plot(
                dates[own & firm], level[own & firm], marker, c=colour, label=kind.capitalize()
            )
            axes.plot(dates[own & ~firm], level[own & ~firm], marker, c=colour, mfc="white")
        hollow = "Not at 5% when adjusted for the number of series"
        axes.plot([], [], "o", c=GREY, mfc="white", label=hollow)
        names = [_shortened(str(name)) for name in rows] if len(rows) <= MOST_NAMED else []
        axes.set_yticks(
            range(len(names)), names, fontsize=7 if len(rows) > 30 else 9, parse_math=False
        )
        along = "Observations" if places is None else "Last observation"
        axes.set(ylim=(max(len(rows), 1) - 0.4, -0.6), xlabel=f"{along} before the change")
        axes.tick_params(labeltop=len(rows) > 30)
        if dates.dtype.kind != "M":
            axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        tested = table.loc[table["pvalue"].notna(), "series"].nunique()
        key = "They share no calendar." if places is None else "Lines are 90% intervals."
        axes.set_title(f"{len(rows):,} of {tested:,} series changed. {key}")
        figure.legend(loc="outside lower center", ncols=4)
    plt.close(figure)
    return figure


def _places(changes: pd.DataFrame) -> np.ndarray | None:
    """Each change's date and its interval's ends on one axis, if the labels allow one."""
    labels = changes[["last_before", "earliest", "latest"]].to_numpy().T
    if all(isinstance(label, Real) for label in labels.flat):
        return labels.astype(float)
    moments = [_moment(label) for label in labels.flat]
    if None not in moments:
        return pd.DatetimeIndex(moments).to_numpy().reshape(labels.shape)
    return None


def _moment(label: object) -> pd.Timestamp | None:
    dates = dates_of(pd.Index([label]))
    if isinstance(dates, pd.PeriodIndex):
        return dates.to_timestamp()[0]
    return dates[0].tz_localize(None) if isinstance(dates, pd.DatetimeIndex) else None


def _shortened(name: str) -> str:
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"
