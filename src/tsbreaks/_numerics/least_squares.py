"""Least squares for a batch of small regressions: from the columns, or from their cross-products.

``orthogonalise`` and ``factor_in_place`` run inside kernels, on one regression. The others run on a
whole batch in NumPy, so that a default call has nothing to compile for them.
"""

import numpy as np

from tsbreaks._numerics.compiled import Floats, kernel
from tsbreaks._numerics.sums import dot, subtract


def orthonormal(terms: list[Floats]) -> list[Floats]:
    """Gram-Schmidt within each row."""
    basis: list[Floats] = []
    for term in terms:
        rest = residuals_on(basis, term)
        basis.append(rest * inner(rest, rest) ** -0.5)
    return basis


def residuals_on(basis: list[Floats], batch: Floats) -> Floats:
    """Each row of ``batch`` less its projection on the same row of an orthonormal ``basis``."""
    for unit in basis:
        batch = batch - inner(batch, unit) * unit
    return batch


def inner(a: Floats, b: Floats) -> Floats:
    """Inner products of rows, as a column."""
    return np.asarray(np.einsum("ij,ij->i", a, b)[:, None])


@kernel
def orthogonalise(columns: Floats) -> float:
    """Gram-Schmidt on one regression, in place. Return its cross-products' log determinant."""
    log_determinant = 0.0
    for i in range(len(columns)):
        squares = dot(columns[i], columns[i])
        log_determinant += np.log(squares)
        for later in range(i + 1, len(columns)):
            subtract(columns[later], dot(columns[later], columns[i]) / squares, columns[i])
    return log_determinant


@kernel
def factor_in_place(gram: Floats) -> None:
    """Turn the lower triangle into its Cholesky factor; NaN from a collinear column on."""
    for j in range(len(gram)):  # by columns, whose entries do not wait for one another
        for i in range(j, len(gram)):
            rest = gram[i, j]
            for earlier in range(j):
                rest -= gram[i, earlier] * gram[j, earlier]
            if j < i:
                gram[i, j] = rest / gram[j, j]
            else:
                gram[i, i] = np.sqrt(rest) if rest > 1e-14 * gram[i, i] else np.nan


def last_rss(products: Floats) -> Floats:
    """The RSS of the last column on the others, from their cross-products, for each series."""
    size = products.shape[1]
    # A ridge far below any real variation keeps an exact pattern from being singular.
    ridge = 1e-12 * np.abs(products[:, 1:, 1:]).max(axis=(1, 2)) + 1e-300
    products = products + ridge[:, None, None] * np.eye(size)
    for pivot in range(size - 1):
        column = products[:, :, pivot]
        products = products - column[:, :, None] * (column / column[:, [pivot]])[:, None, :]
    return np.maximum(products[:, -1, -1], ridge)
