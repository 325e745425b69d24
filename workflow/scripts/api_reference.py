from pathlib import Path

from replication.core import atomic
from replication.jobs.start import begin_job
from replication.report.reference import api_reference

begin_job(snakemake.log[0])
atomic.write(Path(snakemake.output[0]), api_reference())
