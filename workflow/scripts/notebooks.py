from replication.core.settings import Settings
from replication.jobs.logs import log_to
from replication.report.notebooks import render_all

log_to(snakemake.log[0])
render_all(Settings(snakemake.config))
