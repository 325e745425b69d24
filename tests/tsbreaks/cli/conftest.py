import json
import sys
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest

from tsbreaks.cli import main


@dataclass(frozen=True)
class Outcome:
    status: int
    out: str
    err: str

    @property
    def results(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    @property
    def refusal(self):
        """The message, once it is seen to be all that was printed."""
        assert (self.status, self.out) == (2, "")
        [message] = self.err.splitlines()
        return message


@pytest.fixture
def command(monkeypatch, capsys):
    """Call the entry point in this process, which spares each test the import of numba."""
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("FORCE_COLOR", raising=False)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["tsbreaks", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Outcome(stop.value.code, *capsys.readouterr())

    return command


@pytest.fixture
def step():
    """Ten years of months, with a mean that rises after 1979-12."""
    values = np.random.default_rng(3).normal(20, 1, 120) + 6 * (np.arange(120) >= 72)
    return pd.Series(values, pd.period_range("1974-01", periods=120, freq="M"), name="rate")


@pytest.fixture
def save(tmp_path):
    def save(series, name="series.csv"):
        series.to_csv(tmp_path / name, index_label="date")
        return tmp_path / name

    return save
