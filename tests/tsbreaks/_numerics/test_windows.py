"""The running regressions that only the response curves use."""

import numpy as np
import pytest

from tsbreaks._numerics.windows import least_window_squares


@pytest.mark.parametrize(("first", "last"), [(8, 32), (3, 41), (6, 39), (10, 10)])
def test_the_least_window_is_that_of_a_regression_on_each(first, last):
    batch = np.random.default_rng(0).standard_normal((19, 41)).cumsum(axis=1)

    def least(series, degree):
        fits = {
            n: np.polyfit(np.arange(n), series[:, :n].T, degree, full=True)
            for n in range(first, last + 1)
        }
        return np.min([fit[1] / n**2 for n, fit in fits.items()], axis=0)

    expected = [[least(series, degree) for degree in (0, 1)] for series in (batch, batch[:, ::-1])]
    np.testing.assert_allclose(least_window_squares(batch, first, last), expected, rtol=1e-10)
