"""Figures 1 to 3, and the power envelopes."""

from itertools import product

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from replication.core import declare
from replication.core.data import shipped_series
from replication.core.drawing import Drawing, lines, panels, power_axis, shared_legend
from replication.core.labels import with_fields
from replication.core.settings import Settings
from replication.papers.kurozumi.constants import THETA
from replication.papers.kurozumi.designs import switching
from tsbreaks.plotting import BLACK, BLUE, GREEN, GREY, RED, time_axis
from tsbreaks.simulation.streams import stream

THETA_AXIS = "θ₂* (persistence falls)  ←  0  →  θ₁* (persistence rises)"


@declare.figure
def figure_1(settings: Settings) -> Drawing:
    """Figure 1. Simulated series whose root changes at mid-sample. The draws are ours."""
    nobs = 200
    time = np.arange(1, nobs + 1)
    shocks = stream(settings.seed, "kurozumi/figure_1").standard_normal((1, nobs))
    figure, axes = panels(2, 2, 4.4, sharex=True)
    series = pd.DataFrame({"t": time})
    designs = product((0, 0.2), ((1, 0.85), (0.85, 1)))
    for each, letter, (slope, roots) in zip(axes, "abcd", designs, strict=True):
        y = 5 + slope * time + switching(shocks, roots, nobs // 2)[0]
        fitted = np.polyval(np.polyfit(time, y, 1 if slope else 0), time)
        series[letter], series[f"{letter}_fitted"] = y, fitted
        each.plot(time, y, color=BLUE, linewidth=1, label="Simulated series")
        each.plot(time, fitted, color=BLACK, linestyle=":", label="Fitted constant or trend")
        each.axvline(nobs // 2, color=RED, linestyle="--", linewidth=1, label="Break")
        each.set_title(
            f"({letter}) {'Trend' if slope else 'No trend'}, α = {roots[0]} → {roots[1]}"
        )
    figure.supxlabel("Observation")
    figure.supylabel("y")
    shared_legend(figure, axes)
    return figure, series


@declare.figure
def figure_2(local_power: pd.DataFrame) -> Drawing:
    """Figure 2. Asymptotic local power at 5%, with the break at mid-sample."""
    power = _signed_power(local_power).filter(regex="theta|_(mu|tau|qd)$")
    figure, axes = panels(1, 2, 3.3, sharey=True)
    lines(axes[0], power, "theta", {"LM_mu": "LM", "LMd_mu": "LM, demeaned"})
    labels = {"LM_tau": "LM", "LMd_tau": "LM, demeaned", "LM_qd": "QD", "LMd_qd": "QD, demeaned"}
    lines(axes[1], power, "theta", labels)
    for each, title in zip(axes, ("(a) No trend", "(b) Trend"), strict=True):
        _signed_axis(each, title)
    axes[0].set_ylabel("Power")
    shared_legend(figure, axes)
    return figure, power


@declare.figure
def envelopes(local_power: pd.DataFrame) -> Drawing:
    """The “envelopes” that justify θ₁ and θ₂. Each test meets its own at 50%, and crosses it."""
    power = _signed_power(local_power).filter(regex="theta|_(qd|envelope)$")
    figure, axes = panels(1, 2, 3.3, sharey=True)
    for each, test, title in zip(axes, THETA, ("QD", "QD, demeaned"), strict=True):
        early, late = THETA[test][0.5]
        labels = {f"{test}_qd": "The paper's θ₁ and θ₂", f"{test}_envelope": "θ set to θ*"}
        lines(each, power, "theta", labels)
        each.plot([-late, early], [0.5, 0.5], "o", color=BLACK, label="Stated points of tangency")
        _signed_axis(each, f"{title}: θ₁ = {early:g}, θ₂ = {late:g}")
    axes[0].set_ylabel("Power")
    shared_legend(figure, axes)
    return figure, power


@declare.figure
def figure_3(settings: Settings, table_7: pd.DataFrame) -> Drawing:
    """Figure 3. The yen/dollar rate, with the estimated breaks."""
    yen = shipped_series("exjpus")[settings.sample("yen")]
    dates = table_7.loc["date"]
    figure, (axes,) = panels(1, 1, 3.2)
    axes.plot(time_axis(yen.index), yen.to_numpy(), color=BLUE)
    drawn = yen.rename("yen_per_dollar").rename_axis("date").to_frame()
    for case, name, colour, dashes in (("mu", "no trend", RED, "--"), ("tau", "trend", GREEN, ":")):
        label = f"Break with {name}: {pd.Period(dates[case]).strftime('%B %Y')}"
        axes.axvline(pd.Timestamp(dates[case]), color=colour, linestyle=dashes, label=label)
        drawn[f"break_{case}"] = (yen.index == dates[case]).astype(int)
    axes.set(xlabel="Month", ylabel="Yen per dollar")
    axes.legend()
    return figure, drawn


def _signed_power(local_power: pd.DataFrame) -> pd.DataFrame:
    power = with_fields(local_power.drop("theta1=0"))
    power.insert(0, "theta", power.pop("theta1").fillna(-power.pop("theta2")))
    return power.sort_values("theta").reset_index(drop=True)


def _signed_axis(axes: Axes, title: str) -> None:
    power_axis(axes)
    axes.axvline(0, color=GREY, linewidth=0.7, linestyle="-")
    axes.xaxis.set_major_formatter(lambda theta, _: f"{abs(theta):g}")
    axes.set(title=title, xlabel=THETA_AXIS)
