import numpy as np
import pytest
from builtup.core.assessing.accuracy import mcnemar
from builtup.pipeline import BuiltupError, assess_accuracy, measure_growth
from files import write
from round_town import FAR

YEAR = np.where(FAR < 60, np.maximum(1985, 1970 + np.ceil(FAR * 0.75)), 0).astype("u2")  # 1985 to 2015


def ours(tmp_path, years, delay=0):
    given = write(tmp_path / f"given{delay}.tif", np.where(YEAR > 1985, YEAR + delay, YEAR).astype("u2"))
    return measure_growth(given, tmp_path / f"ours{delay}.tif", years=years).output


def is_new(first, last, delay=0):
    return (YEAR > max(first - delay, 1985)) & (YEAR + delay <= last)


def test_new_land_against_a_ready_made_raster_and_a_second_map(tmp_path):
    reference = write(tmp_path / "wsf.tif", YEAR, nodata=0)
    result = assess_accuracy(
        ours(tmp_path, "1995,2010", 1), tmp_path / "r.html", ours(tmp_path, "1995,2010", 4), reference_raster=reference
    )
    truth, first, second = (is_new(1995, 2010, delay) for delay in (0, 1, 4))
    assert result.f1 == pytest.approx(2 * (truth & first).sum() / (truth.sum() + first.sum()))
    wins = ((first == truth) & (second != truth)).sum(), ((first != truth) & (second == truth)).sum()
    assert result.mcnemar_chi2 == pytest.approx(mcnemar(*wins)[0]) and result.new_ha_ci is None


def test_only_the_years_that_the_reference_covers_are_assessed(tmp_path):
    reference = write(tmp_path / "old.tif", np.where(YEAR <= 2005, YEAR, 0).astype("u2"))
    result = assess_accuracy(ours(tmp_path, "1995,2005,2015"), reference_raster=reference)
    assert (result.years, result.f1) == ((1995, 2005), 1) and "only 1995 to 2005" in result.warnings[0]


def test_the_input_that_holds_no_years_is_named(tmp_path):
    years = ours(tmp_path, "1995,2010")
    one = write(tmp_path / "one_year.tif", (YEAR > 0).astype("u1"))
    for given in ({"reference_raster": one}, {"reference_raster": years, "other_map": one}):
        with pytest.raises(BuiltupError, match=r"one_year\.tif holds no years"):
            assess_accuracy(years, **given)
