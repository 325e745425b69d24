"""Every test, with the options that lead to another kernel or another null."""

from functools import partial

import pytest

import tsbreaks

VARIANTS = [
    *((name, {}) for name in tsbreaks.TESTS),
    ("kurozumi", {"demeaned": False, "form": "inf"}),
    ("kurozumi", {"quasi_difference": True, "form": "avg"}),
    ("lksn", {"scheme": "recursive"}),
    ("cusum_of_squares", {"d": 1, "standardize": True}),
    ("cusum_of_squares", {"d": 0.2}),
    ("persistence_ratio", {"variant": "kim", "form": "exp"}),
    ("persistence_ratio", {"variant": "harvey-leybourne-taylor", "form": "max"}),
    ("busetti_taylor", {"variant": "subsample", "form": "exp"}),
    ("martins_rodrigues", {"form": "standard"}),
    ("cusum", {"residuals": "recursive"}),
    ("cusum", {"parametric": True}),
    ("fixed_b_cusum", {"fixed_m": 5, "residuals": "mean"}),
    ("wilcoxon", {"self_normalized": False}),
]


def each(names=tsbreaks.TESTS):
    """Parametrize ``test`` by the variants of these tests; none simulates a null unless asked."""
    cases = [
        pytest.param(
            partial(getattr(tsbreaks, name), replications=0, **options),
            id="-".join(map(str, [name, *options.values()])),
        )
        for name, options in VARIANTS
        if name in names
    ]
    return pytest.mark.parametrize("test", cases)
