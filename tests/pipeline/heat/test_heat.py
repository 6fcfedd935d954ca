import numpy as np
import pytest
from builtup.pipeline import BuiltupError, Tiling, measure_heat
from files import box, read, write, write_features, write_product
from landscape import ROLES, TOWN, WATER, cover, reflectance

CLASSES = cover()
IS_TOWN = CLASSES == TOWN
NEW = np.s_[20:70, 80:100]


def image(folder, date, kelvin, classes=CLASSES, cloud=None, warmer=4):
    bands = np.concatenate([reflectance(classes), [kelvin + warmer * (classes == TOWN) - 8 * (classes == WATER)]])
    if cloud:
        bands[(slice(None), *cloud)] = np.nan
    return write(folder / f"image_{date}.tif", bands.astype(np.float32), [*ROLES, "thermal"], nodata=np.nan)


@pytest.fixture
def mapped(tmp_path):
    return write(tmp_path / "map.tif", IS_TOWN.astype(np.uint8), nodata=255)


@pytest.mark.parametrize("tiling", [Tiling(), Tiling(37, 53)])
def test_cloud_on_the_hottest_date_leaves_no_seam_and_water_is_not_rural(tmp_path, mapped, tiling):
    images = [image(tmp_path, "2020-03-01", 290), image(tmp_path, "2020-07-01", 310, cloud=np.s_[:45, :])]
    result = measure_heat(images, mapped, tmp_path / "heat.tif", tiling=tiling)
    expected = 300 - 273.15 + 4 * IS_TOWN - 8 * (CLASSES == WATER)
    assert result.heat_island_k == pytest.approx(4, abs=1e-3) and np.allclose(read(result), expected, atol=1e-3)
    assert result.r_ndbi > 0.9 and result.r_ndvi < -0.9 and result.warming_k is None


def test_months_and_zones(tmp_path, mapped):
    images = [image(tmp_path, "2020-01-01", 275, warmer=1), image(tmp_path, "2020-07-01", 303.15, warmer=-2)]
    zones = write_features(tmp_path / "z.geojson", [(box(20, 70, 0, 60), "Half town")])
    result = measure_heat(
        images, mapped, tmp_path / "h.tif", report=tmp_path / "r.html", months="6-8", zones=zones, zone_field="class"
    )
    assert result.heat_island_k == pytest.approx(-2, abs=1e-3)
    assert (result.rows[-1]["zone"], result.rows[-1]["mean_c"]) == ("Half town", pytest.approx(29, abs=1e-3))
    assert "2.0 K cooler" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_warming_of_new_land_is_its_change_less_that_of_open_land(tmp_path):
    before = CLASSES.copy()
    years = 2000 * IS_TOWN.astype(np.uint16)
    before[NEW] = 0
    years[NEW] = 2020
    images = [image(tmp_path, "2000-07-01", 295, before), image(tmp_path, "2020-07-01", 301, warmer=3)]
    result = measure_heat(images, write(tmp_path / "years.tif", years), tmp_path / "heat.tif")
    assert (result.warming_k, result.heat_island_k) == pytest.approx((3, 3), abs=1e-3)
    assert read(result)[5, 5] == pytest.approx(301 - 273.15, abs=1e-3)


def test_a_product_is_called_surface_temperature(tmp_path, mapped):
    result = measure_heat([write_product(tmp_path / "p")], mapped, tmp_path / "h.tif", report=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert result.heat_island_k == pytest.approx(10, abs=0.1)
    assert "is land surface temperature" in page and "Rural land is the open land" in page


def test_without_rural_land_there_is_a_map_and_no_heat_island(tmp_path):
    everywhere = write(tmp_path / "map.tif", np.ones(CLASSES.shape, np.uint8), nodata=255)
    result = measure_heat(
        [image(tmp_path, "2020-07-01", 300)], everywhere, tmp_path / "h.tif", None, tmp_path / "r.htm"
    )
    assert result.heat_island_k is None and any("no heat island" in text for text in result.warnings)


def test_an_image_without_a_thermal_band_is_refused(tmp_path, mapped):
    with pytest.raises(BuiltupError, match=r"(?i)thermal"):
        measure_heat([write(tmp_path / "six.tif", reflectance(), ROLES)], mapped, tmp_path / "heat.tif")


def test_a_year_long_after_the_map_is_warned_of(tmp_path):
    years = write(tmp_path / "years.tif", np.where(np.arange(160) < 60, 2000, 2010).astype(np.uint16) * IS_TOWN)
    result = measure_heat([image(tmp_path, "2024-07-01", 300)], years, tmp_path / "heat.tif", year=2024)
    assert any("The map shows 2010 and the temperatures are of 2024" in text for text in result.warnings)


@pytest.fixture
def grown(tmp_path):
    """Return the classes of 2000, and the raster of years."""
    before = CLASSES.copy()
    years = 2000 * IS_TOWN.astype(np.uint16)
    before[NEW] = 0
    years[NEW] = 2020
    return before, write(tmp_path / "years.tif", years)


def test_images_meet_the_town_of_their_own_year(tmp_path, grown):
    early = measure_heat([image(tmp_path, "2000-07-01", 295, grown[0])], grown[1], tmp_path / "early.tif")
    assert early.heat_island_k == pytest.approx(4, abs=1e-3) and "measured in 2000" in early.warnings[-1]
    late = measure_heat([image(tmp_path, "2019-07-01", 295)], grown[1], tmp_path / "late.tif", year=2019)
    assert late.heat_island_k == pytest.approx(4, abs=1e-3) and not any("2019" in text for text in late.warnings[1:])
    between = measure_heat([image(tmp_path, "2008-07-01", 295)], grown[1], tmp_path / "between.tif")
    assert any("shows 2000 and the temperatures are of 2008" in text for text in between.warnings)


@pytest.mark.parametrize(("month", "is_warned"), [("11", False), ("03", False), ("04", True), ("07", True)])
def test_warming_across_seasons_is_warned_of(tmp_path, grown, month, is_warned):
    images = [image(tmp_path, "2000-01-10", 280, grown[0]), image(tmp_path, f"2020-{month}-10", 300)]
    result = measure_heat(images, grown[1], tmp_path / "heat.tif")
    assert any("different seasons" in text for text in result.warnings) == is_warned
