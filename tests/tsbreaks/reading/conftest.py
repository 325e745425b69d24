import pytest

import tsbreaks


@pytest.fixture
def load(tmp_path):
    """tsbreaks.read on a file with these rows, text or bytes."""

    def load(content, reader=tsbreaks.read, **options):
        if isinstance(content, list):
            content = "".join(",".join(map(str, row)) + "\n" for row in content)
        path = tmp_path / "download.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return reader(path, **options)

    return load
