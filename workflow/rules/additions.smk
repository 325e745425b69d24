rule additions_simulate:
    input:
        code("additions.designs"),
    output:
        WORK / "draws/additions/{experiment}-{part}.npz",
    params:
        simulation=simulation_of("additions"),
    log:
        WORK / "logs/additions_simulate/{experiment}-{part}.log",
    benchmark:
        WORK / "benchmarks/additions_simulate/{experiment}-{part}.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/simulate.py"


rule additions_tables:
    input:
        draws("additions"),
        CHECKSUMS,
        code("additions.tables", "tabulating"),
    output:
        exhibits("additions.tables"),
    params:
        module="additions.tables",
    log:
        WORK / "logs/additions_tables.log",
    benchmark:
        WORK / "benchmarks/additions_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule additions_application:
    input:
        CHECKSUMS,
        code("additions.application", "tabulating"),
    output:
        exhibits("additions.application"),
    params:
        module="additions.application",
        settings=APPLICATION,
    log:
        WORK / "logs/additions_application.log",
    benchmark:
        WORK / "benchmarks/additions_application.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule additions_figures:
    input:
        exhibits("additions.tables", "additions.application"),
        CHECKSUMS,
        code("additions.figures", "drawing"),
    output:
        exhibits("additions.figures"),
    params:
        module="additions.figures",
    log:
        WORK / "logs/additions_figures.log",
    benchmark:
        WORK / "benchmarks/additions_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"
