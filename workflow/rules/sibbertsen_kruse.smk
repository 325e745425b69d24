use rule _simulate as sibbertsen_kruse_simulate with:
    input: designs_of("sibbertsen_kruse")
    wildcard_constraints: chapter="sibbertsen_kruse"


use rule _exhibits as sibbertsen_kruse_tables with:
    input: read_by("sibbertsen_kruse_tables")
    output: made_by("sibbertsen_kruse_tables")
    log: LOGS / "sibbertsen_kruse_tables.log"
    benchmark: TIMES / "sibbertsen_kruse_tables.tsv"


use rule _exhibits as sibbertsen_kruse_application with:
    input: read_by("sibbertsen_kruse_application")
    output: made_by("sibbertsen_kruse_application")
    log: LOGS / "sibbertsen_kruse_application.log"
    benchmark: TIMES / "sibbertsen_kruse_application.tsv"


use rule _exhibits as sibbertsen_kruse_figures with:
    input: read_by("sibbertsen_kruse_figures")
    output: made_by("sibbertsen_kruse_figures")
    priority: 0
    log: LOGS / "sibbertsen_kruse_figures.log"
    benchmark: TIMES / "sibbertsen_kruse_figures.tsv"
