"""The audit as one HTML table, with its filters."""

from pathlib import Path

import jinja2
import pandas as pd

from replication.papers import AUTHORS


def filterable(cells: pd.DataFrame) -> str:
    source = Path(__file__).with_name("audit_page.html").read_text(encoding="utf-8")
    cells = cells.assign(paper=cells["paper"].map(AUTHORS))
    template = jinja2.Template(source, autoescape=True, trim_blocks=True)
    choices = {name: cells[name].unique() for name in ("paper", "table", "verdict")}
    return template.render(cells=cells.itertuples(), choices=choices)
