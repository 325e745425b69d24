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
from replication.papers import AUTHORS
from replication.report.page import read, table

readings = read("readings")
table("readings", readings.assign(paper=readings["paper"].map(AUTHORS)))

# %% [markdown]
# ## Kurozumi
#
# | Misprint | It should be |
# |:--|:--|
# | Equation (26), the first $\theta_2^2$ | $\theta_1^2$ |
# | Theorem 3, the limit of exp-LM | The integrand needs its exponential |
# | Lemma 1 | It divides by $\delta$ once, not twice |
# | Section II, "$\theta_2$ is 41" and "$\theta_2 = 45$" | $\theta_1 = 41$ and $\theta_2 = 40$ |
# | Section IV, the first 0.232 | Probably copied from LKSN's value; see the [audit](audit.md) |
#
# | Left open | Our reading |
# |:--|:--|
# | The value $y_0$ | The first observation |
# | Lagged differences in the simulations | One, even when $\psi = 0$ |
# | The error variance | The residual sum of squares over the rows, with no correction |
# | The start of a series | 100 draws under $\alpha_1$, discarded; in Table 4, none |
# | avg and exp | Means over every date, and not integrals over a set of length 0.6 |
# | Quasi-differencing | In the limit, the slope alone; in samples, with an intercept, at each date |
# | The power envelope | One $\theta$ is set to the truth, and the other stays at the paper's value |
# | LKSN | GLS with the root $1 - 25/T$ up to the date, one regression on the whole sample, and the smaller of both directions. We inferred this, and simulated its critical values. |
# | The yen | Levels of the monthly average |
# | K and BT | Sums over $T$, and $e^s$. BT takes each regime's own residuals. We inferred this. |
# | The length in Figure 1 | 200 observations |
#
# ## Sibbertsen and Kruse
#
# | Misprint | It should be |
# |:--|:--|
# | The remark that the variance in $K$ is irrelevant | It matters under a break, and on the paper's data |
# | Theorem 1, the factor on $R$ | None: the powers of $T$ cancel in the ratio |
# | Theorem 2, the rate | Our simulations suggest that it depends on the larger $d$ alone |
# | Section 1, "monthly" inflation | Quarterly |
#
# | Left open | Our reading |
# |:--|:--|
# | The statistic | Standardised in Table 3 and Section 5; plain in Tables 2 and 4 to 7. Table 1 fits either, and we standardise. |
# | The process | Type I: exactly stationary below $d = 0.5$, and cumulated above |
# | Two regimes | Independent series, with the second starting from the first one's last value |
# | The dates searched | $\tau = 0.20, 0.21, \dots, 0.80$; every date for the critical values |
# | The estimate of $d$ | GPH on $T^{0.8}$ frequencies of the raw series. Below 0.5, cumulate without demeaning and add 1. |
# | Power | One-sided, at 5% |
# | Table 5 | "se" is the standard deviation across replications. We draw $d$ on a grid of 0.01. |
# | The prices | The last month of each quarter, seasonally adjusted, in an older vintage |
# | The subsamples | Split at $\tau T$ rounded up |
#
# ## Iacone, Leybourne and Taylor
#
# We found no misprint.
#
# | Left open | Our reading |
# |:--|:--|
# | The discretised limit | The GLS statistic itself at $T = 2{,}000$, with $\delta$ and $\sigma$ known |
# | The rivals' critical values | Simulated alike, on type II processes |
# | The axes of Figure 1 | Ours, long enough for power to near 1 |
#
# ## Andreou
#
# | Misprint | It should be |
# |:--|:--|
# | Equation (4) and later, $1 - \hat\rho^2$ | $(1 - \hat\rho)^2$ |
# | Equation (2), the second sum | It needs the factor $j/T$ |
# | Thailand's first two statistics | Equal, since the printed root is below both bounds |
#
# | Left open | Our reading |
# |:--|:--|
# | Where the bound applies | In both the filter and the recolouring. Table 1 fits several readings; the empirical tables need this one. |
# | The bandwidth | Rule (6) as printed, although it is the Bartlett kernel's |
# | The first error | Drawn from the stationary distribution |
# | The critical value | 1.358, and 0.948 for the recursive CUSUM |
# | The replications | Unstated; the audit assumes 1,000 |
# | The opening example | $T = 100$ and $\rho = 0.5$, with the 0.97 rule |
# | Inflation | $\log_{10}$ of the twelve-month percent change, 1970-01 to 2006-08 |
# | The error of $\hat\rho$ | White's |
# | Bai-Perron | For inflation, trimming 0.2 and no HAC variance. For the rates, trimming 0.15 with one. |
# | Venezuela's second row | The same test on the sample up to the first break |
