"""``--html`` writes one page that needs no other file and shows user text as text."""

import base64
import io
from html.parser import HTMLParser

import pytest
from matplotlib.image import imread

import tsbreaks

PNG_ADDRESS = "data:image/png;base64,"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data

    def values_of(self, attribute):
        return [value for name, value in self.attributes if name == attribute]


@pytest.fixture
def page_of(command, tmp_path):
    def page_of(path, *tests):
        chosen = [word for test in tests for word in ("--test", test)]
        outcome = command("run", path, *chosen, "--replications", 19, "--html", tmp_path / "a.html")
        assert (outcome.status, outcome.err) == (0, "")
        return Page(tmp_path / "a.html")

    return page_of


def test_the_page_is_self_contained(page_of, save, step):
    page = page_of(save(step), "kurozumi", "bai-perron")
    for test in (tsbreaks.kurozumi, tsbreaks.bai_perron):
        result = test(step, replications=19)
        for text in (result.title, result.reading, result.alternative, f"{result.statistic:.5g}"):
            assert text in page.text
    assert page.values_of("href") == [f"#{anchor}" for anchor in page.values_of("id")]
    assert not page.tags & {"link", "script", "iframe"}
    assert "url(" not in page.text
    assert "@import" not in page.text
    assert len(set(page.values_of("src"))) == 2
    for address in page.values_of("src"):
        assert address.startswith(PNG_ADDRESS)
        pixels = imread(io.BytesIO(base64.b64decode(address.removeprefix(PNG_ADDRESS))))
        assert pixels.std() > 0


def test_user_text_stays_text(page_of, save, step):
    name = r"</title><script>alert(1)</script> {{ 6 * 7 }} $\frac$ 為替"
    path = save(step.rename(name), "R&amp;D.csv")
    path.write_bytes(path.read_bytes() + b"<marquee>Source</marquee>\n")
    page = page_of(path, "cusum")
    assert f"{name} in R&amp;D.csv" in page.text
    assert "<marquee>Source</marquee>" in page.text
    assert not page.tags & {"script", "marquee"}


@pytest.mark.parametrize(
    ("destination", "cause"),
    [("series.csv", "the input file"), (".", "a directory"), ("absent/a.html", "does not exist")],
)
def test_bad_destinations(command, save, step, tmp_path, destination, cause):
    path = save(step)
    before = path.read_bytes()
    assert cause in command("run", path, "--html", tmp_path / destination).refusal
    assert path.read_bytes() == before
