import numpy as np
import pytest

import tsbreaks
from replication.studies.diagnosis import designs, tables
from replication.studies.diagnosis.cases import CASES, NOBS, SINGLE, TRIED, Maker
from replication.studies.diagnosis.designs import Dated, Reported, Trended
from tsbreaks.diagnosis.search import KINDS
from tsbreaks.diagnosis.single import Options


@pytest.mark.parametrize(
    "name", ["Shift of 1.5, AR 0.5", "d from 0.8 to 0.2", "Trend that rises by 3"]
)
def test_the_study_reports_what_a_users_call_does(name):
    cells = designs._draw(name, NOBS, Options(replications=99), np.random.default_rng(2), 8)
    batch = CASES[name].make(Maker(np.random.default_rng(2), 8, NOBS))
    calls = [tsbreaks.diagnose(y, replications=99) for y in batch]
    counts = [[sum(c.kind == kind for c in call.changes) for kind in KINDS] for call in calls]
    assert cells[Reported(name, NOBS)].tolist() == counts
    assert cells[Trended(name, NOBS)].tolist() == [call.options["trend"] == "ct" for call in calls]
    if name in SINGLE:
        right = [
            c.changes[0] for c, n in zip(calls, counts, strict=True) if n == CASES[name].counts
        ]
        assert len(cells[Dated(name)]) == 8
        assert cells[Dated(name)][: len(right)].tolist() == [
            [c.break_index, *c.interval] for c in right
        ]


def test_a_verdict_with_an_extra_change_is_false_even_if_it_has_the_true_one():
    reported = np.array([[1, 0, 0], [0, 0, 0], [1, 0, 1], [0, 1, 0]])
    draws = {}
    for nobs, names in TRIED.items():
        for name in names:
            draws |= {Reported(name, nobs): reported, Trended(name, nobs): np.zeros(4)}
    row = tables.verdicts(draws).loc["Shift of 1.5, AR 0.5;T=250"]
    assert row[["right", "too few", "false", "false mean"]].tolist() == [0.25, 0.25, 0.5, 0]


def test_an_interval_covers_with_both_of_its_ends():
    dated = np.array([[125, 125, 130], [120, 118, 125], [128, 126, 130], [110, 100, 124]])
    row = tables.intervals(dict.fromkeys(map(Dated, SINGLE), dated)).iloc[0]
    assert row.tolist() == [0.5, 7, 4]
