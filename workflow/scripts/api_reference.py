from pathlib import Path

from replication.core import atomic
from replication.jobs.logs import log_to
from replication.report.reference import api_reference

log_to(snakemake.log[0])
atomic.write(Path(snakemake.output[0]), api_reference())
