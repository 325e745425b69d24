import json
from pathlib import Path

from replication.core import atomic
from replication.jobs.checks import checked_data
from replication.jobs.start import begin_job

begin_job(snakemake.log[0])
atomic.write(Path(snakemake.output[0]), json.dumps(checked_data(), indent=2))
