"""Saving tables, as CSV and as LaTeX."""

import unicodedata
from importlib import import_module
from pathlib import Path

import pandas as pd

from replication import atomic
from replication.build import Build
from replication.sources import captions, exhibit_folder

SIGNIFICANT_DIGITS = 6
LATEX = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: f"${sign}$" for sign in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "[": "{[}",  # after a line's \\, a bracket would start an argument
    "*": "{*}",
    "−": "$-$",
    "–": "--",
    "±": r"$\pm$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "→": r"$\to$",
    "√": r"$\surd$",
    "²": "$^2$",
    "₁": "$_1$",
    "₂": "$_2$",
}


def save_tables(build: Build, module: str) -> None:
    """Call each public function of ``replication.<module>``, and save its table under its name."""
    functions = import_module(f"replication.{module}")
    for name in captions(module):
        save_table(getattr(functions, name)(build), build.outputs / exhibit_folder(module) / name)


def save_table(table: pd.DataFrame, stem: Path) -> None:
    atomic.write(stem.with_suffix(".csv"), as_csv(table))
    atomic.write(stem.with_suffix(".tex"), as_latex(table))


def as_csv(table: pd.DataFrame) -> str:
    return as_text(table, SIGNIFICANT_DIGITS).to_csv(index=False, lineterminator="\n")


def as_latex(table: pd.DataFrame) -> str:
    """A ``tabular`` for the package booktabs, in plain ASCII."""
    text = as_text(table, 4)
    numeric = table.select_dtypes("number").columns
    header, *rows = (
        " & ".join(map(_escaped, row)) + r" \\" for row in [text.columns, *text.to_numpy()]
    )
    alignment = "".join("r" if name in numeric else "l" for name in text.columns)
    lines = [rf"\begin{{tabular}}{{{alignment}}}", r"\toprule", header, r"\midrule", *rows]
    return "\n".join([*lines, r"\bottomrule", r"\end{tabular}", ""])


def as_text(table: pd.DataFrame, digits: int) -> pd.DataFrame:
    """Every cell as text, with a named index as a column. ``attrs["digits"]`` overrides."""
    digits = table.attrs.get("digits", digits)

    def text(value: object) -> str:
        if pd.isna(value):
            return ""
        if isinstance(value, float):
            return f"{float(f'{value:.{digits}g}') + 0.0:.15g}"  # no "-0", and no "1e+04"
        return str(value)

    return table.reset_index(drop=table.index.names == [None]).astype(object).map(text)


def _escaped(text: str) -> str:
    def latex(sign: str) -> str:
        name = unicodedata.name(sign, "")
        if name.startswith("GREEK SMALL LETTER"):
            return f"$\\{name.split()[-1].lower().replace('lamda', 'lambda')}$"
        return LATEX.get(sign, sign)

    return "".join(map(latex, text))
