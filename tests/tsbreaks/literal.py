"""Each statistic as its formula reads: one regression for each break, and no running sums."""

import math

import numpy as np
from scipy.special import gammaln
from scipy.stats import rankdata


def breaks(nobs, trim):
    h = math.floor(trim * nobs + 1e-9)
    return range(h, nobs - h + 1)


def terms(nobs, trend):
    return np.vander(np.arange(1.0, nobs + 1), len(trend), increasing=True)


def fit(y, x):
    return np.linalg.lstsq(x, y, rcond=None)[0]


def residuals(y, trend="c"):
    x = terms(len(y), trend)
    return y - y[0] - x @ fit(y - y[0], x)


def t_ratios(y, x, lost=0):
    beta = fit(y, x)
    variance = ((y - x @ beta) ** 2).sum() / (len(y) - lost)
    return beta / np.sqrt(variance * np.diag(np.linalg.inv(x.T @ x)))


def dickey_fuller_rows(x, lags):
    """Δx_t, x_{t−1}, the lagged differences and t itself, for t = p + 2, …, T."""
    times = np.arange(lags + 2, len(x) + 1)
    step = np.diff(x, prepend=np.nan)
    lagged = [step[times - 1 - lag] for lag in range(1, lags + 1)]
    return step[times - 1], x[times - 2], lagged, times


def gls_detrended(y, trend, roots):
    data = np.column_stack([y, terms(len(y), trend)])
    filtered = data.copy()
    filtered[1:] -= roots[1:, None] * data[:-1]
    return y - data[:, 1:] @ fit(filtered[:, 0], filtered[:, 1:])


def kurozumi_ratios(y, k, trend, lags, demeaned, theta=None):
    nobs = len(y)
    if theta:
        roots = np.where(np.arange(1, nobs + 1) <= k, 1 - theta[0] / k, 1 - theta[1] / (nobs - k))
        x = gls_detrended(y, trend, roots)
    else:
        x = y - y[0] - (trend == "ct") * np.arange(nobs) * (y[-1] - y[0]) / (nobs - 1)
    step, level, lagged, times = dickey_fuller_rows(x, lags)
    early, late = 1.0 * (times <= k), 1.0 * (times > k)
    columns = [early * level, late * level, *lagged, *([early, late] if demeaned else [])]
    return t_ratios(step, np.column_stack(columns))[:2]


def lksn_ratio(y, k, trend, lags, scheme):
    nobs = len(y)
    roots = np.where(np.arange(1, nobs + 1) <= k, 1 - 25 / nobs, 1.0)
    used = k if scheme == "recursive" else nobs
    step, level, lagged, times = dickey_fuller_rows(
        gls_detrended(y[:used], trend, roots[:used]), lags
    )
    lost = lags + 1 if scheme == "recursive" else 0
    return t_ratios(step, np.column_stack([(times <= k) * level, *lagged]), lost)[0]


def lag_order(y, trend, most):
    nobs, start = len(y), most + 1
    for lags in range(most, 0, -1):
        lagged = [y[start - lag : nobs - lag] for lag in range(1, lags + 2)]
        x = np.column_stack([terms(nobs - start, trend), *lagged])
        if abs(t_ratios(y[start:], x, x.shape[1])[-1]) > 1.96:
            return lags
    return 0


def cusum_of_squares(window, trend, standardize):
    e = residuals(window, trend)
    scale = (np.diff(e) ** 2).sum() / len(e) if standardize else 1
    return (e**2).sum() / len(e) ** 2 / scale


def bridge(e):
    return (np.cumsum(e) ** 2).sum()


def ratio(y, k, trend, studentized):
    before, after = residuals(y[:k], trend), residuals(y[k:], trend)
    value = (bridge(after) / len(after) ** 2) / (bridge(before) / k**2)
    return value * (before**2).mean() / (after**2).mean() if studentized else value


def polynomial_wald(y, trend):
    nobs = len(y)
    time = np.linspace(-1, 1, nobs)
    full = ((y - np.polynomial.Chebyshev.fit(time, y, 9)(time)) ** 2).sum()
    return (nobs - 10) * ((residuals(y, trend) ** 2).sum() - full) / full / nobs


def kernel_variance(e, weight, divisor=None):
    total = sum(weight(lag) * (e[lag:] @ e[:-lag]) for lag in range(1, len(e)))
    return (e @ e + 2 * total) / (divisor or len(e))


def bartlett(e, width, divisor=None):
    return kernel_variance(e, lambda lag: max(0, 1 - lag / width), divisor)


def quadratic_spectral(x):
    z = 6 * np.pi * x / 5
    return 25 / (12 * np.pi**2 * x**2) * (np.sin(z) / z - np.cos(z))


