"""The API reference, from the library's own signatures and docstrings."""

import inspect
import re
from typing import Any

import tsbreaks

SECTIONS = {
    "The diagnosis": ("diagnose", "Diagnosis", "Change", "diagnose_each", "plot_changes"),
    "Breaks in persistence": tsbreaks.PERSISTENCE_TESTS,
    "Breaks in the mean": tsbreaks.MEAN_TESTS,
    "Reading files": ("read", "read_each"),
    "Estimators and data": (
        "gph",
        "local_whittle",
        "exact_local_whittle",
        "long_run_variance",
        "yen_dollar",
    ),
    "Results": ("BreakResult", "BaiPerronResult", "MemoryEstimate"),
    "Errors": ("InputError", "SeriesError", "DegenerateSeriesError", "LengthError", "OptionError"),
}


def api_reference() -> str:
    blocks = [
        "<!-- The build makes this page from the library's docstrings. -->",
        "# API reference",
        "All names are in `tsbreaks`. The [guide](guide.md) explains their shared arguments.",
    ]
    for title, names in SECTIONS.items():
        blocks += [f"## {title}", *(_entry(name, getattr(tsbreaks, name)) for name in names)]
    return "\n\n".join(blocks) + "\n"


def _entry(name: str, item: Any) -> str:
    blocks = [f"### {name}"]
    if inspect.isfunction(item):
        blocks.append(f"```python\n{name}{_signature(item)}\n```")
    blocks.append(_markdown(inspect.getdoc(item)))
    methods = {n: m for n, m in vars(item).items() if getattr(m, "__doc__", None) and n[0] != "_"}
    lines = [
        f"- `{method}{'()' * callable(member)}`: {_markdown(inspect.getdoc(member))}"
        for method, member in methods.items()
    ]
    return "\n\n".join([*blocks, "\n".join(lines)]).strip()


def _signature(function: Any) -> str:
    """Without annotations, and one argument a line if it is long."""
    signature = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    text = str(inspect.Signature(bare))
    return text if len(text) < 60 else "(\n    " + text[1:-1].replace(", ", ",\n    ") + ",\n)"


def _markdown(docstring: str | None) -> str:
    linked = re.sub(r":\w+:`(\w+)`", lambda m: f"[{m[1]}](#{m[1].lower()})", docstring or "")
    return linked.replace("``", "`")
