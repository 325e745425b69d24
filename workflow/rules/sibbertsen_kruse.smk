rule sibbertsen_kruse_simulate:
    input:
        code("sibbertsen_kruse.designs"),
    output:
        WORK / "draws/sibbertsen_kruse/{experiment}-{part}.npz",
    params:
        simulation=simulation_of("sibbertsen_kruse"),
    log:
        WORK / "logs/sibbertsen_kruse_simulate/{experiment}-{part}.log",
    benchmark:
        WORK / "benchmarks/sibbertsen_kruse_simulate/{experiment}-{part}.tsv"
    conda:
        ENVIRONMENT
    priority: 1
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/simulate.py"


rule sibbertsen_kruse_tables:
    input:
        draws("sibbertsen_kruse"),
        CHECKSUMS,
        code("sibbertsen_kruse.tables", "tabulating"),
    output:
        exhibits("sibbertsen_kruse.tables"),
    params:
        module="sibbertsen_kruse.tables",
    log:
        WORK / "logs/sibbertsen_kruse_tables.log",
    benchmark:
        WORK / "benchmarks/sibbertsen_kruse_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule sibbertsen_kruse_application:
    input:
        CHECKSUMS,
        code("sibbertsen_kruse.application", "tabulating"),
    output:
        exhibits("sibbertsen_kruse.application"),
    params:
        module="sibbertsen_kruse.application",
        settings=APPLICATION,
    log:
        WORK / "logs/sibbertsen_kruse_application.log",
    benchmark:
        WORK / "benchmarks/sibbertsen_kruse_application.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule sibbertsen_kruse_figures:
    input:
        exhibits("sibbertsen_kruse.tables", "sibbertsen_kruse.application"),
        CHECKSUMS,
        code("sibbertsen_kruse.figures", "drawing"),
    output:
        exhibits("sibbertsen_kruse.figures"),
    params:
        module="sibbertsen_kruse.figures",
        settings=APPLICATION,
    log:
        WORK / "logs/sibbertsen_kruse_figures.log",
    benchmark:
        WORK / "benchmarks/sibbertsen_kruse_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"
