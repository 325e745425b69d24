# %% [markdown]
# # Andreou: tables and claims
#
# This appendix holds the evidence behind [the chapter](andreou.md), which defines the tests.
#
# ## The simulations

# %%
from replication.report.page import (
    claims,
    compared,
    differences,
    figure,
    read,
    replications,
    say,
    table,
)

say(f"""
    Our sizes rest on {replications("andreou/size")} series each. The slides state no count of
    replications, so the audit assumes 1,000.
""")
compared("andreou/table_1", "1")

# %% [markdown]
# The slides trace the loss of power to the estimate of the long-run variance, and its error bears them
# out.

# %%
figure("andreou/variance_errors")

# %% [markdown]
# With two breaks the mean rises by δ and falls back, and with three it then rises again.

# %%
figure("andreou/two_breaks")
figure("andreou/three_breaks")

# %% [markdown]
# The slides list their robustness checks without designs. Our trend is $\delta t/T$, and our unit root
# is a random walk times $\delta/\sqrt{T}$, each added to the autoregression. There are files of
# [every power curve](../tables/andreou/power.csv) and of
# [each curve's size, largest fall and limit](../tables/andreou/monotonicity.csv). Without prewhitening,
# the power at δ = 12 follows the statistic's limit at each of the three roots.

# %%
shapes = read("andreou/unfiltered_shapes")
last = shapes.pivot(index=["kernel", "T", "limit"], columns="rho", values="last")
shown = last.rename(columns="Power at δ = 12;rho={}".format).reset_index().rename_axis(columns=None)
table("andreou/unfiltered_shapes", shown, digits=2)

# %% [markdown]
# ## The application
#
# The statistics of the IMF's series come from the copies below. We found no copy of Venezuela's
# prices for the sample.

# %%
sources = read("andreou/sources")
table("andreou/sources", sources.assign(sha256=sources["sha256"].str[:12] + "…"))

# %% [markdown]
# In the slides' three tables a star marks a rejection at 5%, and a date is the last month before the
# break. For the rates, supF(2|1) has HAC errors. For inflation, the supF statistics and the standard
# errors of the means ignore autocorrelation.

# %%
compared("andreou/money_market", "money-market")
compared("andreou/inflation_cusum", "inflation-cusum")
compared("andreou/inflation_bai_perron", "inflation-bai-perron")

# %% [markdown]
# ## Rival readings

# %%
rates, rival = read("andreou/money_market"), read("andreou/rejected_money_market")
say(f"""
    Running Bai and Perron's procedure on the log rate, with a trimming of 0.2 and one variance for all
    regimes, gives two of the four printed values of supF(2|1). On the rate itself it gives none. The
    choice moves no date by more than a month: Thailand's becomes the printed one,
    {rates.loc["Thailand", "supF_date"]}, while the Philippines' moves off it, to
    {rates.loc["Philippines", "supF_date"]}. For the CUSUM test we keep the rate itself, since only that
    gives the Philippines' root and statistic.
""")
table("andreou/rejected_money_market")

# %%
log_root, root = rival.loc["Thailand", "rho"], rates.loc["Thailand", "rho"]
say(f"""
    Thailand's printed root of 0.94 lies below the first two bounds, and so might seem to require equal
    statistics under them. But the four statistics agree with one another if the root that was tested
    is above 0.97. In our shorter sample the rate has a root of {root:.3f}, as printed, and its
    logarithm one of {log_root:.3f}. We therefore count no misprint among the statistics, though
    the printed root cannot then be the one that was bounded.
""")
table("andreou/thailand", digits=2, formats={"bound": ".3f"})

# %%
roots = read("andreou/rejected_roots")["rho"]
smoothed = read("andreou/rounding").set_index(["country", "index"]).loc[("Colombia", "smoothed")]
say(f"""
    The printed roots of inflation are 0.992 for Colombia, 0.988 for Korea and 0.986 for Turkey. Without
    the logarithm we come close for Korea and Turkey, but Colombia's {roots["Colombia"]:.3f} is further
    off than before, whereas the logarithm gives {smoothed["rho"]:.3f} once Colombia's coarse index is
    smoothed. As the reading does not hold for all three, we report the root of the series that
    is tested.
""")
table("andreou/rejected_roots", digits=3)

# %% [markdown]
# ## Rounding the price index
#
# We rebased each index to 100 in 1995, 2000 and 2005, and rounded it to one decimal, two decimals and
# three significant digits. We also smoothed it, by spreading each step over the months in which it had
# stood still. These are experiments on our copy, and not other editions of the data. The table leaves
# out the roundings that erase a year's inflation, which for Turkey are all those to fixed decimals.
# Another file has [the range of every printed statistic](../tables/andreou/rounding_ranges.csv).

# %%
columns = [
    "country",
    "index",
    "rho",
    "bound=0.97",
    "c=1",
    "c=1.28",
    "c=1.65",
    "cusum_date",
    "supF(2|1)",
]
table("andreou/rounding", read("andreou/rounding")[columns].dropna(), 2, {"rho": ".3f"})

# %% [markdown]
# ## The breaks with HAC errors
#
# The first table repeats the sequential tests with and without an allowance for autocorrelation, and
# the second gives both kinds of interval for each date. An interval stops at the ends of the sample.

# %%
hidden = ["country", "publisher", "kind"]
table("andreou/break_tests", read("andreou/break_tests").drop(columns=hidden), digits=2)
dates = read("andreou/break_dates")
shown = dates[["series", "date"]].assign(
    **{
        "Ignoring autocorrelation": dates["earliest"] + " to " + dates["latest"],
        "With HAC errors": dates["earliest, HAC"] + " to " + dates["latest, HAC"],
        "Pinned": dates["pinned"].map({True: "yes", False: "no"}),
    }
)
table("andreou/break_dates", shown)

# %% [markdown]
# The chapter shows five versions of the CUSUM test on each series. One file has
# [all eight, with their statistics and dates](../tables/andreou/robustness.csv), and another
# [every statistic of the three shipped series](../tables/andreou/open_series.csv).
#
# ## The numbers that differ
#
# Each note gives what we know of the cause, or what we tried.

# %%
differences("andreou")

# %% [markdown]
# ## The claims
#
# The slides make these claims in words or in figures. Each check is our translation of the words.

# %%
claims("andreou")
