# %% [markdown]
# # Sibbertsen and Kruse: a change in long memory
#
# Philipp Sibbertsen and Robinson Kruse, *Testing for a break in persistence under long-range
# dependencies*, working paper, Leibniz Universität Hannover.

# %%
import pandas as pd

from replication.report.page import figure, read, replications, say, score, table

found = read("sibbertsen_kruse/inflation")
variants = read("sibbertsen_kruse/robustness")
curves = read("sibbertsen_kruse/curves")


def variant(words, rows=variants):
    return rows.filter(like=words, axis=0).iloc[0]


def p(words, rows=variants):
    return f"{variant(words, rows)['pvalue']:.3f}"


def quarter(date):
    period = pd.Period(date)
    return (
        f"the {('first', 'second', 'third', 'fourth')[period.quarter - 1]} quarter of {period.year}"
    )


say(f"""
    This paper offers a test of whether a series has become more or less persistent, and finds that
    US inflation became much less so in 1982. {score("sibbertsen_kruse")}, and its application to the
    last printed digit, but only by using two statistics where the paper states one. The test works
    as its authors say, although the rate in one of its theorems is wrong. The finding on inflation
    lies at the edge of 5% significance. Revised data and a change in volatility hardly move it.
    Its weak point is the estimate of how persistent inflation was in the first place: with another
    common estimate, the p-value rises from {p("authors")} to {p("Fewer")}.
""")

# %% [markdown]
# ## Why it matters
#
# When Paul Volcker became chairman of the Federal Reserve in August 1979, US inflation was in
# double digits. Four years and two recessions later it was near 4%. That its level fell is beyond
# dispute. The harder question is whether its behaviour changed too. In the 1970s a rise in
# inflation tended to stay, as it passed into wages and expectations. If the disinflation made the
# Federal Reserve credible, later shocks should have faded quickly, and a central bank in that
# position can let a jump in oil prices pass without causing a recession to reverse it. The evidence
# was divided when the paper was written. As it recounts, Kim, Belaire-Franch and Badillo Amador
# (2002) had found a fall in persistence, while Pivetta and Reis (2007) had found it roughly constant.
#
# Most tests of this question allow only two states. Either shocks die out quickly, or they last for
# ever and the series has a *unit root*. Inflation seems to lie between the two. The paper therefore
# measures persistence on a continuous scale, by the *memory parameter* $d$, which is 0 for quickly
# fading shocks and 1 for a unit root. In between, shocks fade, but very slowly. Below $d = 0.5$ the
# series is stationary, with a mean to return to, and above it the series wanders. The hypothesis to
# be tested is that $d$ is constant, whatever its value.
#
# ## The idea of the test
#
# A wandering series covers more ground the longer one watches it, while a stationary one stays
# within a band. So start at the beginning of the sample, and measure how widely the series has
# spread up to each date, scaled down for the time that has passed. Then do the same from the end,
# going backwards. Through a quiet stretch this scaled spread keeps falling, and it turns upwards
# once the window reaches a wandering one. If persistence is constant, time has no preferred
# direction, and the two curves should fall about equally low. If the series has calmed down, the
# backward curve falls much lower, and its lowest point dates the change.

# %%
figure("sibbertsen_kruse/idea")

# %% [markdown]
# To be exact, split the $T$ observations after the first $k$, and let $\hat v_t$ and $\tilde v_t$ be
# the deviations of the two parts from their own means (the *de-meaned* test) or from their own
# trend lines (the *de-trended* test). The two curves and the statistic are
#
# $$
# K^f(k) = \frac{1}{k^2} \sum_{t \le k} \hat v_t^2, \qquad
# K^r(k) = \frac{1}{(T-k)^2} \sum_{t > k} \tilde v_t^2, \qquad
# R = \frac{\min_k K^f(k)}{\min_k K^r(k)} ,
# $$
#
# where $k$ runs over the middle 60% of the sample. A large $R$ points to a fall in persistence and a
# small one to a rise. Leybourne, Taylor and Kim (2007) devised this *CUSUM of squares* test for
# $d = 1$. The paper's contribution is to show that its critical values depend on $d$, and to supply
# them. The user first estimates $d$ from the slope of the series' spectrum at low frequencies, by the
# method of Geweke and Porter-Hudak (1983), and cumulates the series if the estimate is below 0.5. In
# the library the test is `tsbreaks.cusum_of_squares`.
#
# We call this statistic *plain*. The original test is *standardised*: it divides each $K$ by an
# estimate of the variance of the shocks in its own window, which we take to be the mean squared
# change in the residuals. The paper omits that divisor "to keep the notation and proofs simple",
# because the behaviour of $R$ "is independent of the long-run variance". That is so in a long series with no
# break, for then the two divisors estimate the same number and cancel. After a break they do not.
# And the paper's Table 3 and its application replicate only with the divisor, while its Tables 2, 4
# and 5 replicate only without it.
#
# ## Size and power

