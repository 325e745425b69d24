# %% [markdown]
# # What changed, and when?
#
# *Our addition; it is no part of the audit.*

# %%
import pandas as pd

from replication.core.published import published
from replication.report.page import figure, read, replications, say, table

verdicts, false_reports = read("diagnosis/verdicts"), read("diagnosis/false_reports")
intervals, undetected = read("diagnosis/intervals"), read("diagnosis/undetected")
applications, regimes = read("diagnosis/applications"), read("diagnosis/regimes")
printed = published().set_index(["paper", "table", "row", "column"])["value"].to_dict()


def rate(case, column="right", nobs=250):
    return f"{verdicts.loc[f'{case};T={nobs}', column]:.0%}"


def when(label):
    period = pd.Period(str(label))
    if period.freqstr.startswith("Q"):
        return f"the {('first', 'second', 'third', 'fourth')[period.quarter - 1]} quarter of {period.year}"
    return period.strftime("%B %Y" if period.freqstr == "M" else "%Y")


def p(value):
    return "p < 0.001" if value < 0.001 else f"p = {value:.{3 if value < 0.1 else 2}f}"


def change(series, kind):
    """The first such change. A quick build, with its rough thresholds, may have none."""
    rows = applications[(applications["series"] == series) & (applications["kind"] == kind)]
    return next(rows.itertuples(), None)


say(f"""
    A user of this library has fifteen tests, and on a real series they seldom agree. This chapter
    builds one procedure that asks whether the mean, the persistence or the variance changed, and
    gives one answer. In simulated series with no change it reports one between
    {false_reports.min().min():.0%} and {false_reports.max().max():.0%} of the time. With 250
    observations it names a large change in persistence or in variance, and nothing else, in more
    than nine series out of ten, and a moderate shift in the mean in
    {rate("Shift of 1.5, AR 0.5")}.

    On real series it is more reserved than the papers. It finds no change in the
    persistence of the yen. It dates a fall in the persistence of US inflation to 1981, close to
    Sibbertsen and Kruse's date, but calls the evidence in their sample borderline. In Colombia it
    confirms the fall in mean inflation that Andreou dates to early 1999, but only when inflation is
    measured from month to month.
""")

# %% [markdown]
# ## Why the kind of change matters
#
# Suppose that inflation has looked different since a new central banker took office. If its mean
# fell, the bank has a new target. If its persistence fell, a shock to prices now dies out where it
# used to linger, which is what anchored expectations should bring about. If only its variance fell,
# the bank may simply have been lucky. The three accounts lead to different forecasts and to
# different judgements of policy, so it is of little use to learn only that something broke.
#
# Yet that is all that a single test can say. Each looks for one kind of change and assumes the other
# two away, and each is readily fooled by what it assumed away. A step in the mean makes a series
# look persistent, because its values stay on one side of the overall average for years. A calm
# spell after a turbulent one looks like a loss of persistence. Worst of all, a persistent series
# that never changes drifts in long swings that the eye, and most tests, read as regimes.

# %%
figure("diagnosis/three_kinds")

