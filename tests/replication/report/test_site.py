"""The built report, in headless Chromium with the network cut off."""

import shutil
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from replication.core.settings import ROOT
from replication.core.tables import read_table
from replication.report.contents import CONTENTS

SITE = ROOT / "results/report"
BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
PAGES = ["index", *(page for pages in CONTENTS.values() for page in pages)]
A4_TEXT_WIDTH = 672  # in pixels, within the margins of report.css

pytestmark = [
    pytest.mark.skipif(not BROWSER, reason="there is no chromium on the PATH"),
    pytest.mark.skipif(not SITE.is_dir(), reason="no report yet: run ./run snakemake --cores 2"),
]


@pytest.fixture(scope="module")
def browser():
    driver = pytest.importorskip("playwright.sync_api", reason="it needs ./run --dev pytest")
    with driver.sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
        yield playwright.chromium.launch(executable_path=BROWSER, args=quiet)


@pytest.fixture
def visit(browser):
    context, faults = browser.new_context(offline=True), []

    def opened(name, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.goto((SITE / f"{name}.html").as_uri())
        page.evaluate("window.MathJax?.startup?.promise?.then(() => true)")
        return page

    yield opened
    context.close()
    assert not faults


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_whole_at_phone_width(visit, name):
    page = visit(name, width=375)
    assert page.locator("mjx-container").count() == page.locator(".math").count()
    assert not page.locator("mjx-merror").count()
    assert "$" not in page.locator("article").inner_text()
    assert page.evaluate("[...document.images].every(image => image.naturalWidth)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert not page.locator("div.cell_input:visible").count()
    for link in map(urlsplit, page.evaluate("[...document.links].map(link => link.href)")):
        if link.scheme == "file":
            target = Path(unquote(link.path))
            assert target.is_file()
            assert not link.fragment or f'id="{link.fragment}"' in target.read_text("utf-8")


def test_the_chapters_have_formulas(visit):
    assert visit("kurozumi").locator("div.math mjx-container").count() >= 3


def test_one_switch_shows_the_code(visit):
    page = visit("kurozumi")
    page.check("#code-switch input")
    assert page.locator("div.cell_input:visible").count() == page.locator("div.cell").count() > 0


@pytest.mark.parametrize("name", PAGES)
def test_a_page_fits_the_paper(visit, name):
    page = visit(name, width=A4_TEXT_WIDTH)
    page.emulate_media(media="print")
    assert page.locator("article h1").first.is_visible()
    assert not page.locator(":is(.bd-sidebar-primary, button, input, select):visible").count()
    boxes = "[...document.querySelectorAll('article :is(table, img, pre, mjx-math)')]"
    too_wide = f".filter(box => box.getBoundingClientRect().right > {A4_TEXT_WIDTH + 1})"
    assert not page.evaluate(f"{boxes}{too_wide}.map(box => box.textContent.slice(0, 80))")


def test_the_audit_opens_on_what_differs_with_each_note_in_view(visit):
    audit, page = read_table(ROOT / "tables/audit.csv"), visit("audit")
    differing = audit.query("verdict == 'differs'")
    assert page.locator("#audit-cells tr[data-verdict]:visible").count() == len(differing)
    notes = " ".join(page.locator("#audit-cells .note:visible").all_inner_texts())
    assert all(note.split(" Stars:")[0][:25].split("_")[0] in notes for note in differing["note"])
    assert page.eval_on_selector("#audit-cells", "table => table.scrollWidth <= table.clientWidth")


def test_the_audit_filter(visit):
    audit, page = read_table(ROOT / "tables/audit.csv"), visit("audit")
    rows = page.locator("#audit-cells tr[data-verdict]:visible")
    page.select_option("select[name=verdict]", label="All")
    assert rows.count() == len(audit)
    for name, shown, value in (
        ("paper", "Kurozumi", "kurozumi2005"),
        ("table", "Table 7", "7"),
        ("verdict", "close", "close"),
    ):
        page.select_option(f"select[name={name}]", shown)
        audit = audit[audit[name] == value]
        assert rows.count() == len(audit)
    for words in ("exp-lmd mu", "exp-LMd μ"):
        page.fill("input[name=words]", words)
        assert "16.62" in rows.inner_text()
