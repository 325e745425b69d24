# %% [markdown]
# # Sibbertsen and Kruse: tables, theorems and claims
#
# These are the tables and derivations behind the [chapter](sibbertsen_kruse.md), whose notation they
# keep. A label such as 5L or 5U is the 5% critical value in the lower or the upper tail, and $\tau$
# is the fraction of the sample before the break.
#
# ## Size, power and dating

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
    Each cell rests on {replications("sibbertsen_kruse/finite")} series of 500 observations, where the
    paper has 2,000. The first table uses the critical values for a unit root, and the second uses
    the response curves at the estimated $d$.
""")
compared("sibbertsen_kruse/table_1", "1")
compared("sibbertsen_kruse/table_2", "2")

# %%
say("""
    The next two give the power of a one-sided 5% test. Each row is a change in $d$, and the second
    regime starts from the last value of the first.
""")
compared("sibbertsen_kruse/table_3", "3")
compared("sibbertsen_kruse/table_4", "4")

# %%
say("""
    In Table 5, each regime's $d$ is drawn uniformly from the range shown. The estimated break errs
    towards the non-stationary regime, which needs some time to wander away from the quiet one.
""")
compared("sibbertsen_kruse/table_5", "5")

# %%
say("The audit compares every printed number with ours, and lists here any that differs.")
differences("sibbertsen_kruse")

# %% [markdown]
# ## The response curves
#
# The paper's Tables 6 and 7 are the coefficients of polynomials of degree 9. Their terms nearly
# cancel, so two fits can have quite different coefficients and draw the same curve. We therefore
# compare the curves. Our own coefficients are in files of their own, for the
# [de-meaned](../tables/sibbertsen_kruse/table_6.csv) and the
# [de-trended](../tables/sibbertsen_kruse/table_7.csv) test, and
# [the whole grid](../tables/sibbertsen_kruse/curves.csv) gives the true size of every value.

# %%
figure("sibbertsen_kruse/figure_1")

# %% [markdown]
# In the next table a value *agrees* if its true size is within three simulation errors of its level.
# It is *too strict* or *too liberal* if it does not agree and is also off by a factor of 1.5. At the
# high end of the range, the de-meaned lower curves come close to zero, where the rounding of their
# coefficients to three decimals can move them by their own height. At the low end, the de-meaned
# polynomials swing about the quantiles, and so does our refit. There the printed curves also fit a
# length of 2,000 better than the stated 10,000, which we cannot explain. At that length the
# de-trended values are about right, while more of the de-meaned ones reject too often.

# %%
summary = read("sibbertsen_kruse/curve_summary").drop(columns="unsafe")
table("sibbertsen_kruse/curve_summary", summary.rename_axis("Test, length and range"))

# %% [markdown]
# ## The rate in Theorem 2
#
# Let the series be stationary with memory $d_1 < 1/2$ up to the break, and non-stationary with
# memory $d_2 > 1/2$ after it. A forward window of $k$ observations that ends by the break holds only
# stationary values. Their mean square tends to their variance $\gamma_0$, whatever $d_1$ may be, so
# $K^f(k)$ is close to $\gamma_0 / k$. A window that runs further gives more, and so the minimum of
# $K^f$ is of order $1/T$.
#
# Every backward window holds a fixed share of the non-stationary regime, whose values spread like
# $T^{d_2 - 1/2}$. The sum of about $T$ such squares is of order $T^{2 d_2}$, and $K^r$ divides it by a
# number of order $T^2$. Writing $\asymp$ for "is of the same order as",
#
# $$
# R = \frac{\min_k K^f(k)}{\min_k K^r(k)} \asymp \frac{T^{-1}}{T^{2 d_2 - 2}} = T^{1 - 2 d_2} .
# $$
#
# After a fall in persistence the two windows change places, and $R$ is of order $T^{2 d_2 - 1}$. With
# $d_2 = 1$ these are $1/T$ and $T$. The theorem has $T^{d_1 - d_2}$ and $T^{d_2 - d_1}$. Its proof
# gives the stationary window an order that depends on $d_1$, although it notes, for one case, that
# the limit is the variance.
#
# The two rates coincide when $d_1 + d_2 = 1$, as in our two designs with 0.2 and 0.8, which therefore
# cannot tell them apart. The kindest reading takes $O_P$ as an upper bound only. Then the part on a
# rise is true when $d_1 + d_2 \ge 1$ and the part on a fall when $d_1 + d_2 \le 1$, so one of them
# fails for every other pair. An upper bound on $R$ also could not show that $R$ diverges after a fall.
# The conclusion that the test is consistent stands, because $2 d_2 - 1$ is positive.

# %%
say(f"""
    We measure the exponent as the slope of the median of log $R$ on log $T$, between 1,000 and 4,000
    observations, with {replications("sibbertsen_kruse/checks")} series at each length.
    [The medians themselves](../tables/sibbertsen_kruse/growth.csv) also support Theorems 3 and 4.
""")
rates = read("sibbertsen_kruse/rates").rename(columns={"before": "d before", "after": "d after"})
table("sibbertsen_kruse/rates", rates, 2)

# %% [markdown]
# ## The limits in Theorem 1
#
# Let $W$ be the limit of the scaled series. Since $K^f$ divides by $(\tau T)^2$, its limit is
# $\tau^{-2}$ times the integral of the squared residuals of $W$ up to $\tau$, and that of $K^r$ has
# the factor $(1 - \tau)^{-2}$. The proof has these factors and the theorem omits them. They do not
# cancel, because they stand inside the two minima: without them, each minimum would always fall at
# the shortest window.
#
# In the de-trended case, least squares of $W(r)$ on $1$ and $r$ over $[0, \tau]$ gives the slope
#
# $$
# B_1(\tau) = -6 \tau^{-2} \int_0^\tau W(r)\, dr + 12 \tau^{-3} \int_0^\tau r W(r)\, dr .
# $$
#
# The theorem has a plus before the first term, which would give the constant path $W = 1$ a slope of
# $12/\tau$. The reversed coefficients follow from the same regression for $W(1 - r) - W(1)$ over
# $[0, 1 - \tau]$. For the path $W(r) = r$ they must be $B_0^r = 0$ and $B_1^r = -1$. The printed
# $B_1^r$ gives $+1$, and $B_0^r$ gives zero only with the changes in the [errata](errata.md).
#
# ## US inflation
#
# The first table sets the numbers in the paper's text beside ours, for the whole sample and for each
# side of the break.

# %%
compared("sibbertsen_kruse/inflation", "text-inflation")

# %%
say("""
    The next applies the paper's grid of dates and printed critical values to both statistics and
    both releases of the price index. One star marks significance at 10%, and two at 5%.
""")
table("sibbertsen_kruse/fragility", digits=3)
say("The same four cases follow with every date searched and a simulated p-value.")
table("sibbertsen_kruse/simulated_pvalues", digits=3)

# %%
say(
    "The last table is the test for a rise in persistence, on the quarters up to the paper's break."
)
table("sibbertsen_kruse/earlier_rise")

# %% [markdown]
# ## The claims
#
# Each row is something that the paper proves or says in words, with our check of it. The
# [audit's rules](../docs/audit.md) say how a verdict allows for simulation error.

# %%
claims("sibbertsen_kruse")
