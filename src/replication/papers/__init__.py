"""The replicated papers. Each has a package here, a rule file and a notebook of its name."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Paper:
    key: str  # in data/published.csv
    authors: str


PAPERS = {
    "kurozumi": Paper("kurozumi2005", "Kurozumi"),
    "sibbertsen_kruse": Paper("sibbertsen_kruse", "Sibbertsen and Kruse"),
    "iacone": Paper("iacone2017", "Iacone, Leybourne and Taylor"),
    "andreou": Paper("andreou", "Andreou"),
}
AUTHORS = {paper.key: paper.authors for paper in PAPERS.values()}
