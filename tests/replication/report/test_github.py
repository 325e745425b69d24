"""The committed Markdown, through GitHub's own parser."""

import re
from functools import cache
from urllib.parse import unquote, urlsplit

import cmarkgfm
import pytest
from bs4 import BeautifulSoup
from cmarkgfm.cmark import Options

from replication.core.settings import ROOT

PATTERNS = ("README.md", "data/README.md", "docs/*.md", "notebooks/rendered/*.md")
PAGES = sorted(path for pattern in PATTERNS for path in ROOT.glob(pattern))


def parsed(text):
    html = cmarkgfm.github_flavored_markdown_to_html(text, Options.CMARK_OPT_UNSAFE)
    return BeautifulSoup(html, "html.parser")


def mangled_maths(text):
    page = parsed(text)
    formulas = [code.text for code in page.select("pre[lang=math]")]
    for code in page.select("code"):
        before, after = str(code.previous_sibling), str(code.next_sibling)
        if before.endswith("$") and after.startswith("$"):
            formulas.append(code.text)
        code.string = "\0"
    prose = page.text.replace("$\0$", "")
    stray = re.findall(r".{0,20}(?:\$(?!\d+[ .,])|\\[a-z]{2}).{0,20}", prose)
    refused = [f for f in formulas if r"\operatorname" in f or f.count("{") != f.count("}")]
    return stray + refused


def broken_tables(text):
    """Rows that were not read as a table's, or that lose cells because they have too many."""
    unread = [
        each.text for each in parsed(text).select("p") if re.search(r"(?m)^\|.*\|$", each.text)
    ]
    outside_code = re.sub(r"(?ms)^```.*?^```", "", text)
    for table in re.findall(r"(?m)(?:^\|.*\n)+", outside_code):
        if len({len(re.findall(r"(?<!\\)\|", row)) for row in table.splitlines()}) > 1:
            unread.append(table)
    for table in parsed(text).select("table"):
        spans = ([int(c.get("colspan", 1)) for c in row(["th", "td"])] for row in table("tr"))
        if len(set(map(sum, spans))) > 1:
            unread.append(table.text)
    return unread


@cache
def anchors(path):
    """As GitHub names headings: lower case, no punctuation, and a count after a repeated one."""
    headings = parsed(path.read_text("utf-8")).select("h1, h2, h3, h4, h5, h6")
    names = [re.sub(r"[^\w\- ]", "", each.text.lower()).replace(" ", "-") for each in headings]
    counts = (names[:place].count(name) for place, name in enumerate(names))
    return {f"{name}-{n}" if n else name for name, n in zip(names, counts, strict=True)}


def dead_links(path):
    dead = []
    for tag in parsed(path.read_text("utf-8")).select("a[href], img"):
        link = urlsplit(unquote(tag.get("href") or tag["src"]))
        target = (path.parent / link.path).resolve() if link.path else path
        if not link.scheme and (
            not target.exists()
            or target.is_relative_to(ROOT / "results")  # which is not committed
            or (link.fragment and link.fragment not in anchors(target))
        ):
            dead.append(link.geturl())
    return dead


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_a_page_renders(path):
    text = path.read_text("utf-8")
    assert not mangled_maths(text)
    assert not broken_tables(text)
    assert not dead_links(path)
    assert not [each.text for each in parsed(text).select("p") if re.match(r"\*\*\w", each.text)]


def test_the_checks_find_faults(tmp_path):
    assert mangled_maths("$$\na_1\\,b_1\n$$") and mangled_maths("$`\\operatorname{f}`$")
    assert broken_tables("| a |\n|---|\n| 1 | 2 |\n") and broken_tables("| a | b |\n|---|\n")
    page = tmp_path / "page.md"
    page.write_text("# A b?\n\n[1](#a-b) [2](#a) [3](page.md) [4](none.md)")
    assert dead_links(page) == ["#a", "none.md"]
