from replication.logs import log_to
from replication.report.notebooks import render_all
from replication.settings import Settings

log_to(snakemake.log[0])
render_all(Settings(snakemake.config))
