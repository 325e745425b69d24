import re
import shutil
import subprocess

import pandas as pd
import pytest

from replication.core import catalogue
from replication.core.latex import as_latex
from replication.core.latex_text import typeset
from replication.core.published import published
from replication.core.settings import ROOT
from replication.core.tables import read_table, wide
from replication.jobs.exhibits import printed_cells


@pytest.fixture(scope="module")
def tables():
    """Each committed table, with the printed numbers that it answers."""
    frames = {each: read_table(ROOT / f"{each.stem}.csv") for each in catalogue.declared("table")}
    return [(each, frame, printed_cells(each, frame)) for each, frame in frames.items()]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[δ] 5% a_b", r"{[}$\delta$] 5\% a\_b"),
        ("α₁₂ and σ²", r"$\alpha_{12}$ and $\sigma^{2}$"),
        ("LM_μ, LMd_QD", r"LM$_{\mu}$, LMd$_{\mathrm{QD}}$"),
        ("a p-value at T = 100", "a $p$-value at $T$ = 100"),
        ("s.d. of Δy, Pötscher", r"s.d. of $\Delta$y, P\"{o}tscher"),
    ],
)
def test_symbols_are_typeset(text, expected):
    assert typeset(text) == expected


def test_a_table_has_grouped_headers_and_aligned_decimals():
    text = as_latex(wide({("T=100", "tau=0.3;LM"): -12.3456, ("T=100", "tau=0.3;LMd"): 0.5}))
    assert r"\multicolumn{2}{c}{$\tau$ = 0.3} \\ \cmidrule(lr){2-3}" in text
    assert "S[table-format=-2.2," in text
    assert r"100 & -12.35 & 0.5 \\" in text


def test_every_printed_number_stands_in_one_table(tables):
    lines = [line for _, _, printed in tables if printed is not None for line in printed.index]
    assert sorted(lines) == list(published().index)


def test_the_tables_are_in_plain_ascii(tables):
    for exhibit, frame, printed in tables:
        assert not re.findall(r"[^\x00-\x7f]", as_latex(frame, exhibit.caption, printed)), exhibit


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="there is no pdflatex on the PATH")
def test_the_tables_compile_as_their_first_lines_say_and_fit_the_page(tables, tmp_path):
    body, packages = [], set()
    for exhibit, frame, printed in tables:
        if printed is None and len(frame) > 20:  # its ends stand for a long grid, to save time
            frame = pd.concat([frame.head(5), frame.tail(5)])
        text = as_latex(frame, exhibit.caption, printed)
        usage, caption = text.splitlines()[:2]
        packages.update(re.search(r"usepackage\{(.*?)\}", usage)[1].split(", "))
        name = "-".join(exhibit.stem.parts)
        (tmp_path / f"{name}.tex").write_text(text, encoding="utf-8")
        floated = rf"\begin{{table}}{caption[2:]}\input{{{name}}}\end{{table}}"
        body.append(floated if r"inside \begin{table}" in usage else rf"\input{{{name}}}")
    (tmp_path / "paper.tex").write_text(
        rf"\documentclass{{article}}\usepackage[margin=1in]{{geometry}}"
        rf"\usepackage{{{','.join(packages)}}}\begin{{document}}"
        + "\\clearpage\n".join(body)
        + r"\end{document}",
        encoding="utf-8",
    )
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout[-1500:]
    assert not re.findall(r"(?s).{0,150}(?:Overfull|Float too large).{0,80}", run.stdout)


@pytest.mark.parametrize(
    "table",
    [
        pd.DataFrame({"row": [], "x": []}),
        pd.DataFrame({1: [None, None], 2.5: [float("inf"), 1.5]}),
        pd.DataFrame({"when": pd.period_range("2000Q1", periods=2, freq="Q")}, ["a", "b"]),
        pd.DataFrame({"n": pd.array([1, None], "Int64"), "kind": pd.Categorical(["a", None])}),
    ],
)
def test_an_odd_table_keeps_its_rows(table):
    assert as_latex(table).split(r"\midrule")[1].count(r"\\") == len(table)
