"""The index from each table and figure to the rule and the function that make it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from replication.sources import captions, exhibit_folder, exhibit_modules


@dataclass(frozen=True)
class Exhibit:
    stem: Path  # such as tables/kurozumi/table_2
    caption: str
    module: str

    @property
    def rule(self) -> str:
        return self.module.replace(".", "_")

    def links(self, root: str) -> str:
        """Markdown links to its files, rule and code, from a page that reaches the root so."""
        other = ("PDF", "pdf") if self.module.endswith("figures") else ("LaTeX", "tex")
        targets = {
            "CSV": f"{self.stem}.csv",
            other[0]: f"{self.stem}.{other[1]}",
            f"rule {self.rule}": f"workflow/rules/{self.module.split('.')[0]}.smk",
            "code": f"src/replication/{self.module.replace('.', '/')}.py",
        }
        return " · ".join(f"[{text}]({root}{path})" for text, path in targets.items())


@cache
def exhibits() -> dict[Path, Exhibit]:
    found = (
        Exhibit(exhibit_folder(module) / name, caption, module)
        for module in exhibit_modules()
        for name, caption in captions(module).items()
    )
    return {exhibit.stem: exhibit for exhibit in found}
