import runpy

import pytest

from replication.core.settings import ROOT

compare = runpy.run_path(str(ROOT / ".ci/compare_tables.py"))["main"]


@pytest.mark.parametrize(
    ("old", "new", "fails"),
    [
        ("a,16.318", "a,16.3181", False),
        ("a,0.0751", "a,0.0752", False),
        ("a,0.0751", "a,0.0771", True),
        ("a,16.318", "a,16.62", True),
        ("a,0.0751\n" * 7, "a,0.0752\n" * 7, True),
        ("a,reproduced", "a,differs", True),
        ("a,1985-09", "a,1985-10", True),
        ("a,1", "a,1\nb,2", True),
    ],
)
def test_only_rounding_passes(tmp_path, old, new, fails):
    for folder, text in (("old", old), ("new", new)):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "table.csv").write_text(f"row,x\n{text}")
    assert compare(tmp_path / "old", tmp_path / "new") == fails
