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


@pytest.mark.parametrize("setting", [{}, {"year": 2010}, {"ignore_values": "1985"}])
def test_a_setting_that_rasters_of_years_cannot_use_draws_a_warning(tmp_path, setting):
    reference = write(tmp_path / "wsf.tif", YEAR, nodata=0)
    result = assess_accuracy(ours(tmp_path, "1995,2010"), reference_raster=reference, **setting)
    assert [text.split()[0] for text in result.warnings if "is not used" in text] == [key.upper() for key in setting]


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


@pytest.mark.parametrize(
    ("own", "other", "period", "warning"),
    [
        ("1995,2010", "1996,2010", (1995, 2010), "is read from 1996 to 2010"),
        ("1985-2015", "1995,2010", (1995, 2010), "only 1995 to 2010"),
        ("1995,2010", "1990,2000,2010", (1995, 2010), "is read from 1990 to 2010"),
    ],
)
def test_the_old_town_of_a_reference_of_other_years_is_not_new(tmp_path, own, other, period, warning):
    reference = measure_growth(write(tmp_path / "y.tif", YEAR), tmp_path / "reference.tif", years=other).output
    result = assess_accuracy(ours(tmp_path, own), reference_raster=reference)
    assert result.years == period and result.f1 > 0.85 and any(warning in text for text in result.warnings)


def test_a_second_map_that_begins_much_later_is_refused(tmp_path):
    years = ours(tmp_path, "1995,2010")
    with pytest.raises(BuiltupError, match="cannot show the growth from 1995"):
        assess_accuracy(years, other_map=ours(tmp_path, "2000,2010", 1), reference_raster=years)


@pytest.mark.parametrize(
    ("values", "warning"),
    [(YEAR[:, :80], "covers only 50%"), (np.where(YEAR, YEAR, np.nan).astype("f4"), "no land that was never")],
)
def test_a_reference_with_holes_draws_a_warning(tmp_path, values, warning):
    result = assess_accuracy(ours(tmp_path, "1995,2010"), reference_raster=write(tmp_path / "part.tif", values))
    assert any(warning in text for text in result.warnings)
