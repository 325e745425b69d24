from replication.core.settings import Settings
from replication.jobs.start import begin_job
from replication.papers.andreou.series_figures import save_series_figures

begin_job(snakemake.log[0])
save_series_figures(Settings(snakemake.config))
