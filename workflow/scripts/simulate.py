from pathlib import Path

from replication.core.settings import Settings
from replication.jobs.simulations import draw_parts
from replication.jobs.start import begin_job

begin_job(snakemake.log[0])
draw_parts(Settings(snakemake.config), snakemake.params.parts, Path(snakemake.output[0]))
