rule report:
    input:
        exhibits(*(f"{c}.figures" for c in [*PAPERS, "additions", "audit"])), SERIES_FIGURES,
    output:
        touch(WORK / "tmp")
rule documents:
    output: touch(WORK / "tmp2")
