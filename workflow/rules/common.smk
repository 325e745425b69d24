import os
import shlex
import sys
from pathlib import Path

SOURCE = str(Path(workflow.basedir) / "src")
sys.path.insert(0, SOURCE)

from replication.core import catalogue
from replication.core.settings import TOGETHER
from replication.external.holdings import Holdings
from replication.jobs import invocation
from replication.jobs.checks import check_rules, checked, checked_data, one_line_errors
from replication.jobs.console import closing_words, show_progress
from replication.jobs.imports import designs_of, files_behind
from replication.jobs.locking import lock_build
from replication.papers import PAPERS

with one_line_errors():
    SETTINGS = checked(config)
    DATA = [f"data/{name}" for name in checked_data()]

WORK, OUTPUTS, IMF = SETTINGS.work, SETTINGS.outputs, Holdings(SETTINGS)
LOGS, TIMES, CHECKSUMS = WORK / "logs", WORK / "benchmarks", WORK / "checksums.json"
ENVIRONMENT = str(Path(workflow.basedir) / "environment.yml")

if invocation.uses_conda(workflow):
    sys.exit(
        "Error: --sdm conda is not offered, as all rules share one environment. Make it with "
        "`conda env create`, activate it, and run snakemake without that flag."
    )
if any(argument.startswith("--delete-") for argument in sys.argv):  # these skip `onstart`
    lock_build(SETTINGS)

# Snakemake hands this to a shell as it is, so a space in the checkout's path would split it.
sys.executable = shlex.quote(sys.executable)
os.environ.update(
    PYTHONPATH=os.pathsep.join(filter(None, [SOURCE, os.getenv("PYTHONPATH")])),
    NUMBA_CACHE_DIR=str(Path("results/numba").resolve()),
    MPLBACKEND="agg",
    TSBREAKS_PROGRESS="0",
    # These keep glibc from returning a batch's arrays to the system, only to fault them in again.
    MALLOC_TOP_PAD_=str(64 * 2**20),
    MALLOC_MMAP_THRESHOLD_=str(32 * 2**20),
)


def code(*modules):
    """The source files behind some modules of `replication`. An edit to one reruns the job."""
    return files_behind(*(f"replication.{module}" for module in modules))


def files_of(declared):
    """The draws of experiments, and the files of tables and figures."""
    return [
        path
        for each in declared
        for path in (
            SETTINGS.draw_files(each.chapter, each.name)
            if each.kind == "experiment"
            else [OUTPUTS / file for file in each.files]
        )
    ]


def made_by(rule):
    return files_of(catalogue.run_by(rule))


def read_by(rule):
    """What a rule's exhibits say that they read, their code, and the checked data."""
    own = catalogue.run_by(rule)
    read = dict.fromkeys(source for each in own for source in each.reads.values())
    modules = {each.module for each in own}
    return [
        *files_of(source for source in read if source not in own),
        *files_behind("replication.jobs.exhibits", *modules, lazy=True),
        CHECKSUMS,
    ]


def tables_of(*chapters):
    return files_of(each for each in catalogue.declared("table") if each.chapter in chapters)


def parts_of(job):
    """What one job draws."""
    return [
        {
            "module": each.module,
            "experiment": each.name,
            "stream": f"{job.chapter}/{each.name}/{job.part}",
            "replications": SETTINGS.parts(job.chapter, each.name)[int(job.part)],
        }
        for each in catalogue.declared("experiment", chapter=job.chapter)
        if job.experiment in (each.name, TOGETHER)
    ]


# What an exhibit may take from the config, so that a change there makes it again.
CHOICES = [SETTINGS.simulation, SETTINGS.headline_simulation, config["samples"]]
