"""The audit's tables, gathered from each paper's ``cells`` and ``claims``."""

from collections.abc import Iterable
from dataclasses import asdict
from importlib import import_module

import pandas as pd

from replication.audit.cells import Cell
from replication.audit.rules import judge
from replication.build import Build, published
from replication.papers import PAPERS

KEYS = ["paper", "table", "row", "column"]
VERDICTS = ["reproduced", "close", "differs", "compared-as-curve", "no-data"]


def audit(build: Build) -> pd.DataFrame:
    """Every printed number beside ours, with its verdict."""
    findings = pd.concat(
        _compared(paper.key, import_module(f"replication.{chapter}.cells").cells(build))
        for chapter, paper in PAPERS.items()
    )
    if not (missing := published().drop(findings.index)).empty:
        raise KeyError(f"No cell answers these printed numbers:\n{missing[KEYS]}")
    return findings.sort_index()


def claims(build: Build) -> pd.DataFrame:
    """What the papers say in words or show only in figures, each with a computed verdict."""
    return pd.DataFrame(
        {"paper": paper.key, **asdict(claim)}
        for chapter, paper in PAPERS.items()
        for claim in import_module(f"replication.{chapter}.claims").claims(build)
    )


def summary(build: Build) -> pd.DataFrame:
    """The count of each verdict, by paper."""
    cells, said = build.table("audit"), build.table("claims")
    simulated = cells.dropna(subset="z")
    counts = pd.crosstab(cells["paper"], cells["verdict"]).reindex(columns=VERDICTS, fill_value=0)
    counts.insert(0, "cells", counts.sum(axis=1))
    counts["simulated"] = simulated["paper"].value_counts()
    counts["simulated reproduced"] = simulated.query("verdict == 'reproduced'").value_counts(
        "paper"
    )
    for verdict in ("holds", "holds in part", "fails"):
        counts[f"claim {verdict}"] = said[said["verdict"] == verdict].value_counts("paper")
    counts = counts.loc[[paper.key for paper in PAPERS.values()]].fillna(0).astype(int)
    counts.loc["all"] = counts.sum()
    return counts.rename_axis("row")


def readings(build: Build) -> pd.DataFrame:
    """How many printed numbers each rejected reading reproduces, beside the adopted reading."""
    adopted = build.table("audit")
    rows = []
    for chapter, paper in PAPERS.items():
        for reading in import_module(f"replication.{chapter}.cells").rejected_readings(build):
            rival = _compared(paper.key, reading.cells)
            rows.append(
                {
                    "paper": paper.key,
                    "question": reading.question,
                    "adopted": reading.adopted,
                    "rejected": reading.rejected,
                    "cells": len(rival),
                    "adopted reproduces": (
                        adopted.loc[rival.index, "verdict"] == VERDICTS[0]
                    ).sum(),
                    "rejected reproduces": (rival["verdict"] == VERDICTS[0]).sum(),
                }
            )
    return pd.DataFrame(rows)


def experiments(build: Build) -> pd.DataFrame:
    """The replications and the seed of each experiment."""
    return pd.DataFrame(
        {
            "row": f"{chapter}/{name}",
            "replications": build.replications(chapter, name),
            "seed": build.seed,
        }
        for chapter, names in build.config["experiments"].items()
        for name in names
    )


def _compared(paper: str, cells: Iterable[Cell]) -> pd.DataFrame:
    """The finding on each printed number that has a cell, by its line in ``published.csv``."""
    ours = {(paper, cell.table, cell.row, cell.column): cell for cell in cells}
    rows = {}
    for line, printed in published().to_dict("index").items():
        keys = {name: printed[name] for name in KEYS}
        if cell := ours.get(tuple(keys.values())):
            rows[line] = keys | {"published": printed["value"]} | asdict(judge(printed, cell))
    return pd.DataFrame(list(rows.values()), list(rows), dtype=object)
