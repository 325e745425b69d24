# %% [markdown]
# # Kurozumi: a unit root that comes or goes
#
# Eiji Kurozumi (2005), *Detection of structural change in the long-run persistence in a univariate
# time series*.

# %%
import pandas as pd

from replication.report.page import figure, read, replications, say, score, table


def month(date):
    return pd.Period(date).strftime("%B %Y")


def signed(value):
    return f"{float(value):.2f}".replace("-", "−")


yen, robustness = read("kurozumi/table_7"), read("kurozumi/robustness")
p, own = robustness["pvalue"], robustness.iloc[0]
audit = read("audit").query("paper == 'kurozumi2005'")
say(f"""
    The paper's tests work as it says they do. {score("kurozumi")}, and with them its advice to use
    the version of the test that estimates a separate mean for each regime. We also find its break
    in the yen, in {month(own["date"])}, the month of the Plaza Agreement. Kurozumi says only that
    this result "weakly implies" a change in persistence, and that is the right reading: the p-value
    is {own["pvalue"]:.2f}, and between {p["Adjusted for changing variance"]:.2f} and
    {p["Wild bootstrap"]:.2f} once the variance is allowed to change. His strongest evidence that
    the yen became stationary does not replicate as described. It seems to come from another test
    than the one he names, and it rests on the dollar's fall in the months after the Agreement.
""")

# %% [markdown]
# ## Why it matters
#
# If an exchange rate has a unit root, every shock to it is permanent, and the best forecast of its
# distant level is close to today's. If it is stationary, shocks fade and the rate is drawn back to
# a mean. Which of the two holds need not be a constant of nature. In September 1985 the finance
# ministers of the Group of Five agreed at the Plaza Hotel in New York to bring the dollar down, and
# a currency that governments steer may behave differently from one that they leave alone.
#
# The obvious way to find out is to split the sample and test each half for a unit root. But a
# researcher who chooses the split after looking at the data will find a stationary stretch too
# often, since even a random walk has some. Kurozumi builds one test for the whole sample, whose
# critical values allow for that search.
#
# ## The idea of the test
#
# A Dickey-Fuller regression asks whether a series' level predicts its next change. For a random
# walk it does not, and the regression line is nearly flat. For a stationary series a high level is
# followed by a fall, and the line slopes down. Kurozumi fits one such line before a candidate
# break and another after it, and rejects a unit root if the two together slope down too steeply.

# %%
figure("kurozumi/idea")

# %% [markdown]
# In the model, a series $y_t$ of $T$ observations is a constant $\mu_0$, perhaps a trend
# $\mu_1 t$, and a deviation $x_t$ from them:
#
# $$
# y_t = \mu_0 + \mu_1 t + x_t, \qquad (1 - \alpha_t L) \psi(L) x_t = u_t .
# $$
#
# Here $L$ is the lag operator, $\psi(L)$ holds the short-run dynamics, and the shocks $u_t$ are
# independent with a constant variance. The root $\alpha_t$ measures persistence. Under the null it
# is 1 throughout. Under the alternative it is $\alpha_1$ before the break and $\alpha_2$ after it,
# and one of the two is below 1: persistence *falls* if that is $\alpha_2$, and *rises* if it is
# $\alpha_1$.
#
# The test subtracts the first observation from the series, or with a trend the line from the first
# to the last, and calls the result $\tilde x_t$. It then fits
#
# $$
# \Delta \tilde x_t = c_i + \rho_i \tilde x_{t-1} + \sum_{j=1}^{p} \phi_j \Delta \tilde x_{t-j} + e_t ,
# $$
#
# where $i$ is 1 before the break and 2 after it, and the $p$ lagged changes absorb the short-run
# dynamics. The statistic is $t_1 + t_2$, the sum of the t-ratios of the slopes $\rho_1$ and
# $\rho_2$. Without the intercepts $c_i$ this is the plain Lagrange multiplier (LM) test, and with
# them it is the *demeaned* one. Each has a *quasi-differenced* (QD) variant, which estimates the
# trend by generalised least squares (GLS), as Elliott, Rothenberg and Stock (1996) do. When the
# date is unknown, the test tries every date in the middle 60% of the sample and takes one of three
# summaries:
#
# $$
# \mathrm{inf} = \min (t_1 + t_2), \qquad
# \mathrm{avg} = \mathrm{mean} (t_1^2 + t_2^2), \qquad
# \mathrm{exp} = \log \mathrm{mean} \exp (t_1^2 + t_2^2) .
# $$
#
# The estimated break is the date with the smallest $t_1 + t_2$. As the paper points out, a series
# that is stationary throughout makes the test reject too, so a rejection is evidence against a
# unit root and not yet proof of a break. In the library the test is `tsbreaks.kurozumi`, whose
# default is the demeaned exp form that he recommends.
#
# ## Why the demeaned test is the one to use
#
# Theory favours the plain test. To compare tests in large samples, the paper sets the stationary
# regime's root to $1 - \theta^{\ast}/n$, where $n$ is that regime's length, so that a larger
# $\theta^{\ast}$ means a faster return to the mean. With no trend the plain test is then the more
# powerful in both directions, as it has two parameters fewer to estimate. A fall in persistence is
# mostly easier to find than a rise. Kurozumi's explanation is that a random walk which turns
# stationary snaps back to its mean, whereas a series that turns into a random walk leaves its mean
# slowly.

