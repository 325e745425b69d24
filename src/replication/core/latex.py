"""A table as LaTeX."""

import unicodedata

import pandas as pd

from replication.core.cell_text import as_text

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


def _escaped(text: str) -> str:
    def latex(sign: str) -> str:
        name = unicodedata.name(sign, "")
        if name.startswith("GREEK SMALL LETTER"):
            return f"$\\{name.split()[-1].lower().replace('lamda', 'lambda')}$"
        return LATEX.get(sign, sign)

    return "".join(map(latex, text))
