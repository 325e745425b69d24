from pathlib import Path

from replication.andreou.series_figures import save_series_figure
from replication.build import Build
from replication.logs import log_to

log_to(snakemake.log[0])
save_series_figure(Build(snakemake.config), snakemake.wildcards.kind, Path(snakemake.output[0]))
