from replication.core.settings import Settings
from replication.jobs.start import begin_job
from replication.report.notebooks import render_all

begin_job(snakemake.log[0])
render_all(Settings(snakemake.config))
