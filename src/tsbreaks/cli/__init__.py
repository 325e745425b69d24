"""The ``tsbreaks`` command."""

from tsbreaks.cli.app import main

__all__ = ["main"]
