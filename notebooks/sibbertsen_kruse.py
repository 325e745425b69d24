# %% [markdown]
# # Sibbertsen and Kruse: a change in long memory
#
# Philipp Sibbertsen and Robinson Kruse, *Testing for a break in persistence under long-range
# dependencies*.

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

say(f"""
    **The paper replicates, once we use two statistics where it states one.**
    {score("sibbertsen_kruse")}, and its application to the printed digit. But its response curves
    are unsafe near their ends, and its finding on US inflation is fragile.
""")

# %% [markdown]
# ## The question
#
# Between stationarity and a unit root lies a whole range of persistence. If $(1 - L)^d y_t$ is white
# noise, the series is stationary for $d < 0.5$ and wanders for larger $d$. The paper asks whether
# $d$ is constant, whatever its value.
#
# ## The test
#
# Remove a mean, or a line, from the first $k$ observations, and from the remaining ones. With the
# residuals $\hat v$ and $\tilde v$,
#
# $$
# K^f(k) = \frac{1}{k^2} \sum_{t \le k} \hat v_t^2, \qquad
# K^r(k) = \frac{1}{(T-k)^2} \sum_{t > k} \tilde v_t^2, \qquad
# R = \frac{\min_k K^f(k)}{\min_k K^r(k)} .
# $$
#
# A quiet start makes $R$ small, and a quiet end makes it large. The two minimisers date the break.
# The null distribution depends on $d$, which is estimated by log-periodogram regression (GPH); if
# the estimate is below 0.5, the series is cumulated first.
#
# We call this statistic *plain*. The *standardised* one divides each $K$ by the mean squared change
# of its window's residuals. The paper drops that divisor as irrelevant. Yet its Table 3 and its
# application replicate only with it, and its Tables 2, 4 and 5 only without. So Tables 3 and 4
# cannot be compared with each other. In the library the test is `tsbreaks.cusum_of_squares`.
#
# ## Size

# %%
say(f"""
    Critical values made for d = 1 almost never reject when d is smaller, and the paper's curves in
    d mend that. Each cell has {replications("sibbertsen_kruse/finite")} replications at T = 500; the
    paper has 2,000. L and U are the lower and the upper tail.
""")
compared("sibbertsen_kruse/table_1", "1")
compared("sibbertsen_kruse/table_2", "2")

# %% [markdown]
# ## Power and dating
#
# The second regime starts from wherever the first one ended. Between two stationary regimes, that
# join is a shift in level. It, and not the change in $d$, explains the high power in Table 3 against
# a step as small as 0.00 to 0.10.

# %%
joined = read("sibbertsen_kruse/table_3").loc["d=0.00->0.10", "tau=0.5"]
unjoined = read("sibbertsen_kruse/rejected_powers").loc["d=0.00->0.10", "unjoined;demeaned;tau=0.5"]
say(
    f"With the regimes simply set side by side, that power falls from {joined:.0f}% to {unjoined:.0f}%."
)
compared("sibbertsen_kruse/table_3", "3")
compared("sibbertsen_kruse/table_4", "4")
compared("sibbertsen_kruse/table_5", "5")

# %% [markdown]
# ## The response curves

# %%
curves = read("sibbertsen_kruse/curves")
unsafe = curves.query("unsafe == 1")
worst = curves.loc[(curves["size"] / curves["level"]).idxmax()]
say(f"""
    The paper fits polynomials of degree 9 to quantiles at 99 values of d, and offers them in place
    of a table. We redo this at its own scale: {replications("sibbertsen_kruse/quantiles")} series of
    length 10,000 for each d. Such coefficients nearly cancel, so we compare the curves and not the
    coefficients.
""")
figure("sibbertsen_kruse/figure_1")
say(f"""
    In the middle of the range the printed curves are right. We call a value *unsafe* if its true
    size is off by a factor of 1.5 and by three standard errors. That is so for {len(unsafe)} of
    {len(curves):,} values: up to d = {unsafe.query("d < 1")["d"].max():.2f}, and from
    d = {unsafe.query("d > 1")["d"].min():.2f}. At d = {worst["d"]}, the {worst["case"]}
    {worst["point"]} value rejects {worst["size"]:.0%} of the time.
""")
figure("sibbertsen_kruse/curve_sizes")

# %% [markdown]
# At the high end, three printed decimals are too few for a lower curve that nears zero. At the low
# end, the de-meaned polynomials swing about the quantiles, and so does our refit. There the
# de-trended curves also fit a length of 2,000 far better than the stated 10,000, which we cannot
# explain. The library uses no curves: it simulates the null for the caller's own series.

# %%
table("sibbertsen_kruse/curve_summary")
link("sibbertsen_kruse/curves")
link("sibbertsen_kruse/table_6")
link("sibbertsen_kruse/table_7")

# %% [markdown]
# ## US inflation

# %%
found = read("sibbertsen_kruse/inflation")
figure("sibbertsen_kruse/figure_2")
say(f"""
    We take the last month of each quarter from an older vintage of the CPI. The
    standardised R is {found.loc["full", "R"]:.3f}, above its 5% value of
    {found.loc["full", "5U"]:.3f}. The break comes after {found.loc["full", "date"]}, when d falls
    from {found.loc["before", "d"]:.3f} to {found.loc["after", "d"]:.3f}. The later subsample shows
    no further break.
""")
compared("sibbertsen_kruse/inflation", "text-inflation")

# %%
variants = read("sibbertsen_kruse/fragility")
plain, revised = (
    variants.loc["older vintage, printed formula"],
    variants.loc["2022 vintage, standardised"],
)
say(f"""
    **The rejection is fragile.** The formula that the paper prints gives R = {plain["R"]:.3f}, below
    even its 10% value of {plain["10U"]:.3f}. The same months in today's revised data give
    {revised["R"]:.3f}, just under the 5% value of {revised["5U"]:.3f}.
    [Do the findings last?](robustness.md) tries more choices.
""")
table("sibbertsen_kruse/fragility")
table("sibbertsen_kruse/simulated_pvalues")

# %% [markdown]
# ## What did not replicate

# %%
differences("sibbertsen_kruse")

# %% [markdown]
# ## Misprints and the theorems
#
# We found no misprinted number. The text calls the quarterly data monthly, and Theorem 1 scales $R$
# by a power of $T$ although that power cancels in the ratio.
#
# Over growing $T$, the test and both date estimators are consistent, as Theorems 2 and 3 say. The
# rate in Theorem 2 is another matter. A stationary regime's $K$ is of order $1/T$ whatever its $d$,
# so only the non-stationary regime's $d$ should set the rate. Our slopes agree with that, and not
# with the stated difference of the two.

# %%
link("sibbertsen_kruse/growth")

# %% [markdown]
# ## The claims

# %%
claims("sibbertsen_kruse")
