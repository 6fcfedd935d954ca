import math

import numpy as np
import pytest
from builtup.core.support.numbers import grouping_among, read_number


@pytest.mark.parametrize("marks", [",.", ".,", " ,", "'.", "\u202f,"])
def test_a_number_is_read_back_as_any_country_writes_it(marks):
    for number in np.random.default_rng(0).uniform(-1, 1, 200) * np.logspace(0, 9, 200):
        text = f"{number:,.2f}".translate(str.maketrans(",.-", marks + "\u2212"))
        assert read_number(text) == pytest.approx(number, abs=0.005)


@pytest.mark.parametrize("text", ["", "1.2.3", "12,34,5", "about 5", "1,5.2"])
def test_other_text_is_no_number(text):
    assert math.isnan(read_number(text))


def test_a_column_settles_what_one_cell_cannot():
    assert read_number("501,215", grouping_among(["501,215", "3,998,005"])) == 501215
    assert read_number("501,215", grouping_among(["501,215", "36,12"])) == 501.215