# %% [markdown]
# ## The idea
#
# The remedy is to let the explanations compete. We fit one model that has room for all three kinds
# of change and for lasting persistence with no change at all. A step in the mean is then credited
# only with what persistence cannot explain, and a change in persistence only with what a step
# cannot explain. While those two are weighed, turbulent years count for less than calm ones, so a
# change in volatility passes for neither. The variance is examined last, in the shocks that remain,
# and it too has a rival: volatility that comes in clusters and always subsides again.
#
# In symbols, the series $y_t$ has a mean $\mu_t$ and follows
#
# $$
# (1 - \phi L)(1 - L)^d\,(y_t - \mu_t) = \sigma_t \varepsilon_t ,
# $$
#
# where $L$ takes the previous value, the shocks $\varepsilon_t$ have a variance of one, and
# $\sigma_t$ is their scale. The order $d$ measures long memory. At $d = 0$ a shock is soon
# forgotten, at $d = 1$ it lasts for ever, as in a random walk, and between them it fades slowly. We
# write I($d$) for such a series with $\phi = 0$. The root $\phi$ adds the short memory of an
# ordinary autoregression, and AR 0.5 is a series with $d = 0$ and $\phi = 0.5$. A change in the
# mean is a step in $\mu_t$, a change in persistence is a new $d$ and $\phi$, and a change in
# variance is a step in $\sigma_t$. Because $d$ and $\phi$ are hard to tell apart, we sum up a
# regime's persistence by the one $d$ that fits it best without $\phi$.
#
# The evidence for a change is a likelihood ratio, which says how much better the model fits with
# the change than without. For the mean and the persistence, each observation is weighted by a
# smooth estimate of $1/\sigma_t^2$, a very large shock is discounted, and the likelihood is averaged
# over $d$ and over the possible dates. Averaging charges a change for having been picked from many.
# For the variance, both sides of the ratio allow GARCH(1, 1), the standard model of clustered
# volatility. Up to three steps are tried together, since a shift that later reverses is invisible to
# a search for one. Changes of one kind must lie 15% of the sample from its ends and from each other.
#
# How much evidence is enough? We run the same calculation on simulated series that are as long as
# the user's and have no change, of the two kinds that we found most deceptive: I(0.4), whose swings
# imitate steps, and a random walk with GARCH shocks, which imitates the other two changes. The
# thresholds are set so that at most 5% of either kind produce a report of any sort. A p-value here
# therefore already allows for the search over three kinds and all dates, and it is larger than that
# of a test that was told what to look for. Between 0.025 and 0.15 we call a case borderline. The 90%
# interval for a date spans the dates that fit nearly as well as the best.
#
# ## How often it is right

# %%
say(f"""
    We tried the search on {replications("diagnosis/trials")} series of each of many kinds. Its
    constants were set on other draws of most of these kinds, before these were made. The standard is strict: a verdict is right only if it has the true
    number of changes of each kind. A single change falls at mid-sample, and the shocks have a
    standard deviation (s.d.) of one before it.

    Changes in variance are the easiest, because every observation speaks to them. A tripled
    standard deviation gets the right verdict in {rate("S.d. triples, AR 0.5")} of autoregressions
    and {rate("S.d. triples, random walk")} of random walks. A fall in $d$ from 0.8 to 0.2 does
    about as well, at {rate("d from 0.8 to 0.2")}, and it hardly matters if the volatility triples
    on the same date ({rate("d falls as s.d. triples")}). A shift of 1.5 in the mean is harder, at
    {rate("Shift of 1.5, AR 0.5")}, and that is the price of doubting, each time, whether the step
    is only a long swing. A shift of 3 that lasts for the middle third of the sample is found, with both of
    its ends, in {rate("Shift of 3 that reverses")}.
""")
figure("diagnosis/right_verdicts")

# %%
fractional = intervals.drop(index=["Root from 1 to 0.8", "Root from 0.8 to 1"])["coverage"]
say(f"""
    The promise on false reports holds in short and long samples alike. The highest rate in the
    table is {false_reports.max().max():.1%}. It can stray a little above 5% because the thresholds
    are themselves simulated, and because each cell has a Monte Carlo error of up to half a point.
""")
table(
    "diagnosis/false_reports",
    false_reports.rename_axis("Series"),
    formats=dict.fromkeys(false_reports, ".1%"),
)
say(f"""
    The intervals for a step in the mean, a step in variance or a change in $d$ hold the true date
    in {fractional.min():.0%} to {fractional.max():.0%} of series. Their widths carry a lesson of
    their own. A tripling of volatility is placed within about
    {intervals.loc["S.d. triples, AR 0.5", "width"]:.0f} observations, but even a large change in
    $d$ only within {intervals.loc["d from 0.8 to 0.2", "width"]:.0f}, which in quarterly data is
    the better part of a decade. Persistence is a property of long stretches, and a date for its
    change means little without an interval.
""")
table(
    "diagnosis/intervals",
    intervals.rename_axis("Change"),
    formats={"coverage": ".0%", "width": ".0f", "error of the date": ".0f"},
)

# %% [markdown]
# ## Where it is weak

