from replication.logs import log_to
from replication.report.site import build_site
from replication.settings import Settings

log_to(snakemake.log[0])
build_site(Settings(snakemake.config))
