# %% [markdown]
# # Andreou: power that survives a large break
#
# Elena Andreou, *Monotonic power in tests for structural change in the mean* (slides).

# %%
import pandas as pd

from replication.papers.andreou.constants import BEST, CRITICAL_VALUE, FIXED
from replication.report.page import figure, read, replications, say, table


def month(date):
    return pd.Period(date).strftime("%B %Y")


def listed(names):
    *others, last = list(names) or ["none of the series"]
    return f"{', '.join(others)} and {last}" if others else last


curves = read("andreou/monotonicity").set_index(["study", "bound"]).sort_index()
counts = read("summary").loc["andreou"]
audit = read("audit").query("paper == 'andreou' and verdict != 'no-data'")
dates = audit[audit["column"].str.contains("date")]
say(f"""
    A standard test for a shift in the mean can miss a break *because* it is large. Andreou proposes
    a one-line remedy, and it works. We reproduce {counts["simulated reproduced"]} of her
    {counts["simulated"]} simulated numbers, and the test finds large breaks again. The remedy has a price, which is that a very persistent series with no break is
    too often said to have one. Her breaks in emerging markets also replicate, with
    {(dates["verdict"] != "differs").sum()} of {len(dates)} dates within two months of hers. But
    many of the statistics behind them differ, and the dates of the breaks in inflation turn out to
    be uncertain by years or decades.
""")

# %%
own_test = read("andreou/robustness").query("variation == 'own test'")
if outdated := list(own_test.loc[own_test["pvalue"].isna(), "series"]):
    say(f"""
        **Some numbers below are missing.** An earlier release stored the statistics of these series:
        {"; ".join(outdated)}. A build that is given their data fills them in.
    """)

# %% [markdown]
# ## Why it matters
#
# During the Asian crisis of 1997 and 1998, Korea and Thailand raised their interest rates sharply
# as their currencies fell. Once the crisis had passed, rates dropped far below their old levels and
# stayed there. Inflation in many emerging markets has a similar history: Korea's fell to single
# digits in the early 1980s, and Colombia's at the end of the 1990s. Whether such a fall is a new
# regime or a long swing about the old mean matters to anyone who forecasts the series, prices a
# bond or judges a stabilisation programme. These are among the largest shifts in macroeconomic data,
# so one would expect any test to find them. Yet the usual test finds no break in any of these four
# series.
#
# ## How a large break hides itself
#
# The CUSUM test adds up a series' deviations from its overall mean. If the mean is constant, positive
# and negative deviations cancel and the cumulative sum stays near zero. If the mean shifts, the early
# deviations all have one sign, and the sum grows until the date of the break. To judge whether its
# peak is large, the test divides it by a measure of how far such a sum would wander by chance. That
# measure is the square root of the *long-run variance*, which is larger the more persistent the
# series is.
#
# The trouble is that persistence is estimated as if there were no break. A series that stays below
# its mean for years and then above it for years looks like a random walk. The estimated variance
# explodes, and the yardstick grows faster than the sum that it measures. Andreou's remedy is to limit
# how persistent the series is allowed to look. The figure shows the test with the customary limit,
# the 0.97 rule, and with her tighter one, labelled c = 1.65.

# %%
figure("andreou/idea")

# %% [markdown]
# In symbols, let $\hat u_t$ be the deviations of $T$ observations from their mean, and $\hat\rho$ the
# coefficient of $\hat u_t$ on its own lag, which we call the root. The statistic is
#
# $$
# \mathrm{CUSUM} = \frac{1}{\hat\sigma \sqrt{T}} \max_k \Big| \sum_{t \le k} \hat u_t \Big|, \qquad
# \hat\sigma^2 = \frac{\hat\sigma^2_\varepsilon}{(1 - \rho')^2}, \qquad
# \rho' = \min\Big(\hat\rho,\ 1 - \frac{c}{\sqrt{T}}\Big) ,
# $$
#
# and it rejects a constant mean at 5% when it exceeds 1.358. The long-run variance $\hat\sigma^2$ is
# found in two steps, following Andrews and Monahan (1992). The series is first *prewhitened*, that is,
# replaced by $\hat u_t - \rho' \hat u_{t-1}$. A weighted sum of the autocovariances of what remains
# gives $\hat\sigma^2_\varepsilon$; the weights are called the kernel, and their reach the bandwidth.
# Dividing by $(1 - \rho')^2$ then puts the persistence back. Andrews and Monahan bound the root at 0.97,
# which lets that division multiply the variance more than a thousandfold. Andreou's bound depends on
# the sample's length through a constant $c$. Sul, Phillips and Choi (2005) had proposed $c = 1$; she
# adds 1.28 and 1.65, and prefers the last. At $T = 100$ it bounds the root at 0.835, and the multiplier
# at 37. In the library this test is `tsbreaks.cusum`.
#
# ## The remedy works

