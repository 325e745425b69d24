"""Writing a file whole or not at all."""

import uuid
from pathlib import Path


def write(path: Path, content: str | bytes) -> None:
    """Write beside ``path`` and rename, so that a killed job leaves no half of a file there."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
