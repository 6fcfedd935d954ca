import numpy as np
import pytest
from builtup.pipeline import BuiltupError, measure_growth
from builtup.pipeline.growth.year_lists import parse_years
from files import PIXEL_HA, read, write

YEARS = np.repeat(np.uint16([1985, 1990, 1995, 2015, 0]), [10, 2, 3, 5, 30])[:, None].repeat(20, axis=1)


@pytest.mark.parametrize("tag", [None, 0, 65535])
def test_a_raster_of_years_is_measured_in_its_own_years(tmp_path, tag):
    result = measure_growth([write(tmp_path / "wsf.tif", YEARS, nodata=tag)], tmp_path / "out.tif")
    assert [row["year"] for row in result.rows] == [1985, 1990, 1995, 2015]
    assert [row["builtup_ha"] / PIXEL_HA for row in result.rows] == pytest.approx([200, 240, 300, 400], rel=1e-3)
    assert (read(result) == YEARS).all()


def test_fewer_years_give_the_figures_of_their_maps(tmp_path):
    ours = measure_growth(write(tmp_path / "wsf.tif", YEARS), tmp_path / "a.tif", years="2015 1990", populations="9,3")
    maps = [write(tmp_path / f"{year}.tif", np.uint8((YEARS > 0) & (year >= YEARS))) for year in (1990, 2015)]
    theirs = measure_growth(maps, tmp_path / "b.tif", years="1990,2015", populations="3,9")
    assert ours.rows == theirs.rows and (read(ours) == read(theirs)).all()


def test_a_year_that_the_raster_cannot_show_is_refused_or_named(tmp_path):
    raster = write(tmp_path / "wsf.tif", YEARS)
    with pytest.raises(BuiltupError, match="runs from 1985 to 2015, and cannot show 2020"):
        measure_growth([raster], tmp_path / "out.tif", years="1990,2020")
    assert "those of 1995" in measure_growth([raster], tmp_path / "out.tif", years="1990,2000").warnings[0]


@pytest.mark.parametrize(
    "given",
    ["2000,2001,2002", "2000; 2001 2002", "2000 \u2013 2002", range(2000, 2003), ["2000", 2001.0, "2002-05-01"]],
)
def test_years_are_read_however_they_are_written(given):
    assert parse_years(given) == [2000, 2001, 2002]


@pytest.mark.parametrize("given", ["", "nan", "2010-12", "20000", "1-999999999", "2000,then"])
def test_what_is_not_a_year_is_refused(given):
    with pytest.raises(BuiltupError, match="YEARS"):
        parse_years(given)
