"""The record of a build: its commit, seed, packages and inputs."""

import platform
from importlib import metadata
from typing import Any

import pandas as pd

from replication.core.checkout import git, is_checkout
from replication.core.settings import Settings
from replication.external.files import checksum
from replication.external.holdings import Holdings
from replication.jobs.checks import checked_data
from replication.report.markdown import plain_table

SHOWN_PACKAGES = ("snakemake", "numpy", "scipy", "pandas", "numba", "matplotlib", "arch")
SOURCES = ("Snakefile", "config", "data", "notebooks/*.py", "src", "workflow", "requirements.lock")


def commit() -> str:
    if not is_checkout():
        return "unknown: this is not a git checkout"
    changed = git("status", "--porcelain", "--", *SOURCES)
    return git("rev-parse", "HEAD").strip() + (" with uncommitted changes" if changed else "")


def record(settings: Settings) -> dict[str, Any]:
    held = Holdings(settings)
    external = map(held.file, held.present)
    return {
        "build": {
            "commit": commit(),
            "seed": settings.seed,
            "scale": settings.config["scale"],
            "Python": platform.python_version(),
            "system": f"{platform.system()} {platform.machine()}",
        },
        "emerging markets": held.note,
        "inputs": checked_data() | {path.name: checksum(path) for path in external},
        "packages": dict(sorted((d.name.lower(), d.version) for d in metadata.distributions())),
        "config": dict(settings.config),
    }


def as_page(recorded: dict[str, Any]) -> str:
    def listed(entries: dict[str, Any], *columns: str) -> str:
        return plain_table(pd.DataFrame(entries.items(), columns=columns).astype(str))

    packages = {name: recorded["packages"][name] for name in SHOWN_PACKAGES}
    return "\n\n".join(
        [
            "# This build",
            "[provenance.json](provenance.json) adds every package and the whole configuration.",
            listed(recorded["build"], "Item", "Value"),
            "## The emerging-market series",
            recorded["emerging markets"],
            "## Packages",
            listed(packages, "Package", "Version"),
            "## Inputs",
            listed(recorded["inputs"], "File", "SHA-256"),
        ]
    )
