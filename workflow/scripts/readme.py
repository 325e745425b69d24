from pathlib import Path

from replication.core.results import Results
from replication.core.settings import Settings
from replication.jobs.logs import log_to
from replication.report.readme import fill_readme

log_to(snakemake.log[0])
fill_readme(Results(Settings(snakemake.config)), Path("README.md"))
