"""The verdict on one printed number. docs/audit.md states the rules."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

import pandas as pd

from replication.audit.cells import Cell
from replication.core.labels import fields_of

MOST_Z = 3
ASSUMED_REPLICATIONS = 1000
CLOSE_SHARE = 0.05
CLOSE_PERIODS = 2
BY_CHANCE_UP_TO = 4


@dataclass(frozen=True)
class Finding:
    replicated: float | str | None
    std_error: float | None
    z: float | None
    verdict: str
    note: str


def judge(printed: Mapping[str, str], cell: Cell) -> Finding:
    """Compare a row of ``published.csv`` with our cell."""
    if cell.value is None:
        return Finding(None, None, None, "no-data", cell.cause)
    if printed["kind"] == "coefficient":
        note = "Our refit; the curves are compared in tables/sibbertsen_kruse/curves.csv."
        return Finding(float(cell.value), None, None, "compared-as-curve", note)
    if printed["kind"] == "date":
        gap = abs((pd.Period(cell.value) - pd.Period(printed["value"])).n)
        verdict = "differs" if gap > CLOSE_PERIODS else "close" if gap else "reproduced"
        return Finding(cell.value, None, None, verdict, _note(verdict, cell))
    if printed["kind"] == "empirical":
        return _judge_estimate(printed, cell)
    return _judge_simulation(printed, cell)


def last_unit(number: str) -> float:
    """One unit of the last printed digit."""
    return 10.0 ** int(Decimal(number).as_tuple().exponent)


def binomial_z(ours: float, count: int, theirs: float, their_count: int, slack: float = 0) -> float:
    """The gap between two rates, less ``slack``, over their pooled binomial error."""
    pooled = (ours * count + theirs * their_count) / (count + their_count)
    return _z(
        ours - theirs, slack, math.sqrt(pooled * (1 - pooled) * (1 / count + 1 / their_count))
    )


def _z(gap: float, slack: float, std_error: float) -> float:
    excess = abs(gap) - slack
    return math.copysign(excess / std_error, gap) if excess > 1e-12 else 0.0


def _judge_estimate(printed: Mapping[str, str], cell: Cell) -> Finding:
    ours, theirs = float(str(cell.value)), float(printed["value"])
    gap, unit = abs(ours - theirs), last_unit(printed["value"])
    near = gap <= max(CLOSE_SHARE * abs(theirs), unit)
    same_decision = cell.stars == printed["stars"]
    verdict = "reproduced" if gap <= unit / 2 else "close" if near and same_decision else "differs"
    note = _note(verdict, cell)
    if not same_decision:
        note += f" Stars: printed {printed['stars'] or 'none'}, ours {cell.stars or 'none'}."
    return Finding(ours, None, None, verdict, note.strip())


def _judge_simulation(printed: Mapping[str, str], cell: Cell) -> Finding:
    ours, theirs = float(str(cell.value)), float(printed["value"])
    their_count = int(printed["replications"] or ASSUMED_REPLICATIONS)
    slack, std_error = last_unit(printed["value"]) / 2, cell.std_error
    if printed["kind"] in ("rate", "percent"):
        unit = 100 if printed["kind"] == "percent" else 1
        z = binomial_z(ours / unit, cell.count, theirs / unit, their_count, slack / unit)
        std_error = math.sqrt(ours * (unit - ours) / cell.count)
    elif printed["kind"] == "quantile" and cell.size is not None:
        level = fields_of(f"{cell.row};{cell.column}")["level"]
        z = binomial_z(cell.size, cell.count, level, their_count)
    elif printed["kind"] in ("mean", "sd") and std_error is not None:
        z = _z(ours - theirs, slack, std_error * math.sqrt(1 + cell.count / their_count))
    else:
        raise ValueError(f"No rule judges {cell} as a {printed['kind']}")
    verdict = "reproduced" if abs(z) <= MOST_Z else "differs"
    note = _note(verdict, cell)
    if verdict == "differs" and not cell.cause and abs(z) <= BY_CHANCE_UP_TO:
        note += " A few cells in a thousand pass 3 by chance."
    if not printed["replications"]:
        note += f" The paper states no count of replications; {their_count:,} are assumed."
    return Finding(ours, std_error, z, verdict, note.strip())


def _note(verdict: str, cell: Cell) -> str:
    return (cell.cause or "Unexplained.") if verdict == "differs" else ""
