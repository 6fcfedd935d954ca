import numpy as np
import pytest
from builtup.pipeline import BuiltupError, measure_heat
from files import CLEAR, CLOUD, STEM, Listener, write
from round_town import BUILT, COLUMNS, ROWS, as_read, celsius, cover

LANDSAT = [f"SR_B{number}" for number in range(2, 8)]
HOLE = (ROWS > 60) & (ROWS < 80) & (COLUMNS < 100)


def reflectance():
    grass = np.array([0.025, 0.055, 0.035, 0.36, 0.17, 0.07])[:, None, None]
    roofs = np.array([0.1, 0.12, 0.14, 0.2, 0.26, 0.22])[:, None, None]
    return np.where(BUILT, roofs, grass) + np.random.default_rng(1).uniform(0, 0.02, BUILT.shape)


def island(tmp_path, images, **options):
    log = Listener()
    mapped = options.pop("mapped", None) or write(tmp_path / "map.tif", BUILT.astype("u1"))
    result = measure_heat(images, mapped, tmp_path / "out.tif", report=tmp_path / "r.html", monitor=log, **options)
    return result.heat_island_k, log


@pytest.mark.parametrize(
    ("name", "band", "values", "unit"),
    [
        ("City_LST_2020.tif", "", celsius(), "\u00b0C"),
        ("export.tif", "LST", celsius() + 273.15, "K"),
        ("export.tif", "LST_Day_1km", np.round((celsius() + 273.15) * 50).astype("u2"), "K x 50"),
        ("lst_2015.tif", "", np.round((celsius() + 273.15) * 100).astype("u2"), "K x 100"),
        ("lst_degF.tif", "", celsius(5) * 1.8 + 32, "\u00b0F"),
        (f"{STEM}_ST_B10.TIF", "", np.round((celsius() + 124.15) / 0.00341802).astype("u2"), "Level-2"),
        ("LST.tif", "", np.where(HOLE, 0, celsius()), "\u00b0C"),
        ("LST.tif", "", np.where(HOLE, 149, celsius() + 273.15), "K"),
        ("LST.tif", "", np.where(ROWS < 90, 149 - 273.15, celsius()).astype("f4"), "\u00b0C"),
    ],
)
def test_a_temperature_alone_is_measured(tmp_path, name, band, values, unit):
    kelvin, log = island(tmp_path, write(tmp_path / name, values, [band]))
    assert kelvin == pytest.approx(4, abs=0.05)
    assert log.warned("the indices are left out") and not log.warned("seldom")
    assert unit in as_read(log, name) and "surface temperature" in as_read(log, name)
    assert "The inputs as they were read" in (tmp_path / "r.html").read_text()


def test_zero_degrees_on_a_frosty_day_is_a_temperature(tmp_path):
    kelvin, _ = island(tmp_path, write(tmp_path / "LST.tif", np.round(celsius(0)).astype("i2")))
    assert kelvin == pytest.approx(4, abs=0.05)


@pytest.mark.parametrize("brightness", [[], ["B10", "B11"], ["thermal"]])
def test_the_surface_temperature_is_preferred(tmp_path, brightness):
    kelvin = celsius() + 273.15
    bands = np.concatenate([reflectance(), [*[kelvin - 1.5 - 1.5 * BUILT] * len(brightness), kelvin]])
    found, log = island(tmp_path, write(tmp_path / "a.tif", bands.astype("f4"), [*LANDSAT, *brightness, "LST"]))
    assert found == pytest.approx(4, abs=0.05) and not log.warned("indices")


def test_fahrenheit_is_converted_with_a_warning(tmp_path):
    bands = np.concatenate([reflectance(), [celsius() * 1.8 + 32]]).astype("f4")
    kelvin, log = island(tmp_path, write(tmp_path / "a.tif", bands, [*LANDSAT, "ST_B10"]))
    assert kelvin == pytest.approx(4, abs=0.05) and log.warned("Fahrenheit")


def test_a_temperature_that_only_a_desert_has_is_kept_with_a_warning(tmp_path):
    kelvin, log = island(tmp_path, write(tmp_path / "LST.tif", celsius(62)))
    assert kelvin == pytest.approx(4, abs=0.05) and log.warned("LST.tif is read as 61 to 67")


def test_a_thermal_band_is_masked_by_the_quality_file_beside_it(tmp_path):
    counts = np.round((np.where(HOLE, -5, celsius()) + 124.15) / 0.00341802).astype("u2")
    write(tmp_path / f"{STEM}_QA_PIXEL.TIF", np.where(HOLE, CLOUD, CLEAR).astype("u2"))
    assert island(tmp_path, write(tmp_path / f"{STEM}_ST_B10.TIF", counts))[0] == pytest.approx(4, abs=0.05)


def test_dates_come_from_a_folder_and_from_the_bands_of_one_file(tmp_path):
    (tmp_path / "in").mkdir()
    write(tmp_path / "in/LST_2020-07-01.tif", celsius() + 3 * BUILT)
    write(tmp_path / "in/summer.tif", np.stack([celsius(), celsius(30)]), ["20200601_LST", "20200801_LST"])
    assert island(tmp_path, None, folder=tmp_path / "in")[0] == pytest.approx(5, abs=0.05)


def test_an_index_is_no_temperature(tmp_path):
    with pytest.raises(BuiltupError, match="holds no temperature"):
        island(tmp_path, write(tmp_path / "ndvi.tif", np.where(BUILT, -0.4, 0.8).astype("f4")))


def test_the_map_may_be_land_cover(tmp_path):
    mapped = write(tmp_path / "cover.tif", cover(BUILT))
    kelvin, log = island(tmp_path, write(tmp_path / "LST.tif", celsius()), mapped=mapped, builtup_values="50")
    assert kelvin == pytest.approx(4, abs=0.05)
    assert as_read(log, "cover.tif") == "classes 10, 40, 50; 50 is built-up, on 25%"
