use rule _exhibits as audit_tables with:
    input:
        read_by("audit_tables"),
        tables_of(*PAPERS),
        code(*(f"papers.{paper}.cells" for paper in PAPERS)),
        files_behind(*(check.module for check in catalogue.declared("check"))),
    output: made_by("audit_tables")
    params: experiments=config["experiments"]
    log: LOGS / "audit_tables.log"
    benchmark: TIMES / "audit_tables.tsv"


use rule _exhibits as audit_figures with:
    input: read_by("audit_figures")
    output: made_by("audit_figures")
    priority: 0
    log: LOGS / "audit_figures.log"
    benchmark: TIMES / "audit_figures.tsv"
