"""For ./run: say why requirements.lock cannot be installed on this Python and fail, if so."""

import platform
import shutil
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path


def obstacle() -> str:
    version = sys.version_info[:2]
    if not (3, 11) <= version <= (3, 14):
        return "it is version " + ".".join(map(str, version))
    if sys.implementation.name != "cpython" or sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "it is not the standard CPython, for which the packages are built"
    if not has_wheels():
        return (
            f"the lock has no wheels for {platform.platform()}; they are for Linux with glibc 2.28 "
            "or newer on x86-64 or ARM64, and for macOS on Apple silicon"
        )
    if not find_spec("ensurepip"):
        return "it cannot make an environment; on Debian or Ubuntu, install python3-venv"
    if version == (3, 14) and not can_compile():
        return (
            "on 3.14 Snakemake's package immutables has no wheel, and needs a C compiler and "
            "Python's headers; on Debian or Ubuntu, install gcc and python3-dev"
        )
    return ""


def has_wheels() -> bool:
    if platform.system() == "Darwin":
        return platform.machine() == "arm64"
    library, release = platform.libc_ver()
    recent = library == "glibc" and tuple(map(int, release.split(".")[:2])) >= (2, 28)
    return recent and platform.machine() in ("x86_64", "aarch64")


def can_compile() -> bool:
    compiler = (sysconfig.get_config_var("CC") or "cc").split()[0]
    return bool(shutil.which(compiler)) and Path(sysconfig.get_path("include"), "Python.h").exists()


if __name__ == "__main__":
    print(obstacle())
    sys.exit(bool(obstacle()))
