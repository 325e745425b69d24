# %% [markdown]
# # Iacone, Leybourne and Taylor: a shift in the mean under long memory
#
# Fabrizio Iacone, Stephen Leybourne and Robert Taylor (2017), *Testing for a change in mean under
# fractional integration*, Journal of Time Series Econometrics.

# %%
from replication.core.labels import with_fields
from replication.papers.iacone.constants import TESTS
from replication.report.page import figure, read, replications, say, score, table

lengths = read("iacone/lengths").set_index(["delta", "T"])
size, critical = lengths["size_of_printed"], lengths["critical_value"]
equal = read("iacone/equal_size")["power"]
say(f"""
    This paper proposes a test for a shift in the mean of a persistent series, and says that it
    finds such shifts more often than two earlier tests do. {score("iacone")}, and we confirm that
    ranking. Our one correction concerns the critical values, which the paper calls asymptotic.
    Under strong memory they are still far from their limit: in a series of 32,000 observations, the
    printed 5% value rejects a true hypothesis {size[0.4, 32000]:.0%} of the time. The ranking
    survives that correction. We also take a step that the paper only sketches, and run the test
    with the strength of the memory estimated from the data. Its advantage is then smaller, and in
    a sample of a few hundred observations it can vanish.
""")

# %% [markdown]
# ## Why it matters
#
# Inflation, real interest rates and the volatility of asset prices all stay above or below their
# averages for years at a time. An economist who sees such a spell can tell two stories. In the
# first, the average itself has moved, perhaps because a central bank adopted a new target, and the
# series will not return to its old level. In the second, nothing has changed: shocks to the series
# simply fade very slowly, and in time it will come back. The two stories give opposite long-run
# forecasts, and only the first gives a change of policy any credit.
#
# Slow fading of this kind is called *long memory*, and its strength is measured by a parameter
# $\delta$. At $\delta = 0$ the series has the short memory of an ordinary autoregression. As
# $\delta$ rises towards 0.5 its swings grow longer, although it still has a mean to return to. A
# negative $\delta$ describes a series that corrects itself faster than white noise does, as happens
# when data have been differenced once too often. (The other chapters write $d$ for this parameter;
# here we keep the paper's letter.)
#
# The usual tests for a break assume short memory, and so they take a long swing for a shift. The
# confusion also runs the other way, for a neglected shift looks like long memory, as Diebold and
# Inoue (2001) and Granger and Hyung (2004) showed. What is needed is a test for a shift that remains
# valid whatever the memory may be. Shao (2011) and Iacone, Leybourne and Taylor (2013b) had each
# supplied one. The present paper asks whether the same data can be made to say more.
#
# ## The idea of the test
#
# The earlier tests compare the average before a candidate date with the average after it. Under
# long memory that is an inefficient comparison, because neighbouring observations largely repeat
# each other's information, and both averages drift with the swings. The new test first removes the
# memory. It filters the series so that only the fresh shock of each period is left, and then looks
# for the trace that a shift would leave in those shocks. A swing is built from many ordinary shocks,
# and after filtering nothing remains of it. A true shift arrives all at once, and the past cannot
# account for it.
#
# The picture shows the difference on one simulated series. On the left its mean is constant, yet
# the averages of its two parts need not agree. On the right we have added a step. The lower panels
# show the filtered evidence for a shift at each date, and the test takes the highest point.

# %%
figure("iacone/idea")

# %% [markdown]
# In symbols, a series $y_t$ of $T$ observations has the mean $\alpha$, which shifts by $\beta$ after
# a fraction $\tau$ of the sample:
#
# $$
# y_t = \alpha + \beta\, 1(t > \tau T) + u_t, \qquad (1 - L)^\delta u_t = \eta_t .
# $$
#
# Here $1(\cdot)$ is one when its condition holds and zero otherwise, $L$ is the lag operator, and the
# shocks $\eta_t$ have short memory. The filter $(1 - L)^\delta$ is a fractional difference, which
# subtracts from each observation a weighted sum of all the earlier ones. Applying it to the series,
# the constant and the step leaves a regression whose errors are the $\eta_t$. Least squares on the
# filtered terms is therefore close to generalised least squares (GLS), the efficient estimator.
# With $\hat\beta(\tau)$ the shift so estimated, the statistic is the largest of its squared
# $t$-ratios, or Wald statistics:
#
# $$
# SW_\delta = \max_{0.15 \le \tau \le 0.85} \frac{\hat\beta(\tau)^2}{\mathrm{var}\, \hat\beta(\tau)} .
# $$
#
# The variance in the denominator is proportional to $\sigma^2$, the long-run variance of the
# shocks. The authors' simulations treat both $\delta$ and $\sigma^2$ as known. We call their test
# the *GLS test*. Its two rivals divide the plain difference of averages by a measure of the series' own
# wandering. The *fixed-b test* (SW in the tables) builds that measure from autocovariances up to a
# tenth of the sample's length, and Shao's *self-normalised test* (SG) builds it from cumulated
# residuals. In the library the three are `gls_sup_wald`, `fixed_b_sup_wald` and
# `self_normalized_sup_wald`.
#
# ## Critical values and power

