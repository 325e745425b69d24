from replication.core.settings import Settings
from replication.external.holdings import Holdings
from replication.jobs.start import begin_job
from replication.papers.andreou.series import save_statistics

begin_job(snakemake.log[0])
settings = Settings(snakemake.config)
for name in Holdings(settings).present:
    save_statistics(settings, name)
