"""A job's log."""

import sys
from pathlib import Path


def log_to(path: str) -> None:
    """Send this process's output, warnings and traceback to a file."""
    sys.stdout = sys.stderr = Path(path).open("w", encoding="utf-8", buffering=1)  # noqa: SIM115
