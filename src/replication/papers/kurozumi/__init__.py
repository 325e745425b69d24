"""Kurozumi (2005), Detection of structural change in the long-run persistence."""
