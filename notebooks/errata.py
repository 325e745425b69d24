# %% [markdown]
# # Errata and interpretations
#
# No paper says enough to be rerun without choices. This page lists the misprints that we found, and
# every point at which we had to choose how to read the text. **We chose among the readings by their
# fit to the printed numbers.** A match therefore shows that a reasonable reading gives those
# numbers, and not that the authors ran it.
#
# How much a match shows depends on how hard we looked. A reading that is one of three, and gives a
# hundred printed numbers, is very probably the authors'. One that is the best of thousands, and
# gives four, may be luck. Each paper's list therefore says how many readings were searched. Those
# searches were made beforehand, on other random draws than this build's, and the build does not
# repeat them. We tuned no constant.
#
# The papers' figures were not available to us, only their captions and what the text says of them.
# We redrew them, and checked those statements as claims.
#
# ## Readings that matter
#
# For the choices that matter most, the build also runs the reading that we rejected. The table
# counts the printed numbers that each of the two reproduces. Some rejected readings get fewer
# replications, which widens their margin of error and so works in their favour.

# %%
from replication.papers import AUTHORS, PAPERS
from replication.report.page import include, read, table

readings = read("readings")
table("readings", readings.assign(paper=readings["paper"].map(AUTHORS)))

# %%
for paper in PAPERS:
    include(f"errata/{paper}.md")
