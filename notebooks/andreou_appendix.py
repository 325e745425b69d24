# %% [markdown]
# # Andreou: tables and claims

# %%
from replication.report.page import claims

claims("andreou")
