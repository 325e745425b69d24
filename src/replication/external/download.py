"""Fetch the external series that a folder lacks: from DBnomics, else from the IMF."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from replication.external.catalogue import SERIES, ExternalSeries
from replication.external.files import save_download
from replication.external.replies import Observations, check_observations, parse_dbnomics, parse_imf
from replication.external.transfer import Limits, TransferError, fetch

Status = Literal["fetched", "kept", "failed"]


@dataclass(frozen=True)
class Sources:
    """Base addresses of the two services."""

    dbnomics: str = "https://api.db.nomics.world/v22"
    imf: str = "https://api.imf.org/external/sdmx/2.1"


@dataclass(frozen=True)
class Outcome:
    name: str
    status: Status
    notes: tuple[str, ...]

    def __str__(self) -> str:
        label = f"{self.name:<17}{self.status:<9}"
        return label + f"\n{' ' * len(label)}".join(self.notes)


@dataclass(frozen=True)
class Report:
    """What became of each series; `str` gives the text to print."""

    outcomes: tuple[Outcome, ...]

    @property
    def fetched(self) -> list[str]:
        return self._names("fetched")

    @property
    def kept(self) -> list[str]:
        return self._names("kept")

    @property
    def failed(self) -> list[str]:
        return self._names("failed")

    def _names(self, status: Status) -> list[str]:
        return [outcome.name for outcome in self.outcomes if outcome.status == status]

    def __str__(self) -> str:
        total = f"{len(self.fetched)} fetched, {len(self.kept)} kept, {len(self.failed)} failed"
        return "\n".join([*map(str, self.outcomes), total])


def download_all(
    folder: Path,
    *,
    sources: Sources | None = None,
    limits: Limits | None = None,
    names: Iterable[str] = SERIES,
) -> Report:
    """Download each series that `folder` lacks. A failure is reported, never raised."""

    def download(series: ExternalSeries) -> Outcome:
        path = folder / f"{series.name}.csv"
        return _download(series, path, sources or Sources(), limits or Limits())

    # A few at a time, so that the time-outs of a silent host overlap.
    with ThreadPoolExecutor(max_workers=4) as pool:
        return Report(tuple(pool.map(download, [SERIES[name] for name in names])))


def _download(series: ExternalSeries, path: Path, sources: Sources, limits: Limits) -> Outcome:
    if path.exists():
        return Outcome(series.name, "kept", (f"delete {path} to download it again",))
    dbnomics = f"{sources.dbnomics}/series/IMF/IFS/{series.dbnomics_code}?observations=1"
    imf = f"{sources.imf}/data/{series.imf_dataflow}/{series.imf_key}"
    notes = []
    for source, address, parse in (("DBnomics", dbnomics, parse_dbnomics), ("IMF", imf, parse_imf)):
        try:
            observations = check_observations(parse(fetch(address, limits), series), series)
        except (TransferError, ValueError) as error:
            notes.append(f"{source}: {error}")
            continue
        try:
            save_download(path, observations.values, source=source, address=address)
        except OSError as error:
            return Outcome(series.name, "failed", (*notes, f"could not save it: {error}"))
        return Outcome(series.name, "fetched", (*notes, f"{source}: {_describe(observations)}"))
    if series.advice:
        notes.append(series.advice)
    return Outcome(series.name, "failed", tuple(notes))


def _describe(observations: Observations) -> str:
    months = observations.values
    parts = [f"{len(months)} months, {min(months)} to {max(months)}"]
    if observations.missing_dropped:
        parts.append(f"missing values dropped: {observations.missing_dropped}")
    if observations.zeros_dropped:
        parts.append(f"leading zeros dropped: {observations.zeros_dropped}")
    return "; ".join(parts)
