import json
from pathlib import Path

from replication import atomic
from replication.logs import log_to
from replication.settings import checked_data

log_to(snakemake.log[0])
atomic.write(Path(snakemake.output[0]), json.dumps(checked_data(), indent=2))
