"""Iacone, Leybourne and Taylor (2017), on a change in mean under fractional integration."""
