"""Figures 1 to 3, the power envelopes, and Tables 2 to 6 as pictures."""
