from replication.build import Build
from replication.logs import log_to
from replication.tabulating import save_tables

log_to(snakemake.log[0])
save_tables(Build(snakemake.config), snakemake.params.module)
