from replication.core.settings import Settings
from replication.jobs.logs import log_to
from replication.report.site import build_site

log_to(snakemake.log[0])
build_site(Settings(snakemake.config))
