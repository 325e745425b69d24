from pathlib import Path

from replication.logs import log_to
from replication.report.notebooks import render
from replication.settings import Settings

log_to(snakemake.log[0])
render(Settings(snakemake.config), Path(snakemake.input.source), *map(Path, snakemake.output))
