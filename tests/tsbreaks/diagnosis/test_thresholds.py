import numpy as np
import pytest

from tsbreaks.diagnosis.search import KINDS
from tsbreaks.diagnosis.thresholds import Design, calibration
from tsbreaks.simulation.processes import exact_fractional, garch, spectral_shocks

DESIGN = Design(240)


@pytest.mark.parametrize("null", ["long memory", "GARCH walk"])
def test_the_level_bounds_the_chance_of_any_report_on_fresh_series(null):
    rng = np.random.default_rng(8)
    if null == "long memory":
        batch = exact_fractional(spectral_shocks(rng, 500, 240), 0.4, 240)
    else:
        batch = garch(rng.standard_normal((500, 240)), 0.1, 0.85).cumsum(axis=1)
    thresholds = calibration(DESIGN).thresholds(0.1)
    reported = np.mean([bool(search.changes(thresholds)) for search in DESIGN.searches(batch)])
    assert 0.05 < reported < 0.14


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("level", [0.01, 0.05, 0.15])
def test_evidence_passes_its_threshold_just_when_its_pvalue_is_within_the_level(kind, level):
    null = calibration(DESIGN)
    threshold = null.thresholds(level)[kind]
    assert null.pvalue(kind, threshold + 1e-9) <= level < null.pvalue(kind, threshold - 1e-9)


def test_pvalues_keep_falling_beyond_the_simulation_and_never_reach_zero():
    pvalues = [calibration(DESIGN).pvalue("mean", evidence) for evidence in (10, 35, 45, 1e6)]
    assert pvalues[0] > 1 / 2000 > pvalues[1] > pvalues[2] > pvalues[3] > 0


def test_thresholds_follow_the_seed_and_the_length_and_are_kept():
    short = calibration(Design(60), 99, 0)
    assert calibration(Design(60), 99, 0) is short
    assert calibration(Design(60), 99, 1).offsets != short.offsets
    assert calibration(Design(61), 99, 0).offsets != short.offsets
