from replication.core.settings import Settings
from replication.jobs.logs import log_to
from replication.papers.andreou.series_figures import save_series_figures

log_to(snakemake.log[0])
save_series_figures(Settings(snakemake.config))
