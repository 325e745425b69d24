from pathlib import Path

from replication.build import Build
from replication.logs import log_to
from replication.report.readme import fill_readme

log_to(snakemake.log[0])
fill_readme(Build(snakemake.config), Path("README.md"))
