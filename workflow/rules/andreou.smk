PRESENT = SETTINGS.present_series()
SERIES_FILES = [SETTINGS.series_file(name) for name in PRESENT]
SERIES_TABLES = [SETTINGS.series_statistics()[name] for name in PRESENT]
SERIES_FIGURES = [
    WORK / f"series/{kind}.{suffix}"
    for kind in SETTINGS.present_kinds()
    for suffix in ("png", "pdf", "csv")
]


rule andreou_simulate:
    input:
        code("andreou.designs"),
    output:
        WORK / "draws/andreou/{experiment}-{part}.npz",
    params:
        simulation=simulation_of("andreou"),
    log:
        WORK / "logs/andreou_simulate/{experiment}-{part}.log",
    benchmark:
        WORK / "benchmarks/andreou_simulate/{experiment}-{part}.tsv"
    conda:
        ENVIRONMENT
    priority: 1
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/simulate.py"


rule andreou_tables:
    input:
        draws("andreou"),
        CHECKSUMS,
        code("andreou.tables", "tabulating"),
    output:
        exhibits("andreou.tables"),
    params:
        module="andreou.tables",
    log:
        WORK / "logs/andreou_tables.log",
    benchmark:
        WORK / "benchmarks/andreou_tables.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule andreou_series:
    """The statistics of each IMF series at hand. For the others, the committed tables stand."""
    input:
        SERIES_FILES,
        CHECKSUMS,
        code("andreou.series"),
    output:
        SERIES_TABLES,
    params:
        settings=APPLICATION,
    log:
        WORK / "logs/andreou_series.log",
    benchmark:
        WORK / "benchmarks/andreou_series.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/series.py"


rule andreou_application:
    input:
        SETTINGS.series_statistics().values(),
        CHECKSUMS,
        code("andreou.application", "tabulating"),
    output:
        exhibits("andreou.application"),
    params:
        module="andreou.application",
    log:
        WORK / "logs/andreou_application.log",
    benchmark:
        WORK / "benchmarks/andreou_application.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/tables.py"


rule andreou_figures:
    input:
        exhibits("andreou.tables", "andreou.application"),
        CHECKSUMS,
        code("andreou.figures", "drawing"),
    output:
        exhibits("andreou.figures"),
    params:
        module="andreou.figures",
        settings=APPLICATION,
    log:
        WORK / "logs/andreou_figures.log",
    benchmark:
        WORK / "benchmarks/andreou_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/figures.py"


rule andreou_series_figures:
    """These draw the IMF's observations, so they stay out of figures/."""
    input:
        SERIES_TABLES,
        SERIES_FILES,
        code("andreou.series_figures"),
    output:
        SERIES_FIGURES,
    params:
        settings=APPLICATION,
    log:
        WORK / "logs/andreou_series_figures.log",
    benchmark:
        WORK / "benchmarks/andreou_series_figures.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/series_figures.py"
