"""A whole build in a fresh clone of HEAD: ./run python benchmarks/build.py [SNAKEMAKE OPTIONS]"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd

from replication.core.catalogue import chapters

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["git", "clone", "--quiet", ".", folder], check=True)
    start, command = time.perf_counter(), ["snakemake", "--cores", "2", *sys.argv[1:]]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    wall, usage = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    changed = subprocess.check_output(["git", "status", "--short"], cwd=folder, text=True)
    jobs = pd.concat(
        {
            str(path).split("benchmarks/")[-1]: pd.read_csv(path, sep="\t").iloc[0]
            for path in Path(folder, "results").rglob("*.tsv")
        },
        axis=1,
    ).T

# Each job has one thread, so its wall time bounds its CPU time.
groups = {name: jobs.index.str.startswith(name) for name in chapters()}
groups["of which response curves"] = jobs.index.str.contains("quantiles")
groups["all"] = jobs.index.notna()
for name, chosen in groups.items():
    print(
        f"{name}: {jobs['s'][chosen].sum():.0f} s, at most {jobs['max_rss'][chosen].max():.0f} MB"
    )
busy = (usage.ru_utime + usage.ru_stime) / (2 * wall)
print(f"{wall:.0f} s of wall time, with the cores {busy:.0%} busy")
print(f"Changed files:\n{changed}" if changed else "git is clean")
