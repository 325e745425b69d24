"""The tables of true sizes, and of the comparison of all tests."""
