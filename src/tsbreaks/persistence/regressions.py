"""Dickey-Fuller regressions at every candidate break, from running sums.

Time counts from 0 at the first observation. At each break k the series is x_t = y_t − a_k − b_k·t,
and a break's column in any array is k − first.
"""

import numpy as np

from tsbreaks._numerics.compiled import Floats, Ints, kernel
from tsbreaks._numerics.least_squares import factor_in_place
from tsbreaks._numerics.sums import dot, total_of

# A sum of squares that has shrunk by this factor is rounding noise.
VANISHED = 1e-13


@kernel
def gls_lines(
    batch: Floats, first: int, early: Floats, late: Floats, trended: bool, whole: bool
) -> Floats:
    """Intercepts ``[0]`` and slopes ``[1]`` from a regression of quasi-differences.

    The filter is 1 − (1 − c)·L, with c from ``early`` up to the break and from ``late`` after it.
    The first observation enters as it is. Unless ``whole``, the sample ends at the break.
    """
    count, nobs = batch.shape
    lines = np.empty((2, count, len(early)))
    times, steps = np.empty(nobs - 1), np.empty(nobs - 1)
    for row in range(count):
        levels, after = batch[row, :-1], batch[row, 1:]
        for s in range(nobs - 1):
            times[s], steps[s] = s, after[s] - levels[s]
        n1, t1, tt1, y1, ty1, _, e1, te1, _ = _moments(levels, steps, times, first - 2)
        n, t, tt, y, ty, _, e, te, _ = _moments(levels, steps, times, nobs - 1)
        for j in range(len(early)):
            time, level, step = times[first - 2 + j], levels[first - 2 + j], steps[first - 2 + j]
            n1, t1, tt1 = n1 + 1, t1 + time, tt1 + time * time
            y1, ty1, e1, te1 = y1 + level, ty1 + time * level, e1 + step, te1 + time * step
            # A sum weighted by 1, c or c² before the break and by 1, g or g² after it.
            c, g = early[j], late[j]
            w0, w1, w2 = whole * 1.0, whole * g, whole * g * g
            v0, v1, v2 = 1 - w0, c - w1, c * c - w2
            m00 = 1 + v2 * n1 + w2 * n
            r0 = levels[0] + v1 * e1 + w1 * e + v2 * y1 + w2 * y
            if not trended:
                lines[0, row, j], lines[1, row, j] = r0 / m00, 0.0
                continue
            m01 = v1 * n1 + w1 * n + v2 * t1 + w2 * t
            m11 = v0 * n1 + w0 * n + 2 * (v1 * t1 + w1 * t) + v2 * tt1 + w2 * tt
            r1 = v0 * e1 + w0 * e + v1 * (y1 + te1) + w1 * (y + te) + v2 * ty1 + w2 * ty
            scale = 1 / (m00 * m11 - m01 * m01)
            lines[0, row, j] = (m11 * r0 - m01 * r1) * scale
            lines[1, row, j] = (m00 * r1 - m01 * r0) * scale
    return lines


@kernel
def _lag_basis(steps: Floats, lags: int) -> tuple[Floats, Floats]:
    """An orthonormal basis Q of the demeaned lags of ``steps``, and two offsets for each column.

    The lags less any constant b span the same space as Q + g₀ − b·g₁, where g₀ and g₁ are the rows
    of the offsets. It is to carry these along that this has its own Gram-Schmidt loop.
    """
    rows = len(steps) - lags
    basis, offsets = np.empty((lags, rows)), np.empty((2, lags))
    for i in range(lags):
        q, lagged = basis[i], steps[lags - 1 - i : len(steps) - 1 - i]
        mean = total_of(lagged) / rows
        offsets[0, i], offsets[1, i] = mean, 1.0
        for t in range(rows):
            q[t] = lagged[t] - mean
        before = dot(q, q)
        for earlier in range(i):
            other = basis[earlier]
            overlap = dot(q, other)
            for t in range(rows):
                q[t] -= overlap * other[t]
            offsets[0, i] -= overlap * offsets[0, earlier]
            offsets[1, i] -= overlap * offsets[1, earlier]
        after = dot(q, q)
        scale = 1 / np.sqrt(after) if after > VANISHED * before else np.nan
        for t in range(rows):
            q[t] *= scale
        offsets[0, i] *= scale
        offsets[1, i] *= scale
    return basis, offsets


