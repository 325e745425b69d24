use rule _simulate as diagnosis_simulate with:
    input: designs_of("diagnosis"), CHECKSUMS
    wildcard_constraints: chapter="diagnosis"
    priority: 4  # the longest job, which also compiles the diagnosis for all that follow


use rule _exhibits as diagnosis_tables with:
    input: read_by("diagnosis_tables")
    output: made_by("diagnosis_tables")
    log: LOGS / "diagnosis_tables.log"
    benchmark: TIMES / "diagnosis_tables.tsv"


use rule _exhibits as diagnosis_application with:
    input: read_by("diagnosis_application")
    output: made_by("diagnosis_application")
    log: LOGS / "diagnosis_application.log"
    benchmark: TIMES / "diagnosis_application.tsv"


use rule _exhibits as diagnosis_figures with:
    input: read_by("diagnosis_figures")
    output: made_by("diagnosis_figures")
    priority: 0
    log: LOGS / "diagnosis_figures.log"
    benchmark: TIMES / "diagnosis_figures.tsv"


rule diagnosis_thresholds:
    """On request only. Copy its output to src/tsbreaks/diagnosis/ after a change to the search."""
    input: code("studies.diagnosis.thresholds")
    output: WORK / "thresholds.csv"
    log: LOGS / "diagnosis_thresholds.log"
    conda: ENVIRONMENT
    shell: "python -m replication.studies.diagnosis.thresholds {output:q} 2>{log:q}"
