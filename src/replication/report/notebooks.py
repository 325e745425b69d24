"""Running a notebook, and keeping it as Markdown for a git host."""

import os
import tempfile
from pathlib import Path

import jupytext
import nbformat
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from replication import atomic
from replication.settings import Settings


def render(settings: Settings, source: Path, executed: Path, rendered: Path) -> None:
    notebook = jupytext.read(source)
    os.environ["TSBREAKS_OUTPUTS"] = str(settings.outputs)
    with tempfile.TemporaryDirectory() as folder:
        # Local sockets, so that the build opens no port; and no profile of the user's.
        os.environ["IPYTHONDIR"] = folder
        kernel = AsyncKernelManager(kernel_name="python3", transport="ipc", ip=f"{folder}/kernel")
        client = NotebookClient(notebook, km=kernel, record_timing=False)
        client.execute(cwd=source.parent, cleanup_kc=True)
    atomic.write(executed, nbformat.writes(notebook))
    atomic.write(rendered, _as_markdown(notebook, source))


def _as_markdown(notebook: nbformat.NotebookNode, source: Path) -> str:
    blocks = [f"<!-- The build makes this page from {source}. -->"]
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            blocks.append(cell.source)
        for output in cell.get("outputs", ()):
            if "text/markdown" not in output.get("data", ()):
                raise ValueError(f"{source} printed something that is not Markdown: {output}")
            blocks.append(output.data["text/markdown"])
    return "\n\n".join(blocks).replace("](../", "](../../") + "\n"