# %%
say(f"""
    Silence is weak evidence of stability. With 100 observations the same shift of 1.5 is found in
    only {rate("Shift of 1.5, AR 0.5", nobs=100)} of series. The fall in $d$ is found in
    {rate("d from 0.8 to 0.2", nobs=100)}, and in {rate("d from 0.8 to 0.2", "false mean", 100)} a
    step in the mean is wrongly reported. Even with 250, the change that Kurozumi studies, between a
    unit root and a root of 0.8, is found in {rate("Root from 1 to 0.8")} when persistence falls and
    {rate("Root from 0.8 to 1")} when it rises. And two changes can hide each other. A step early in
    the sample makes the first regime look as persistent as a second that truly is, and the pair is
    then rightly named in only {rate("Shift of 3, then d rises")}. For these reasons a diagnosis
    that finds nothing goes on to say how large a change it could have missed.

    A trend is the most serious source of false steps. The procedure compares its best steps with a
    straight line, and if the line wins it warns and starts again with the line in the model. A
    trend that climbs by six standard deviations over the sample is nearly always recognised, and a
    false change is reported in {rate("Trend that rises by 6", "false")}. But a gentle climb and one
    step in the middle are much alike under noise, and the rate is
    {rate("Trend that rises by 3", "false")} for a climb of three and
    {rate("Trend that rises by 2", "false")} for a climb of two. Where a trend is plausible, ask for
    it with `trend="ct"`. A change in the slope of a trend is not in the model at all.

    The bound of 5% also rests on the model. Most of the departures that we tried cost little: false
    reports reach {rate("Random walk, t(5) shocks", "false")} in a random walk with heavy-tailed
    shocks, and {rate("I(0.4) with AR 0.3", "false")} when long and short memory are combined. Two
    cost more. Volatility that clusters almost for ever, as in daily financial returns, gives
    {rate("Near-integrated GARCH", "false")}, mostly as steps in variance. And short-run dynamics
    that one root cannot mimic matter more as the sample grows: a moving average with a coefficient
    of −0.4 gives {rate("MA −0.4", "false")} with 250 observations and
    {rate("MA −0.4", "false", 1000)} with 1,000. [The whole table](../tables/diagnosis/verdicts.csv)
    has every case. It measures the search alone, without the removal of seasons, outliers and steps
    near the ends that precedes it on a user's series.
""")

# %% [markdown]
# ## The real series

# %%
figure("diagnosis/real_changes")
if nile := change("The Nile", "mean"):
    say(f"""
        The annual flow of the Nile at Aswan, from 1871 to 1970, is the textbook case of a change
        point, usually placed in 1898; we take it from statsmodels, which credits Cobb (1978). It is
        also a textbook case of apparent long memory, which makes it a fair trial. The diagnosis reports the mean alone. It fell from
        {nile.before:,.0f} to {nile.after:,.0f} hundred million cubic metres after
        {when(nile.last_before)}, with an interval from {when(nile.earliest)} to
        {when(nile.latest)} ({p(nile.pvalue)}). Once the step is allowed for, $d$ is
        {regimes.set_index("series").loc["The Nile", "memory"]:.2f}, so almost no memory is left.
    """)

# %%
if (yen := change("Yen", "none")) and (logs := change("Yen, in logs", "variance")):
    say(f"""
        [Kurozumi](kurozumi.md) finds evidence of a change in the persistence of the yen's rate
        against the dollar, which the paper calls "not necessarily strong", and dates it to
        {when(printed["kurozumi2005", "7", "date", "mu"])}, the month of the Plaza Agreement. In the
        same series the diagnosis finds nothing ({p(yen.pvalue)}): the yen behaves throughout like
        a random walk whose monthly changes are somewhat correlated. That does not refute the paper, for
        this is the kind of change at which the diagnosis is weakest. It could have missed a move in
        $d$ of {undetected.loc["Yen", "move in d"]:.1f}, or a sudden step of
        {undetected.loc["Yen", "step in the mean"]:.0f} yen. In logarithms, where a shock is a
        percentage, there is one change, and it is in the variance. The shocks grew from
        {logs.before:.1%} to {logs.after:.1%} a month after {when(logs.last_before)}
        ({p(logs.pvalue)}). That is next to the earliest date searched, so the true one may be
        earlier.
    """)