# %%
say(f"""
    The paper's one table gives critical values for nine values of $\\delta$. The authors obtained
    them by simulating the statistic's limit on a grid of 2,000 steps, and we do so by running the
    test on {replications("iacone/limits")} series of that length. The 5% value rises from
    {critical[-0.4, 2000]:.1f} at $\\delta = -0.4$ to {critical[0.4, 2000]:.1f} at $\\delta = 0.4$.
    It rises because the filter changes what counts as evidence. When $\\delta$ is large, a filtered
    step is close to a single spike, so each candidate date is judged largely on the few observations
    that follow it. Neighbouring dates then give almost separate chances of a false alarm, and the
    largest of many such chances has to clear a higher bar.
""")
figure("iacone/critical_values")

# %%
power = read("iacone/local_power").query("tau == 0.5")
lead = (power["GLS"] - power["SW"]).groupby(power["delta"]).max()
say(f"""
    The paper's main result is about *power*, the probability of finding a shift that is really
    there. Any of the three tests will find a fixed shift in a long enough series, so the comparison
    uses shifts that shrink as the sample grows. Their height is $\\kappa \\sigma T^{{\\delta - 1/2}}$,
    where $\\kappa$ measures how visible the shift is. Our copy of the paper lacks its figure, so
    we check the ranking that the text describes, on {replications("iacone/power")} series at each
    point, and not the height of each curve.

    The ranking is as the authors say. The GLS test comes first, the fixed-b test second and the
    self-normalised test last. At its widest, the gap in power between the first two is
    {lead[0.4]:.2f} at $\\delta = 0.4$ and {lead[-0.4]:.2f} at $\\delta = -0.4$, where plain averages
    waste the most information. At $\\delta = 0$ the filter does nothing, and yet the GLS test still
    leads by {lead[0]:.2f}. That part of its advantage comes from the denominator: it is given the
    true variance, while its rivals divide by a quantity that stays random however long the sample.
    The [appendix](iacone_appendix.md) shows the same order for earlier and later shifts, although
    the two rivals are then closer together.
""")
figure("iacone/figure_1")

# %% [markdown]
# ## How asymptotic are the critical values?

# %%
say(f"""
    Table 1 is headed "Asymptotic critical values", and the text says openly that they come from "a
    discretisation of *r* that uses 2000 steps", *r* being time. That is a customary number, and for
    short memory it is ample. Whether it is enough for long memory can only be learned from longer
    series, so we repeated the simulation at lengths up to 32,000. A test's *size* is how often it
    rejects when there is no shift, and a valid 5% value should give a size of 5% at every large
    length. At 32,000 observations the printed values give {size[-0.4, 32000]:.1%} at
    $\\delta = -0.4$ and {size[0, 32000]:.1%} at $\\delta = 0$. But they give {size[0.2, 32000]:.1%}
    at $\\delta = 0.2$, {size[0.3, 32000]:.1%} at $\\delta = 0.3$ and {size[0.4, 32000]:.1%} at
    $\\delta = 0.4$. In that last case the correct value has climbed from {critical[0.4, 2000]:.1f}
    to {critical[0.4, 32000]:.1f}, and shows no sign of settling.
""")
figure("iacone/against_length")

