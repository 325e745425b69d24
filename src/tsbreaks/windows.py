"""Regressions on the first or last n observations, for every n from ``first`` to ``last`` in O(T).

Column j of each result belongs to n = first + j. ``from_end`` takes the last n observations.
"""

import numpy as np

from tsbreaks.compiled import Floats, kernel


@kernel
def window_squares(batch: Floats, first: int, last: int, from_end: bool) -> Floats:
    """Sums of squared residuals over n²: ``[0]`` about a constant and ``[1]`` about a line."""
    out = np.empty((2, batch.shape[0], last - first + 1))
    n = np.arange(first, last + 1) * 1.0
    per_n, per_spread = 1 / n, 12 / (n * (n * n - 1))
    per_square, middle = per_n * per_n, (n - 1) / 2
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        about_mean, about_line, rest = out[0, row], out[1, row], y[first - 1 :]
        origin = y[0]
        # The sum of the partial sums gives the covariance with time, with no multiplication.
        total = squares = nested = 0.0
        for t in range(first - 1):
            x = y[t] - origin
            total, squares, nested = total + x, squares + x * x, nested + total
        for j in range(len(n)):
            x = rest[j] - origin
            total, squares, nested = total + x, squares + x * x, nested + total
            residual = squares - total * total * per_n[j]
            covariance = middle[j] * total - nested
            about_mean[j] = residual * per_square[j]
            about_line[j] = (residual - covariance * covariance * per_spread[j]) * per_square[j]
    return out


@kernel
def window_bridges(batch: Floats, first: int, last: int, from_end: bool, trended: bool) -> Floats:
    """Sums of squared partial sums of the residuals, Σ_t (e_1 + … + e_t)²."""
    out = np.empty((batch.shape[0], last - first + 1))
    n = np.arange(first, last + 1) * 1.0
    per_n, per_spread = 1 / n, 12 * trended / (n * (n * n - 1))
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        # The chord of the shortest window comes off first, or the sums below would cancel.
        origin, chord = y[0], (y[first - 1] - y[0]) / (first - 1) * trended
        # The partial sums are c_t − a·t − b·q_t, with c_t those of y and q_t = t(t + 1)/2.
        c = moment = cc = ct = cq = tt = tq = qq = t = q = 0.0
        for position in range(last):
            x = y[position] - origin - chord * t
            t += 1.0
            q += t
            c += x
            moment += t * x
            cc += c * c
            ct += c * t
            cq += c * q
            tt += t * t
            tq += t * q
            qq += q * q
            j = position + 1 - first
            if j >= 0:
                b = (moment - 0.5 * (t + 1) * c) * per_spread[j]
                a = (c - b * q) * per_n[j]
                out[row, j] = cc - 2 * (a * ct + b * cq) + a * a * tt + 2 * a * b * tq + b * b * qq
    return out


@kernel
def window_steps(batch: Floats, first: int, last: int, from_end: bool, trended: bool) -> Floats:
    """Sums of squared first differences of the residuals, over n."""
    out = np.empty((batch.shape[0], last - first + 1))
    n = np.arange(first, last + 1) * 1.0
    per_n, per_spread = 1 / n, 12 * trended / (n * (n * n - 1))
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        origin = y[0]
        total = moment = steps = 0.0
        for t in range(1, last):
            x = y[t] - origin
            total += x
            moment += t * x
            steps += (y[t] - y[t - 1]) ** 2
            j = t + 1 - first
            if j >= 0:
                slope = (moment - 0.5 * t * total) * per_spread[j]
                out[row, j] = (steps - 2 * slope * x + t * slope * slope) * per_n[j]
    return out
