# %% [markdown]
# # Kurozumi: a unit root that comes or goes
#
# Eiji Kurozumi (2005), *Detection of structural change in the long-run persistence in a univariate
# time series*.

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

yen = read("kurozumi/table_7")
say(f"""
    **The paper replicates.** {score("kurozumi")}, and we find its two break dates for the yen,
    {yen.loc["date", "mu"]} and {yen.loc["date", "tau"]}. Its ADF-GLS statistics do not replicate,
    and they carry much of its case that the yen became stationary.
""")

# %% [markdown]
# ## The question
#
# A series may wander like a random walk for years and then start to return to a mean, or the
# reverse. The paper's model lets the largest root change once, after observation $T_B = \lambda T$:
#
# $$
# y_t = \mu_0 + \mu_1 t + x_t, \qquad (1 - \alpha_t L)\,\psi(L)\,x_t = u_t .
# $$
#
# Under the null, $\alpha_t = 1$ throughout. Under the alternative it is $\alpha_1$ before the break
# and $\alpha_2$ after it, and one of them is below 1. To the eye, such a series can look like one
# with a broken trend.

# %%
figure("kurozumi/figure_1")

# %% [markdown]
# ## The test
#
# Subtract the first observation, and in the trending case ($\tau$, against $\mu$) the line from the
# first to the last. Then run one Dickey-Fuller regression with a separate root for each regime:
#
# $$
# \Delta \tilde x_t = \sum_{i=1}^{2} D_{it}\,(c_i + \rho_i \tilde x_{t-1})
#     + \sum_{j=1}^{p} \phi_j \Delta \tilde x_{t-j} + e_t .
# $$
#
# The statistic is the sum $t_1 + t_2$ of the two roots' t-ratios. It is called LM without the
# intercepts $c_i$, and LMd, for *demeaned*, with them. The QD versions remove the trend by
# quasi-differencing. When the date is unknown, the paper scans the middle 60% of the sample and
# takes one of
#
# $$
# \text{inf} = \min_\lambda\,(t_1 + t_2), \qquad
# \text{avg} = \operatorname{mean}_\lambda\,(t_1^2 + t_2^2), \qquad
# \text{exp} = \log \operatorname{mean}_\lambda\, e^{t_1^2 + t_2^2} .
# $$
#
# The test also rejects for a series that is stationary throughout, so a rejection alone does not
# show a break. In the library it is `tsbreaks.kurozumi`.
#
# ## Critical values

# %%
say(
    f"We evaluate the limiting functionals on {replications('kurozumi/limits')} paths of 1,000 steps."
)
compared("kurozumi/table_1a", "1a")
compared("kurozumi/table_1b", "1b")
compared("kurozumi/qd_critical_values", "text-qd-critical")

# %% [markdown]
# ## Power in large samples
#
# A local alternative puts one regime's root at $1 - \theta^{\ast}/n$, where $n$ is that regime's
# length. With no trend, the plain LM test leads everywhere. With a trend, the demeaned one is better
# at finding a fall in persistence.

# %%
figure("kurozumi/figure_2")
compared("kurozumi/local_power", "text-local-power")

# %%
tangent = read("kurozumi/tangency").to_numpy()
say(f"""
    Quasi-differencing needs two constants, θ₁ and θ₂. The paper picks them so that the test touches
    its power envelope at 50%. The power there is as stated: over both tests and three break dates, it
    runs from {tangent.min():.3f} to {tangent.max():.3f}. But the curve is no true envelope. As we read
    it, setting θ to the true θ* does not give the most power, and the two curves cross.
""")
figure("kurozumi/envelopes")

# %% [markdown]
# ## Size and power in small samples

# %%
say(f"""
    Each cell is a rejection rate at 5% from {replications("kurozumi/finite")} replications; the
    paper has 1,000. Rows with α₁ = α₂ = 1 are sizes. The large-sample ranking reverses here: with a
    known date, the demeaned test nearly always has more power.
""")
compared("kurozumi/table_2", "2")
compared("kurozumi/table_3", "3")

# %% [markdown]
# The reason is the first observation. The plain test takes it as the mean, which fails when the
# series starts far from its mean. The demeaned test is unharmed.

# %%
compared("kurozumi/table_4", "4")

# %% [markdown]
# With an unknown date, the paper adds the test of Leybourne, Kim, Smith and Newbold (LKSN). It
# prints neither that test's definition nor its critical values. We inferred the first from these
# tables, and simulated the second.

# %%
compared("kurozumi/table_5", "5")
compared("kurozumi/table_6", "6")
table("kurozumi/lksn_critical_values")

# %% [markdown]
# Short-run dynamics $\psi$ cost power, mostly against a rise in persistence. The paper quotes a few
# cells of this experiment; we give them, and the whole grid.

# %%
compared("kurozumi/psi_powers", "text-psi")
link("kurozumi/psi_grid")

# %% [markdown]
# ## The yen and the dollar

# %%
tests = read("kurozumi/unit_root_tests")
figure("kurozumi/figure_3")
say(f"""
    We use the monthly average rate, in levels. The paper's lag rule then picks its order,
    {yen.loc["lag", "mu"]}. With no trend the break falls in {yen.loc["date", "mu"]}, the month of
    the Plaza Agreement, and exp-LMd is {float(yen.loc["exp-LMd", "mu"]):.2f}. That passes the
    printed 10% value. A null simulated at this length, with the lag search repeated, puts it on the
    edge: p = {tests.loc["exp-LMd;mu", "p-value"]:.2f}. With a trend, no unit-root test rejects.
""")
compared("kurozumi/table_7", "7")
table("kurozumi/unit_root_tests")

# %% [markdown]
# K and BT test the opposite null, stationarity throughout. To match them we had to divide their sums
# by $T$ and not by the number of dates, and to take $e^s$ and not $e^{s/2}$. Their critical values
# assume the standard scale, so we give both. The stars use the tabulated values that match the
# paper's stars. For BT those belong to another form of the statistic, which is why our simulated
# p-values are much smaller. Both tests can also reject for a unit root throughout, so neither shows
# a change.

# %%
table("kurozumi/stationarity_tests")

# %% [markdown]
# ## What did not replicate

# %%
say(f"""
    The paper reports that ADF-GLS rejects a unit root after the break at 1%. The textbook test gives
    {float(yen.loc["ADFGLS_last", "mu"]):.2f} and {float(yen.loc["ADFGLS_last", "tau"]):.2f}, far
    from any rejection. These are all the numbers that differ:
""")
differences("kurozumi")

# %% [markdown]
# ## Misprints
#
# Equation (26) has $\theta_2^2$ for $\theta_1^2$ in its first term. Theorem 3 drops the exponential
# from its last limit, and Lemma 1 divides by $\delta$ twice. The text swaps and misquotes
# $\theta_1 = 41$ and $\theta_2 = 40$. The [errata](errata.md) have these and our readings.
#
# ## The 2001 draft
#
# Our copy of the draft refers to tables that it does not include. It has the same LM and demeaned
# tests, for a known and an unknown date, with local alternatives scaled by $T$ and not by the
# regime's length. The published paper adds quasi-differencing, the comparison with LKSN, $T = 500$,
# $\psi = 0.8$ and the yen. The draft's verbal claims are marked in the table below.
#
# ## The claims

# %%
claims("kurozumi")
