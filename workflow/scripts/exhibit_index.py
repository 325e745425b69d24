from pathlib import Path

from replication.core import atomic
from replication.jobs.logs import log_to
from replication.report.exhibits import index_page

log_to(snakemake.log[0])
atomic.write(Path(snakemake.output[0]), index_page())