# %%
figure("kurozumi/figure_2")

# %%
example, plain, demeaned = "T=200;alpha1=1;alpha2=0.8", "lambda=0.5;LM_mu", "lambda=0.5;LMd_mu"
known = read("kurozumi/table_2").loc[example]
from_mean = read("kurozumi/rejected_table_2").loc[f"no_burn_in;{example}"]
say(f"""
    In samples of a realistic length the ranking reverses, and the reason is the first observation.
    The plain test treats it as the mean to which the series will return. In the paper's
    simulations the series has already run for 100 periods when the sample begins, so a random walk
    has usually strayed far from that mean. When its root falls to 0.8 in the middle of 200
    observations, the plain test notices in {known[plain]:.0%} of samples and the demeaned test in
    {known[demeaned]:.0%}. If we start the same series at its mean, the plain test's power is
    {from_mean[plain]:.0%}. The paper's own experiment with the initial value makes the same point,
    and no user knows whether a sample began near its mean.

    In the figures below the lines are ours, from {replications("kurozumi/finite")} simulated series
    at each point, and the markers are the paper's, from 1,000. The middle of each panel is the
    null. The rejection rate there is the test's size, which should be 5%.
""")
figure("kurozumi/known_break_rates")
figure("kurozumi/initial_value_rates")

# %%
null = "T=200;alpha1=1;alpha2=1"
trending = read("kurozumi/table_3").loc[null]
say(f"""
    A trend lowers the demeaned test's power but leaves the advice as it was. Quasi-differencing,
    which helps ordinary unit-root tests, is of little use here. The plain QD test seems to do well
    against a rise in persistence only until one sees that it also rejects a true null in
    {trending["lambda=0.5;LM_qd"]:.0%} of samples with 200 observations and a break in the middle.
    The demeaned LM test does so in {trending["lambda=0.5;LMd_tau"]:.0%}.
""")
figure("kurozumi/trending_rates")

# %%
unknown, dynamics = read("kurozumi/table_5"), read("kurozumi/psi_powers").loc["exp-LMd_mu"]
say(f"""
    Not knowing the date costs less than one might fear: in the example above, the exp form still
    has a power of {unknown.loc[example, "exp-LMd_mu"]:.0%}. It is dominated by the date that fits
    best, while the avg form dilutes that date with all the others. The paper compares its forms
    with the test of Leybourne, Kim, Smith and Newbold (2003), LKSN for short, which searches for a
    single stationary stretch at either end of the sample. LKSN is better at finding a large rise
    in persistence, but with no trend and 100 observations it rejects a true null in
    {unknown.loc["T=100;alpha1=1;alpha2=1", "LKSN_mu"]:.0%} of samples. Rises are hardest to find
    when the changes are themselves autocorrelated. Against a root that rises from 0.8 to 1 in 200
    observations, a short-run coefficient of 0.8 cuts the exp form's power from
    {dynamics["psi=0"]:.0%} to {dynamics["psi=0.8"]:.0%}.
""")
figure("kurozumi/unknown_break_rates")

