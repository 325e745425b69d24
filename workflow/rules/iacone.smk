use rule _simulate as iacone_simulate with:
    input: designs_of("iacone")
    wildcard_constraints: chapter="iacone"


use rule _exhibits as iacone_tables with:
    input: read_by("iacone_tables")
    output: made_by("iacone_tables")
    log: LOGS / "iacone_tables.log"
    benchmark: TIMES / "iacone_tables.tsv"


use rule _exhibits as iacone_figures with:
    input: read_by("iacone_figures")
    output: made_by("iacone_figures")
    priority: 0
    log: LOGS / "iacone_figures.log"
    benchmark: TIMES / "iacone_figures.tsv"
