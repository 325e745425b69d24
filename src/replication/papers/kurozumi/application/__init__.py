"""Section V: the yen/dollar rate."""
