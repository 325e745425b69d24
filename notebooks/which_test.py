# %% [markdown]
# # Which test should I use?
#
# *Our addition; it is no part of the audit.*

# %%
from replication.report.page import figure, read, replications, say, table
from replication.studies.additions.constants import (
    CONSTANT,
    MEAN_SHIFTS,
    PERSISTENCE_CHANGES,
    UNCORRECTED_MOSUM,
)

rates, adjusted = read("additions/rejections"), read("additions/rejections_when_adjusted")
power, dating = read("additions/adjusted_power"), read("additions/dating_errors")
CONSTANT, SHIFTS, CHANGES = list(CONSTANT), list(MEAN_SHIFTS), list(PERSISTENCE_CHANGES)


def span(tests, processes, source=rates):
    chosen = source.loc[tests, processes].to_numpy()
    return " to ".join(dict.fromkeys(f"{end:.0%}" for end in (chosen.min(), chosen.max())))


def percents(name, shown, digits=0):
    table(name, shown.rename_axis("Test"), formats=dict.fromkeys(shown, f".{digits}%"))


say(f"""
    Start with [`tsbreaks.diagnose`](diagnosis.md), because no single test can say what kind of break a series has.
    A test of the mean that assumes short memory rejects in
    {span(["cusum", "bai_perron"], CHANGES)} of series in which only the persistence changed, and a
    test of stationarity rejects in {span(["persistence_ratio", "busetti_taylor"], SHIFTS)} of series
    in which only the mean did. Once the kind of break is settled, the choice is easier.
    `cusum_of_squares` and `gls_sup_wald` are the safest tests of persistence and of the mean, as they
    stay quiet on nearly every series that has no break. `kurozumi` is the best at finding a unit
    root that disappears. Each should be run with `adjust=True`, for the reasons of the
    [previous chapter](true_sizes.md).
""")

# %% [markdown]
# ## Why the choice matters
#
# Suppose that inflation is lower and steadier after a change of monetary regime. Perhaps the central
# bank chose a lower target, which is a shift in the mean. Perhaps it began to correct deviations
# faster, which is a fall in persistence. Or perhaps nothing changed, and a series with long memory
# has drifted down for a while, as such series do. The three stories have different lessons for policy,
# yet all three produce a long stretch above the overall mean and a long stretch below it, and that is
# what most tests respond to.
#
# Each paper tries its test on the kind of process for which it was built. A user does not know which
# kind is at hand, so we run every test on every kind. Five processes have no change: autoregressions
# with the roots 0.5 and 0.8, written AR 0.5 and AR 0.8, and three whose memory parameter $d$ is 0.2,
# 0.8 or 1, written I($d$). The last of them is a random walk. In four processes the persistence changes,
# as the root moves between 1 and 0.8 or $d$ moves between 0.8 and 0.2. In two the mean shifts, by 1.5
# standard deviations of the shocks. Each change comes at the middle of 250 observations, and the
# errors are Gaussian. The previous chapter lists each test's null hypothesis.
#
# ## What rejects when

# %%
figure("additions/confusions")
say(f"""
    An ideal test would be pale on the left, and dark only under its own kind of change. Over
    {replications("additions/comparison")} series of each kind, only `cusum_of_squares` and
    `martins_rodrigues` come close. Much of the dark on the left is no fault of the tests.
    The null hypothesis of `kurozumi` and `lksn` is a unit root throughout,
    so they are right to reject {span(["kurozumi", "lksn"], CONSTANT[:3])} of the stationary series.
    The error lies in reading such a rejection as a break. In the same way `cusum` and `bai_perron`
    assume short memory, and take the slow swings of long memory or a random walk for shifts in
    {span(["cusum", "bai_perron"], CONSTANT[2:])} of series.

    The two kinds of break also pass for each other. A shifted mean keeps a series on one side of its
    average for a long time, as persistence would, and that misleads `persistence_ratio` and
    `busetti_taylor`. `cusum_of_squares` compares the two ends of the sample, which a shift in the
    middle affects alike, and it rejects only {span(["cusum_of_squares"], SHIFTS)} of those series. In
    the other direction, a spell of high persistence carries the series away from its old level.
    Even `gls_sup_wald`, which allows for long memory but expects it to be constant, rejects
    {span(["gls_sup_wald"], CHANGES)} of the series whose persistence changed. The adjustment
    softens some of these confusions and removes none, as [the same rates with
    `adjust=True`](../tables/additions/rejections_when_adjusted.csv) show.
""")

# %% [markdown]
# ## Power at equal size
#
# A test that rejects too often looks powerful. To compare the tests fairly, we set each one's
# threshold so that it rejects exactly 5% of the matching series with no change. For a change in
# persistence, the match is the regime that the test's null describes; where the null covers both
# regimes, it is the harder of the two.

