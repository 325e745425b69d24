"""Builds in fresh clones: ./run python benchmarks/build.py [--against COMMIT] [SNAKEMAKE ARGUMENTS]

With no arguments of Snakemake's it builds `papers`, and then everything. With --against it also
makes that commit's whole build, in turn with these, and gives the ratios of their times. The
commit's own dependencies must be installed. Of several --rounds, the least time of each counts.

A shared machine's speed can change within one build. With --turn SECONDS the builds take turns of
that length, each paused while another runs, so that all meet the same changes.
"""

import argparse
import os
import resource
import subprocess
import tempfile
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import psutil

from replication.core.catalogue import chapters


@dataclass(frozen=True)
class Build:
    wall: float
    cpu: float
    jobs: pd.DataFrame
    closing: str


def build(commit, arguments, turn):
    """Yield None after each ``turn`` of so many seconds, and at last the ``Build``."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        # A fetch copies even a commit that is on no branch.
        subprocess.run(["git", "init", "--quiet", folder], check=True)
        for step in (["fetch", "--quiet", Path.cwd(), commit], ["checkout", "--quiet", commit]):
            subprocess.run(["git", *step], cwd=folder, check=True)
        environment = os.environ | {"PYTHONPATH": str(Path(folder, "src"))}
        command, wall = ["snakemake", "--cores", "2", *arguments], 0.0
        with subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log) as run:
            while run.returncode is None:
                start, before = time.perf_counter(), childrens_time()
                with suppress(subprocess.TimeoutExpired):
                    run.wait(turn)
                # A process's time is booked all at once, when it ends.
                wall, cpu = wall + time.perf_counter() - start, childrens_time() - before
                if run.returncode is None:
                    yield from paused(psutil.Process(run.pid))
        log.seek(0)
        said = log.read()
        if run.returncode:
            raise SystemExit(said[-3000:])
        jobs = {
            str(path).split("benchmarks/")[-1]: pd.read_csv(path, sep="\t").iloc[0]
            for path in Path(folder, "results").rglob("*.tsv")
        }
        changed = subprocess.check_output(["git", "status", "--short"], cwd=folder, text=True)
    closing = said.rpartition("jobs done")[2].partition("\n")[2].strip()
    closing += f"\nChanged files:\n{changed}" if changed else "\ngit is clean"
    yield Build(wall, cpu, pd.DataFrame(jobs).T, closing)


def paused(snakemake):
    """Hold a build and all its jobs for one yield."""
    snakemake.suspend()
    family = [snakemake, *snakemake.children(recursive=True)]
    try:
        for process in family:
            with suppress(psutil.NoSuchProcess):
                process.suspend()
        yield
    finally:
        for process in family:
            with suppress(psutil.NoSuchProcess):
                process.resume()


def childrens_time():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def describe(name, made, by_job):
    print(f"\n{name}: {made.wall:.0f} s, with the cores {made.cpu / (2 * made.wall):.0%} busy")
    # Each job has one thread, so its wall time bounds its CPU time.
    groups = {chapter: made.jobs.index.str.startswith(chapter) for chapter in chapters()}
    groups["the rest"] = ~sum(groups.values()).astype(bool)
    groups["the response curves alone"] = made.jobs.index.str.contains("quantiles")
    for group, chosen in groups.items():
        if by_job and len(jobs := made.jobs[chosen]):
            print(f"  {group}: {jobs['s'].sum():.0f} s, at most {jobs['max_rss'].max():.0f} MB")
    print(made.closing, flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--against", metavar="COMMIT")
    parser.add_argument("--rounds", type=int, default=1)
    parser.add_argument("--turn", type=float, metavar="SECONDS")
    options, given = parser.parse_known_args()
    ours = [given] if given else [["papers"], ["all"]]
    plans = {" ".join(arguments): ("HEAD", arguments) for arguments in ours}
    if options.against:
        plans[options.against] = (options.against, [])
    builds = {name: [] for name in plans}
    for _ in range(options.rounds):
        waiting = deque()
        for name, (commit, arguments) in plans.items():
            named = subprocess.check_output(["git", "rev-parse", commit], text=True).strip()
            waiting.append((name, build(named, arguments, options.turn)))
        while waiting:
            name, turns = waiting.popleft()
            if made := next(turns):
                builds[name].append(made)
                describe(name, made, by_job=not options.turn)  # a job's time includes the pauses
            else:
                waiting.append((name, turns))
    if options.against:
        least = {name: min(made, key=lambda each: each.wall) for name, made in builds.items()}
        theirs = least[options.against]
        print("\n| Build | Seconds | Ratio | Ratio of CPU times |\n|---|--:|--:|--:|")
        for name, made in least.items():
            ratios = f"{made.wall / theirs.wall:.2f} | {made.cpu / theirs.cpu:.2f}"
            print(f"| {name} | {made.wall:.0f} | {ratios} |")


if __name__ == "__main__":
    main()
