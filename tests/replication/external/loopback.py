"""A local stand-in for DBnomics and the IMF, with made-up values in their formats."""

import json
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@dataclass(frozen=True)
class Reply:
    body: bytes = b""
    status: int = 200
    unsent_bytes: int = 0  # promised by Content-Length
    silent: bool = False
    retry_after: str | None = None


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requested.append(self.path)
        queue = self.server.replies.get(self.path, [Reply(status=404)])
        reply = queue.pop(0) if len(queue) > 1 else queue[0]
        if reply.silent:
            self.server.closing.wait()
            return
        self.send_response(reply.status)
        self.send_header("Content-Length", str(len(reply.body) + reply.unsent_bytes))
        if reply.retry_after is not None:
            self.send_header("Retry-After", reply.retry_after)
        self.end_headers()
        self.wfile.write(reply.body)

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    """Gives each path's replies in turn, and repeats the last."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.replies = {}
        self.requested = []
        self.closing = threading.Event()

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()


def dbnomics_reply(
    values=(1.5, 2.5, 3.5),
    periods=("1990-01", "1990-02", "1990-03"),
    code="M.KR.FIMM_PA",
    frequency="monthly",
):
    document = {
        "@frequency": frequency,
        "provider_code": "IMF",
        "dataset_code": "IFS",
        "series_code": code,
        "period": periods,
        "value": values,
    }
    return Reply(json.dumps({"_meta": {}, "series": {"docs": [document]}}).encode())


def imf_series(
    values=(4.5, 5.5, 6.5),
    dimensions='COUNTRY="KOR" INDICATOR="MMRT_RT_PT_A_PT" FREQUENCY="M"',
):
    attributes = ["" if value is None else f'OBS_VALUE="{value}"' for value in values]
    observations = "".join(
        f'<Obs TIME_PERIOD="{1990 + month // 12}-M{1 + month % 12:02}" {attribute}/>'
        for month, attribute in enumerate(attributes)
    )
    return f'<Series {dimensions} SCALE="0">{observations}</Series>'


def imf_reply(*series):
    return Reply(
        "<?xml version='1.0' encoding='UTF-8'?><message:StructureSpecificData "
        'xmlns:message="http://www.sdmx.org/resources/sdmxml/schemas/v2_1/message">'
        f"<message:Header/><message:DataSet>{''.join(series)}</message:DataSet>"
        "</message:StructureSpecificData>".encode()
    )
