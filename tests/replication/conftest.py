import numpy as np
import pytest

from replication.core.settings import ROOT, Settings, default_config


@pytest.fixture
def rng():
    return np.random.default_rng(11)


@pytest.fixture
def settings(monkeypatch):
    monkeypatch.chdir(ROOT)
    return Settings(default_config())
