# %% [markdown]
# # Errata and interpretations
#
# No paper says enough to rerun it without choices. **We chose among the readings by their fit to the
# printed numbers.** A match therefore shows that a reasonable reading gives those numbers, and not
# that the authors ran it. The readings were chosen on other random draws than this build's, and we
# tuned no constant.
#
# **The papers' figures were not available to us**, only their captions and what the text says of
# them. We redrew them, and checked those statements as claims.
#
# ## Readings that matter
#
# For each of these, the build also runs the reading that we rejected. The counts are the printed
# numbers that each reproduces. Some rejected readings get fewer replications, which works in their
# favour.

# %%
from replication.papers import AUTHORS, PAPERS
from replication.report.page import include, read, table

readings = read("readings")
table("readings", readings.assign(paper=readings["paper"].map(AUTHORS)))

# %%
for paper in PAPERS:
    include(f"errata/{paper}.md")