# %%
FALL, RISE, MEMORY = "root 1 to 0.8", "root 0.8 to 1", "d 0.8 to 0.2"
say(f"""
    Each test does best against the change that it was built for. A root of 0.8 is hard to tell from
    1, and a test that may assume a unit root has a great advantage over one that must estimate d:
    `kurozumi` finds the root's fall in {power.loc["kurozumi", FALL]:.0%} of series, and
    `cusum_of_squares` in {power.loc["cusum_of_squares", FALL]:.0%}. A rise to a unit root is better
    found by `lksn` ({power.loc["lksn", RISE]:.0%} against {power.loc["kurozumi", RISE]:.0%} for
    `kurozumi`). For a fall in d, `martins_rodrigues` has the most power of the tests that allow any
    d, with {power.loc["martins_rodrigues", MEMORY]:.0%} against
    {power.loc["cusum_of_squares", MEMORY]:.0%}. Among the tests of the mean, allowing for long memory
    has a price when the memory is in fact short. `cusum` finds
    {power.loc["cusum", SHIFTS[0]]:.0%} of the shifts in the autoregression, and `gls_sup_wald`
    {power.loc["gls_sup_wald", SHIFTS[0]]:.0%}.
""")
percents("additions/adjusted_power", power)

# %% [markdown]
# ## A clearer break should be easier to find
#
# That sounds too obvious to check, but it is the subject of [Andreou's paper](andreou.md). A test of
# the mean divides by an estimate of the series' variability. A large shift inflates that estimate,
# and can inflate it faster than the evidence grows.

# %%
growing = read("additions/growing_shifts")
uncorrected = growing.loc[f"{UNCORRECTED_MOSUM};default"]
corrected = growing.drop(uncorrected.name)
say(f"""
    The moving-sums test `mosum` has this fault even with Andreou's bound on the variance. With the
    variance taken about the overall mean, it finds a shift of 1.5 standard deviations in
    {uncorrected["1.5 s.d."]:.0%} of series, and one of 12 in {uncorrected["12 s.d."]:.0%}. The library
    therefore takes the variance about any steps that are clear. With that, the lowest power of any
    test of the mean against shifts of 5 to 1,000 standard deviations, adjusted or not, is
    {corrected.iloc[:, 2:].to_numpy().min():.0%}. The same inflation can stop `bai_perron` from counting past
    a regime that holds two more large breaks, so by default it looks beyond the first test that fails
    to reject.
""")
shown = growing[growing.index.str.endswith(";default")]
percents("additions/growing_shifts", shown.rename(lambda row: row.removesuffix(";default")))

# %% [markdown]
# ## Dating

# %%
say(f"""
    A shift in the mean shows in the very next observation, and `gls_sup_wald` typically dates it to
    within {dating.loc["gls_sup_wald", SHIFTS].max():.1%} of the sample. A change in persistence shows
    only as later shocks fade or fail to, so its date is less sure. The median error of
    `cusum_of_squares` is {span(["cusum_of_squares"], CHANGES, dating)} of the sample, and that of the
    two tests of stationarity is {span(["persistence_ratio", "busetti_taylor"], CHANGES, dating)}. In
    twenty years of monthly data, 5% of the sample is a year, which is too coarse to credit a change
    in persistence to one policy announcement.
""")
percents("additions/dating_errors", dating, 1)

# %% [markdown]
# ## A decision guide
#
# Begin with `tsbreaks.diagnose(y)`, or `tsbreaks diagnose FILE` on the command line. It fits changes
# in the mean, the persistence and the variance in one model, so that each must earn its place against
# the others, and it says which it found and when. Then turn to a single test when you have a definite
# hypothesis, or need a p-value from the literature. Run it with `adjust=True`, and read its warnings:
# an outlier or a break near the end of the sample needs your judgement, and no option deals with it.

# %%
say(f"""
    1. **Has the memory changed?** Use `cusum_of_squares`. Adjusted, it rejects at most
       {adjusted.loc["cusum_of_squares", CONSTANT].max():.0%} of the series with no change, and finds
       {span(["cusum_of_squares"], CHANGES[2:], adjusted)} of the changes in d. `martins_rodrigues`
       finds more of them ({span(["martins_rodrigues"], CHANGES[2:], adjusted)}), and the adjustment
       makes it a sound second opinion. It is the more easily upset by outliers, and it rejects
       {span(["martins_rodrigues"], SHIFTS, adjusted)} of the series with a shifted mean, against
       {span(["cusum_of_squares"], SHIFTS, adjusted)}.
    2. **Has a unit root come or gone?** Run `kurozumi` and `persistence_ratio` together, with `lksn`
       in place of `kurozumi` if you expect persistence to have risen. Their nulls are opposite, so only
       a rejection by both points to a change. A shift in the mean or constant long memory can make
       both reject too, which is why the diagnosis comes first.
    3. **Has the mean shifted?** Use `gls_sup_wald`. Adjusted, it rejects at most
       {adjusted.loc["gls_sup_wald", CONSTANT].max():.0%} of the series with no change, and finds
       {span(["gls_sup_wald"], SHIFTS, adjusted)} of the shifts. If the persistence changed as well,
       doubt a rejection here.
    4. **Is the memory surely short?** Then `cusum` has more power, and `bai_perron` counts and dates
       several shifts. The adjustment does not protect them from long memory: they still reject
       {span(["cusum", "bai_perron"], ["I(0.2)"], adjusted)} of series with d = 0.2.

    `tsbreaks run FILE --adjust` runs five of these tests at once: `cusum_of_squares`, `kurozumi`,
    `persistence_ratio`, `gls_sup_wald` and `cusum`.
""")
