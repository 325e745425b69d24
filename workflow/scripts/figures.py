from replication.build import Build
from replication.drawing import save_figures
from replication.logs import log_to

log_to(snakemake.log[0])
save_figures(Build(snakemake.config), snakemake.params.module)
