from dataclasses import replace

import pytest

from replication.report.exhibits import captioned, exhibits, index_page


@pytest.mark.parametrize(
    ("caption", "expected"),
    [
        ("Table 1a. Size at ρ = 0.5. It is low.", "**Table 1a. Size at ρ = 0.5.** It is low."),
        ("The s.e. of LM_μ", "**The s.e. of LM<sub>μ</sub>**"),
    ],
)
def test_a_caption_has_its_title_in_bold_and_its_exhibit_under_it(caption, expected):
    exhibit = replace(next(iter(exhibits().values())), caption=caption)
    assert f"\n\n{expected}\n\nBODY\n\n" in captioned(exhibit, "BODY")


def test_the_index_links_every_exhibit_once():
    page = index_page()
    assert all(page.count(f"(../{stem}.csv)") == 1 for stem in exhibits())
