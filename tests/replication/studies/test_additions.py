import inspect

import numpy as np
import pytest

import tsbreaks
from replication.core.batches import tested as run_on_batch
from replication.studies.additions.constants import MODIFIED_RATIO, TESTS
from replication.studies.additions.designs import DEFAULTS


@pytest.mark.parametrize("name", [name for name in TESTS if name != MODIFIED_RATIO])
def test_the_size_tables_run_what_a_user_runs(rng, name):
    batch = rng.standard_normal((3, 120))
    scan, pvalues = run_on_batch(DEFAULTS[name], batch, 99)
    results = [getattr(tsbreaks, name)(y, replications=99) for y in batch]
    np.testing.assert_allclose(scan.statistic, [each.statistic for each in results], rtol=1e-9)
    assert pvalues.tolist() == [each.pvalue for each in results]


def test_the_full_build_uses_the_librarys_count_of_draws(settings):
    default = inspect.signature(tsbreaks.cusum).parameters["replications"].default
    assert settings.pvalue_replications == default
