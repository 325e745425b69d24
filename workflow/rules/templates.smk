# The two kinds of job in a chapter. Each chapter's file adapts them with `use rule`.


rule _simulate:
    output: WORK / "draws/{chapter}/{experiment}-{part}.npz"
    # No chapter has this name, so only the rules that narrow it to their own ever run.
    wildcard_constraints: chapter="-", experiment="[a-z_0-9]+", part=r"\d+"
    params: parts=parts_of, pvalues=SETTINGS.simulation
    log: LOGS / "{chapter}_simulate/{experiment}-{part}.log"
    benchmark: TIMES / "{chapter}_simulate/{experiment}-{part}.tsv"
    conda: ENVIRONMENT
    priority: 1
    script: "../scripts/simulate.py"


rule _exhibits:
    params: choices=CHOICES
    log: LOGS / "exhibits.log"
    conda: ENVIRONMENT
    priority: 2  # tables first; figures take 0, and so fill the cores beside the notebooks
    script: "../scripts/exhibits.py"
