from replication.core.settings import Settings
from replication.jobs.simulations import run_part
from replication.jobs.start import begin_job

begin_job(snakemake.log[0])
module, job = snakemake.params.simulation["module"], snakemake.wildcards
run_part(Settings(snakemake.config), module, job.chapter, job.experiment, int(job.part))
