# %% [markdown]
# # Andreou: power that survives a large break
#
# Elena Andreou, *Monotonic power in tests for structural change in the mean* (slides).

# %%
from replication.report.page import (
    claims,
    compared,
    differences,
    figure,
    link,
    read,
    replications,
    say,
    score,
    table,
)

counts = read("summary").loc["andreou"]
say(f"""
    **The method replicates, and the application in part.** {score("andreou")}, once one misprint is
    mended. The remedy works, with exceptions that the slides do not mention. On a later vintage of
    the data, most break dates come out within two months, but {counts["differs"]} empirical numbers
    differ.
""")

# %% [markdown]
# ## The question
#
# A larger break should be easier to find. For the CUSUM test it can be harder. The test divides by a
# long-run variance that is estimated as if there were no break. A large break makes the series look
# like a random walk, the variance explodes, and the statistic shrinks.

# %%
figure("andreou/example")

# %% [markdown]
# ## The test
#
# With $\hat u_t$ the demeaned series and $\hat\rho$ its first-order root,
#
# $$
# \text{CUSUM} = \frac{1}{\hat\sigma \sqrt{T}} \max_k \Big| \sum_{t \le k} \hat u_t \Big|, \qquad
# \hat\sigma^2 = \frac{\hat\sigma^2_\varepsilon}{(1 - \rho')^2}, \qquad
# \rho' = \min\Big(\hat\rho,\ 1 - \frac{c}{\sqrt{T}}\Big) .
# $$
#
# Here $\hat\sigma^2_\varepsilon$ is a kernel estimate for $\hat u_t - \rho' \hat u_{t-1}$. The usual
# rule bounds the root at 0.97. The slides' remedy is the tighter bound above, with $c = 1.65$ as the
# favourite. In the library the test is `tsbreaks.cusum`.
#
# ## Size

# %%
say(f"""
    We run {replications("andreou/size")} replications. The slides state no count, so the audit
    assumes 1,000. The test is conservative, except where the true root passes the bound.
""")
compared("andreou/table_1", "1")

# %% [markdown]
# ## Power

# %%
curves = read("andreou/monotonicity")


def largest_fall(studies, bound):
    return curves[curves["study"].str.contains(studies) & (curves["bound"] == bound)]["fall"].max()


say(f"""
    Each point has {replications("andreou/power")} replications. With one break, the 0.97 rule's
    power collapses, while that with c = 1.65 is monotone: its largest fall is
    {largest_fall("one break", "c=1.65"):.3f}. The slides call the dip with c = 1 weak; it reaches
    {largest_fall("one break", "c=1"):.2f}.
""")
figure("andreou/one_break")

# %% [markdown]
# The cause shows in the error of the variance itself.

# %%
figure("andreou/variance_errors")

# %%
say(f"""
    With several breaks the remedy still helps greatly, but it is not monotone at ρ = 0.5. There,
    power with c = 1.65 falls by up to {largest_fall("breaks at", "c=1.65"):.2f}.
""")
figure("andreou/two_breaks")
figure("andreou/three_breaks")

# %% [markdown]
# ## The robustness checks
#
# The slides list their checks without results, so the designs are our readings. The trend is
# $\delta t/T$, and the unit root is a random walk times $\delta/\sqrt{T}$.

# %%
best = curves.query("bound == 'c=1.65'")
unfiltered = best.query("study == 'no prewhitening'")["last"].max()
liberal = best.loc[best["size"].idxmax()]
figure("andreou/robustness")
say(f"""
    Most checks hold. One fails: without prewhitening, and with the bound in the printed bandwidth
    rule, power at δ = 12 is at most {unfiltered:.1%}. The remedy also has a price. A true root above
    the bound is taken for a break, and at T = {liberal["T"]} and ρ = {liberal["rho"]} the size is
    {liberal["size"]:.0%}.
""")
link("andreou/monotonicity")

# %% [markdown]
# ## Emerging markets
#
# The series are the IMF's, and are not shipped. These tables stand from the vintage below unless a
# build has the data, and only such a build draws the series. We found no copy of Venezuela's prices
# for the sample. Inflation is $\log_{10}$ of the twelve-month percent change, which is the reading
# that gives the printed means. A star marks a rejection at 5%.

# %%
sources = read("andreou/sources")
table("andreou/sources", sources.assign(sha256=sources["sha256"].str[:12] + "…"))

# %%
rates = read("andreou/money_market")
say(f"""
    The Philippines' statistic, {rates.loc["Philippines", "c=1.65"]:.2f}, matches. For Korea and
    Thailand the values differ but the lesson holds: the 0.97 rule misses the fall in rates after the
    Asian crisis, and c = 1.65 finds it. Our Thai series starts only in {rates.loc["Thailand", "first"]},
    and our Indian one ends at a gap, in {rates.loc["India", "last"]}.
""")
compared("andreou/money_market", "money-market")
compared("andreou/inflation_cusum", "inflation-cusum")

# %% [markdown]
# Bai and Perron's procedure dates three breaks in each inflation series. It matches the slides with
# a trimming of 0.2 and no correction for autocorrelation. Without that correction, the supF
# statistics and standard errors of such persistent series overstate the evidence.

# %%
compared("andreou/inflation_bai_perron", "inflation-bai-perron")
figure("andreou/regimes")

# %% [markdown]
# ## What did not replicate

# %%
differences("andreou")

# %% [markdown]
# ## Misprints
#
# The slides print the recolouring as $1 - \hat\rho^2$, which gives none of Table 1. Equation (2)
# omits a factor $j/T$. Thailand's root of 0.94 lies below both of the first two bounds, so its first
# two statistics should be equal, and they are not. See the [errata](errata.md).
#
# ## The claims

# %%
claims("andreou")