# %%
example = read("andreou/example")
say(f"""
    The slides open with a first-order autoregression, or AR(1), whose constant breaks. Our copy lacks
    their figures and gives no parameters, so we take 100 observations and a root of 0.5, and measure the break, δ, in standard deviations of
    the shocks. Under the 0.97 rule the test's *power*, the share of series in which it finds the
    break, peaks at {example[FIXED].max():.0%} and then falls to {example[FIXED].iloc[-1]:.0%}. With
    c = 1.65 it reaches {example[BEST].max():.0%}. Even that curve turns down in the end, to
    {example[BEST].iloc[-1]:.0%} at δ = 12, a point to which we return below.
""")
figure("andreou/example")

# %%
several = curves[curves.index.get_level_values("study").str.startswith("breaks at")]
say(f"""
    Her main experiment shifts the mean itself, at once and at mid-sample. With
    {replications("andreou/power")} series at each point, we find what she describes. Power with
    c = 1.65 climbs to one and stays there. The looser bounds let the variance inflate further before
    they take effect, so their power dips at middling breaks and recovers at larger ones. The slides
    acknowledge “some weak evidence” of this for c = 1, but in our runs that dip is as deep as
    {100 * curves.loc[("one break", "c=1"), "fall"].max():.0f} percentage points, which strengthens the
    case for her own choice. With two or three breaks c = 1.65 remains the best of the four rules,
    though its power is no longer quite monotone: it dips by up to
    {100 * several.xs(BEST, level="bound")["fall"].max():.0f} points. The
    [appendix](andreou_appendix.md) has those curves.
""")
figure("andreou/one_break")

# %%
size = curves.xs(BEST, level="bound").set_index(["T", "rho"], append=True)["size"]
say("""
    A bound cannot tell persistence that a break has faked from persistence that is real, and this shows
    in the test's *size*, the share of series with no break in which it finds one. In the slides' Table
    1 the size is mostly below the nominal 5%, and rises above it only when the true root, 0.9, passes
    the bound. Our sizes are mostly a little below hers, but within the error of a simulation. They
    match only once a misprint is mended: the slides write the divisor as 1 − ρ² where their own
    algebra needs (1 − ρ)².
""")
figure("andreou/sizes")

# %% [markdown]
# ## Where it stops working

# %%
say(f"""
    The slides say that their results “are robust to” a list of changes, which they describe only
    briefly. We ran each change, in designs that are therefore our own readings. Power does hold up, with dips of a
    few points at most, but size does not always. At a true root of 0.95, one of the values that the
    slides list, the test rejects {size["other roots", 100, 0.95]:.0%} of stable series of 100
    observations and {size["other roots", 200, 0.95]:.0%} of those of 200, because the bound makes it
    understate their variance. The parametric version, which tests the residuals of an
    autoregression, already rejects {size["parametric AR model", 100, 0.9]:.0%} at a root of 0.9 and
    T = 100. Monthly interest rates and inflation are often more persistent than that.
""")
figure("andreou/robustness")

# %%
unfiltered = read("andreou/unfiltered_shapes").groupby(["kernel", "T"])
limit, last = unfiltered["limit"].first(), unfiltered["last"].min()
spectral = "quadratic spectral"
say(f"""
    The slides also report “similar power functions” without prewhitening, when the bound enters only
    the bandwidth. That depends on the kernel and the length, for a simple reason. As a break grows,
    the noise ceases to matter, and the statistic tends to its value on a bare step. Power goes to one
    if that limit is above {CRITICAL_VALUE}, and to zero if it is below. With the quadratic spectral
    kernel, which her simulations use, the limit is {limit[spectral, 100]:.2f} at T = 100 and
    {limit[spectral, 200]:.2f} at T = 200, so power vanishes at both of her lengths. With Bartlett's
    kernel, whose bandwidth formula she prints, the limit is {limit["Bartlett", 200]:.2f} at T = 200,
    and from that length on the power at δ = 12 is at least {last["Bartlett"].loc[200:].min():.0%}.
    The claim thus fails in short samples, and holds in the long ones that her theory concerns.

    The same reasoning explains the late dip in the opening example. With prewhitening, an abrupt step
    has a limit of {curves.loc[("one break", BEST), "limit"].min():.2f} at T = 100, safely above the
    critical value. But a break in the constant of an autoregression moves the mean gradually, and
    that path has a limit of only {curves.loc[("opening example", BEST), "limit"].min():.2f}. In so
    short a sample the bound postpones the loss of power to enormous breaks without abolishing it.
""")
figure("andreou/no_prewhitening")

