"""Series on disk: `<name>.csv`, and `<name>.json` beside it if it was downloaded."""

import csv
import datetime
import hashlib
import json
import math
import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from replication.core import atomic
from replication.external.catalogue import REFERENCE_CHECKSUMS, REFERENCE_VINTAGE


def read_series(path: Path) -> pd.Series:
    """Read a `date,value` file into a sorted monthly series that omits the missing months."""
    # Spreadsheets add a byte-order mark. Undecodable bytes fail below, with their line number.
    lines = path.read_text(encoding="utf-8-sig", errors="replace").split("\n")
    values: dict[str, float | None] = {}
    for number, line in enumerate(lines, start=1):
        try:
            fields = [field.strip() for field in next(csv.reader([line]))]
            if number == 1:
                if fields != ["date", "value"]:
                    raise ValueError(f"the header must be 'date,value', not {line[:40]!r}")
            elif any(fields):
                month, value = _parse_row(fields)
                if month in values:
                    raise ValueError(f"{month} appears twice; give one row a month")
                values[month] = value
        except (ValueError, csv.Error) as error:
            raise ValueError(f"{path}, line {number}: {error}") from None
    series = pd.Series(values, dtype=float, name=path.stem).dropna().sort_index()
    if series.empty:
        raise ValueError(f"{path}: no values follow the header on line 1")
    return series.set_axis(pd.PeriodIndex(series.index, freq="M", name="date"))


def _parse_row(fields: list[str]) -> tuple[str, float | None]:
    if len(fields) != 2:
        raise ValueError(f"expected the two fields date,value but found {len(fields)}")
    date, value = fields
    return parse_month(date), parse_number(value) if value else None


def parse_month(text: str) -> str:
    """Return the month, as 1974-01, of a date such as 1974-01 or 1974-01-01."""
    problem = ValueError(f"{text!r} is not a date such as 1974-01 or 1974-01-01")
    match = re.fullmatch(r"([12]\d{3})-(\d\d)(?:-(\d\d))?", text, re.ASCII)
    if not match:
        raise problem
    try:
        return f"{datetime.date(*map(int, match.groups('1'))):%Y-%m}"
    except ValueError:
        raise problem from None


def parse_number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        raise ValueError(f"{text!r} is not a number") from None
    if not math.isfinite(number):
        raise ValueError(f"{text!r} is not a finite number")
    return number


def checksum(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def vintage(path: Path) -> str:
    """Say where a file came from, as far as its checksum proves it."""
    digest = checksum(path)
    if digest == REFERENCE_CHECKSUMS.get(path.stem):
        return REFERENCE_VINTAGE
    try:
        record = json.loads(path.with_suffix(".json").read_bytes())
        if record["sha256"] == digest:
            return f"{record['source']}, downloaded {record['date']}"
    except (OSError, ValueError, KeyError, TypeError):
        pass  # an absent or damaged record proves nothing
    return "supplied by the user"


def save_download(path: Path, values: Mapping[str, float], *, source: str, address: str) -> None:
    """Write a new series and its record, each whole or not at all."""
    if path.exists():
        raise FileExistsError(f"{path} exists already")
    rows = ["date,value", *(f"{month},{value!r}" for month, value in values.items())]
    content = ("\n".join(rows) + "\n").encode()
    record = {
        "source": source,
        "address": address,
        "date": datetime.datetime.now(datetime.UTC).date().isoformat(),
        "sha256": hashlib.sha256(content).hexdigest(),
    }
    # The record goes first: left alone it is harmless, while a series would lose its origin.
    atomic.write(path.with_suffix(".json"), (json.dumps(record, indent=2) + "\n").encode())
    atomic.write(path, content)