# %%
say(f"""
    The spikes explain this too. In the limit, the $t$-ratio at each date traces a path that is
    continuous but very rough: over a short distance $h$ it moves by about $h^{{1/2 - \\delta}}$. A
    grid misses the peaks between its points by about that much. At $\\delta = 0$, four times as many
    steps halve the error. At $\\delta = 0.4$ it takes about a thousand times as many. Nothing here
    is against the paper's theorem, which says that a limit exists. It is only that, under strong
    memory, no practical sample comes near that limit.

    One might then suspect that the GLS test's lead was flattered by a critical value that is too
    low. It was not. At 32,000 observations and $\\delta = 0.4$, we gave each test the critical
    value that makes its size exactly 5%. Against a shift with $\\kappa = 3$, the GLS test then has a
    power of {equal["GLS"]:.2f}, the fixed-b test {equal["SW"]:.2f} and the self-normalised test
    {equal["SG"]:.2f}.
""")
table("iacone/equal_size", read("iacone/equal_size").rename(index=TESTS).rename_axis("Test"), 2)

# %%
say(f"""
    For most economists the practical error has the other sign, because their samples are much
    shorter than 2,000. With 300 observations and $\\delta = 0.4$, the printed 5% value rejects only
    {size[0.4, 300]:.1%} of the time, and so it gives up some of the power that the test was built to
    gain. A short sample is no evidence against a limit, and the paper makes no promise about one.
    But it is a reason not to use a fixed table, and the library instead simulates critical values
    at the length of the user's own series, up to 5,000 observations.
""")

# %% [markdown]
# ## When the memory must be estimated
#
# The paper has no application, and it closes with a paragraph on what one would need. It states that
# the limit is unchanged if $\delta$ and $\sigma^2$ are replaced by estimates, provided that the error
# in $\delta$ shrinks like $T^{-\lambda}$ "for some $\lambda > \max(0, \delta)$". It claims nothing
# about finite samples, so what follows judges our own procedure and not the authors'.
#
# We estimate both parameters by the local Whittle method, which fits the slope of the spectrum at
# its lowest $T^{0.65}$ frequencies. Its error shrinks like $T^{-0.325}$, so our choice meets the
# authors' condition only for $\delta$ below 0.325, and fails it at $\delta = 0.4$. We do not rely on
# the limit in any case, because of a difficulty that arises in samples of ordinary length. A shift
# left in the data passes for long memory, and the filter then hides it, so we remove the
# best-fitting step before estimating $\delta$. But when there is no shift, that step removes a true
# swing, the estimate comes out too low, and the test rejects too often. We therefore simulate the
# whole procedure, and compare the observed statistic with simulated ones that gave the same estimate
# of $\delta$. The [guide](../docs/guide.md) has the details.

# %%
feasible = with_fields(read("iacone/feasible")).set_index(["ar", "T", "delta"]).sort_index()


def sizes(root):
    chosen = feasible.loc[root].filter(like="size").to_numpy()
    return f"{chosen.min():.1%} to {chosen.max():.1%}"


def rivals(nobs, delta):
    row = feasible.loc[(0, nobs, delta)]
    return f"{row['power;GLS']:.2f} against {row['power;SW']:.2f}"


say(f"""
    We tried all three tests in this way on {replications("iacone/feasible")} series for each
    design, with 250 and with 1,000 observations. When the shocks are uncorrelated, their sizes run
    from {sizes(0)}. With 1,000 observations and $\\delta = 0.4$, the GLS test keeps a clear lead
    over the fixed-b test, with a power of {rivals(1000, 0.4)}. With 250 observations and
    $\\delta = 0$ the two are hard to tell apart, at {rivals(250, 0)}. There the filter has nothing
    to add, and the variance that the test was given before is now a noisy estimate.

    Autocorrelated shocks are a greater hazard, because the estimator takes some of their short-run
    persistence for memory. With a first-order autocorrelation of 0.5 the tests become too cautious,
    with sizes of {sizes(0.5)}, and the GLS test's lead disappears for $\\delta$ near zero. With an
    autocorrelation of −0.5 the sizes run from {sizes(-0.5)}, and the excess falls mainly on the GLS
    test under strong memory. The library's option `adjust=True`, which these simulations do not
    use, is meant for such series.
""")
figure("iacone/estimated_memory")

# %% [markdown]
# ## What does not replicate, and how much it matters
#
# Little in the paper fails. We found no misprint, and its conclusion that filtering buys power
# stands, even at lengths where its table does not. The one matter of interpretation is how the
# limit was turned into 2,000 steps: the printed values match the test itself at that length better
# than they match a literal sum over the theorem's weights, and the [errata](errata.md) give the
# counts. An applied reader should take away that the GLS test is the best of the three when the
# series is long and its memory is far from zero, and that its critical values should be simulated
# for the sample at hand. The [appendix](iacone_appendix.md) has every table and our verdict on each
# of the paper's claims.
