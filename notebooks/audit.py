# %% [markdown]
# # The audit
#
# Every number that the four papers print, beside ours. *Error* is the Monte Carlo error of our
# value, and $z$ is the gap over the error of both simulations. The [rules](../docs/audit.md) define
# each verdict.

# %%
from replication.report.page import audit_browser, link, table

link("audit")
audit_browser()

# %% [markdown]
# ## Replications

# %%
table("experiments")
