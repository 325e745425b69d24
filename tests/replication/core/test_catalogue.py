"""Declarations in a made-up chapter."""

from pathlib import Path

import pytest

from replication.core import catalogue
from replication.core.results import Results
from replication.core.settings import BuildError
from replication.jobs.checks import check_rules


def table(name, parameters="", caption='"""A caption."""'):
    return f"@declare.table\ndef {name}({parameters}):\n    {caption}\n"


@pytest.fixture
def chapter(tmp_path, monkeypatch):
    def forget():
        catalogue._everything.cache_clear()
        catalogue.in_order.cache_clear()

    def written(*functions):
        (tmp_path / "toy").mkdir()
        (tmp_path / "toy/tables.py").write_text("\n".join(functions))
        return [each.name for each in catalogue.run_by("toy_tables")]

    monkeypatch.setattr(catalogue, "ROOT", tmp_path)
    monkeypatch.setattr(catalogue, "chapters", lambda: {"toy": Path("toy")})
    forget()
    yield written
    forget()


def test_an_exhibit_runs_after_what_it_reads_and_a_helper_is_none(chapter):
    functions = table("late", "early: pd.DataFrame"), "def helper(): ...", table("early")
    assert chapter(*functions) == ["early", "late"]


@pytest.mark.parametrize(
    ("functions", "message"),
    [
        ([table("a", "erly: pd.DataFrame"), table("early")], "a in toy.* erly, .* has: a, early"),
        ([table("a", "limits: Draws")], "reads the experiment limits, which toy does not"),
        ([table("a", "b")], "must give b one of the types"),
        ([table("a", "b: pd.DataFrame"), table("b", "a: pd.DataFrame")], "reads itself: . → . → ."),
        ([table("a"), table("a")], "has the name of another"),
        ([table("a", caption="...")], "needs a docstring"),
        (["def a(): ..."], "No table or figure is declared for the rule toy_tables"),
    ],
)
def test_a_mistake_is_named(chapter, functions, message):
    with pytest.raises(BuildError, match=message):
        chapter(*functions)


def test_an_exhibit_needs_a_rule(chapter):
    chapter(table("a"))
    check_rules(["toy_tables"])
    with pytest.raises(BuildError, match="needs a rule toy_tables"):
        check_rules(["toy_figures"])


def test_a_job_reads_only_its_inputs(settings):
    results = Results(settings, {Path("tables/iacone/table_1.csv")})
    assert results.table("iacone/table_1").shape == (3, 9)
    with pytest.raises(BuildError, match=r"summary\.csv is read, but is not among the inputs"):
        results.table("summary")
