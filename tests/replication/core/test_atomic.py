import pytest

from replication.core import atomic


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "table.csv"
    atomic.write(path, "old")
    with pytest.raises(TypeError):
        atomic.write(path, 5)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]
