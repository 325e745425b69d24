"""The report's pages, in order."""

from replication.papers import PAPERS

ADDITIONS = ["true_sizes", "which_test", "robustness"]
APPENDICES = [f"{paper}_appendix" for paper in PAPERS]
NOTEBOOKS = ["index", *PAPERS, *ADDITIONS, *APPENDICES, "errata", "audit"]
CONTENTS = {
    "The replications": [*PAPERS, "imf_series"],
    "Our additions": ADDITIONS,
    "Appendices": APPENDICES,
    "The record": ["errata", "audit", "docs/audit", "provenance"],
    "Using the tests": ["docs/guide", "docs/command", "docs/api"],
}
