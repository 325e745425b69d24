rule checksums:
    localrule: True
    input: DATA
    output: CHECKSUMS
    log: LOGS / "checksums.log"
    benchmark: TIMES / "checksums.tsv"
    conda: ENVIRONMENT
    priority: 4  # the longest job waits for it
    script: "../scripts/checksums.py"


rule download:
    """Fetch the IMF series that the external folder lacks. No other rule uses the network."""
    localrule: True
    log: LOGS / "download.log"
    conda: ENVIRONMENT
    script: "../scripts/download.py"
