"""Seeded random streams, and batches that fit the processor's cache."""

import hashlib
from collections.abc import Iterator

import numpy as np

BATCH_VALUES = 24_000


def stream(seed: int, name: str) -> np.random.Generator:
    """A generator that depends on the seed and the name alone, and not on what ran before."""
    words = np.frombuffer(hashlib.sha256(name.encode()).digest(), dtype="<u4")
    return np.random.default_rng(np.random.SeedSequence(int(seed), spawn_key=words.tolist()))


def batch_sizes(count: int, nobs: int) -> Iterator[int]:
    """Split ``count`` series of length ``nobs`` into batches."""
    rows = max(1, BATCH_VALUES // nobs)
    for start in range(0, count, rows):
        yield min(rows, count - start)
