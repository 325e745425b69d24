from pathlib import Path

from replication.andreou.series import save_statistics
from replication.build import Build
from replication.logs import log_to

log_to(snakemake.log[0])
save_statistics(Build(snakemake.config), snakemake.wildcards.name, Path(snakemake.output[0]))
