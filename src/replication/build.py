"""What an exhibit may read: the shipped data, the simulations' draws and earlier tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from replication.external.files import read_series
from replication.settings import ROOT, Settings


class Draws(Mapping[str, np.ndarray]):
    """An experiment's cells, each read from all of its parts only when it is asked for."""

    def __init__(self, files: list[Path]) -> None:
        self._parts = [np.load(path) for path in files]

    def __getitem__(self, label: str) -> np.ndarray:
        return np.concatenate([part[label] for part in self._parts], dtype=np.float64)

    def __iter__(self) -> Iterator[str]:
        return iter(self._parts[0].files)

    def __len__(self) -> int:
        return len(self._parts[0].files)


@dataclass(frozen=True)
class Build(Settings):
    def draws(self, chapter: str, experiment: str) -> Draws:
        return Draws(self.draw_files(chapter, experiment))

    def table(self, name: str) -> pd.DataFrame:
        """A table of this build, such as ``kurozumi/table_2``."""
        return read_table(self.outputs / "tables" / f"{name}.csv")


def read_table(path: Path) -> pd.DataFrame:
    """A first column called ``row`` becomes the index."""
    table = pd.read_csv(path, keep_default_na=False, na_values=[""])
    return table.set_index("row") if table.columns[0] == "row" else table


@cache
def shipped_series(name: str) -> pd.Series:
    return read_series(ROOT / "data" / f"{name}.csv")


@cache
def published() -> pd.DataFrame:
    """Every printed number, as text, since its digits say how precise it is."""
    return pd.read_csv(ROOT / "data/published.csv", dtype=str, keep_default_na=False)


@cache
def printed_critical_values(paper: str, table: str) -> pd.DataFrame:
    """A printed table that the paper itself uses as an input. Printed results are refused."""
    cells = published().query("paper == @paper and table == @table")
    if cells.empty or not cells["kind"].isin(["quantile", "coefficient"]).all():
        raise KeyError(f"Table {table} of {paper} holds no critical values")
    return cells.pivot(index="row", columns="column", values="value").astype(float)


def wide(cells: Mapping[tuple[str, str], object]) -> pd.DataFrame:
    """A table in a paper's arrangement from ``{(row, column): value}``, in the order given."""
    rows: dict[str, dict[str, object]] = {}
    for (row, column), value in cells.items():
        rows.setdefault(row, {})[column] = value
    return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="row"))


def fields_of(label: str) -> dict[str, float]:
    """``T=100;rho=0.5;LM`` gives ``{"T": 100, "rho": 0.5}``."""
    pairs = (part.split("=") for part in label.split(";") if "=" in part)
    return {name: float(value) for name, value in pairs}


def with_fields(table: pd.DataFrame) -> pd.DataFrame:
    """The table, with the fields of its row labels as leading columns."""
    return pd.DataFrame(map(fields_of, table.index), table.index).join(table)
