"""Regressions on the first or last n observations, for every n from ``first`` to ``last`` in O(T).

Column j of each result belongs to n = first + j. ``from_end`` takes the last n observations.
"""

from functools import lru_cache

import numpy as np

from tsbreaks._numerics.compiled import Floats, kernel

AT_ONCE = 4  # dates for which a series' running sums stay in the processor's registers


def window_squares(batch: Floats, first: int, last: int, from_end: bool) -> Floats:
    """Sums of squared residuals over n²: ``[0]`` about a constant and ``[1]`` about a line."""
    return _squares(batch, first, from_end, _scales(first, last))


def least_window_squares(batch: Floats, first: int, last: int) -> tuple[Floats, Floats]:
    """The least of ``window_squares`` over n, from the start and from the end, for long series."""
    columns, scales = np.ascontiguousarray(batch.T), _scales_by_date(first, last)
    forward, backward = (_least_squares(columns, end, scales) for end in (False, True))
    return forward, backward


def window_bridges(batch: Floats, first: int, last: int, from_end: bool, trended: bool) -> Floats:
    """Sums of squared partial sums of the residuals, Σ_t (e_1 + … + e_t)²."""
    return _bridges(batch, first, from_end, trended, _scales(first, last))


def window_steps(batch: Floats, first: int, last: int, from_end: bool, trended: bool) -> Floats:
    """Sums of squared first differences of the residuals, over n."""
    return _steps(batch, first, from_end, trended, _scales(first, last))


@lru_cache(maxsize=2)
def _scales(first: int, last: int) -> Floats:
    """For each n: 1/n, 1/Σ(t − t̄)², 1/n² and t̄, with t from 0."""
    n = np.arange(first, last + 1.0)
    with np.errstate(divide="ignore"):
        return np.array([1 / n, 12 / (n * (n * n - 1)), (1 / n) ** 2, (n - 1) / 2])


@lru_cache(maxsize=2)
def _scales_by_date(first: int, last: int) -> Floats:
    """Those in row n − 1. The rows of other windows are NaN, which is never the least."""
    scales = np.full((last + -last % AT_ONCE, 4), np.nan)
    scales[first - 1 : last] = _scales(first, last).T
    return scales


@kernel
def _squares(batch: Floats, first: int, from_end: bool, scales: Floats) -> Floats:
    per_n, per_spread, per_square, middle = scales[0], scales[1], scales[2], scales[3]
    out = np.empty((2, len(batch), len(per_n)))
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        about_mean, about_line, rest = out[0, row], out[1, row], y[first - 1 :]
        origin = y[0]
        # The sum of the partial sums gives the covariance with time, with no multiplication.
        total = squares = nested = 0.0
        for t in range(first - 1):
            x = y[t] - origin
            total, squares, nested = total + x, squares + x * x, nested + total
        for j in range(len(per_n)):
            x = rest[j] - origin
            total, squares, nested = total + x, squares + x * x, nested + total
            residual = squares - total * total * per_n[j]
            covariance = middle[j] * total - nested
            about_mean[j] = residual * per_square[j]
            about_line[j] = (residual - covariance * covariance * per_spread[j]) * per_square[j]
    return out


@kernel
def _least_squares(columns: Floats, from_end: bool, scales: Floats) -> Floats:
    """A running sum cannot vectorise along time, so this runs all the series side by side."""
    nobs, count = columns.shape
    totals, all_squares, all_nested = np.zeros(count), np.zeros(count), np.zeros(count)
    out, origin = np.full((2, count), np.inf), columns[-1 if from_end else 0]
    for start in range(0, len(scales), AT_ONCE):
        for i in range(count):
            total, squares, nested = totals[i], all_squares[i], all_nested[i]
            about_mean, about_line = out[0, i], out[1, i]
            for step in range(AT_ONCE):
                n, t = start + step, min(start + step, nobs - 1)
                x = columns[nobs - 1 - t if from_end else t, i] - origin[i]
                total, squares, nested = total + x, squares + x * x, nested + total
                residual = squares - total * total * scales[n, 0]
                covariance = scales[n, 3] * total - nested
                about_mean = min(about_mean, residual * scales[n, 2])
                residual -= covariance * covariance * scales[n, 1]
                about_line = min(about_line, residual * scales[n, 2])
            totals[i], all_squares[i], all_nested[i] = total, squares, nested
            out[0, i], out[1, i] = about_mean, about_line
    return out


@kernel
def _bridges(batch: Floats, first: int, from_end: bool, trended: bool, scales: Floats) -> Floats:
    per_n, per_spread = scales[0], scales[1]
    out = np.empty((len(batch), len(per_n)))
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        # The chord of the shortest window comes off first, or the sums below would cancel.
        origin, chord = y[0], (y[first - 1] - y[0]) / (first - 1) * trended
        # The partial sums are c_t − a·t − b·q_t, with c_t those of y and q_t = t(t + 1)/2.
        c = moment = cc = ct = cq = tt = tq = qq = t = q = 0.0
        for position in range(first - 1 + len(per_n)):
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
                b = (moment - 0.5 * (t + 1) * c) * per_spread[j] if trended else 0.0
                a = (c - b * q) * per_n[j]
                out[row, j] = cc - 2 * (a * ct + b * cq) + a * a * tt + 2 * a * b * tq + b * b * qq
    return out


@kernel
def _steps(batch: Floats, first: int, from_end: bool, trended: bool, scales: Floats) -> Floats:
    per_n, per_spread = scales[0], scales[1]
    out = np.empty((len(batch), len(per_n)))
    for row in range(batch.shape[0]):
        y = batch[row, ::-1] if from_end else batch[row, ::1]
        origin = y[0]
        total = moment = steps = 0.0
        for t in range(1, first - 1 + len(per_n)):
            x = y[t] - origin
            total += x
            moment += t * x
            steps += (y[t] - y[t - 1]) ** 2
            j = t + 1 - first
            if j >= 0:
                slope = (moment - 0.5 * t * total) * per_spread[j] if trended else 0.0
                out[row, j] = (steps - 2 * slope * x + t * slope * slope) * per_n[j]
    return out
