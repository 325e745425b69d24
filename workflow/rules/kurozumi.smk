use rule _simulate as kurozumi_simulate with:
    input: designs_of("kurozumi")
    wildcard_constraints: chapter="kurozumi"


use rule _exhibits as kurozumi_tables with:
    input: read_by("kurozumi_tables")
    output: made_by("kurozumi_tables")
    log: LOGS / "kurozumi_tables.log"
    benchmark: TIMES / "kurozumi_tables.tsv"


use rule _exhibits as kurozumi_application with:
    input: read_by("kurozumi_application")
    output: made_by("kurozumi_application")
    log: LOGS / "kurozumi_application.log"
    benchmark: TIMES / "kurozumi_application.tsv"


use rule _exhibits as kurozumi_figures with:
    input: read_by("kurozumi_figures")
    output: made_by("kurozumi_figures")
    priority: 0
    log: LOGS / "kurozumi_figures.log"
    benchmark: TIMES / "kurozumi_figures.tsv"