# %% [markdown]
# ## The yen and the Plaza Agreement

# %%
say(f"""
    Kurozumi applies the demeaned exp test to the monthly yen/dollar rate from January 1974 to June
    2001. With the monthly average in levels, his rule for the lag order picks the order that he
    reports, and we find both of his dates: {month(yen.loc["date", "mu"])} with no trend and
    {month(yen.loc["date", "tau"])} with one. With no trend our statistic is {own["statistic"]:.2f},
    close to his, and like his it passes the 10% critical value but not the 5% one.

    He supports it with two families of tests that start from the opposite null, stationarity
    throughout. K, from Leybourne and Taylor (2004), is the ratio of how far the series wanders in
    one regime to how far it wanders in the other. BT, from Busetti and Taylor (2004), sets the
    wandering in one regime against the series' long-run variance. With no trend, four of
    their six versions reject, for him and for us. That shows less than it seems to, since a series
    with a unit root throughout can make them reject as well.
""")
figure("kurozumi/figure_3")

# %%
nearby = p["In logs":"The inf form"]
say(f"""
    How much does the finding depend on his choices? The table starts from his test and changes one
    thing at a time, with each p-value simulated for its own row. Logs, other lag orders, a wider
    search for the date and the inf form leave the p-value between {nearby.min():.2f} and
    {nearby.max():.2f}, so he did not pick a lucky specification. The avg form finds nothing, but it
    is usually the weakest of the three against a fall in persistence. Nor is there a rejection with
    a trend, which the paper itself reports. The date stays in 1985 throughout.
""")
shown = robustness[["statistic", "pvalue", "date"]].rename(columns={"date": "break after"})
table("kurozumi/robustness", shown, formats={"statistic": ".2f", "break after": month})

# %%
variance = read("kurozumi/variance_tests")
in_yen, in_percent = variance.loc["yen;absolute"], variance.loc["percent;absolute"]
say(f"""
    The more serious threat is a change in variance, which the model rules out and which can make
    this test reject a true unit root. The variance did change. The standard deviation of the
    monthly change is {in_yen["s.d. before"]:.1f} yen up to {month(in_yen["date"])} and
    {in_yen["s.d. after"]:.1f} yen afterwards, and a test for a break in the mean absolute change
    rejects clearly. That drop reflects the lower level of the rate. In percent the changes seem
    rather to have grown, from {in_percent["s.d. before"]:.1f}% to {in_percent["s.d. after"]:.1f}%
    after {month(in_percent["date"])}, although the same test gives only
    p = {in_percent["pvalue"]:.2f}.

    There are two ways to allow for a changing variance. The wild bootstrap simulates the null by
    giving the yen's own changes random signs, which keeps their size at each date, and it raises
    the p-value to {p["Wild bootstrap"]:.2f}. The library's `adjust=True` rescales the shocks to a
    constant variance before testing, and gives
    {p["Adjusted for changing variance"]:.2f}. In logs, where the variance changes less, the two
    nearly agree, at {p["In logs, wild bootstrap"]:.3f} and {p["In logs, adjusted"]:.3f}.
    On his sample, then,
    the evidence is at best on the edge of the 10% level. The years since have been kinder to him.
    On the sample extended to {month(robustness.loc["The sample extended", "sample ends"])} his test
    gives p = {p["The sample extended"]:.3f}, which the two corrections raise to
    {p["Extended, wild bootstrap"]:.2f} and {p["Extended, adjusted"]:.2f}. The
    [diagnosis](diagnosis.md) asks of the same series whether its mean, its persistence or its
    variance changed.
""")

# %% [markdown]
# ## What does not replicate