@kernel
def _moments(levels: Floats, steps: Floats, times: Floats, rows: int) -> tuple[float, ...]:
    """Σ of 1, t, t², y, ty, y², Δ, tΔ and yΔ over the first ``rows`` rows."""
    t = tt = y = ty = yy = e = te = ye = 0.0
    for row in range(rows):
        time, level, step = times[row], levels[row], steps[row]
        t, tt = t + time, tt + time * time
        y, ty, yy = y + level, ty + time * level, yy + level * level
        e, te, ye = e + step, te + time * step, ye + level * step
    return 1.0 * rows, t, tt, y, ty, yy, e, te, ye


@kernel
def regime_t_ratios(
    batch: Floats, lag_orders: Ints, first: int, lines: Floats, demeaned: bool, both: bool
) -> Floats:
    """The t-ratios ``[0]`` of ρ₁ and ``[1]`` of ρ₂ in Δx_t = ρ_regime·x_{t−1} + lags of Δx.

    ``demeaned`` adds an intercept for each regime; unless ``both``, ρ₂ is set to 0. The lags'
    coefficients and the variance, SSR/n over the n = T − p − 1 rows, are common to both regimes.

    The lags are partialled out through a fixed orthonormal basis. What the break changes in them,
    a regime's mean or the slope b_k, is a correction of rank one.
    """
    count, nobs = batch.shape
    out, variances = np.empty((2, count, lines.shape[2])), np.empty((2, lines.shape[2]))
    all_times, all_steps, reciprocals = np.empty(nobs - 1), np.empty(nobs - 1), np.empty(nobs - 1)
    for s in range(nobs - 1):
        all_times[s], reciprocals[s] = s, np.divide(1.0, s)
    for row in range(count):
        p, before, after = lag_orders[row], batch[row, :-1], batch[row, 1:]
        for s in range(nobs - 1):
            all_steps[s] = after[s] - before[s]
        levels, steps, times = before[p:], all_steps[p:], all_times[p:]
        basis, offsets = _lag_basis(all_steps, p)
        start = first - p - 2  # the rows of regime 1 at the first break, but for its last
        n1, t1, tt1, y1, ty1, yy1, e1, te1, ye1 = _moments(levels, steps, times, start)
        n, t, tt, y, ty, yy, e, te, ye = _moments(levels, steps, times, len(steps))
        ee = dot(steps, steps)
        # The basis against 1, y and t in regime 1, and against Δ, y and t throughout.
        early, total = np.empty((3, p)), np.empty((3, p))
        for i in range(p):
            q, head = basis[i], basis[i, :start]
            early[0, i], early[1, i], early[2, i] = (
                total_of(head),
                dot(head, levels),
                dot(head, times),
            )
            total[0, i], total[1, i], total[2, i] = dot(q, steps), dot(q, levels), dot(q, times)

        for j in range(lines.shape[2]):
            at = start + j
            time, level, step = times[at], levels[at], steps[at]
            n1, t1, tt1 = n1 + 1, t1 + time, tt1 + time * time
            y1, ty1, yy1 = y1 + level, ty1 + time * level, yy1 + level * level
            e1, te1, ye1 = e1 + step, te1 + time * step, ye1 + level * step

            # Sums of x_{t−1} and Δx_t ("d"), and of their products, in each regime.
            a, b, n2 = lines[0, row, j], lines[1, row, j], n - n1
            x1, d1 = y1 - a * n1 - b * t1, e1 - b * n1
            x2, d2 = y - a * n - b * t - x1, e - b * n - d1
            xx1 = yy1 - a * (y1 + x1) - b * (2 * ty1 - a * t1 - b * tt1)
            xx2 = yy - a * (y + x1 + x2) - b * (2 * ty - a * t - b * tt) - xx1
            xd1 = ye1 - a * e1 - b * (te1 + x1)
            xd2 = ye - a * e - b * (te + x1 + x2) - xd1
            xx12, dd = 0.0, ee - b * (e + d1 + d2)
            floor1, floor2 = VANISHED * xx1, VANISHED * xx2
            mean1 = mean2 = gap = 0.0
            if demeaned:
                per1, per2 = reciprocals[at + 1], reciprocals[len(steps) - at - 1]
                mean1, mean2, gap = x1 * per1, x2 * per2, d1 * per1 - d2 * per2
                xx1, xx2, xd1, xd2 = (
                    xx1 - mean1 * x1,
                    xx2 - mean2 * x2,
                    xd1 - mean1 * d1,
                    xd2 - mean2 * d2,
                )
                dd -= d1 * d1 * per1 + d2 * d2 * per2

            ww = w1 = w2 = wd = 0.0
            for i in range(p):
                value = basis[i, at]
                q1 = early[0, i] = early[0, i] + value
                qy = early[1, i] = early[1, i] + value * level
                qt = early[2, i] = early[2, i] + value * time
                u1 = qy - a * q1 - b * qt
                u2 = total[1, i] - b * total[2, i] - u1
                if demeaned:
                    w = q1
                    u1, u2, ud = u1 - w * mean1, u2 + w * mean2, total[0, i] - w * gap
                else:
                    w = offsets[0, i] - b * offsets[1, i]
                    u1, u2, ud = u1 + w * x1, u2 + w * x2, total[0, i] + w * (d1 + d2)
                xx1, xx2, xx12 = xx1 - u1 * u1, xx2 - u2 * u2, xx12 - u1 * u2
                xd1, xd2, dd = xd1 - u1 * ud, xd2 - u2 * ud, dd - ud * ud
                ww, w1, w2, wd = ww + w * w, w1 + w * u1, w2 + w * u2, wd + w * ud
            if p:
                weight = n / (n1 * n2 - n * ww) if demeaned else -n / (1 + n * ww)
                xx1, xx2, dd = xx1 - weight * w1 * w1, xx2 - weight * w2 * w2, dd - weight * wd * wd
                xd1, xd2 = xd1 - weight * w1 * wd, xd2 - weight * w2 * wd
                xx12 -= weight * w1 * w2

            if not both:
                xx2, xx12, xd2, floor2 = 1.0, 0.0, 0.0, 0.0
            determinant = xx1 * xx2 - xx12 * xx12
            top1, top2 = xx2 * xd1 - xx12 * xd2, xx1 * xd2 - xx12 * xd1
            spread = dd * determinant - top1 * xd1 - top2 * xd2  # SSR times the determinant
            if not (xx1 > floor1 and xx2 > floor2 and spread > VANISHED * ee * determinant):
                spread = np.nan
            out[0, row, j], variances[0, j] = top1, spread * xx2
            out[1, row, j], variances[1, j] = top2, spread * xx1
        for regime in range(2):  # in a loop of their own, the square roots vectorise
            ratios, variance = out[regime, row], variances[regime]
            for j in range(len(ratios)):
                ratios[j] *= np.sqrt(n / variance[j])
    return out


