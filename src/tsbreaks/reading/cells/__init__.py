"""The first stage: a file of any type to a grid of cells, each of which is text."""
