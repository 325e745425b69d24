"""The figures of our additions."""
