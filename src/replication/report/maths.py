"""Formulas between the notebooks' dollar signs and the forms that are safe on GitHub.

GitHub parses Markdown first, which eats ``\\,`` and ``_`` between dollar signs. It leaves code
alone, so there a formula is a ``math`` fence, or a code span between dollar signs.
"""

import re
import textwrap

DOLLARS = re.compile(
    r"(?P<kept>^[ ]*```.*?^[ ]*```|\$`[^`]+`\$|`[^`]+`|\\.|^<table.*?</table>)"
    r"|(?P<indent>^[ ]*)?\$\$(?P<display>.+?)\$\$[ ]*"
    r"|\$(?P<inline>(?:\\.|[^$\\\n]|\n(?!\n))+)\$",
    re.DOTALL | re.MULTILINE,
)
# GitHub refuses \operatorname. A bar would end a table's cell, and the others could start a tag.
SAFE = {
    r"\operatorname*": r"\mathrm",
    r"\operatorname": r"\mathrm",
    r"\|": r"\Vert ",
    "|": r"\vert ",
    "<": r"\lt ",
    ">": r"\gt ",
}


def for_github(page: str) -> str:
    return re.sub(r"\n{3,}", "\n\n", DOLLARS.sub(_for_github, page))


def for_sphinx(page: str) -> str:
    page = re.sub(r"^```math\n(.*?)^```", r"$$\n\1$$", page, flags=re.DOTALL | re.MULTILINE)
    return re.sub(r"\$`([^`]+)`\$", r"$\1$", page)


def _for_github(found: re.Match[str]) -> str:
    if found["kept"]:
        return found[0]
    formula = re.sub(
        "|".join(map(re.escape, SAFE)), lambda s: SAFE[s[0]], found["display"] or found["inline"]
    )
    if found["inline"]:
        return f"$`{' '.join(formula.split())}`$"
    fence = f"```math\n{textwrap.dedent(formula).strip()}\n```"
    return f"\n\n{textwrap.indent(fence, found['indent'] or '')}\n\n"
