from replication.core.settings import Settings
from replication.jobs.start import begin_job
from replication.report.site import build_site

begin_job(snakemake.log[0])
build_site(Settings(snakemake.config))