# %%
paper = {
    row: printed["sibbertsen_kruse", "text-inflation", row, "d"] for row in ("before", "after")
}
quarterly, monthly = (
    change(name, "persistence") for name in ("US inflation", "US inflation, monthly")
)
if quarterly and monthly:
    early, late = (regimes[regimes["series"] == "US inflation, monthly"].iloc[at] for at in (0, -1))
    say(f"""
        [Sibbertsen and Kruse](sibbertsen_kruse.md) conclude that the persistence of quarterly US
        inflation fell in {when(printed["sibbertsen_kruse", "text-inflation", "full", "date"])},
        from $d$ = {float(paper["before"]):.2f} to {float(paper["after"]):.2f}, during the Volcker
        disinflation. In their sample the diagnosis leans the same way. Its best account is a fall
        from {quarterly.before:.2f} to {quarterly.after:.2f} after {when(quarterly.last_before)},
        with no step in the mean or the variance. But the evidence is borderline
        ({p(quarterly.pvalue)}), and the interval runs from {when(quarterly.earliest)} to
        {when(quarterly.latest)}. Monthly inflation from 1947 to 2022 has over four times as many
        observations, and there the change is clear ({p(monthly.pvalue)}) and falls after
        {when(monthly.last_before)}. The one-number summary moves little, from {monthly.before:.2f}
        to {monthly.after:.2f}, because long memory gave way to short: in the full model $d$ fell
        from {early["d"]:.2f} to {late["d"]:.2f} while $\\phi$ rose from ${early["root"]:.2f}$ to
        ${late["root"]:.2f}$.
    """)

# %%
rounding = read("diagnosis/colombian_rounding")
colombia, noisy = (change("Colombia, inflation", kind) for kind in ("mean", "variance"))
if colombia and noisy:
    say(f"""
        [Andreou](andreou.md) tests the logarithm of Colombia's twelve-month inflation for breaks in
        the mean. The slides' CUSUM test points to
        {when(printed["andreou", "inflation-cusum", "Colombia", "cusum_date"])} but rejects in only
        one of its four variants, while Bai and Perron's method finds three breaks. In that form of
        the series the diagnosis finds no step, and the form is the reason. Twelve-month rates
        overlap, so a sudden fall is spread over a year and looks like the drift of a very persistent
        series, a pattern that our model only approximates. From month to month, with the season
        removed, a step appears. Mean inflation fell from {colombia.before:.0f}% to
        {colombia.after:.0f}% a year after {when(colombia.last_before)} ({p(colombia.pvalue)}), with
        an interval from {when(colombia.earliest)} to {when(colombia.latest)}. A twelve-month rate
        would show such a fall about half a year late, which is where the slides find it. The
        diagnosis does warn that a steady downward trend would fit nearly as well.

        The other changes reported for Colombia, all in the late 1970s, are a warning about data.
        The price index is published to two decimals, and was then below 1. Rounding alone implies
        noise with a standard deviation of {rounding.loc["before", "rounding"]:.0f} percentage points
        up to {when(noisy.last_before)}, which is enough to account for the shocks of
        {noisy.before:.0f} that we estimate there. The diagnosis has found when the index became
        precise, and nothing about the economy.
    """)
if interbank := change("Mexico, interbank rate", "variance"):
    say(f"""
        Mexico is not in the slides, so its two series have no paper to be set against. No step
        in the mean is found in either, as both wander too much for one to stand out. The interbank rate's
        shocks shrank from {interbank.before:.2f} to {interbank.after:.2f} percentage points after
        {when(interbank.last_before)}, and at about that date the rate began to move in long, smooth
        runs, which counts as a rise in persistence. Mexico's inflation deserves the least weight
        here, because we have it only as a twelve-month rate. Until about 2000 it is so smooth that
        its summary $d$ stays at 1.4, the most that we allow. The change in 1985 is thus only a
        change in how that smoothness divides between $d$ and $\\phi$.
    """)

# %%
shown = applications.assign(
    kind=applications["kind"]
    + applications["status"].map({"borderline": " (borderline)"}).fillna(""),
    interval=(applications["earliest"] + " to " + applications["latest"]),
)
shown = shown[["series", "kind", "last_before", "interval", "before", "after", "pvalue"]]


def value(number):
    if number == 1.4:
        return "≥ 1.4"
    if number == -0.2:
        return "≤ −0.2"
    return f"{number:,.{0 if number > 100 else 1 if number > 5 else 2 if number > 0.1 else 3}f}"


digits = dict.fromkeys(("before", "after"), value)
headings = {"kind": "change", "last_before": "date", "interval": "90% interval"}
table("diagnosis/applications", shown.rename(columns=headings), formats=digits)

# %% [markdown]
# To diagnose a series of your own, call `tsbreaks.diagnose(y)` or run `tsbreaks diagnose FILE`; the
# [guide](../docs/guide.md) has the options. If you know beforehand which kind of change is at issue,
# a test built for it may see more, and [Which test should I use?](which_test.md) helps to choose one.
