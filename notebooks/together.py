# %% [markdown]
# # The four papers together
#
# The four papers look as if they ask four questions, and they share one difficulty. A series that
# stays high for years and then low for years may have shifted its mean. It may instead have a long
# memory, in which case such spells are normal, or it may have changed from one kind of behaviour to
# another. Each paper's test is sound against the explanation that it has in mind, and can be fooled
# by the others. In this chapter we show how closely the three resemble each other, where each test
# stands among them, and what a practitioner can do about it.
#
# ## Three causes, one symptom
#
# *Persistence* is how long a shock lasts. The papers measure it in two ways. One is the
# autoregressive root, the share of this period's deviation that carries into the next: below one a
# shock fades geometrically, and at one, a *unit root*, it never fades. The other is the memory
# parameter $d$, which fills in the ground between those cases. At $d = 0$ memory is short; between
# 0 and 0.5 shocks fade, but so slowly that distant observations stay correlated, which is called
# *long memory*; from 0.5 the series has no stable mean or variance; and $d = 1$ is the unit root
# again.

# %%
from replication.report.page import figure, read, replications, say, table
from replication.studies.overview.designs import KINDS, NOBS, ORDER, ROOT, SHIFT

memory = read("overview/apparent_memory")
short, shifted, long, falling = (memory.loc[kind] for kind in KINDS)
say(f"""
    The figure shows four kinds of series, each of {NOBS} observations. The first is an autoregression
    with a root of {ROOT}. The second is the same series, raised at mid-sample by {SHIFT} standard
    deviations of its shocks. The third never changes, and has d = {ORDER}. The fourth has a unit root
    until mid-sample, and the root of the first after that.
""")
figure("overview/lookalikes")
say(f"""
    The shift leaves observations that are far apart on the same side of the overall mean, and so they
    appear correlated, though no shock lasts more than a few periods. An estimator of d cannot see
    the difference. Over {replications("overview/lookalikes")} series it averages
    {shifted["estimated d"]:.2f} for the shift, where the truth is 0, and {long["estimated d"]:.2f}
    for true long memory. This is the spurious long memory of Diebold and Inoue (2001) and of Granger
    and Hyung (2004). The fall in persistence gives {falling["estimated d"]:.2f}, so that the quiet
    half of the sample leaves almost no trace.

    Removing the step that fits best helps, as the table shows, for it takes the estimate for the shifted
    series to {shifted["d after removing a step"]:.2f}. But some step always fits. In the series with
    long memory the same operation removes a genuine swing, and lowers the estimate to
    {long["d after removing a step"]:.2f}. So a test that estimates persistence as if there were no
    break finds too much of it and misses breaks, while one that removes a break first finds too
    little and invents them.
""")
table("overview/apparent_memory", digits=2)

# %% [markdown]
# ## Where each paper stands
#
# That dilemma is the thread through the four papers. [Andreou](andreou.md) meets its first half: a
# large shift drives the estimated root towards one, and the test concludes that a series so
# persistent could have wandered that far by itself. Her remedy is to cap the root, which amounts to
# assuming that the series is not very persistent. [Iacone, Leybourne and Taylor](iacone.md) give up
# that assumption and allow long memory, but they must then know $d$, and estimating it brings back
# the dilemma.
#
# The other two papers turn the question round, and ask whether persistence itself has changed.
# [Kurozumi](kurozumi.md) stays with roots, and tests whether a unit root holds throughout.
# [Sibbertsen and Kruse](sibbertsen_kruse.md) stand to him much as Iacone and his co-authors stand
# to Andreou. They show that a test built for roots goes wrong under long memory, and repair it with
# critical values that depend on $d$. Every test thus holds fixed something that another one
# examines.
#
# | Paper | Its null hypothesis | What it takes as given | What else can make it reject |
# |:--|:--|:--|:--|
# | Andreou | The mean is constant | Memory is short, and the root is below her cap | Long memory, a root near one, a change in persistence |
# | Iacone, Leybourne and Taylor | The mean is constant | $d$ is constant, known, and below 0.5 | A change in persistence or in variance |
# | Kurozumi | There is a unit root throughout | The variance is constant | A series that is stationary throughout, a change in variance |
# | Sibbertsen and Kruse | $d$ is constant | The mean is constant | A change in variance, a large shift in the mean |
#
# ## How often they are fooled

# %%
rates = read("additions/rejections")
mistaken = rates.loc["gls_sup_wald", ["d 0.8 to 0.2", "d 0.2 to 0.8"]]
variance = read("additions/wild_bootstrap").loc["cusum_of_squares"].filter(like="default")
say(f"""
    The last column is no theoretical worry. In [our comparison of the tests](which_test.md), at the
    5% level, Andreou's finds a shift in {rates.loc["cusum", "I(0.2)"]:.0%} of series that have only
    the mild long memory of d = 0.2, and in {rates.loc["cusum", "I(1)"]:.0%} of random walks. That of
    Iacone and his co-authors, with d estimated, is safe on both, but it finds a shift in the mean in
    {mistaken.min():.0%} to {mistaken.max():.0%} of series in which only d has changed. Kurozumi's
    rejects {rates.loc["kurozumi", "AR 0.8"]:.0%} of stationary series with a constant root of 0.8,
    and rightly, since they have no unit root, but a reader who took that for a break would be wrong.
    And a fourth kind of change, which none of the papers tests for, lies behind them all. When the
    standard deviation of the shocks changes threefold and nothing else does, the statistic that
    Sibbertsen and Kruse print rejects about {variance.mean():.0%} of the time.
""")

# %% [markdown]
# ## What to do about it
#
# Running all the tests and counting their votes does not help, because they fail together: a single
# change of any kind can make most of them reject, each with its own date and its own story. It is
# better to ask the questions jointly. Our [diagnosis](diagnosis.md) puts a change in the mean, in
# persistence and in variance into one model, and credits each only with what the other two cannot
# explain. That is where we would begin with a new series.
#
# A single test is still the right tool when theory has already chosen the question, as when a
# change of monetary regime predicts that a unit root will disappear and nothing else. Kurozumi's
# test then finds the change more often than a search over every kind can. We would run such a test
# with [the adjustment](true_sizes.md) for a changing variance and short-run dynamics, and report
# the rejection as what it is, a rejection of that test's null.
#
# Some cases cannot be settled by either route. A few hundred observations of a very persistent
# series contain only a handful of long swings, which is seldom enough to say whether one of them
# was a break. Most of the series in these papers are of that kind, as [the previous
# chapter](robustness.md) finds. What makes their dates persuasive is that they fall on the Plaza
# Agreement, the Volcker disinflation and the Asian crisis, and that knowledge comes from outside
# the series.
