"""What the workflow needs to know of the code, read without importing it."""

import ast
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from replication.papers import PAPERS

SOURCE = Path(__file__).parents[1]


@cache
def captions(module: str) -> dict[str, str]:
    """Each public function of ``replication.<module>`` is an exhibit, with its docstring."""
    tree = _parsed(SOURCE / "replication" / f"{module.replace('.', '/')}.py")
    return {
        node.name: " ".join((ast.get_docstring(node) or "").split("\n\n")[0].split())
        for node in tree.body
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
    }


def exhibit_modules() -> list[str]:
    """Such as ``kurozumi.tables``. The rule that runs it is ``kurozumi_tables``."""
    chapters = [*PAPERS, "additions", "audit"]
    modules = (f"{c}.{kind}" for c in chapters for kind in ("tables", "application", "figures"))
    return [module for module in modules if _file_of(f"replication.{module}")]


def exhibit_folder(module: str) -> Path:
    """Where a module's exhibits go, such as ``tables/kurozumi``. The audit's are at the top."""
    chapter, kind = module.split(".")
    folder = Path("figures" if kind == "figures" else "tables")
    return folder if chapter == "audit" else folder / chapter


def files_behind(*modules: str) -> list[Path]:
    """The files of these modules and of all that they import from this project at their top."""
    found: set[Path] = set()
    waiting = [path for module in modules if (path := _file_of(module))]
    while waiting:
        if (path := waiting.pop()) not in found:
            found.add(path)
            waiting += filter(None, map(_file_of, _imports(_parsed(path).body)))
    return sorted(path.relative_to(SOURCE.parent) for path in found)


def _imports(statements: list[ast.stmt]) -> Iterator[str]:
    for node in statements:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield str(node.module)
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.If):  # the library lists its lazy imports under TYPE_CHECKING
            yield from _imports(node.body)


@cache
def _file_of(module: str) -> Path | None:
    stem = SOURCE / module.replace(".", "/")
    return next(filter(Path.is_file, (stem.with_suffix(".py"), stem / "__init__.py")), None)


@cache
def _parsed(path: Path) -> ast.Module:
    return ast.parse(path.read_text(encoding="utf-8"))
