"""One build at a time.

Snakemake's own lock outlives a killed build and blocks the next. The system drops this one with
the process that held it.
"""

import fcntl
import os
import sys

from replication.core.settings import Settings


def lock_build(settings: Settings) -> None:
    settings.work.mkdir(parents=True, exist_ok=True)
    held_until_exit = os.open(settings.work / ".lock", os.O_CREAT | os.O_WRONLY)
    try:
        fcntl.flock(held_until_exit, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        sys.exit(f"Error: another build is running in {settings.work}/. Let it finish.")
    except OSError:
        pass  # some clusters' file systems have no locks
