"""The library's speed.

./run python benchmarks/speed.py [calls|nulls|scaling|command]...
"""

import os
import subprocess
import sys
import time
import tracemalloc
from dataclasses import replace
from functools import partial
from importlib.resources import files
from unittest import mock

import numpy as np
from scipy import fft

import tsbreaks
from replication.studies.additions.constants import INTEGRATED
from replication.studies.additions.lineup import DEFAULTS
from tsbreaks.simulation.null import REPLICATIONS, gaussian_outcomes

SINGLE_BREAK = [name for name in tsbreaks.TESTS if name != "bai_perron"]


def best_time(function, repeats=5):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def call_of(name, nobs, **options):
    shocks = np.random.default_rng(0).standard_normal(nobs)
    y = shocks.cumsum() if name in INTEGRATED else shocks
    return partial(getattr(tsbreaks, name), y, **options)


def fresh(call):
    gaussian_outcomes.cache_clear()
    call()


def calls():
    print(
        "test | statistic at T = 5,000, ms | with its p-value at T = 500, s | with adjust=True, s"
    )
    for name in tsbreaks.TESTS:
        alone = best_time(call_of(name, 5000, replications=0), 20)
        whole = best_time(partial(fresh, call_of(name, 500)))
        adjusted = best_time(partial(fresh, call_of(name, 500, adjust=True)), 3)
        print(f"{name} | {1000 * alone:.1f} | {whole:.2f} | {adjusted:.2f}")


def fft_seconds(function):
    """The time that a call spends in FFTs."""
    spent, originals = [], {name: getattr(fft, name) for name in ("rfft", "irfft")}

    def timed(transform, *arguments, **options):
        start = time.perf_counter()
        result = transform(*arguments, **options)
        spent.append(time.perf_counter() - start)
        return result

    for name, transform in originals.items():
        setattr(fft, name, partial(timed, transform))
    function()
    vars(fft).update(originals)
    return sum(spent)


@mock.patch.dict(os.environ, OMP_NUM_THREADS="1")
def nulls():
    """One null simulation at T = 500 on one thread, over the time for its normals and FFTs."""
    print("test | simulation, s | normals, s | FFTs, s | ratio")
    rng = np.random.default_rng(0)
    no_lags = {f"{name}, lags=0": replace(DEFAULTS[name], lags=0) for name in ("kurozumi", "lksn")}
    for name, test in (DEFAULTS | no_lags).items():
        null = test.null(float(test.name in INTEGRATED))
        arguments = (null.statistic, 500, null.orders[0], null.exact, REPLICATIONS, 0)
        simulate = partial(gaussian_outcomes.__wrapped__, *arguments)
        shape, kind = ((REPLICATIONS, 1002), "f4") if null.exact else ((REPLICATIONS, 500), "f8")
        whole, normals = best_time(simulate), best_time(partial(rng.standard_normal, shape, kind))
        ffts = min(fft_seconds(simulate) for _ in range(3))
        print(f"{name} | {whole:.3f} | {normals:.3f} | {ffts:.3f} | {whole / (normals + ffts):.1f}")


def scaling():
    print("test | ms (MB) at T = 10,000 | 100,000 | 1,000,000")
    for name in SINGLE_BREAK:
        cells = []
        for nobs in (10_000, 100_000, 1_000_000):
            call = call_of(name, nobs, replications=0)
            seconds = best_time(call, 3)
            tracemalloc.start()
            call()
            cells.append(f"{1000 * seconds:.0f} ({tracemalloc.get_traced_memory()[1] / 1e6:.0f})")
            tracemalloc.stop()
        print(name, *cells, sep=" | ")


def command():
    for arguments in (["--help"], ["run", str(files("tsbreaks") / "yen_dollar.csv")]):
        run = partial(subprocess.run, ["tsbreaks", *arguments], check=True, capture_output=True)
        print(f"tsbreaks {arguments[0]}: {best_time(run, 3):.2f} s")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (calls, nulls, scaling, command)}
    for chosen in sys.argv[1:] or parts:
        parts[chosen]()
        print()
