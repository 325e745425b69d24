# %% [markdown]
# # Do the findings last?
#
# *Our addition; it is no part of the audit.*

# %%
from replication.report.page import figure, read, say, table

threats = read("overview/threats")
own, wild, adjusted = (threats[column] for column in threats)
yen, inflation = threats.index[:2]
imf = threats.index[threats.index.str.contains("IMF") & (own <= 0.05)]
say(f"""
    A number can be reproduced exactly and still not bear the conclusion that is placed on it. Each
    paper's chapter therefore starts from its authors' own test and changes one thing at a time. This
    one sets the three applications side by side, and two things stand out. A changing variance, the
    most obvious threat to tests of this kind, overturns no rejection at 5%, although it weakens the
    evidence on the yen, which was slight to begin with. A fuller adjustment, which also takes out
    the short-run dynamics, matters much more. It raises the p-value for US inflation from
    {own[inflation]:.3f} to {adjusted[inflation]:.3f}, and of the {len(imf)} emerging-market series
    in which Andreou's test finds a break on our copy of her data, it leaves
    {(adjusted[imf] <= 0.05).sum()} significant.
""")

# %% [markdown]
# ## Two threats that all three applications share
#
# A p-value says how unusual a statistic would be if nothing had changed, and so it depends on what
# “nothing” is taken to look like. The papers' critical values take it to be a series whose shocks
# have the same variance throughout. Few economic series oblige. When the dollar halves in price,
# the same percentage move is half as many yen, and high inflation is more volatile than low
# inflation. A test that compares one part of a sample with another can mistake that difference for
# the one that it is looking for.
#
# We use two remedies, which [Can I trust the p-value?](true_sizes.md) explains and tests. The *wild
# bootstrap* keeps the authors' statistic, and compares it with artificial series that have the same
# path of variance as the real one. The *adjustment* changes the series instead. It rescales each
# shock to a common size and, for most tests, filters out the correlation between neighbouring
# observations, before the authors' test runs as usual.

# %%
figure("overview/pvalues")
say(f"""
    For the yen, Kurozumi's test gives p = {own[yen]:.2f}, and he says only that this weakly implies
    a change. The adjustment gives {adjusted[yen]:.2f} and the bootstrap {wild[yen]:.2f}, so the
    evidence is as weak as he says, or weaker. The fall in the persistence of US inflation hardly
    notices the bootstrap, which gives {wild[inflation]:.3f}. Its weak point is the estimate of
    memory on which the critical value depends, and which moves when short-run dynamics are treated
    differently.

    The emerging-market series move furthest, and that needs care. They are so persistent that a
    filter which removes their dynamics also removes much of a slow change in level. An adjusted test
    that fails to reject therefore does not show that Korea's or Thailand's interest rates were
    unchanged by the Asian crisis. It shows that one series, taken alone, cannot tell such a change
    from a long swing. Nor does the adjustment only weaken the evidence: for Mexico's inflation,
    which we added, the p-value goes from {own["Mexico, inflation (OECD)"]:.2f} to
    {adjusted["Mexico, inflation (OECD)"]:.3f}.
""")

# %% [markdown]
# ## What the later years add

# %%
extended = read("andreou/extended")
longer = read("kurozumi/robustness").loc["The sample extended", "pvalue"]
corrected = read("kurozumi/robustness")["pvalue"].filter(like="Extended,")
revised = read("sibbertsen_kruse/robustness")["pvalue"].filter(like="extended").iloc[0]
rejections = (extended.filter(like="p,") <= 0.05).sum()
say(f"""
    The fairest test of a finding is the data that came after it, and those have been kind to the
    authors. With the yen's sample extended to 2022, the p-value falls to {longer:.3f}, or to between
    {corrected.min():.2f} and {corrected.max():.2f} when the variance is allowed to change. For US
    inflation it falls to {revised:.3f}.

    The table does the same for the emerging markets, with each series once to 2006 and once to 2021;
    India's stops at a gap. Inflation is here the twelve-month log change in prices, because the
    slides' logarithm of inflation does not exist when prices fall. Andreou's bound, c = 1.65, rejects
    a constant mean in {rejections["p, c=1.65"]} of these {len(extended)} samples, and the 0.97 rule
    that it replaces in {rejections["p, 0.97 rule"]}, so her contrast between them lasts. But Shao's
    (2011) test, which allows for long memory, rejects in only {rejections["p, long memory"]}. The
    last column shows why none of the three is decisive. It estimates the memory d, and in
    {(extended["d"] >= 0.5).sum()} samples that is 0.5 or more, the range in which a series has no
    stable mean to test.
""")
table("andreou/extended")

# %% [markdown]
# Changing one thing at a time can miss a combination of choices that matters. An
# [appendix](specifications.md) therefore shows the yen and US inflation under every combination,
# and says why a count of its rejections would be no fair verdict.
