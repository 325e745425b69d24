# %% [markdown]
# # Iacone, Leybourne and Taylor: tables and claims

# %%
from replication.report.page import claims

claims("iacone")
