rule kurozumi_simulate:
    input:
        code("kurozumi.designs"),
    output:
        WORK / "draws/kurozumi/{experiment}-{part}.npz",
    params:
        simulation=simulation_of("kurozumi"),
    log:
        WORK / "logs/kurozumi_simulate/{experiment}-{part}.log",
    benchmark:
        WORK / "benchmarks/kurozumi_simulate/{experiment}-{part}.tsv"
    conda:
        ENVIRONMENT
    priority: 1
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/simulate.py"


rule kurozumi_tables:
    input:
        draws("kurozumi"),
        CHECKSUMS,
        code("kurozumi.tables", "tabulating"),
    output:
        exhibits("kurozumi.tables"),
    params:
        module="kurozumi.tables",
    log:
        WORK / "logs/kurozumi_tables.log",
    benchmark:
        WORK / "benchmarks/kurozumi_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule kurozumi_application:
    input:
        exhibits("kurozumi.tables"),
        CHECKSUMS,
        code("kurozumi.application", "tabulating"),
    output:
        exhibits("kurozumi.application"),
    params:
        module="kurozumi.application",
        settings=APPLICATION,
    log:
        WORK / "logs/kurozumi_application.log",
    benchmark:
        WORK / "benchmarks/kurozumi_application.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule kurozumi_figures:
    input:
        exhibits("kurozumi.tables", "kurozumi.application"),
        CHECKSUMS,
        code("kurozumi.figures", "drawing"),
    output:
        exhibits("kurozumi.figures"),
    params:
        module="kurozumi.figures",
        settings=APPLICATION,
    log:
        WORK / "logs/kurozumi_figures.log",
    benchmark:
        WORK / "benchmarks/kurozumi_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"
