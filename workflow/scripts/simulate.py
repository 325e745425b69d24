from replication.experiments import run_part
from replication.logs import log_to
from replication.settings import Settings

log_to(snakemake.log[0])
chapter, job = snakemake.params.simulation["chapter"], snakemake.wildcards
run_part(Settings(snakemake.config), chapter, job.experiment, int(job.part))
