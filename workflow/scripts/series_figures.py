from replication.andreou.series_figures import save_series_figures
from replication.build import Build
from replication.logs import log_to

log_to(snakemake.log[0])
save_series_figures(Build(snakemake.config))
