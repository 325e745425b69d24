use rule _simulate as additions_simulate with:
    input: designs_of("additions")
    wildcard_constraints: chapter="additions"
    priority: 3  # long jobs, which should not come last


use rule _exhibits as additions_tables with:
    input: read_by("additions_tables")
    output: made_by("additions_tables")
    log: LOGS / "additions_tables.log"
    benchmark: TIMES / "additions_tables.tsv"


use rule _exhibits as additions_application with:
    input: read_by("additions_application")
    output: made_by("additions_application")
    log: LOGS / "additions_application.log"
    benchmark: TIMES / "additions_application.tsv"


use rule _exhibits as additions_figures with:
    input: read_by("additions_figures")
    output: made_by("additions_figures")
    priority: 0
    log: LOGS / "additions_figures.log"
    benchmark: TIMES / "additions_figures.tsv"
