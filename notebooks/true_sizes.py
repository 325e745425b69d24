# %% [markdown]
# # Can I trust the p-value?
#
# *Our addition; it is no part of the audit.*
#
# The library simulates each p-value with Gaussian errors. Real errors have heavy tails,
# autocorrelation and changing variance. Here each test runs at its defaults on series that obey its
# null, so it should reject 5% of them.
#
# The null is a random walk for `kurozumi`, `lksn`, `cusum_of_squares` and `martins_rodrigues`, and
# the errors themselves for the rest. The GARCH(1, 1) has the coefficients 0.1 and 0.85. In the
# variance shift, the standard deviation triples at mid-sample. HLT is the variant of Harvey,
# Leybourne and Taylor.
#
# ## True sizes

# %%
from replication.report.markdown import pipe_table
from replication.report.page import read, replications, say, table
from replication.studies.additions.constants import BOOTSTRAP_REPLICATIONS, MODIFIED_RATIO

sizes = read("additions/true_sizes")
gaussian = sizes["Gaussian"]
outside = gaussian[~gaussian.between(0.03, 0.07)]
missed = ", ".join(f"`{row.replace(';', '` at ')} ({size:.1%})" for row, size in outside.items())
say(f"""
    With Gaussian errors, the sizes run from {gaussian.min():.1%} to {gaussian.max():.1%}.
    {f"Outside our aim of 3% to 7%: {missed}." if missed else "All meet our aim of 3% to 7%."}
    Each cell has {replications("additions/sizes")} series, and the Gaussian ones three times as
    many. The table after this one lists each failure.
""")
table("additions/true_sizes")

# %% [markdown]
# ## Where each test fails
#
# A test is listed if its size passes 8%, or falls below 2%, at any of the three lengths.

# %%
by_test = sizes.groupby(sizes.index.str.split(";").str[0], sort=False)
highest, lowest = by_test.max(), by_test.min()


def listed(row):
    return ", ".join(f"{errors} ({size:.0%})" for errors, size in row.items()) or "–"


rows = [
    [
        f"`{test}`",
        listed(highest.loc[test][lambda s: s > 0.08]),
        listed(lowest.loc[test][lambda s: s < 0.02]),
    ]
    for test in highest.index
]
say(pipe_table(["Test", "Rejects too often", "Rejects too seldom"], rows, [False] * 3))

# %% [markdown]
# ## The wild bootstrap
#
# A shift in variance is the worst case: most persistence tests take it for a change in persistence.
# With `bootstrap="wild"`, the null is simulated from the series' own shocks with random signs, which
# keeps their variance where it was.

# %%
wild = read("additions/wild_bootstrap")
default, mended = (wild.filter(like=way).to_numpy() for way in ("default", "wild"))
say(f"""
    By default the sizes reach {default.max():.0%}. With the bootstrap they run from
    {mended.min():.1%} to {mended.max():.1%}, over {replications("additions/wild")} series. To save
    time, each bootstrap has only {BOOTSTRAP_REPLICATIONS["kurozumi"]} draws, which leaves a 5% test's
    size intact; HLT's has {BOOTSTRAP_REPLICATIONS[MODIFIED_RATIO]}.
""")
table("additions/wild_bootstrap")
