# %% [markdown]
# # Four papers on breaks in persistence and in the mean, replicated
#
# Has an exchange rate stopped wandering? Has inflation become less persistent? Did an interest rate
# move to a new level? Each question asks for a test of a break at an unknown date. We rebuilt four
# papers that propose such tests, and set every number that they print beside our own.
#
# ## The verdict

# %%
from replication.report.findings import headline, verdicts
from replication.report.page import figure, read, say, table

say(f"{headline(read)}\n\n{verdicts(read, '')}")

# %% [markdown]
# ## The evidence
#
# Two simulations of the same design never agree exactly, since each has its own random draws. We
# divide each gap by the error that both together would have, and call the result $z$. A number is
# *reproduced* if $|z| \le 3$. The [rules](../docs/audit.md) were fixed before the runs.

# %%
figure("printed_and_replicated")

# %%
z = read("audit")["z"].dropna()
figure("z_scores")
say(f"""
    The z-scores have a standard deviation of {z.std():.2f}, and {(z.abs() > 3).sum()} of {len(z):,}
    lie beyond ±3. Chance alone puts a few in a thousand there. The spike at zero holds the cells
    whose gap vanishes once we allow for the printed rounding, most of them rates of 0% or 100%.
""")

# %%
table(
    "summary",
    read("summary")
    .rename(index={"kurozumi2005": "kurozumi", "iacone2017": "iacone"})
    .T.rename_axis("row"),
)

# %% [markdown]
# One caution applies throughout. The papers leave many details open, and we chose among the readings
# by how well they fit the printed numbers. A match therefore shows that *some* reasonable reading
# gives those numbers. The [errata](errata.md) list each choice, with the evidence against the
# alternatives.
#
# ## Where to go next
#
# - To check one number, search the [audit](audit.md).
# - To test a series of your own, read [Which test should I use?](which_test.md) and the
#   [guide](../docs/guide.md). [True sizes](true_sizes.md) shows when a p-value misleads.
# - To see how much the applications depend on choices, read [Do the findings last?](robustness.md)
