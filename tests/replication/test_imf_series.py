"""Andreou's application on made-up series, as the real ones are not shipped."""

import numpy as np
import pandas as pd
import pytest

from replication.andreou import application, cells, series
from replication.build import Build, published
from replication.settings import BuildError, default_config
from replication.tabulating import save_table, save_tables

MONTHS = pd.period_range("1968-01", "2010-12", freq="M")


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data/external").mkdir(parents=True)
    return Build(default_config() | {"scale": "full", "pvalue_replications": {"full": 99}})


def supply(build, name, values):
    path = build.external / f"{name}.csv"
    pd.Series(values, MONTHS, name="value").rename_axis("date").to_csv(path)
    series.save_statistics(build, name)


def prices():
    regime = np.searchsorted(pd.PeriodIndex(["1979-01", "1988-01", "1997-01"], freq="M"), MONTHS)
    noise = 0.001 * np.random.default_rng(3).standard_normal(len(MONTHS))
    return np.exp(np.cumsum(np.array([0.01, 0.03, 0.06, 0.02])[regime] + noise))


def rates():
    return 5 + 3 * (MONTHS > "1990-06") + np.random.default_rng(4).standard_normal(len(MONTHS))


def test_a_supplied_venezuela_fills_its_cells(build):
    supply(build, "cpi_venezuela", prices())
    supply(build, "mm_korea", rates())
    save_tables(build, "andreou.application")
    save_table(pd.DataFrame({"row": ["none"], "c": [0]}), build.outputs / "tables/andreou/table_1")
    filled = {(cell.table, cell.row, cell.column) for cell in cells.cells(build) if cell.value}
    printed = published()[published()["row"].str.startswith("Venezuela")]
    assert set(printed[["table", "row", "column"]].itertuples(index=False, name=None)) <= filled
    dates = application.inflation_bai_perron(build).loc["Venezuela"].filter(like="date")
    assert [date[:4] for date in dates] == ["1979", "1988", "1997"]
    assert application.sources(build)["vintage"].eq("supplied by the user").all()


def test_the_longest_stretch_is_used_and_named(build):
    supply(build, "mm_india", np.where(MONTHS == "1975-03", np.nan, rates()))
    row = application.money_market(build).loc["India"]
    assert (row["first"], row["last"], row["supF_date"]) == ("1975-04", "2006-08", "1990-06")


def test_an_absent_series_keeps_its_table_and_is_named(build):
    supply(build, "mm_korea", rates())
    assert not build.missing_series_note()
    (build.external / "mm_korea.csv").unlink()
    assert list(application.money_market(build).index) == ["Korea"]
    assert "mm_korea" in build.missing_series_note()


def test_deflation_is_named(build):
    with pytest.raises(BuildError, match="not positive in 1970-01"):
        supply(build, "cpi_korea", 1 / prices())
