import datetime
import json
import time
from email.utils import formatdate
from pathlib import Path

import pandas as pd
import pytest

from replication.external import replies, transfer
from replication.external.catalogue import BANCO_CENTRAL_FILE, SERIES
from replication.external.download import Sources, download_all
from replication.external.files import checksum, read_series, vintage
from replication.external.replies import FEWEST_MONTHS
from replication.external.transfer import Limits
from tests.replication.external.loopback import Reply, Server, dbnomics_reply, imf_reply, imf_series


def dbnomics_path(code):
    return f"/dbnomics/series/IMF/IFS/{code}?observations=1"


DBNOMICS = dbnomics_path("M.KR.FIMM_PA")
IMF = "/imf/data/IMF.STA,MFS_IR/KOR.MMRT_RT_PT_A_PT.M"
HTML = Reply(b"<!DOCTYPE html><html><body><p>Please sign in<br></body></html>")


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Server() as server:
        yield server


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    pauses = []
    monkeypatch.setattr(transfer, "sleep", pauses.append)
    return pauses


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "external"


@pytest.fixture
def download(server, folder, monkeypatch):
    sources = Sources(dbnomics=f"{server.address}/dbnomics", imf=f"{server.address}/imf")

    def download(names=("mm_korea",), fewest_months=1, **limits):  # most replies here are short
        monkeypatch.setattr(replies, "FEWEST_MONTHS", fewest_months)
        return download_all(folder, sources=sources, limits=Limits(**limits), names=names)

    return download


def test_a_series_is_saved_with_its_record(server, download, folder):
    server.replies[DBNOMICS] = [dbnomics_reply()]
    assert download().fetched == ["mm_korea"]
    assert server.requested == [DBNOMICS]
    path, record_path = sorted(folder.iterdir())
    assert path.read_bytes() == b"date,value\n1990-01,1.5\n1990-02,2.5\n1990-03,3.5\n"
    record = json.loads(record_path.read_text())
    assert record["address"] == server.address + DBNOMICS
    assert record["sha256"] == checksum(path)
    assert vintage(path) == f"DBnomics, downloaded {datetime.date.fromisoformat(record['date'])}"


