from replication.core.settings import Settings
from replication.jobs.logs import log_to
from replication.jobs.simulations import run_part

log_to(snakemake.log[0])
module, job = snakemake.params.simulation["module"], snakemake.wildcards
run_part(Settings(snakemake.config), module, job.chapter, job.experiment, int(job.part))
