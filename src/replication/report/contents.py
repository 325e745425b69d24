"""The report's pages, in order."""

from replication.papers import PAPERS

ADDITIONS = ["true_sizes", "which_test", "robustness"]
NOTEBOOKS = ["index", *PAPERS, *ADDITIONS, "errata", "audit"]
CONTENTS = {
    "The replications": [*PAPERS, "imf_series"],
    "Our additions": ADDITIONS,
    "The record": ["errata", "audit", "docs/audit", "provenance"],
    "Using the tests": ["docs/guide", "docs/command", "docs/api"],
}
