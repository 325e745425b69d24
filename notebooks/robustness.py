# %% [markdown]
# # Do the findings last?
#
# *Our addition; it is no part of the audit.*
#
# An application makes many small choices, and a finding may rest on them. We listed the defensible
# ones before running any, and show every combination. Each p-value is simulated for its own
# specification. The specifications share their data, so the shares below describe the choices; they
# are no test in themselves.
#
# ## The yen

# %%
from replication.report.page import figure, read, say, table

summary = read("additions/specification_summary")


def share(group, level):
    return f"{summary.loc[group, f'reject at {level}']:.0%}"


def choices_for(series):
    shown = summary[summary.index.str.startswith(series)]
    table("additions/specification_summary", shown.rename(lambda row: row.split(";")[1]), digits=2)


say(f"""
    On the paper's sample, {share("yen;sample paper", "10%")} of the specifications reject a unit
    root at 10%, and {share("yen;sample paper", "5%")} at 5%. On the sample extended to 2022,
    {share("yen;sample to 2022", "10%")} and {share("yen;sample to 2022", "5%")} do. Rejections come
    mostly from the exp and inf forms with no trend; with a trend, only {share("yen;trend ct", "10%")}
    reject at 10%. The date is firmer than the finding: the commonest one is
    {summary.loc["yen;sample paper", "commonest date"]} on the paper's sample, and
    {summary.loc["yen;sample to 2022", "commonest date"]} on the longer one.
""")
figure("additions/yen_specifications")
choices_for("yen")

# %% [markdown]
# ## US inflation
#
# The bandwidth is the power of $T$ that sets the number of frequencies in the estimate of $d$. The
# older vintage ends in 2004, so only the other two extend to 2022.

# %%
say(f"""
    On the paper's sample, {share("inflation;sample paper", "5%")} of the specifications find a fall
    in persistence at 5%, and {share("inflation;sample paper", "10%")} at 10%. Extended to 2022,
    {share("inflation;sample to 2022", "5%")} and {share("inflation;sample to 2022", "10%")} do. The
    statistic matters most. At 5%, the standardised one rejects in
    {share("inflation;statistic standardised", "5%")} of its specifications, and the plain one, which
    the paper prints, in {share("inflation;statistic plain", "5%")}.
""")
figure("additions/inflation_specifications")
choices_for("inflation")

# %% [markdown]
# ## The emerging markets
#
# We extend each series to 2021; India's stops at a gap. Inflation here is the twelve-month log
# change, because the slides' logarithm of inflation does not exist under deflation. Beside both
# bounds stands `self_normalized_sup_wald`, which allows for long memory, with its estimate of $d$.

# %%
extended = read("andreou/extended")
rejections = (extended.filter(like="p,") <= 0.05).sum()
say(f"""
    Of these {len(extended)} samples, c = 1.65 rejects in {rejections["p, c=1.65"]} at 5%, and the
    0.97 rule in {rejections["p, 0.97 rule"]}. So the slides' contrast lasts. But the test for long
    memory rejects in only {rejections["p, long memory"]}, and in {(extended["d"] >= 0.5).sum()} samples
    d is 0.5 or more, where none of the three is reliable. These series may be too persistent to tell
    a break from a long swing.
""")
table("andreou/extended")
