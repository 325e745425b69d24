"""The pages of ``docs/`` that the site holds."""

from pathlib import Path

from replication.report.contents import CONTENTS

DOCS = [page for pages in CONTENTS.values() for page in pages if page.startswith("docs/")]
GENERATED = ("docs/api", "docs/exhibits")


def file_of(page: str, outputs: Path) -> Path:
    return (outputs if page in GENERATED else Path()) / f"{page}.md"
