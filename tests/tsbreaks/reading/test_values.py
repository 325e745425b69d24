"""Flags, error cells and codes for no value."""

import numpy as np
import pytest

from tsbreaks import InputError

VALUES = np.random.default_rng(1).normal(1, 8, 40).round(2)


def rows(replacements, values=VALUES):
    return [["year", "x"]] + [[1950 + i, replacements.get(i, x)] for i, x in enumerate(values)]


@pytest.mark.parametrize("cell", ["3.5 p", "3.5 bep", "3.5r", "3.5(P)", "3.5 [r]", "3.5*", "3.5 E"])
@pytest.mark.parametrize("place", [0, 9, 39])
def test_a_flag_is_dropped_with_a_note(load, cell, place):
    series = load(rows({place: cell}))
    assert (len(series), series.iloc[place]) == (40, 3.5)
    assert repr(cell) in series.attrs["notes"][0]


@pytest.mark.parametrize("cell", ["3.5k", "3.5 m", "3.5M", "3.5 bn", "3.5B", "3.5 (m)", "3.5²"])
def test_what_may_change_the_number_is_no_flag(load, cell):
    with pytest.raises(InputError, match=r"Line 11: .* is not a number"):
        load(rows({9: cell}))


@pytest.mark.parametrize("cell", ["#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#WERT!", ": c"])
def test_an_error_cell_is_missing(load, cell):
    series = load(rows({9: cell}))
    assert list(np.flatnonzero(series.isna())) == [9]


def test_full_width_figures(load):
    series = load("年,x\n２０００,－５．３５\n２００１,１２\n")
    assert {str(year): value for year, value in series.items()} == {"2000": -5.35, "2001": 12}


@pytest.mark.parametrize("code", [-99.99, -999, -99, 9999, 999.9])
@pytest.mark.parametrize("places", [(0, 1), (38, 39), range(30)])
def test_a_repeated_code_stops_the_run(load, code, places):
    coded = rows(dict.fromkeys(places, code))
    with pytest.raises(InputError, match=f"--missing {code} "):
        load(coded)
    assert list(load(coded, missing=code)) == list(np.delete(VALUES, list(places)))
    assert len(load(coded, missing="none")) == 40


def test_a_code_is_found_among_large_values(load):
    for values in (np.abs(VALUES) * 1e5, VALUES * 1e3 + 0.5):
        with pytest.raises(InputError, match="--missing -999 "):
            load(rows(dict.fromkeys(range(5), -999), values))


def test_naming_one_code_does_not_hide_another(load):
    coded = rows({0: -99.99, 1: -99.99, 2: -999, 3: -999})
    with pytest.raises(InputError, match="--missing -999 "):
        load(coded, missing=-99.99)
    assert len(load(coded, missing=[-99.99, -999])) == 36


def test_nines_among_their_like_are_values(load):
    assert len(load(rows({3: 99.9, 4: 99.9, 5: 99.9}, (VALUES / 10 + 100).round(1)))) == 40


def test_a_word_can_be_named_as_missing(load):
    assert len(load(rows(dict.fromkeys(range(30), "x")), missing="x")) == 10
