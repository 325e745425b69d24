from replication.core.settings import Settings
from replication.external.holdings import Holdings
from replication.jobs.logs import log_to
from replication.papers.andreou.series import save_statistics

log_to(snakemake.log[0])
settings = Settings(snakemake.config)
for name in Holdings(settings).present:
    save_statistics(settings, name)