def test_missing_values_and_leading_zeros_are_dropped_and_counted(server, download, folder):
    values = [0, "NA", 0.0, 1.5, None, 0, "NA", 2.5]
    periods = [f"1990-0{month}" for month in range(1, 9)]
    server.replies[DBNOMICS] = [dbnomics_reply(values[::-1], periods[::-1])]
    assert "missing values dropped: 3; leading zeros dropped: 2" in str(download())
    saved = read_series(folder / "mm_korea.csv").rename(str).to_dict()
    assert saved == {"1990-04": 1.5, "1990-06": 0.0, "1990-08": 2.5}


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply(status=404), "HTTP 404"),
        (Reply(status=500), "HTTP 500"),
        (Reply(), "is empty"),
        (Reply(b'{"series"', unsent_bytes=50), "broke off"),
        (HTML, "not JSON"),
        (Reply(b"[]"), "not a DBnomics series"),
        (Reply(b'{"series": {"docs": [{}]}}'), "not a DBnomics series"),
        (Reply(b'{"series": {"docs": []}}'), "holds no series"),
        (dbnomics_reply(code="M.TH.FIMM_PA"), "not M.KR.FIMM_PA"),
        (dbnomics_reply(frequency="annual"), "not monthly"),
        (dbnomics_reply([1], ["1990-Q1"]), "not a date"),
        (dbnomics_reply([1, 2]), "3 periods but 2 values"),
        (dbnomics_reply([], []), "no values"),
        (dbnomics_reply([0, "NA", None]), "no values"),
        (dbnomics_reply([1, "high", 3]), "not a number"),
        (dbnomics_reply([1, True, 3]), "not a number"),
        (dbnomics_reply([1, float("inf"), 3]), "not a finite number"),
        (dbnomics_reply([1, 2], ["1990-01", "1990-01"]), "appears 2 times"),
        (dbnomics_reply(["NA", 2], ["2006-08", "2006-09"]), "after the paper's sample"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_reply_falls_back_to_the_imf(server, download, folder, reply, cause):
    server.replies = {DBNOMICS: [reply], IMF: [imf_reply(imf_series())]}
    assert cause in str(download())
    assert read_series(folder / "mm_korea.csv").tolist() == [4.5, 5.5, 6.5]
    assert vintage(folder / "mm_korea.csv").startswith("IMF, downloaded ")


def test_the_right_imf_series_is_picked_and_its_gaps_dropped(server, download, folder):
    dimensions = 'INDEX_TYPE="CPI" COICOP_1999="_T" TYPE_OF_TRANSFORMATION="IX" FREQUENCY="M"'
    server.replies["/imf/data/IMF.STA,CPI/TUR.CPI._T.IX.M"] = [
        imf_reply(
            imf_series([1, 2], f'COUNTRY="COL" {dimensions}'),
            imf_series([7, None, "NaN", 8], f'COUNTRY="TUR" {dimensions}'),
        )
    ]
    assert "missing values dropped: 2" in str(download(["cpi_turkey"]))
    assert read_series(folder / "cpi_turkey.csv").tolist() == [7, 8]


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply(status=403), "HTTP 403"),
        (Reply(b"\n"), "is empty"),
        (HTML, "not XML"),
        (imf_reply(), "no series"),
        (imf_reply(imf_series().replace("KOR", "THA")), "no series"),
        (imf_reply(imf_series().replace('FREQUENCY="M"', 'FREQUENCY="Q"')), "no series"),
        (imf_reply(imf_series(), imf_series()), "2 series"),
        (imf_reply(imf_series([None, None])), "no values"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_nothing_is_written_when_both_sources_fail(server, download, folder, reply, cause):
    server.replies[IMF] = [reply]
    report = download()
    assert report.failed == ["mm_korea"]
    from_dbnomics, from_imf = report.outcomes[0].notes
    assert from_dbnomics == "DBnomics: HTTP 404"
    assert cause in from_imf
    assert not folder.exists()


def test_a_price_index_must_be_positive(server, download):
    code = "M.KR.PCPI_IX"
    server.replies[dbnomics_path(code)] = [dbnomics_reply([1, 0, 3], code=code)]
    assert "not positive" in str(download(["cpi_korea"]))


def test_transient_errors_are_retried_after_growing_pauses(server, download, pauses):
    server.replies[DBNOMICS] = [Reply(status=503), Reply(status=429), dbnomics_reply()]
    assert download().fetched == ["mm_korea"]
    assert server.requested == [DBNOMICS] * 3
    assert pauses == [1, 2]


@pytest.mark.parametrize(
    ("asked", "pause"), [("10", 10), ("0", 1), ("soon", 1), ("-5", 1), (formatdate(0), 1)]
)
def test_a_retry_waits_as_long_as_the_server_asks(server, download, pauses, asked, pause):
    server.replies[DBNOMICS] = [Reply(status=429, retry_after=asked), dbnomics_reply()]
    assert download().fetched == ["mm_korea"]
    assert pauses == [pause]


def test_the_server_may_ask_by_a_date(server, download, pauses):
    date = formatdate(time.time() + 50, usegmt=True)
    server.replies[DBNOMICS] = [Reply(status=503, retry_after=date), dbnomics_reply()]
    download()
    assert pauses == [pytest.approx(40, abs=10)]


def test_a_server_that_asks_for_an_hour_is_left_for_the_other(server, download, pauses):
    server.replies[DBNOMICS] = [Reply(status=429, retry_after="3600")]
    assert "HTTP 429; try again in 3600 s" in str(download())
    assert (server.requested, pauses) == ([DBNOMICS, IMF], [])


@pytest.mark.parametrize(
    ("first", "last", "gap_every", "longest"),
    [
        ("2006-01", "2024-12", 999, 8),
        ("1996-10", "2024-12", 999, 119),
        ("1940-01", "1961-12", 999, 24),
        ("1960-01", "2024-12", 60, 59),
    ],
)
def test_too_little_of_the_papers_sample_falls_back_to_the_imf(
    server, download, folder, first, last, gap_every, longest
):
    months = pd.period_range(first, last, freq="M").astype(str).tolist()
    values = [1.5 if count % gap_every else "NA" for count in range(1, len(months) + 1)]
    server.replies[DBNOMICS] = [dbnomics_reply(values, months)]
    server.replies[IMF] = [imf_reply(imf_series([4.5] * 120))]
    assert f"at most {longest} months in a row" in str(download(fewest_months=FEWEST_MONTHS))
    assert read_series(folder / "mm_korea.csv").tolist() == [4.5] * 120


def test_retries_are_bounded_and_a_refusal_is_not_retried(server, download):
    server.replies[DBNOMICS] = [Reply(status=503)]
    assert download(attempts=4).failed == ["mm_korea"]
    assert server.requested == [DBNOMICS] * 4 + [IMF]


def test_a_silent_server_times_out(server, download):
    server.replies[DBNOMICS] = [Reply(silent=True)]
    assert "no reply within 0.1 s (attempt 2 of 2)" in str(download(timeout=0.1, attempts=2))


def test_an_oversized_reply_is_refused(server, download):
    server.replies[DBNOMICS] = [dbnomics_reply()]
    assert "exceeds 100 bytes" in str(download(max_bytes=100))


def test_an_existing_file_is_kept_without_a_request(server, download, folder):
    folder.mkdir()
    (folder / "mm_korea.csv").write_text("mine")
    assert download().kept == ["mm_korea"]
    assert (folder / "mm_korea.csv").read_text() == "mine"
    assert server.requested == []


def test_a_full_disk_leaves_no_partial_series(server, download, folder, monkeypatch):
    write_bytes = Path.write_bytes

    def fail_within_the_series(path, content):
        if content.startswith(b"date,value"):
            write_bytes(path, content[:20])
            raise OSError("No space left on device")
        return write_bytes(path, content)

    server.replies[DBNOMICS] = [dbnomics_reply()]
    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", fail_within_the_series)
        assert "could not save it: No space left" in str(download())
    assert [path.name for path in folder.iterdir()] == ["mm_korea.json"]
    assert download().fetched == ["mm_korea"]


def test_failures_do_not_stop_the_other_series(server, download):
    codes = ["KR.FIMM_PA", "PH.FIMM_PA", "TH.FIMM_PA", "CO.PCPI_IX", "KR.PCPI_IX", "TR.PCPI_IX"]
    for code in codes:
        server.replies[dbnomics_path(f"M.{code}")] = [dbnomics_reply(code=f"M.{code}")]
    report = download(SERIES)
    assert report.failed == ["mm_india", "cpi_venezuela"]
    assert BANCO_CENTRAL_FILE in str(report.outcomes[-1])
    assert str(report).endswith("6 fetched, 0 kept, 2 failed")