# %% [markdown]
# ## Interest rates and inflation in emerging markets

# %%
rates, inflation = read("andreou/money_market"), read("andreou/inflation_cusum")
korea, thailand = rates.loc["Korea"], rates.loc["Thailand"]
say(f"""
    Andreou applies the test to monthly money market rates in India, Korea, the Philippines and
    Thailand, and to inflation in Colombia, Korea, Turkey and Venezuela. We have the IMF's series for
    all but Venezuela, and take inflation to be the logarithm of the twelve-month percent change in
    prices, the reading that gives her printed means. Her central contrast replicates. For Korea's
    rate the statistic is {korea[FIXED]:.2f} under the 0.97 rule and {korea[BEST]:.2f} with c = 1.65,
    and for Thailand's {thailand[FIXED]:.2f} and {thailand[BEST]:.2f}. Only the tighter bound finds the
    fall after the Asian crisis, which it dates after {month(korea["cusum_date"])} and
    {month(thailand["cusum_date"])}. The same holds for the disinflations of Korea and Colombia.
    Two decisions with c = 1.65 are not hers: we reject for Colombia, where she narrowly does not, and
    we do not for Turkey, where she does.

    The IMF's series are not part of the project, so their statistics stand as committed unless a build is
    given the data. Three other series come with the project, and every build recomputes them:
    Colombia's inflation, from the price index of its statistical office, DANE, and, as our own
    addition, Mexico's inflation and interbank rate from the OECD. In the built site, the page “This
    build” says which series that build recomputed. The figure shows these three with the regimes of
    Bai and Perron's procedure, which the slides use to date several breaks at once by choosing the
    steps that fit best. Each date has two 95% intervals. The narrow one ignores autocorrelation, as
    the slides' table of inflation appears to. The wide one uses HAC errors, which allow for
    heteroskedasticity and autocorrelation.
""")
figure("andreou/open_series")

# %%
shipped = read("andreou/open_series")
say(f"""
    Mexico shows two limits of the method. Its inflation rose above 100% in the 1980s and came down
    again, and yet the CUSUM test does not reject even with the tighter bound. Its interbank
    rate fell soon after the sample begins. The procedure allows no regime shorter than a fifth of the
    sample, and its date, {month(shipped.loc["Mexico, interbank rate", "date1"])}, is simply the
    earliest that this *trimming* permits. Colombia can be compared three ways. Both copies of its
    prices put the three breaks within two months of the printed dates, and yet they disagree about
    the CUSUM statistic, with the slides and with each other.
""")
colombia = {
    "rho": "Root",
    FIXED: "CUSUM, 0.97 rule",
    BEST: "CUSUM, c = 1.65",
    "cusum_date": "CUSUM date",
    "date1": "First break",
    "date2": "Second break",
    "date3": "Third break",
}
shown = read("andreou/colombia").loc[list(colombia)].T.rename(index={"printed": "Printed"})
shown = shown.astype(dict.fromkeys(["rho", FIXED, BEST], float)).rename(columns=colombia)
table("andreou/colombia", shown.rename_axis(index="row", columns=None), 2, {"Root": ".3f"})

# %% [markdown]
# ## How strong is the evidence?

# %%
varied = read("andreou/robustness").reset_index()
pvalues = varied.pivot(index="series", columns="variation", values="pvalue").loc[
    varied["series"].unique()
]
imf = pvalues[pvalues.index.str.endswith("(IMF)")]
found = imf[imf["own test"] <= 0.05]
kept = (found <= 0.05).sum()


def how_many(variation):
    return (
        f"all {len(found)}"
        if kept[variation] == len(found)
        else f"{kept[variation]} of the {len(found)}"
    )


def in_words(series):
    return listed(
        name.split(" (")[0].replace(", ", "'s ").replace("Philippines's", "the Philippine")
        for name in series
    )


say(f"""
    We start from her test and change one thing at a time. It rejects in {len(found)} of the
    {len(imf)} IMF series. These series are far more volatile in some years than in others, but
    {how_many("wild")} rejections survive a wild bootstrap, which draws the critical
    values from the series' own shocks with random signs. Likewise, {how_many("persistent")} survive when the
    critical values come from an autoregression as persistent as the series is within its regimes.
    That check is kind to the breaks, since fitting them first lowers the estimated root.

    The library's `adjust=True` is sterner. It fits a longer autoregression with no bound, sets a step
    aside only if the data clearly prefer it to persistence, and gives less weight to volatile years.
    Of those rejections, it leaves only the ones for {in_words(found.index[found["adjusted"] <= 0.05])}. It also
    moves the other way, giving a p-value of {pvalues.loc["Mexico, inflation (OECD)", "adjusted"]:.3f} for
    Mexico's inflation. A failure to reject does not show that a mean was constant. But the
    evidence for most of these breaks does depend on how the series' dynamics and variance are
    modelled. The chapter on [diagnosis](diagnosis.md) weighs the rival explanations.
""")
headings = {
    "own test": "c = 1.65",
    "0.97 rule": "0.97 rule",
    "wild": "Wild bootstrap",
    "persistent": "Persistent null",
    "adjusted": "Adjusted",
}
shown = (
    pvalues[list(headings)].rename(columns=headings).rename_axis(index="p-value for", columns=None)
)
table("andreou/robustness", shown, formats=dict.fromkeys(shown, "p"))