@kernel
def sequential_t_ratios(batch: Floats, lag_orders: Ints, first: int, lines: Floats) -> Floats:
    """Those of ρ₁ where ρ₂ = 0. Compiled with its flags fixed, this drops regime 2's algebra."""
    return regime_t_ratios(batch, lag_orders, first, lines, False, False)[0]


@kernel
def recursive_t_ratios(batch: Floats, lag_orders: Ints, first: int, lines: Floats) -> Floats:
    """The t-ratio of ρ in Δx_t = ρ·x_{t−1} + lags of Δx, on the observations up to each break."""
    out = np.empty(lines.shape[1:])
    for row in range(len(batch)):
        y, p = batch[row], lag_orders[row]
        size = p + 2  # columns: the lags, y_{t−1}, Δy_t
        values, sums, timed = np.empty(size), np.zeros(size), np.zeros(size)
        products, gram = np.zeros((size, size)), np.empty((size, size))
        level, slope = np.empty(size), np.zeros(size)
        n = t = tt = 0.0
        for s in range(p + 1, first + lines.shape[2] - 1):
            for lag in range(p):
                values[lag] = y[s - lag - 1] - y[s - lag - 2]
            values[p], values[p + 1] = y[s - 1], y[s] - y[s - 1]
            n, t, tt = n + 1, t + (s - 1), tt + (s - 1.0) ** 2
            for i in range(size):
                sums[i] += values[i]
                timed[i] += (s - 1) * values[i]
                for other in range(i + 1):
                    products[i, other] += values[i] * values[other]
            j = s + 1 - first
            if j < 0:
                continue
            # Each column loses level + slope·t when the line comes off.
            level[:] = slope[p] = lines[1, row, j]
            level[p] = lines[0, row, j]
            for i in range(size):
                net = sums[i] - level[i] * n - slope[i] * t
                net_timed = timed[i] - level[i] * t - slope[i] * tt
                for other in range(i + 1):
                    raw = products[i, other] - level[i] * sums[other] - slope[i] * timed[other]
                    gram[i, other] = raw - level[other] * net - slope[other] * net_timed
            factor_in_place(gram)
            out[row, j] = gram[p + 1, p] / gram[p + 1, p + 1] * np.sqrt(n - p - 1)
    return out
