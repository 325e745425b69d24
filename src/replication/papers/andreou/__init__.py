"""Andreou, Monotonic power in tests for structural change in the mean (slides)."""
