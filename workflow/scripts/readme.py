from pathlib import Path

from replication.core.results import Results
from replication.core.settings import Settings
from replication.jobs.start import begin_job
from replication.report.readme import fill_readme

begin_job(snakemake.log[0])
fill_readme(Results(Settings(snakemake.config)), Path("README.md"))
