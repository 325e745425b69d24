import inspect

import numpy as np
import pytest

import tsbreaks
from replication.studies.additions.constants import MODIFIED_RATIO, TESTS
from replication.studies.additions.lineup import both_ways
from replication.studies.additions.processes import under_null


@pytest.mark.parametrize("name", [name for name in TESTS if name != MODIFIED_RATIO])
def test_the_size_tables_run_what_a_user_runs(rng, name):
    batch = rng.standard_normal((3, 120))
    batch[1:] = batch[1:].cumsum(axis=1)
    for _, way, scan, pvalues in both_ways((name,), batch, 99):
        test = getattr(tsbreaks, name)
        results = [test(y, adjust=way == "adjusted", replications=99) for y in batch]
        np.testing.assert_allclose(scan.statistic, [each.statistic for each in results], rtol=1e-8)
        assert pvalues.tolist() == [each.pvalue for each in results]


def test_the_seasonal_autoregression_has_its_one_lag(rng):
    y = under_null("seasonal AR", 0, rng, 400, 250)
    correlations = [np.mean(y[:, lag:] * y[:, :-lag]) / y.var() for lag in (1, 11, 12)]
    assert correlations == pytest.approx([0, 0, 0.5], abs=0.02)


def test_the_full_build_uses_the_librarys_count_of_draws(settings):
    default = inspect.signature(tsbreaks.cusum).parameters["replications"].default
    assert settings.pvalue_replications == default