# %%
def widths(breaks):
    earliest, latest = (pd.to_datetime(breaks[f"{end}, HAC"]) for end in ("earliest", "latest"))
    return (latest - earliest).dt.days / 365.25


tests = (
    read("andreou/break_tests").query("publisher == 'IMF' and kind == 'cpi'").set_index("country")
)
breaks = read("andreou/break_dates").query("publisher == 'IMF' and kind == 'cpi'")
years = widths(breaks[breaks["break"] == 2])
rate_years = widths(read("andreou/break_dates").query("publisher == 'IMF' and kind == 'mm'"))
plain, robust = tests["supF(2|1)"], tests["supF(2|1), HAC"]
say(f"""
    The three breaks that the slides find in each inflation series are less secure. Their evidence is
    supF(2|1), Bai and Perron's test of two breaks against one, and its counterpart for a third. We
    come near the printed values only if we treat the months as uncorrelated, although successive
    twelve-month changes share eleven months. So computed, supF(2|1) runs from {plain.min():.0f} to
    {plain.max():.0f}. With HAC errors it runs
    from {robust.min():.1f} to {robust.max():.1f}, and its smallest p-value is
    {tests["p, supF(2|1)"].min():.2f}. A joint test of no break against up to three still rejects for
    {listed(tests.index[tests["p, UDmax"] <= 0.05])}, so it is the number and the timing of the breaks
    that are in doubt. The slides give no intervals for their dates. Those that ignore autocorrelation
    are mostly under two years wide, whereas with HAC errors the interval of each middle break spans at least
    {years.min() // 1:.0f} years. Moreover, {breaks["pinned"].sum()} of the {len(breaks)} dates border a
    regime that is exactly as short as the trimming allows, so any interval for them is only a rough
    guide. The single breaks in the interest rates are dated far better: even with HAC errors, the
    widest interval is {rate_years.max():.1f} years.
""")
figure("andreou/regimes")

# %% [markdown]
# ## What does not replicate

# %%
ranges = read("andreou/rounding_ranges").set_index(["country", "statistic"])
best = ranges.xs(BEST, level="statistic")[
    ["printed", "ours", "lowest", "highest", "smoothed"]
].astype(float)
korean, colombian, turkish = (best.loc[name] for name in ("Korea", "Colombia", "Turkey"))
empirical = audit[audit["table"] != "1"]
say(f"""
    Of the {len(empirical)} empirical numbers that we can check, {(empirical["verdict"] == "differs").sum()}
    differ from ours by more than 5%, two months or a test's decision. For inflation, part of the reason
    may be mundane. A price index is published with few digits, and after decades of inflation its early
    values are so small that rounding distorts their twelve-month changes. Rebasing and rounding our
    copy moves Korea's statistic between {korean["lowest"]:.2f} and {korean["highest"]:.2f}, most of the
    way to the printed {korean["printed"]:.2f}. Our Colombian index already moves in coarse steps in its
    early years, and smoothing them lowers the statistic from {colombian["ours"]:.2f} to
    {colombian["smoothed"]:.2f}, about half of the way to {colombian["printed"]:.2f}. Turkey's hardly
    moves, and its gap remains unexplained.
""")
table(
    "andreou/rounding_ranges",
    best.rename(columns=str.capitalize).rename_axis("CUSUM, c = 1.65"),
    digits=2,
)

# %%
say(f"""
    Among the interest rates, the Philippines' statistics match to the printed digit. So do its
    supF(2|1) and India's, {rates.loc["Philippines", "supF(2|1)"]:.2f} and
    {rates.loc["India", "supF(2|1)"]:.2f}, once Bai and Perron's procedure is run on the logarithm of the
    rate. Our Thai series starts only in {month(thailand["first"])}, so its sample is not hers. For
    India's CUSUM statistic and most of Korea's we have no explanation. None of these gaps overturns
    the lesson of the application, which is that a large shift in a persistent series can go unseen
    under the 0.97 rule and be found under hers. The [appendix](andreou_appendix.md) sets every printed number beside ours
    and judges each claim, and the [errata](errata.md) list the misprints and the choices that the
    slides leave open.
""")
