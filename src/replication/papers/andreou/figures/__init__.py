"""The figures that need no observation of any real series."""
