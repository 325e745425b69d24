"""The IMF series of Andreou's application, which users download or supply themselves."""

# No imports here: the Snakefile loads `catalogue`, and should not wait for pandas.
