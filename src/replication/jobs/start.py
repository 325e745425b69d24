"""The start of every job."""

import atexit
import gc
import sys
from pathlib import Path


def begin_job(log: str) -> None:
    """Send this process's output, warnings and traceback to a file."""
    sys.stdout = sys.stderr = Path(log).open("w", encoding="utf-8", buffering=1)  # noqa: SIM115
    # Importing and compiling make many objects and little garbage.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
