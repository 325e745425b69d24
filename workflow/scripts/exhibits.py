from replication.core.settings import Settings
from replication.jobs.exhibits import make_exhibits
from replication.jobs.start import begin_job

begin_job(snakemake.log[0])
make_exhibits(Settings(snakemake.config), snakemake.rule, snakemake.input)