# %%
say(f"""
    A test's *size* is how often it rejects when nothing has changed. The paper's first result is
    that critical values made for a unit root are far too strict at smaller $d$. A less persistent series
    spreads more evenly, so $R$ stays close to 1 and seldom reaches them, and a test that cannot
    reject by chance will also miss many real breaks. The authors' remedy is a set of *response
    curves*, polynomials that give the critical value for any $d$. On
    {replications("sibbertsen_kruse/finite")} simulated series of 500 observations, we find both the
    fault and the cure as they are printed.
""")
figure("sibbertsen_kruse/size")

# %%
joined = read("sibbertsen_kruse/table_3").loc["d=0.00->0.10", "tau=0.5"]
unjoined = read("sibbertsen_kruse/rejected_powers").loc["d=0.00->0.10", "unjoined;demeaned;tau=0.5"]
say(f"""
    The test's *power*, how often it finds a real break, is high whenever one regime is near a unit
    root and the other is stationary. It depends mostly on the more persistent regime, since any
    stationary stretch looks quiet beside a wandering one. Because the paper's two tables of power
    use different statistics, the gap between them should not be read as the cost of removing a trend.

    One printed result promises too much. Table 3 finds a change in $d$ from 0 to just 0.1 in
    most samples, and so do we, in {joined:.0f}%. The paper does not say how it joins the two
    regimes, and we match the table only by starting the second from the last value of the first.
    Between two stationary regimes, that join is a shift in the mean, and the shift is what the test
    detects. With the regimes simply set side by side, the rate falls to {unjoined:.0f}%. The lesson
    for applied work is that this test can take a change in level for a change in persistence.
""")
figure("sibbertsen_kruse/power")

# %% [markdown]
# ## Can the response curves be trusted?

# %%
middle = curves.query("0.7 < d <= 1.3")
shorter = read("sibbertsen_kruse/curve_summary").filter(like="T=2000", axis=0)
worst = curves.loc[(curves["size"] / curves["level"]).idxmax()]
say(f"""
    The curves are the part of the paper that others will copy, so we rebuilt them at the authors'
    own scale, with {replications("sibbertsen_kruse/quantiles")} series of 10,000 observations for
    each of 99 values of $d$. We then asked how often each printed value really rejects, and
    counted it as a miss if that rate is off by a factor of 1.5 and by more than simulation error.
    For $d$ between 0.71 and 1.30, we find {middle["unsafe"].sum() or "no"} misses among
    {len(middle)} values. Over the whole range, {curves["too strict"].sum()} of {len(curves):,}
    values reject too seldom, which costs power but creates no false findings, while the graver fault
    of rejecting too often affects {curves["too liberal"].sum()}. The worst case is at the very edge of the
    range, at $d = {worst["d"]}$, where a {worst["level"]:.0%} value rejects {worst["size"]:.0%} of the
    time. Below $d = 0.7$ the right values also depend on the length of the series, and at 2,000
    observations {shorter["too liberal"].sum()} of the {shorter["values"].sum()} values there reject
    too often. A user whose estimate lies in that range should simulate critical values instead, as
    the library always does.
""")
figure("sibbertsen_kruse/curve_sizes")

# %% [markdown]
# ## US inflation

# %%
whole = found.loc["full"]
plain = read("sibbertsen_kruse/fragility").loc["older vintage, printed formula"]
say(f"""
    The paper applies the test to quarterly consumer price inflation from 1953 to 2004. We could not
    find the authors' file, but the last month of each quarter in an older release of the index
    gives every number that they print. Over the whole sample, $d$ is estimated at {whole["d"]:.3f}.
    The standardised $R$ is {whole["R"]:.3f}, above its 5% value of {whole["5U"]:.3f}. The break comes
    after {quarter(whole["date"])}, and $d$ falls from {found.loc["before", "d"]:.3f} to
    {found.loc["after", "d"]:.3f}: from nearly a unit root to a stationary series. A reader who
    followed the printed formula would get {plain["R"]:.3f} and find nothing, even at 10%.
""")
figure("sibbertsen_kruse/figure_2")

