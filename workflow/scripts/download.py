import sys
from pathlib import Path

from replication.external.download import download_all
from replication.settings import Settings

report = download_all(Settings(snakemake.config).external)
Path(snakemake.log[0]).write_text(f"{report}\n", encoding="utf-8")
print(report)
if not (report.fetched or report.kept):
    sys.exit("No series could be fetched.")
