PAPER_TABLES = [
    name
    for name in exhibit_modules()
    if name.split(".")[0] in PAPERS and not name.endswith("figures")
]


rule audit_tables:
    input:
        exhibits(*PAPER_TABLES),
        code(*(f"{paper}.{part}" for paper in PAPERS for part in ("cells", "claims"))),
        CHECKSUMS,
        code("audit.tables", "tabulating"),
    output:
        exhibits("audit.tables"),
    params:
        module="audit.tables",
        experiments=config["experiments"],
    log:
        WORK / "logs/audit_tables.log",
    benchmark:
        WORK / "benchmarks/audit_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule audit_figures:
    input:
        exhibits("audit.tables"),
        CHECKSUMS,
        code("audit.figures", "drawing"),
    output:
        exhibits("audit.figures"),
    params:
        module="audit.figures",
    log:
        WORK / "logs/audit_figures.log",
    benchmark:
        WORK / "benchmarks/audit_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"
