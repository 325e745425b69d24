rule iacone_simulate:
    input:
        code("iacone.designs"),
    output:
        WORK / "draws/iacone/{experiment}-{part}.npz",
    params:
        simulation=simulation_of("iacone"),
    log:
        WORK / "logs/iacone_simulate/{experiment}-{part}.log",
    benchmark:
        WORK / "benchmarks/iacone_simulate/{experiment}-{part}.tsv"
    conda:
        ENVIRONMENT
    priority: 1
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/simulate.py"


rule iacone_tables:
    input:
        draws("iacone"),
        CHECKSUMS,
        code("iacone.tables", "tabulating"),
    output:
        exhibits("iacone.tables"),
    params:
        module="iacone.tables",
    log:
        WORK / "logs/iacone_tables.log",
    benchmark:
        WORK / "benchmarks/iacone_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule iacone_figures:
    input:
        exhibits("iacone.tables"),
        CHECKSUMS,
        code("iacone.figures", "drawing"),
    output:
        exhibits("iacone.figures"),
    params:
        module="iacone.figures",
    log:
        WORK / "logs/iacone_figures.log",
    benchmark:
        WORK / "benchmarks/iacone_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"
