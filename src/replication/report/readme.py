"""The parts of the README that the build fills in, between their marks."""

import re
from pathlib import Path

from replication.core import atomic
from replication.core.results import Results
from replication.report.exhibits import exhibits, links
from replication.report.findings import headline, verdicts
from replication.report.markdown import escaped, pipe_table


def fill_readme(results: Results, path: Path) -> None:
    findings = f"{headline(results.table)}\n\n{verdicts(results.table, 'notebooks/rendered/')}"
    rows = ([escaped(each.caption), links(each, "")] for each in exhibits().values())
    index = pipe_table(["Exhibit", "Files, rule and code"], rows, [False, False])
    text = old = path.read_text(encoding="utf-8")
    for name, block in (("findings", findings), ("exhibits", index)):
        start, end = f"<!-- {name}: filled by the build -->", f"<!-- end of {name} -->"
        before, _, after = re.split(f"{start}|{end}", text)
        text = f"{before}{start}\n\n{block}\n\n{end}{after}"
    if text != old:
        atomic.write(path, text)
