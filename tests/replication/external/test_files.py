import json
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from replication.external.catalogue import REFERENCE_CHECKSUMS, SERIES
from replication.external.files import checksum, read_series, save_download, vintage

ROOT = Path(__file__).parents[3]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "mm_korea.csv"


def test_reads_both_date_forms_sorts_and_omits_missing_months(path):
    path.write_text("date,value\n1974-05-01,2e-05\n1974-01,1.5\n1974-02,\n\n1974-04-30,-3\n")
    months = pd.PeriodIndex(["1974-01", "1974-04", "1974-05"], freq="M", name="date")
    expected = pd.Series([1.5, -3.0, 2e-05], index=months, name="mm_korea")
    pd.testing.assert_series_equal(read_series(path), expected)


def test_reads_a_spreadsheet_export(path):
    path.write_bytes(b'\xef\xbb\xbf"date","value"\r\n"1974-01", 1.5\r\n,\r\n')
    assert read_series(path).tolist() == [1.5]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (b"1974-01-15,2", "1974-01 appears twice"),
        (b"1974-01,", "1974-01 appears twice"),
        (b"1974-13,2", "not a date"),
        (b"1974-02-30,2", "not a date"),
        (b"02/1974,2", "not a date"),
        (b"1974,2", "not a date"),
        (b"1974-02,n/a", "not a number"),
        (b"1974-02,2\xa0", "not a number"),
        (b"1974-02,nan", "not a finite number"),
        (b"1974-02,inf", "not a finite number"),
        (b"1974-02,2,5", "found 3"),
        (b"1974-02", "found 1"),
    ],
)
def test_a_bad_row_is_named_by_file_and_line(path, row, cause):
    path.write_bytes(b"date,value\n1974-01,1\n\n" + row + b"\n")
    with pytest.raises(ValueError, match=rf"mm_korea\.csv, line 4: .*{cause}"):
        read_series(path)


@pytest.mark.parametrize("content", [b"", b"date;value\n", b"1974-01,1\n", b"\xd0\xcf\x11\xe0\x00"])
def test_the_header_is_required(path, content):
    path.write_bytes(content)
    with pytest.raises(ValueError, match=r"mm_korea\.csv, line 1: the header"):
        read_series(path)


@pytest.mark.parametrize("rows", ["", "1974-01,\n"])
def test_a_file_without_values_is_refused(path, rows):
    path.write_text("date,value\n" + rows)
    with pytest.raises(ValueError, match=r"mm_korea\.csv: no values"):
        read_series(path)


def test_shipped_files_match_their_checksums():
    for line in (ROOT / "data/SHA256SUMS").read_text().splitlines():
        digest, name = line.split()
        assert checksum(ROOT / "data" / name) == digest


def test_the_reference_vintage_is_known_by_checksum_and_name(path, monkeypatch):
    path.write_text("date,value\n1974-01,1\n")
    monkeypatch.setitem(REFERENCE_CHECKSUMS, "mm_korea", checksum(path))
    assert vintage(path) == "IFS, September 2021"
    assert vintage(path.rename(path.with_stem("mm_india"))) == "supplied by the user"


def test_a_download_keeps_its_vintage_until_it_is_edited(path):
    save_download(path, {"1974-01": 0.1 + 0.2}, source="IMF", address="somewhere")
    date = json.loads(path.with_suffix(".json").read_text())["date"]
    assert read_series(path).tolist() == [0.1 + 0.2]
    assert vintage(path) == f"IMF, downloaded {date}"
    path.write_text("date,value\n1974-01,2\n")
    assert vintage(path) == "supplied by the user"


@pytest.mark.parametrize("record", ["", "{", "[]", "{}"])
def test_a_damaged_record_proves_nothing(path, record):
    path.write_text("date,value\n1974-01,1\n")
    path.with_suffix(".json").write_text(record)
    assert vintage(path) == "supplied by the user"


def test_saving_never_overwrites(path):
    path.write_text("mine")
    with pytest.raises(FileExistsError):
        save_download(path, {"1974-01": 1.0}, source="IMF", address="somewhere")
    assert path.read_text() == "mine"


def test_only_venezuela_lacks_a_reference_copy():
    assert SERIES.keys() ^ REFERENCE_CHECKSUMS.keys() == {"cpi_venezuela"}


def test_the_catalogue_needs_only_the_standard_library():
    command = [sys.executable, "-S", "-c", "import replication.external.catalogue"]
    subprocess.run(command, cwd=ROOT / "src", check=True)
