from replication.report.contents import NOTEBOOKS

ALL_EXHIBITS = exhibits(*exhibit_modules())
TABLES = exhibits(*(module for module in exhibit_modules() if not module.endswith("figures")))


rule notebooks:
    input:
        TABLES,
        code("report.notebooks", "report.page", "report.findings", *exhibit_modules()),
        "src/replication/report/audit_page.html",
        expand("notebooks/{name}.py", name=NOTEBOOKS),
    output:
        expand(WORK / "notebooks/{name}.ipynb", name=NOTEBOOKS),
        expand(OUTPUTS / "notebooks/rendered/{name}.md", name=NOTEBOOKS),
    log:
        WORK / "logs/notebooks.log",
    benchmark:
        WORK / "benchmarks/notebooks.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/notebooks.py"


rule api_reference:
    input:
        CHECKSUMS,
        code("report.reference"),
    output:
        OUTPUTS / "docs/api.md",
    log:
        WORK / "logs/api_reference.log",
    benchmark:
        WORK / "benchmarks/api_reference.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/api_reference.py"


rule report:
    input:
        ALL_EXHIBITS,
        SERIES_FIGURES,
        rules.api_reference.output,
        rules.notebooks.output,
        expand("docs/{page}.md", page=["audit", "command", "guide"]),
        code("report.site"),
        "src/replication/report/static/report.css",
    output:
        WORK / "report/index.html",
        WORK / "provenance.json",
    params:
        note=SETTINGS.missing_series_note(),
    log:
        WORK / "logs/report.log",
    benchmark:
        WORK / "benchmarks/report.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=900,
        runtime=10,
    script:
        "../scripts/report.py"


rule readme:
    """Snakemake deletes an output before its job, so the README is edited and a stamp is made."""
    input:
        TABLES,
        code("report.readme", *exhibit_modules()),
    output:
        touch(WORK / "readme.done"),
    log:
        WORK / "logs/readme.log",
    benchmark:
        WORK / "benchmarks/readme.tsv"
    conda:
        ENVIRONMENT
    resources:
        mem_mb=600,
        runtime=5,
    script:
        "../scripts/readme.py"
