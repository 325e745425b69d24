"""The second stage: a grid to its tables, in each of which a row is an observation."""
