"""The slides' procedure on the shipped series, which every build runs."""
