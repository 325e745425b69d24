"""What git knows of this copy of the project."""

import subprocess


def is_checkout() -> bool:
    """Is this folder in git? A copy that was unpacked inside another repository is not."""
    try:
        git("cat-file", "-e", "HEAD:./Snakefile")
        return git("rev-parse", "--show-prefix").strip() == ""
    except (OSError, subprocess.CalledProcessError):
        return False


def git(*arguments: str) -> str:
    command = ["git", *arguments]
    return subprocess.check_output(
        command, encoding="utf-8", errors="replace", stderr=subprocess.DEVNULL
    )
