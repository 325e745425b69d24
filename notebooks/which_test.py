# %% [markdown]
# # Which test should I use?
#
# *Our addition; it is no part of the audit.*
#
# Each paper tries its test on the kind of process for which it was built. A user does not know which
# kind is at hand. So we run every test, at its defaults, on every kind: five processes with no
# change, a change in an autoregressive root, a change in $d$, and a shift in the mean of 1.5
# standard deviations of the shocks. Each change comes at the middle of 250 observations.
#
# ## What rejects when

# %%
from replication.report.page import figure, link, read, replications, say, table

rates = read("additions/rejections")
CONSTANT, SHIFTS = rates.columns[:5], rates.filter(like="shift").columns
CHANGES = rates.columns.difference([*CONSTANT, *SHIFTS])


def span(tests, processes):
    chosen = rates.loc[tests, processes].to_numpy()
    return f"{chosen.min():.0%} to {chosen.max():.0%}"


figure("additions/confusions")
link("additions/rejections")
say(f"""
    An ideal test would be pale on the left, and dark only under its own kind of change. None is.
    From {replications("additions/comparison")} series of each kind:

    - **No change is read as a change.** `kurozumi` and `lksn` reject {span(["kurozumi", "lksn"], CONSTANT[:3])}
      of stationary series, rightly, since their null is a unit root. `cusum` and `bai_perron` reject
      {span(["cusum", "bai_perron"], CONSTANT[2:])} of series with long memory or a unit root.
    - **A mean shift is read as a change in persistence.** `persistence_ratio` and `busetti_taylor`
      reject {span(["persistence_ratio", "busetti_taylor"], SHIFTS)} of such series.
      `cusum_of_squares` rejects only {span(["cusum_of_squares"], SHIFTS)}.
    - **A change in persistence is read as a mean shift.** `cusum` and `bai_perron` reject
      {span(["cusum", "bai_perron"], CHANGES)} of such series. Even `gls_sup_wald`, which allows for
      long memory, rejects {span(["gls_sup_wald"], CHANGES)}.
""")

# %% [markdown]
# ## Power at equal size
#
# A test that rejects too often looks powerful. So we set each test's threshold to reject exactly 5%
# of the matching series with no change. For a change in persistence, that is the regime which the
# test's null describes; where the null covers both regimes, it is the harder of the two.

# %%
table("additions/adjusted_power", digits=2)

# %% [markdown]
# ## Dating
#
# The tests of the mean date a shift almost exactly. A change in persistence is harder, and the tests
# of a stationary null date it worst.

# %%
table("additions/dating_errors")

# %% [markdown]
# ## A decision guide

# %%
power = read("additions/adjusted_power")
say(f"""
    1. **Has persistence changed?** Start with `cusum_of_squares`. It rejects at most
       {rates.loc["cusum_of_squares", CONSTANT].max():.0%} of series with no change, and is not
       fooled by a mean shift of this size. `martins_rodrigues` finds a change in d more often
       ({power.loc["martins_rodrigues", "d 0.8 to 0.2"]:.0%} against
       {power.loc["cusum_of_squares", "d 0.8 to 0.2"]:.0%}), but
       [fails](true_sizes.md) under negative autocorrelation. If the variance moves, add
       `bootstrap="wild"`.
    2. **Is it a switch between a unit root and stationarity?** Run `kurozumi` and
       `persistence_ratio` together. Their nulls are opposite, so only a rejection by both points to
       a change. `kurozumi` finds a root that falls from 1 to 0.8 in
       {power.loc["kurozumi", "root 1 to 0.8"]:.0%} of series, where `cusum_of_squares` finds
       {power.loc["cusum_of_squares", "root 1 to 0.8"]:.0%}. A mean shift makes both reject too, so
       look at the plot.
    3. **Has the mean shifted?** Use `gls_sup_wald`. It rejects at most
       {rates.loc["gls_sup_wald", CONSTANT].max():.0%} of series with no change, and finds
       {span(["gls_sup_wald"], SHIFTS)} of the shifts. If step 1 rejected, doubt a rejection here.
    4. **Is the memory surely short?** Then `cusum` has more power, and `bai_perron` counts and dates
       several shifts.

    With no options, `tsbreaks run` follows this guide: it runs `cusum_of_squares`, `kurozumi`,
    `persistence_ratio`, `gls_sup_wald` and `cusum`.
""")
