# %% [markdown]
# # Kurozumi: tables and claims

# %%
from replication.report.page import claims

claims("kurozumi")
