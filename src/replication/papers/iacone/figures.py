"""Figure 1, the panels that the paper omits, and critical values against T."""

import pandas as pd

from replication.core import declare
from replication.core.drawing import Drawing, lines, panels, power_axis, shared_legend
from replication.papers.iacone.constants import LENGTH_ORDERS, TESTS


@declare.figure
def figure_1(local_power: pd.DataFrame) -> Drawing:
    """Figure 1. Local power at 5%, with the break at mid-sample."""
    power = local_power.query("tau == 0.5")
    figure, axes = panels(2, 3, 4.6, sharey=True)
    for each, letter, (delta, shown) in zip(
        axes[:-1], "abcde", power.groupby("delta"), strict=True
    ):
        lines(each, shown, "kappa", TESTS)
        power_axis(each)
        each.set(title=f"({letter}) δ = {delta:g}".replace("-", "−"), xlabel="Size of the break, κ")
    axes[-1].axis("off")
    axes[-1].legend(*axes[0].get_legend_handles_labels(), loc="center")
    figure.supylabel("Power")
    return figure, power


@declare.figure
def other_fractions(local_power: pd.DataFrame) -> Drawing:
    """Local power at the break fractions that the paper omits."""
    power = local_power.query("tau != 0.5")
    figure, axes = panels(2, 5, 4, sharey=True, sharex="col")
    for each, ((tau, delta), shown) in zip(axes, power.groupby(["tau", "delta"]), strict=True):
        lines(each, shown, "kappa", TESTS)
        power_axis(each)
        each.set_title(f"τ = {tau}, δ = {delta:g}".replace("-", "−"), fontsize=9)
    figure.supxlabel("Size of the break, κ")
    figure.supylabel("Power")
    shared_legend(figure, axes)
    return figure, power


@declare.figure
def against_length(lengths: pd.DataFrame) -> Drawing:
    """Our addition: for δ ≥ 0.2, the critical values keep rising with T."""
    table = lengths
    figure, axes = panels(1, 2, 3.2, sharex=True)
    labels = {str(float(d)): f"δ = {d}".replace("-", "−") for d in LENGTH_ORDERS}
    names = {
        "critical_value": "5% critical value",
        "size_of_printed": "True size of the printed value",
    }
    for each, (column, name) in zip(axes, names.items(), strict=True):
        shown = table.pivot(index="T", columns="delta", values=column).rename(columns=str)
        lines(each, shown.reset_index(), "T", labels)
        each.set(xscale="log", xlabel="Length T", ylabel=name)
        each.set_xticks(shown.index.drop(500), map(str, shown.index.drop(500)))
        each.minorticks_off()
    shared_legend(figure, axes, columns=5)
    return figure, table
