"""The array types of the kernels, and the decorator that compiles them."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile with numba, and cache the machine code in the user's cache folder.

    Division by zero gives inf or NaN, and sums may be reordered so that they vectorise. A kernel
    that calls one from another file must import it by name.
    """
    compiled = numba.njit(error_model="numpy", fastmath={"reassoc", "contract"})(function)
    base = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("tsbreaks")
    folder = Path(base) / _fingerprint(function)
    if _is_writable(folder):
        usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            compiled.enable_caching()
        finally:
            numba.config.CACHE_DIR = usual
    return cast(Function, compiled)


def _fingerprint(function: Callable[..., Any]) -> str:
    """A hash of all that numba freezes into the code; its own check sees only one file."""
    digest = hashlib.sha256(Path(__file__).read_bytes())
    digest.update(Path(function.__code__.co_filename).read_bytes())
    for value in function.__globals__.values():
        if numba.extending.is_jitted(value) and value.__module__ != function.__module__:
            digest.update(_fingerprint(value.py_func).encode())
        elif isinstance(value, int | float):
            digest.update(repr(value).encode())
    return digest.hexdigest()[:16]


def _is_writable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True
