"""The checked configuration of one build, and the folders that follow from it."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from replication.external.catalogue import SERIES

ROOT = Path(__file__).parents[2]


class BuildError(Exception):
    """A fault in the configuration or the data, told in one line."""


@dataclass(frozen=True)
class Settings:
    """Paths are relative to the project's root, where Snakemake runs."""

    config: Mapping[str, Any]

    @property
    def seed(self) -> int:
        return int(self.config["seed"])

    @property
    def pvalue_replications(self) -> int:
        return self.config["pvalue_replications"][self.config["scale"]]

    @cached_property
    def variant(self) -> str:
        """Empty for the build whose outputs are committed; else a name such as ``quick-seed7``."""
        quick = ["quick"] if self.config["scale"] == "quick" else []
        seed = [f"seed{self.seed}"] if self.seed != default_config()["seed"] else []
        return "-".join(quick + seed)

    @property
    def work(self) -> Path:
        return Path("results", self.variant)

    @property
    def outputs(self) -> Path:
        """The folder that holds ``tables/``, ``figures/`` and ``notebooks/rendered/``."""
        return self.work if self.variant else Path()

    @property
    def external(self) -> Path:
        return Path(self.config["external"]).expanduser()

    def series_file(self, name: str) -> Path:
        return self.external / f"{name}.csv"

    def present_series(self) -> list[str]:
        """The IMF series that this build has."""
        return [name for name in SERIES if self.series_file(name).is_file()]

    def present_kinds(self) -> list[str]:
        return sorted({SERIES[name].kind for name in self.present_series()})

    def series_statistics(self) -> dict[str, Path]:
        """Each IMF series' table: this build's if it has the series, or else the committed one."""
        present = self.present_series()
        tables = {
            name: (self.outputs if name in present else Path())
            / f"tables/andreou/series/{name}.csv"
            for name in SERIES
        }
        return {name: path for name, path in tables.items() if name in present or path.is_file()}

    def missing_series_note(self) -> str:
        """Which committed statistics this build could not redo; empty if none."""
        absent = [name for name in self.series_statistics() if name not in self.present_series()]
        return (
            f"Andreou's application was not rebuilt for {', '.join(absent)}: the IMF series are "
            "not shipped, so their committed tables stand. To get the data, run: "
            "./run snakemake --cores 1 download"
        ) * bool(absent)

    def sample(self, name: str) -> slice:
        window = self.config["samples"][name]
        return slice(window["start"], window["end"])

    def replications(self, chapter: str, experiment: str) -> int:
        return self.config["experiments"][chapter][experiment][self.config["scale"]]

    def parts(self, chapter: str, experiment: str) -> list[int]:
        """The replications of each job. More replications make more jobs, none of them larger."""
        total = self.replications(chapter, experiment)
        size = self.config["experiments"][chapter][experiment]["per_job"]
        return [min(size, total - part * size) for part in range(math.ceil(total / size))]

    def draw_files(self, chapter: str, experiment: str) -> list[Path]:
        parts = range(len(self.parts(chapter, experiment)))
        return [self.work / "draws" / chapter / f"{experiment}-{part}.npz" for part in parts]


@cache
def default_config() -> dict[str, Any]:
    return yaml.safe_load((ROOT / "config/config.yaml").read_text(encoding="utf-8"))


def checked(config: Mapping[str, Any]) -> Settings:
    """The settings, or a ``BuildError`` that names the first bad value."""
    schema = yaml.safe_load((ROOT / "config/schema.yaml").read_text(encoding="utf-8"))
    errors = jsonschema.Draft202012Validator(schema).iter_errors(dict(config))
    if error := jsonschema.exceptions.best_match(errors):
        where = "".join(f".{key}" for key in error.absolute_path)
        raise BuildError(f"Bad value in config{where}: {error.message}")
    for name, window in config["samples"].items():
        if window["start"] >= window["end"]:
            raise BuildError(f"Bad value in config.samples.{name}: it must start before it ends")
    for chapter, experiments in config["experiments"].items():
        if unknown := experiments.keys() - default_config()["experiments"].get(chapter, {}).keys():
            raise BuildError(f"Bad value in config.experiments.{chapter}: no {min(unknown)} exists")
    settings = Settings(config)
    if config["external"] != default_config()["external"] and not settings.external.is_dir():
        raise BuildError(f"Bad value in config.external: {settings.external} is not a folder")
    return settings


def checked_data() -> dict[str, str]:
    """The SHA-256 of each shipped file, or a ``BuildError`` that names one that has changed."""
    folder = ROOT / "data"
    lines = (folder / "SHA256SUMS").read_text(encoding="utf-8").splitlines()
    checksums = {name: digest for digest, name in map(str.split, lines)}
    for name, digest in checksums.items():
        path = folder / name
        if not path.is_file() or hashlib.sha256(path.read_bytes()).hexdigest() != digest:
            raise BuildError(
                f"data/{name} does not match its checksum in data/SHA256SUMS. "
                f"Restore it with: git checkout data/{name}"
            )
    return checksums
