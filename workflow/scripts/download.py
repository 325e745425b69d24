import sys
from pathlib import Path

from replication.core.settings import Settings
from replication.external.download import download_all
from replication.external.holdings import Holdings

report = download_all(Holdings(Settings(snakemake.config)).folder)
Path(snakemake.log[0]).write_text(f"{report}\n", encoding="utf-8")
print(report)
if not (report.fetched or report.kept):
    sys.exit("No series could be fetched.")
