"""The links from each table and figure to the rule and the function that make it."""

from functools import cache
from pathlib import Path

from replication.core import catalogue
from replication.core.catalogue import Declared


@cache
def exhibits() -> dict[Path, Declared]:
    """By their stem, such as ``tables/kurozumi/table_2``."""
    return {exhibit.stem: exhibit for exhibit in catalogue.exhibits()}


def links(exhibit: Declared, root: str) -> str:
    """Markdown links to its files, rule and code, from a page that reaches the root so."""
    other = ("PDF", "pdf") if exhibit.kind == "figure" else ("LaTeX", "tex")
    targets = {
        "CSV": f"{exhibit.stem}.csv",
        other[0]: f"{exhibit.stem}.{other[1]}",
        f"rule {exhibit.rule}": f"workflow/rules/{exhibit.chapter}.smk",
        "code": exhibit.file,
    }
    return " · ".join(f"[{text}]({root}{path})" for text, path in targets.items())
