# %% [markdown]
# # Iacone, Leybourne and Taylor: a shift in the mean under long memory
#
# Fabrizio Iacone, Stephen Leybourne and Robert Taylor (2017), *Testing for a change in mean under
# fractional integration*, Journal of Time Series Econometrics.

# %%
from replication.core.labels import with_fields
from replication.papers.iacone.constants import WHITE_SERIES
from replication.report.page import (
    claims,
    compared,
    differences,
    figure,
    read,
    replications,
    say,
    score,
    table,
)

say(f"""
    **The paper replicates.** {score("iacone")}, and its ranking of the three tests. Its critical
    values are not asymptotic under strong memory, and it stops short of a test that can be run on
    data. We supply one.
""")

# %% [markdown]
# ## The question
#
# A series with long memory stays above or below its mean for long spells, and a usual test takes
# such a spell for a break. The paper asks how to find a true shift $\beta$ in
#
# $$
# y_t = \alpha + \beta\, 1(t > \tau T) + u_t, \qquad (1 - L)^\delta u_t = \eta_t,
# \qquad |\delta| < 0.5 .
# $$
#
# ## The test
#
# Apply $(1 - L)^\delta$ to the series, to the constant and to the step. The errors then have short
# memory, and least squares on the filtered terms is close to GLS. With $\sigma^2$ the long-run
# variance of $\eta_t$, the statistic is the largest Wald statistic for the step:
#
# $$
# SW_\delta = \max_{0.15 \le \tau \le 0.85}
#     \frac{\hat\beta(\tau)^2}{\sigma^2\,[M(\tau)^{-1}]_{22}} ,
# $$
#
# where $M$ is the moment matrix of the filtered regressors. Its two rivals compare the plain means
# before and after each date. One scales their difference by a fixed-$b$ variance (SW), and the other
# by Shao's self-normaliser (SG). In the library the three are `gls_sup_wald`, `fixed_b_sup_wald` and
# `self_normalized_sup_wald`.
#
# ## Critical values

# %%
say(f"We simulate the statistic {replications('iacone/limits')} times at the paper's 2,000 steps.")
compared("iacone/table_1", "1")
table("iacone/rival_critical_values", digits=1)

# %% [markdown]
# ## Power

# %%
power = read("iacone/local_power").query("tau == 0.5")
lead = (power["GLS"] - power["SW"]).groupby(power["delta"]).max()
say(f"""
    The shift is κ·T^(δ − ½), which keeps power away from 0 and 1 as T grows. The GLS test leads at
    every δ. Its largest lead over the fixed-b test is {lead[0]:.2f} at δ = 0, and grows to
    {lead[0.4]:.2f} at δ = 0.4 and {lead[-0.4]:.2f} at δ = −0.4. Each point has
    {replications("iacone/power")} replications, and {replications("iacone/fractions")} at the other
    two dates.
""")
figure("iacone/figure_1")
figure("iacone/other_fractions")

# %% [markdown]
# ## Our addition: the critical values depend on the length

# %%
lengths = read("iacone/lengths")
size = lengths.set_index(["delta", "T"])["size_of_printed"]
say(f"""
    Table 1 is called asymptotic. For δ up to 0 it is. For δ ≥ 0.2 the quantiles keep rising with T,
    so the printed values hold only near T = 2,000. At δ = 0.4, a reader with 300 observations who
    wants a 5% test gets {size[0.4, 300]:.1%}, and one with 8,000 gets {size[0.4, 8000]:.1%}. The
    library therefore simulates at the caller's own length.
""")
figure("iacone/against_length")
shown = size.unstack("delta").add_prefix("delta=").rename(index="T={}".format).rename_axis("row")
table("iacone/lengths", shown)

# %% [markdown]
# ## Our addition: a test that runs on data
#
# The paper treats $\delta$ and $\sigma^2$ as known. We estimate both by local Whittle, after
# removing the best-fitting step; a step left in would pass for long memory and cost the test its
# power. But removing it biases $\hat\delta$ down, and critical values taken at $\hat\delta$ then
# reject far too often. So we simulate the whole procedure, and compare the observed statistic with
# simulated ones that gave *the same estimate* of $\delta$. The [guide](../docs/guide.md) has the
# method.

# %%
feasible = with_fields(read("iacone/feasible"))


def sizes(root):
    chosen = feasible[feasible["ar"] == root].filter(like="size").to_numpy()
    return f"{chosen.min():.1%} to {chosen.max():.1%}"


say(f"""
    With white innovations, the three tests' sizes at 5% run from {sizes(0)}. Each of those
    cells has {WHITE_SERIES} series in each of {replications("iacone/feasible")} replications, and the
    others have one. Short-run autocorrelation biases the estimate of
    δ. With a root of 0.5 the sizes are {sizes(0.5)}, and with −0.5 they are {sizes(-0.5)}. Power is
    against a mid-sample shift at 60% of Figure 1's axis. Estimating δ costs much power, and at
    T = 250 and δ near 0 the GLS test loses its lead.
""")
table("iacone/feasible")

# %% [markdown]
# ## What did not replicate

# %%
differences("iacone")

# %% [markdown]
# We found no misprint. Table 1 matches the finite-sample statistic at $T = 2{,}000$ better than a
# literal discretisation of Theorem 1; the [errata](errata.md) have the counts.
#
# ## The claims

# %%
claims("iacone")
