"""Processes, seeded streams and null distributions."""
