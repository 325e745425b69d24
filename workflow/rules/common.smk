import os
import sys
from pathlib import Path

SOURCE = str(Path(workflow.basedir) / "src")
sys.path.insert(0, SOURCE)

from replication.locking import lock_build
from replication.papers import PAPERS
from replication.settings import BuildError, checked, checked_data
from replication.sources import captions, exhibit_folder, exhibit_modules, files_behind

try:
    SETTINGS = checked(config)
    DATA = [f"data/{name}" for name in checked_data()]
except BuildError as error:
    sys.exit(f"Error: {error}")

WORK, OUTPUTS = SETTINGS.work, SETTINGS.outputs
CHECKSUMS = WORK / "checksums.json"
ENVIRONMENT = str(Path(workflow.basedir) / "environment.yml")
# What an application takes from the config, so that a change there reruns it.
APPLICATION = [SETTINGS.seed, SETTINGS.pvalue_replications, config["samples"]]

os.environ.update(
    PYTHONPATH=os.pathsep.join(filter(None, [SOURCE, os.getenv("PYTHONPATH")])),
    NUMBA_CACHE_DIR=str(Path("results/numba").resolve()),
    MPLBACKEND="agg",
    # Keeps glibc from returning each batch's arrays to the system, only to fault them in again.
    MALLOC_TOP_PAD_=str(64 * 2**20),
)


wildcard_constraints:
    experiment="[a-z_]+",
    part=r"\d+",


def code(*modules):
    """The source files behind some modules of `replication`. An edit to one reruns the job."""
    return files_behind(*(f"replication.{module}" for module in modules))


def draws(chapter):
    names = config["experiments"][chapter]
    return [path for name in names for path in SETTINGS.draw_files(chapter, name)]


def exhibits(*modules):
    """The files that the public functions of some modules make."""
    return [
        OUTPUTS / exhibit_folder(module) / f"{name}.{suffix}"
        for module in modules
        for name in captions(module)
        for suffix in (("png", "pdf", "csv") if module.endswith("figures") else ("csv", "tex"))
    ]


def simulation_of(chapter):
    """What one job's draws take from the config."""
    return lambda job: {
        "chapter": chapter,
        "seed": SETTINGS.seed,
        "replications": SETTINGS.parts(chapter, job.experiment)[int(job.part)],
        "pvalue_replications": SETTINGS.pvalue_replications,
    }
