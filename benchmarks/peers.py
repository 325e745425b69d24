"""Side by side with ruptures, statsmodels and, if R has it, strucchange. It takes some minutes.

./run --dev python benchmarks/peers.py
"""

import shutil
import subprocess
import time

import numpy as np
import ruptures
from statsmodels.stats.diagnostic import breaks_cusumolsresid

import tsbreaks

NOBS, SHORTEST = 5000, 750
R_SCRIPT = """
y <- scan("stdin", quiet = TRUE)
seconds <- system.time(fit <- strucchange::breakpoints(y ~ 1, h = 750, breaks = 5))[["elapsed"]]
cat(seconds, strucchange::breakpoints(fit, breaks = 5)$breakpoints)
"""


def timed(name, function, warm=False):
    if warm:
        function()
    start = time.perf_counter()
    result = function()
    print(f"{name}: {time.perf_counter() - start:.4f} s, {result}", flush=True)
    return result


y = np.repeat([0, 1, 0.3, -0.5, 0.4, 1.2], [800, 900, 760, 840, 850, 850])
y += np.random.default_rng(0).standard_normal(NOBS)

timed("tsbreaks.cusum", lambda: tsbreaks.cusum(y, replications=0).statistic, warm=True)
timed(
    "statsmodels' CUSUM, no long-run variance", lambda: breaks_cusumolsresid(y - y.mean())[0], True
)

ours = timed(
    "tsbreaks.bai_perron",
    lambda: list(tsbreaks.bai_perron(y, breaks=5, replications=0).break_indices),
    warm=True,
)
exact = ruptures.Dynp(model="l2", min_size=SHORTEST, jump=1)
assert timed("ruptures' Dynp", lambda: exact.fit(y).predict(5)[:-1]) == ours

if shutil.which("Rscript"):
    text = "\n".join(map(repr, y.tolist()))
    seconds, *dates = subprocess.check_output(
        ["Rscript", "-e", R_SCRIPT], input=text, text=True
    ).split()
    print(f"strucchange: {seconds} s, {dates}")
    assert list(map(int, dates)) == ours
