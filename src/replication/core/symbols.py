"""How the parts of a file's labels are spelled for a reader, in plain Unicode."""

import re

GREEK = {
    "alpha": "α",
    "beta": "β",
    "delta": "δ",
    "theta": "θ",
    "kappa": "κ",
    "lambda": "λ",
    "mu": "μ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
}
# Each pattern is tried on a whole part.
WORDS = {
    r"se_(\w+)": r"s.e. of \1",
    r"se(\d)": r"s.e. \1",
    r"(mean|date|earliest|latest)(\d)": r"\1 \2",
    r"cusum_date": "CUSUM date",
    r"supF_date": "supF date",
    r"ADFGLS_(\w+)": r"ADF-GLS, \1 part",
    r"(\w+)_envelope": r"\1 envelope",
    r"(\d+)L": r"lower \1%",
    r"(\d+)U": r"upper \1%",
    r"de(meaned|trended)": r"de-\1",
    r"U\[(\S+) (\S+)\]->U\[(\S+) (\S+)\]": r"U[\1, \2]->U[\3, \4]",
    r"p_?value": "p-value",
    r"std_error": "standard error",
    r"sd": "s.d.",
    r"ar(=.*)?": r"AR root\1",
    r"sha256": "SHA-256",
}
SUBSCRIPT = re.compile(r"_(μ|τ|QD)\b")
LOW_DIGITS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def spelled(text: str) -> str:
    """``LM_mu;alpha1=1;level=0.05`` is ``LM_μ;α₁=1;5%``. See ``SUBSCRIPT`` for what is set low."""

    def symbol(name: re.Match[str]) -> str:
        if name[1] in GREEK or name[0] == "x0":
            return GREEK.get(name[1], name[1]) + name[2].translate(LOW_DIGITS)
        return "QD" if name[0] == "qd" else name[0]

    text = ";".join(map(_worded, text.split(";")))
    text = re.sub(r"level=([\d.]+)", lambda level: f"{100 * float(level[1]):g}%", text)
    return re.sub(r"(?<![a-zA-Z])([a-z]+)(\d?)", symbol, text).replace("->", "→")


def parts_of(label: object) -> list[str]:
    """A label's parts, spelled and spaced. A semicolon before a space is only punctuation."""
    text = re.sub(r"(?<=\S)([=→])(?=\S)", r" \1 ", spelled(str(label)))
    return re.split(";(?! )", re.sub(r"(?<![^ (])-(?=\d)", "−", text))


def phrase(label: object) -> str:
    return ", ".join(parts_of(label))


def capitalised(heading: str) -> str:
    """A heading that starts with a word gets a capital; one that starts with a symbol does not."""
    heading = re.sub(r"_(?!μ|τ|QD)", " ", heading)
    is_word = re.match(r"(de-)?[a-z']{2,}([ ,:]|$)", heading) and not re.match(r"sup\b", heading)
    return heading[0].upper() + heading[1:] if is_word else heading


def _worded(part: str) -> str:
    for pattern, words in WORDS.items():
        if found := re.fullmatch(pattern, part):
            return found.expand(words)
    return part
