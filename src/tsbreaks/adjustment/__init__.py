"""``adjust=True``: freeing a series of its season, short-run dynamics and changing variance."""
