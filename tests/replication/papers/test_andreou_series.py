"""Andreou's application on made-up series, as the real ones are not shipped."""

import numpy as np
import pandas as pd
import pytest

from replication.core.published import published
from replication.core.results import Results
from replication.core.settings import BuildError, Settings, default_config
from replication.core.tables import save_table
from replication.external.holdings import Holdings
from replication.jobs.exhibits import make_exhibits
from replication.papers.andreou import application, cells, series

MONTHS = pd.period_range("1968-01", "2010-12", freq="M")


@pytest.fixture
def settings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data/external").mkdir(parents=True)
    return Settings(default_config() | {"scale": "full", "pvalue_replications": {"full": 99}})


def supply(settings, name, values):
    path = Holdings(settings).file(name)
    pd.Series(values, MONTHS, name="value").rename_axis("date").to_csv(path)
    series.save_statistics(settings, name)


def prices():
    regime = np.searchsorted(pd.PeriodIndex(["1979-01", "1988-01", "1997-01"], freq="M"), MONTHS)
    noise = 0.001 * np.random.default_rng(3).standard_normal(len(MONTHS))
    return np.exp(np.cumsum(np.array([0.01, 0.03, 0.06, 0.02])[regime] + noise))


def rates():
    return 5 + 3 * (MONTHS > "1990-06") + np.random.default_rng(4).standard_normal(len(MONTHS))


def test_a_supplied_venezuela_fills_its_cells(settings):
    supply(settings, "cpi_venezuela", prices())
    supply(settings, "mm_korea", rates())
    make_exhibits(settings, "andreou_application")
    save_table(
        pd.DataFrame({"row": ["none"], "c": [0]}), settings.outputs / "tables/andreou/table_1"
    )
    filled = {
        (cell.table, cell.row, cell.column) for cell in cells.cells(Results(settings)) if cell.value
    }
    printed = published()[published()["row"].str.startswith("Venezuela")]
    assert set(printed[["table", "row", "column"]].itertuples(index=False, name=None)) <= filled
    dates = application.inflation_bai_perron(settings).loc["Venezuela"].filter(like="date")
    assert [date[:4] for date in dates] == ["1979", "1988", "1997"]
    assert application.sources(settings)["vintage"].eq("supplied by the user").all()


def test_the_longest_stretch_is_used_and_named(settings):
    supply(settings, "mm_india", np.where(MONTHS == "1975-03", np.nan, rates()))
    row = application.money_market(settings).loc["India"]
    assert (row["first"], row["last"], row["supF_date"]) == ("1975-04", "2006-08", "1990-06")


def test_an_absent_series_keeps_its_table_and_is_named(settings):
    supply(settings, "mm_korea", rates())
    assert not Holdings(settings).standing
    Holdings(settings).file("mm_korea").unlink()
    assert list(application.money_market(settings).index) == ["Korea"]
    assert "mm_korea" in Holdings(settings).standing


def test_deflation_is_named(settings):
    with pytest.raises(BuildError, match="not positive in 1970-01"):
        supply(settings, "cpi_korea", 1 / prices())
