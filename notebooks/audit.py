# %% [markdown]
# # The audit

# %%
from replication.papers import AUTHORS
from replication.report.audit_page import title_of
from replication.report.page import audit_browser, read, say, table

total = read("summary").loc["all"]
say(f"""
    The four papers print {total["cells"]:,} numbers, and we set each beside our own. This page opens
    on the {total["differs"]:,} that differ, gathered under a note that gives the cause or says that
    we found none. A simulated number differs if its $z$, the gap over the Monte Carlo error of both
    simulations, lies beyond ±3. An estimate from data differs unless it equals the printed one, or is
    close to it and has the same stars, which mark a test's rejection. The
    [rules](../docs/audit.md) define each verdict, and were fixed before the runs.
""")

# %% [markdown]
# ## What differs

# %%
audit_browser()

# %% [markdown]
# ## The cells of a table share their draws
#
# A count of cells overstates the evidence, whether for a paper or against it. A simulation study
# commonly runs several tests, at several levels, on the same simulated series, and so do we. If those
# series happen to reject a little too often, a whole row or table leans the same way. Its cells then
# pass ±3 together or not at all, and hundreds of cells amount to far fewer independent checks.
#
# The next table shows that lean. If the cells were independent and the two simulations had the same
# design, the mean $z$ would be near zero. A mean well away from zero can come from shared draws as
# well as from a small difference in design, and this table alone cannot tell the two apart. A gap
# that lies within the rounding of the printed value has a $z$ of zero, so fewer than half of the
# cells need be positive.

# %%
means = read("table_means")
means = means.assign(paper=means["paper"].map(AUTHORS), table=means["table"].map(title_of))
means = means.rename(columns={"positive": "cells with z > 0", "beyond 3": "cells beyond ±3"})
table("table_means", means.set_index(["paper", "table"]), digits=2)

# %% [markdown]
# ## Replications
#
# Our side of each Monte Carlo error follows from the number of series that we simulated.

# %%
experiments = read("experiments")
experiments.index = experiments.index.str.split("/", expand=True).rename(["chapter", "experiment"])
table("experiments", experiments)