# %%
own = variant("authors")
say(f"""
    To see what the finding rests on, we start from the authors' statistic, data and estimator of
    $d$, and change one thing at a time. The paper gives no p-value, so we simulate one that allows
    for the estimation of $d$. We also search every quarter, where the printed number needs a
    coarser grid of dates. That moves $R$ to {own["statistic"]:.3f} and the break to
    {quarter(own["date"])}, and the p-value is {p("authors")}. Its simulation error is {own["simulation error"]:.3f},
    so little should be made of which side of 0.05 a row falls on.
""")
shown = variants[["statistic", "pvalue", "date", "d"]].rename_axis("What is changed")
table("sibbertsen_kruse/robustness", shown.rename(columns={"statistic": "R"}), 3)

# %%
say(f"""
    The finding does not hang on the choice of data. The p-value is {p("as revised")} with revised prices,
    {p("average")} with each quarter's average price, and {p("extended")} with the sample extended to
    2022. The obvious threat is a change in volatility, since the US economy as a whole grew calmer
    in the mid-1980s, and smaller shocks also make a series spread less. The *wild bootstrap* meets
    that threat by simulating series that keep the size of each quarter's shock and randomise only
    its sign. The finding survives it, with a p-value of {p("Wild")}. The authors did, however,
    test only for a fall, which their plot of the data suggested. Allowing for either direction gives
    {p("Either")}.

    The weak point is the estimate of $d$. It uses the lowest $T^{{0.8}}$ frequencies of the spectrum,
    a standard choice, which here reaches cycles as short as three quarters. So wide a band mixes
    long memory with short-run dynamics. With $T^{{0.65}}$ frequencies, also a common choice, the
    estimate is noisier but less exposed to that bias, and it rises from {own["d"]:.2f} to
    {variant("Fewer")["d"]:.2f}. The statistic does not change at all. But a series so near to a unit
    root often has one half much quieter than the other by chance, and the p-value becomes
    {p("Fewer")}.

    The library's option `adjust=True` approaches the same issue differently. It fits the short-run
    dynamics and the path of the variance, and removes both before the test. What is left has a $d$
    of {variant("Adjusted")["d"]:.2f}, and the p-value is {p("Adjusted")}, with the break after
    {quarter(variant("Adjusted")["date"])}. Neither
    result shows that persistence was constant. They show that {whole["n"]:.0f} quarters do not
    settle the matter unless one accepts the authors' estimate of $d$.
""")
figure("sibbertsen_kruse/bandwidth")

# %%
rises = read("sibbertsen_kruse/earlier_rise")
rise = variant("authors", rises)
say(f"""
    The paper checks that there is no second break after 1982, and we agree. It does not look before
    1982, although inflation in the 1950s and early 1960s hardly resembles that of the 1970s. On that
    earlier sample, the same test points to a rise in persistence after {quarter(rise["date"])}, when
    the estimate of $d$ goes from {rise["d before"]:.2f} to {rise["d after"]:.2f}. The evidence is
    only suggestive: the p-value is {p("authors", rises)}, or {p("Adjusted", rises)} with
    `adjust=True`, and we chose the sample and the direction after seeing the data. If the rise is
    real, high persistence was an episode of some fifteen years, and the disinflation restored an
    earlier state of affairs. It may also have made the paper's result harder to obtain, since a test
    that compares the two ends of a sample is ill suited to a series that is quiet at both. The
    [diagnosis](diagnosis.md) looks at the same series with several kinds of change allowed at once.
""")

# %% [markdown]
# ## What does not replicate, and how much it matters

# %%
rates = read("sibbertsen_kruse/rates").set_index(["before", "after"])
steep = rates.loc[(1.0, 0.4)]
say(f"""
    The difference that matters most is the unstated divisor, because it decides the application.
    The other is in the theory. Theorem 2 says that the test is consistent, so that it finds any
    break between a stationary and a non-stationary regime in a long enough sample, and our
    simulations agree. But it also says that after a fall from $d_2$ to $d_1$, the statistic is
    "$O_P(T^{{d_2 - d_1}})$", that is, grows no faster than that power of the sample's length. The
    right exponent is $2 d_2 - 1$, in which the stationary regime plays no part. For a fall from 1 to
    0.4, the theorem gives {steep["stated"]:.1f}, our derivation gives {steep["derived"]:.1f}, and we
    measure {steep["measured"]:.2f}. None of the paper's tables depends on this rate, or on the
    misprints in the statement of Theorem 1 that the [errata](errata.md) list. The
    [appendix](sibbertsen_kruse_appendix.md) has the derivations, every table beside its printed
    values, and our verdict on each claim.
""")
