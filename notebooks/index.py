# %% [markdown]
# # Four papers on breaks in persistence and in the mean, replicated

# %%
from replication.report.findings import verdicts
from replication.report.page import figure, read, say, table

total = read("summary").loc["all"]
say(f"""
    Did the yen stop wandering after the Plaza Agreement? Did US inflation become less persistent
    under Paul Volcker? Did inflation and interest rates in emerging markets move to new levels? Each
    question calls for a test of a break at an unknown date. We rebuilt four papers that propose such
    tests, and set every number that they print beside our own. Their methods stand: we reproduce
    {total["simulated reproduced"]:,} of their {total["simulated"]:,} simulated numbers, and in their
    applications we find nearly all of their dates. What is less firm is what happened on those dates.
    A shift in the mean, a long memory, a change in persistence and a change in variance all look
    much alike in a few hundred observations, and each paper's test allows for only some of them. When
    we allow for the others, Colombia's disinflation still stands, the fall in the persistence
    of US inflation is borderline, and the evidence on the yen is weak, as its author said. For most of
    the other series, the data alone cannot tell a break from a long swing.
""")
figure("overview/applications")

# %% [markdown]
# ## The four papers
#
# Two of the papers ask whether *persistence* has changed, that is, how long a shock lasts.
# [Kurozumi](kurozumi.md) tests whether a series has switched between having a unit root, so that
# shocks last for ever, and being stationary, so that they fade. [Sibbertsen and
# Kruse](sibbertsen_kruse.md) allow every degree of persistence in between, measured by a memory
# parameter $d$. The other two ask whether the *mean* has shifted. [Iacone, Leybourne and
# Taylor](iacone.md) do so for series with long memory, whose parameter they call $\delta$, and
# [Andreou](andreou.md) mends a standard test that, perversely, can miss a large shift more easily
# than a small one. The table gives our verdict on each, with $T$ for the number of observations;
# its terms are explained in the chapters.

# %%
say(verdicts(read, ""))

# %% [markdown]
# ## What “reproduced” means
#
# Most of the printed numbers come from simulations, and two simulations of the same design never
# agree exactly, since each has its own random draws. We therefore divide each gap by the standard
# error that the two together would have, and call the result $z$. A number is reproduced if $z$
# lies within $\pm 3$. A number computed from data must match at its printed precision. These
# [rules](../docs/audit.md) were fixed before the runs.

# %%
figure("printed_and_replicated")
z = read("audit")["z"].dropna()
leaning = read("table_means").set_index(["paper", "table"]).loc["kurozumi2005", "1a"]
say(f"""
    If the only difference were luck, the z-scores would follow the normal curve, and they nearly do.
    Their standard deviation is {z.std():.2f}, and {(z.abs() > 3).sum()} of {len(z):,} lie beyond ±3,
    where independent draws would put about {0.0027 * len(z):.0f}. The cells are not independent,
    however. Those of one table are computed on the same simulated series, so they tend to err
    together: in Kurozumi's first table of critical values, {leaning["positive"]:.0f} of the
    {leaning["cells"]:.0f} z-scores are positive. The spike at zero holds the {(z == 0).sum()} cells
    whose gap is no larger than the paper's rounding.
""")
figure("z_scores")

# %%
say(f"""
    The papers also make claims in words, such as that one test is more powerful than another. We
    turned each into a check that could fail. Of these claims {total["claim holds"]} hold,
    {total["claim holds in part"]} hold in part and {total["claim fails"]} fail, while for
    {total["claim too close to call"]} our simulations are not precise enough to say. The table counts
    the verdicts on numbers and on claims. Coefficients of polynomials are compared through the curves
    that they draw, and the numbers with no data are Venezuela's.
""")
names = {
    "kurozumi2005": "Kurozumi",
    "sibbertsen_kruse": "Sibbertsen and Kruse",
    "iacone2017": "Iacone et al.",
    "andreou": "Andreou",
    "all": "All",
}
counts = {
    "cells": "Printed numbers",
    "reproduced": "Reproduced",
    "close": "Close",
    "differs": "Differ",
    "compared-as-curve": "Compared as curves",
    "no-data": "No data",
    "claim holds": "Claims that hold",
    "claim holds in part": "Claims that hold in part",
    "claim fails": "Claims that fail",
    "claim too close to call": "Claims too close to call",
}
shown = read("summary")[list(counts)].rename(index=names, columns=counts)
table("summary", shown.T.rename_axis("row"))

# %% [markdown]
# One caution applies throughout. The papers leave many details open, and we chose among the
# readings by how well they fit the printed numbers. A match therefore shows that *some* reasonable
# reading gives those numbers. The [errata](errata.md) list each choice, and how many readings were
# tried.
#
# ## How to read on
#
# The next four chapters take a paper each, and can be read in any order; each has an appendix with
# its full tables. [Do the findings last?](robustness.md) then compares the three applications, and
# [The four papers together](together.md) explains why their tests are so easily confused. A reader
# with a series of their own may prefer the three chapters after that, which say [when a p-value can
# be trusted](true_sizes.md), [which test to use](which_test.md), and how [one
# diagnosis](diagnosis.md) can replace five conflicting answers. To check a single number, search
# the [audit](audit.md). The [references](references.md) say which works we read.
