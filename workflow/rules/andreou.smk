SERIES_FILES = [IMF.file(name) for name in IMF.present]
SERIES_TABLES = [IMF.statistics[name] for name in IMF.present]
SERIES_FIGURES = expand(WORK / "series/{kind}.{end}", kind=IMF.kinds, end=["png", "pdf", "csv"])


use rule _simulate as andreou_simulate with:
    input: designs_of("andreou")
    wildcard_constraints: chapter="andreou"


use rule _exhibits as andreou_tables with:
    input: read_by("andreou_tables")
    output: made_by("andreou_tables")
    log: LOGS / "andreou_tables.log"
    benchmark: TIMES / "andreou_tables.tsv"


rule andreou_series:
    """The statistics of each IMF series at hand. For the others, the committed tables stand."""
    input: SERIES_FILES, CHECKSUMS, code("papers.andreou.series")
    output: SERIES_TABLES
    params: choices=CHOICES
    log: LOGS / "andreou_series.log"
    benchmark: TIMES / "andreou_series.tsv"
    conda: ENVIRONMENT
    priority: 2  # as the tables that wait for it
    script: "../scripts/series.py"


use rule _exhibits as andreou_application with:
    input: read_by("andreou_application"), IMF.statistics.values()
    output: made_by("andreou_application")
    log: LOGS / "andreou_application.log"
    benchmark: TIMES / "andreou_application.tsv"


use rule _exhibits as andreou_shipped with:
    input: read_by("andreou_shipped")
    output: made_by("andreou_shipped")
    log: LOGS / "andreou_shipped.log"
    benchmark: TIMES / "andreou_shipped.tsv"


use rule _exhibits as andreou_figures with:
    input: read_by("andreou_figures")
    output: made_by("andreou_figures")
    priority: 0
    log: LOGS / "andreou_figures.log"
    benchmark: TIMES / "andreou_figures.tsv"


rule andreou_series_figures:
    """These draw the IMF's observations, so they stay out of figures/."""
    input: SERIES_TABLES, SERIES_FILES, code("papers.andreou.series_figures")
    output: SERIES_FIGURES
    params: choices=CHOICES
    log: LOGS / "andreou_series_figures.log"
    benchmark: TIMES / "andreou_series_figures.tsv"
    conda: ENVIRONMENT
    script: "../scripts/series_figures.py"
