from replication.core.settings import Settings
from replication.jobs.exhibits import make_exhibits
from replication.jobs.logs import log_to

log_to(snakemake.log[0])
make_exhibits(Settings(snakemake.config), snakemake.rule, snakemake.input)
