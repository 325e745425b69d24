# %% [markdown]
# # Sibbertsen and Kruse: tables and claims

# %%
from replication.report.page import claims

claims("sibbertsen_kruse")
