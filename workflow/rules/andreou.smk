PRESENT = SETTINGS.present_series()
SERIES_FIGURES = [WORK / f"series/{kind}.png" for kind in sorted({n.split("_")[0] for n in PRESENT})]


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
    """The statistics of one IMF series. Without the series, its committed table stands."""
    input:
        SETTINGS.external / "{name}.csv",
        CHECKSUMS,
        code("andreou.series"),
    output:
        OUTPUTS / "tables/andreou/series/{name}.csv",
    wildcard_constraints:
        name="|".join(PRESENT) or "none",
    params:
        settings=APPLICATION,
    log:
        WORK / "logs/andreou_series/{name}.log",
    benchmark:
        WORK / "benchmarks/andreou_series/{name}.tsv"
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


rule andreou_series_figure:
    """These draw the IMF's observations, so they stay out of figures/."""
    input:
        [SETTINGS.series_statistics()[name] for name in PRESENT],
        [SETTINGS.external / f"{name}.csv" for name in PRESENT],
        code("andreou.series_figures"),
    output:
        multiext(str(WORK / "series/{kind}"), ".png", ".pdf", ".csv"),
    params:
        settings=APPLICATION,
    log:
        WORK / "logs/andreou_series_figure/{kind}.log",
    benchmark:
        WORK / "benchmarks/andreou_series_figure/{kind}.tsv"
    conda:
        ENVIRONMENT
    priority: 2
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/series_figure.py"


rule download:
    """Fetch the IMF series that the external folder lacks. No other rule uses the network."""
    localrule: True
    log:
        WORK / "logs/download.log",
    conda:
        ENVIRONMENT
    script:
        "../scripts/download.py"
