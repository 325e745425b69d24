import pytest

from replication.papers.andreou.designs import steps


@pytest.mark.parametrize(
    ("breaks", "expected"),
    [((0.5,), "0000111111"), ((0.4, 0.9), "0001111110"), ((0.3, 0.5, 0.7), "0011000111")],
)
def test_the_steps_are_equations_9_to_11(breaks, expected):
    assert "".join(f"{value:.0f}" for value in steps(10, breaks)) == expected