# %%
adf, starts = read("kurozumi/adf_readings"), read("kurozumi/later_starts")
printed = audit.set_index(["row", "column"]).query("table == '7'")["published"]
names = {
    ("first", "mu"): "No trend, before the break",
    ("last", "mu"): "No trend, after the break",
    ("first", "tau"): "Trend, before the break",
    ("last", "tau"): "Trend, after the break",
}
adf.insert(0, "printed", [float(printed[f"ADFGLS_{part}", case]) for part, case in names])
after = adf.loc["last;mu"]
say(f"""
    To learn which regime is stationary, Kurozumi splits the sample at the break and reports "the
    ADF-GLS test" on each part: the augmented Dickey-Fuller (ADF) test on a series whose mean or
    trend was removed by GLS. After the break he prints {signed(after["printed"])}, a rejection at
    1%. The textbook test gives {signed(after["GLS"])}, which is nowhere near one. The first
    observation is again the reason. GLS takes the mean almost entirely from the start of the
    sample, and this sample starts {after["first residual in s.d."]:.1f} standard deviations above
    its average, at a level to which the yen never returns.

    If we remove the mean or trend by ordinary least squares (OLS), and set the changes before each
    subsample to zero, we come within {(adf["OLS reading"] - adf["printed"]).abs().max():.3f} of
    all four printed statistics. That is probably what was computed. It is not proven, for this
    reading is the best of about 134,000 that we searched.
""")
shown = adf[["printed", "GLS", "OLS reading", "p-value", "wild p-value"]].set_axis(
    list(names.values())
)
table("kurozumi/adf_readings", shown.rename_axis("Subsample"), digits=2)

# %%
first, later = starts.iloc[0], starts.iloc[9]
say(f"""
    If so, his conclusion loses little by the change of name. Judged against random walks that are
    split in the same way, the statistic after the break has p = {after["p-value"]:.2f}, or
    {after["wild p-value"]:.2f} with the wild bootstrap. The one before the break, which he marks as
    significant at 10%, has p = {adf.loc["first;mu", "p-value"]:.2f}. That is the pattern of a fall
    in persistence, but it rests on one episode. Between {month(first.name)} and
    {month(later.name)} the dollar fell from {first["yen"]:.0f} to {later["yen"]:.0f} yen. The
    ordinary ADF statistic is {signed(first["ADF"])} if the subsample starts in the first of those
    months and {signed(later["ADF"])} if it starts in the second, against a 5% value of
    {signed(later["ADF 5% value"])}, and later starts hardly ever reach that value. His model reads
    the fall as a return to the mean. A one-off realignment of a rate that remained a random walk
    would look much the same, and one episode cannot tell them apart. His own summary, that the
    evidence for a change "is not necessarily strong", stands.
""")
figure("kurozumi/first_month")

# %%
gaps = read("kurozumi/envelope_gaps")["largest shortfall"]
differing = audit.dropna(subset="z").query("verdict == 'differs'")
repeated = not differing.query("row == 'LMd_tau' and column == 'psi=0'").empty
twice = ", if we count twice a 0.426 that the paper prints twice" if repeated else ""
leaning = read("table_means").set_index(["paper", "table"]).loc["kurozumi2005", "1a"]
say(f"""
    The second difference concerns the QD tests, which need a guess at θ\\* for each regime. The paper
    says that "the power attains its maximum" when the guess is right. That maximum traces a curve,
    the power envelope, and he chooses his guesses so that the test is "tangent" to it where power
    is 50%. We cannot make both statements true at once. If the other regime's guess stays at the
    paper's value, the curves do meet at 50%, but the envelope falls as much as
    {gaps["one true"]:.3f} below the test at equal size. If that guess too is right, the shortfall is
    at most {gaps["both true"]:.3f}, but the envelope passes far above three of the four points of
    tangency. Little hangs on this. The paper concedes that a "more favourable" value may exist,
    and it recommends the demeaned LM test in any case.

    Finally, {len(differing)} simulated numbers lie more than three standard errors from ours{twice}.
    One is probably a misprint, and none changes the advice. They are not independent accidents,
    since a table's cells share their random draws: in the main table of critical values,
    {leaning["positive"]:.0f} of the {leaning["cells"]:.0f} gaps have the same sign.
    The [appendix](kurozumi_appendix.md) draws the envelopes, says which gaps recur at a second
    seed, and gives every table and the verdict on each of the paper's claims. The
    [errata](errata.md) list its misprints and the choices that it leaves open.
""")
