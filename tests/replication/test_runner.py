import copy

import numpy as np
import pandas as pd
import pytest

from replication import atomic
from replication.build import Build
from replication.experiments import Design, run_part, simulate
from replication.settings import default_config
from replication.sources import files_behind
from replication.tabulating import as_csv, as_latex


def normal(name, batch=7):
    return Design(name, lambda rng, count: {"x": rng.standard_normal((count, 2))}, batch)


def test_a_stream_depends_on_its_name_and_seed_alone():
    alone = simulate([normal("a")], 20, 1, "part")["a;x"]
    together = simulate([normal("b"), normal("a", batch=20)], 20, 1, "part")
    np.testing.assert_array_equal(alone, together["a;x"])
    others = [simulate([normal("a")], 20, *args)["a;x"] for args in ((2, "part"), (1, "other"))]
    assert not any(np.isin(alone, other).any() for other in [together["b;x"], *others])


def test_an_undefined_statistic_stops_the_run():
    with pytest.raises(FloatingPointError, match="a;x"):
        simulate([Design("a", lambda rng, count: {"x": np.full(count, np.nan)}, 5)], 5, 1, "")


def test_more_replications_add_parts_and_keep_the_earlier_draws(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    draws = []
    for count in (30, 70):
        config = copy.deepcopy(default_config())
        config["experiments"]["andreou"]["size"] |= {"full": count, "per_job": 30}
        build = Build(config)
        for part in range(len(build.parts("andreou", "size"))):
            run_part(build, "andreou", "size", part)
        draws.append(build.draws("andreou", "size")["T=100;rho=0.5;c=1"])
    assert build.parts("andreou", "size") == [30, 30, 10]
    np.testing.assert_array_equal(draws[0], draws[1][:30])
    assert len(np.unique(draws[1])) == 70


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "table.csv"
    atomic.write(path, "old")
    with pytest.raises(TypeError):
        atomic.write(path, 5)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_a_job_depends_on_the_code_that_it_imports_and_no_more():
    files = set(map(str, files_behind("replication.kurozumi.designs")))
    assert {"src/tsbreaks/persistence/regressions.py", "src/tsbreaks/compiled.py"} <= files
    assert not files & {"src/tsbreaks/mean/cusum.py", "src/replication/kurozumi/tables.py"}


def test_tables_as_text():
    rows = pd.Index(["a_b", "[δ] 5%"], name="row")
    table = pd.DataFrame({"x": [-0.0, 12345678.9], "y": [np.nan, 1 / 3]}, rows)
    assert as_csv(table) == "row,x,y\na_b,0,\n[δ] 5%,12345700,0.333333\n"
    assert r"{[}$\delta$] 5\% & 12350000 & 0.3333 \\" in as_latex(table)
