"""The record of a build: its commit, seed, packages and inputs."""

import platform
import subprocess
from importlib import metadata
from typing import Any

import pandas as pd

from replication.core.settings import Settings
from replication.external.files import checksum
from replication.external.holdings import Holdings
from replication.jobs.checks import checked_data
from replication.report.markdown import plain_table

SHOWN_PACKAGES = ("snakemake", "numpy", "scipy", "pandas", "numba", "matplotlib", "arch")
SOURCES = ("Snakefile", "config", "data", "notebooks/*.py", "src", "workflow", "requirements.lock")


def is_checkout() -> bool:
    """Is this folder in git? A copy that was unpacked inside another repository is not."""
    try:
        _git("cat-file", "-e", "HEAD:./Snakefile")
        return _git("rev-parse", "--show-prefix").strip() == ""
    except (OSError, subprocess.CalledProcessError):
        return False


def commit() -> str:
    if not is_checkout():
        return "unknown: this is not a git checkout"
    changed = _git("status", "--porcelain", "--", *SOURCES)
    return _git("rev-parse", "HEAD").strip() + (" with uncommitted changes" if changed else "")


def _git(*arguments: str) -> str:
    command = ["git", *arguments]
    return subprocess.check_output(command, text=True, errors="replace", stderr=subprocess.DEVNULL)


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
            "## Packages",
            listed(packages, "Package", "Version"),
            "## Inputs",
            listed(recorded["inputs"], "File", "SHA-256"),
        ]
    )
