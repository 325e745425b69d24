"""Section 4: the emerging markets, from the stored statistics of each IMF series."""