def split_residuals(y, k, trend="c"):
    return np.concatenate([residuals(y[:k], trend), residuals(y[k:], trend)])


def busetti_taylor(y, k, trend, variant, lags, rising):
    if variant == "subsample":
        e = split_residuals(y, k, trend)
        sums = np.cumsum(e[k:] if rising else e[:k])
    else:
        e = residuals(y, trend)
        remaining = np.cumsum(e[::-1])[::-1]
        sums = remaining[k:] if rising else remaining[:k]
    return (sums**2).sum() / len(sums) ** 2 / bartlett(e, lags + 1)


def difference_matrix(nobs, d):
    """(1 − L)^d from its binomial coefficients, for d other than a whole number."""
    lags = np.arange(nobs)
    signs = np.cumprod(np.r_[1, np.sign(lags[1:] - 1 - d)])
    weights = signs * np.exp(gammaln(lags - d) - gammaln(-d) - gammaln(lags + 1))
    return np.tril(weights[np.abs(np.subtract.outer(lags, lags))])


def martins_rodrigues(y, k, trend, d, rising):
    filtered = difference_matrix(len(y), d) @ np.column_stack([y, terms(len(y), trend)])
    x = filtered[:, 0] - filtered[:, 1:] @ fit(filtered[:, 0], filtered[:, 1:])
    x = x[:k] if rising else x[k:][::-1]
    past = [sum(x[t - j] / j for j in range(1, t + 1)) for t in range(1, len(x))]
    return t_ratios(x[1:], np.array(past)[:, None], 1)[0]


def gls_wald(y, k, d, variance):
    nobs = len(y)
    data = difference_matrix(nobs, d) @ np.column_stack([y, np.ones(nobs), np.arange(nobs) >= k])
    x = data[:, 1:]
    return fit(data[:, 0], x)[1] ** 2 / (variance * np.linalg.inv(x.T @ x)[1, 1])


def mean_gap(y, k):
    return abs(y[:k].mean() - y[k:].mean())


def fixed_b_wald(y, k, b):
    nobs = len(y)
    variance = bartlett(split_residuals(y, k), math.floor(b * nobs + 1e-9))
    return mean_gap(y, k) ** 2 * k * (nobs - k) / (nobs * variance)


def self_normalized_wald(y, k):
    return len(y) ** 1.5 * mean_gap(y, k) / math.sqrt(bridge(split_residuals(y, k)))


def periodogram(y, m):
    angles = 2 * np.pi * np.arange(1, m + 1) / len(y)
    return angles, np.abs(np.exp(-1j * np.outer(angles, np.arange(len(y)))) @ y) ** 2 / len(y)


def long_memory_cusum(y, k, d, m):
    angles, power = periodogram(y, m)
    level = (angles ** (2 * d) * power / (2 * np.pi)).mean()
    scale = 2 * level * math.gamma(1 - 2 * d) * math.sin(math.pi * d) / (d * (1 + 2 * d))
    return abs(residuals(y)[:k].sum()) / (math.sqrt(scale) * len(y) ** (0.5 + d))


def fixed_cusum(y, k, b, fixed_m, about):
    e = split_residuals(y, k) if about == "break" else residuals(y)
    variance = periodogram(e, fixed_m)[1].mean() if fixed_m else bartlett(e, int(b * len(y)))
    return abs(residuals(y)[:k].sum()) / math.sqrt(len(y) * variance)


def wilcoxon(y, k, d, self_normalized):
    nobs, ranks = len(y), rankdata(y)
    pairs = abs(np.sign(np.subtract.outer(y[:k], y[k:])).sum()) / 2
    if self_normalized:
        return pairs / math.sqrt(bridge(split_residuals(ranks, k)) / nobs)
    return pairs / nobs ** (1.5 + d) * np.arange(nobs).std() / ranks.std()


def root(e):
    return (e[1:] @ e[:-1]) / (e[:-1] @ e[:-1])


def bounded(rho, c, nobs):
    return float(np.clip(rho, -0.97, 0.97)) if c is None else min(rho, 1 - c / math.sqrt(nobs))


def long_run_variance(y, c, kernel, prewhiten):
    u = residuals(y)
    rho = bounded(root(u), c, len(y))
    e = u[1:] - rho * u[:-1] if prewhiten else u
    r = root(e) if prewhiten else rho
    width = 1.1447 * (4 * r**2 / (1 - r**2) ** 2 * len(e)) ** (1 / 3)
    if kernel == "qs":
        total = kernel_variance(e, lambda lag: quadratic_spectral(lag / width), len(y))
    else:
        total = bartlett(e, width, len(y))
    return total / (1 - rho) ** 2 if prewhiten else total


def recursive_residuals(y):
    return np.array([(y[t] - y[:t].mean()) / math.sqrt(1 + 1 / t) for t in range(1, len(y))])
