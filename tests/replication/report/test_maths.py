import pytest

from replication.report.maths import for_github, for_sphinx


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("a $x_1\\,y_1$ b", "a $`x_1\\,y_1`$ b"),
        ("$a +\nb$", "$`a + b`$"),
        ("a\n$$\nx \\\\\n\\operatorname{f}\n$$\nb", "a\n\n```math\nx \\\\\n\\mathrm{f}\n```\n\nb"),
        ("- a\n\n  $$x$$\n\n- b", "- a\n\n  ```math\n  x\n  ```\n\n- b"),
        ("| $|d|<1$ |", "| $`\\vert d\\vert \\lt 1`$ |"),
    ],
)
def test_formulas_take_the_forms_that_markdown_leaves_alone(page, expected):
    assert for_github(page) == expected == for_github(expected)


@pytest.mark.parametrize("page", [r"\$5 or \$6", "`$a` and `$b`", "```sh\n$a $b\n```", "$5\n\n$6"])
def test_other_dollars_stay(page):
    assert for_github(page) == page


def test_the_site_reads_githubs_forms():
    page = "a $x_1$\n\n$$\ny\n$$\n\nb"
    assert for_sphinx(for_github(page)) == page
