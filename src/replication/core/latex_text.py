"""Unicode text as LaTeX in plain ASCII."""

import re
import unicodedata
from functools import cache

from replication.core.symbols import SUBSCRIPT

SIGNS = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: f"${sign}$" for sign in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "[": "{[}",  # after a line's \\, a bracket would start an argument
    "*": "{*}",
    "\N{NO-BREAK SPACE}": "~",
    "−": "$-$",
    "–": "--",
    "—": "---",
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "…": r"\dots{}",
    "†": r"\dag{}",
    "±": r"$\pm$",
    "×": r"$\times$",
    "·": r"$\cdot$",
    "≈": r"$\approx$",
    "≠": r"$\ne$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "→": r"$\to$",
    "∞": r"$\infty$",
    "√": r"$\surd$",
    "½": "1/2",
}
ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"'}
# A letter that stands for a quantity: alone, before a relation, or as in "p-value" and "I(1)".
VARIABLE = r"(?<![\w'’.-])(?:[TRdnz](?![\w'’.-])|[b-z](?= [=<>≤≥]|-value|$)|I(?=\())"
TOKEN = re.compile(rf"(?P<low>{SUBSCRIPT.pattern})|(?P<variable>{VARIABLE})|.", re.DOTALL)


@cache
def typeset(text: str) -> str:
    pieces: list[str] = []
    for piece in map(_token, TOKEN.finditer(text)):
        # One formula for neighbours, so that a subscript attaches to its letter.
        if pieces and piece[0] == "$" == pieces[-1][0]:
            pieces[-1] = f"{pieces[-1][:-1]}{'' if piece[1] in '_^' else '{}'}{piece[1:]}"
        else:
            pieces.append(piece)
    return re.sub(r"([_^])\{(\w+)\}\1\{(\w+)\}", r"\1{\2\3}", "".join(pieces))


def _token(token: re.Match[str]) -> str:
    if token["low"]:
        low = token["low"][1:]
        return rf"$_{{\mathrm{{{low}}}}}$" if low.isascii() else f"$_{{{_sign(low)[1:-1]}}}$"
    return f"${token[0]}$" if token["variable"] else _sign(token[0])


def _sign(sign: str) -> str:
    if sign in SIGNS or sign.isascii():
        return SIGNS.get(sign, sign)
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(sign, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return f"$\\{name if greek[1] == 'SMALL' else name.title()}$"
    plain = unicodedata.normalize("NFKD", sign).replace("−", "-")
    if place := {"<sub>": "_", "<super>": "^"}.get(unicodedata.decomposition(sign).split(" ")[0]):
        return f"${place}{{{plain}}}$"
    if plain[1:] in ACCENTS:
        return f"\\{ACCENTS[plain[1:]]}{{{plain[0]}}}"
    return sign
