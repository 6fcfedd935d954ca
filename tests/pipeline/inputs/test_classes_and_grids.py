import numpy as np
import pytest
from builtup.pipeline import measure_form, measure_growth, prepare
from files import PIXEL_HA, Listener, level2_counts, named, read, write
from landscape import reflectance
from osgeo import gdal
from round_town import BUILT, COLUMNS, FAR, NEW_HA, OLD, ROWS, as_read, cover

GAP = (ROWS > 70) & (ROWS < 90) & (COLUMNS > 65) & (COLUMNS < 95)  # wholly in the old town


def grown(tmp_path, name, first, last, values, **options):
    maps = [write(tmp_path / name.format(year), each, **options) for year, each in ((2000, first), (2020, last))]
    log = Listener()
    return measure_growth(maps, tmp_path / "out.tif", builtup_values=values, monitor=log), log


@pytest.mark.parametrize(("name", "town", "unseen"), [("esri_lulc_{}.tif", 7, 10), ("mapbiomas_{}.tif", 24, 27)])
def test_a_products_cloud_is_no_data(tmp_path, name, town, unseen):
    first = np.where(GAP, unseen, cover(OLD, town, 5, 2)).astype("u1")
    result, log = grown(tmp_path, name, first, cover(BUILT, town, 5, 2), town)
    assert result.new_ha == pytest.approx(NEW_HA, rel=1e-3)
    assert as_read(log, "2000").endswith(f"; {unseen} is no data")


def test_zero_is_no_data_where_the_product_has_no_such_class(tmp_path):
    result, log = grown(tmp_path, "WorldCover_{}.tif", cover(OLD) * (FAR < 70), cover(BUILT) * (FAR < 70), 50)
    assert result.rows[0]["valid_ha"] == pytest.approx((FAR < 70).sum() * PIXEL_HA, rel=1e-3) and not log.warnings
    assert as_read(log, "2020") == "classes 10, 40, 50; 50 is built-up, on 41%; 0 is no data"


@pytest.mark.parametrize(("seen", "is_doubtful"), [(FAR < 70, True), (~GAP, True), (FAR >= 0, False)])
def test_another_zero_that_looks_like_fill_draws_a_warning(tmp_path, seen, is_doubtful):
    _, log = grown(tmp_path, "mine_{}.tif", cover(OLD, 1, 2, 3) * seen, cover(BUILT, 1, 2, 3), 1)
    assert log.warned("The class 0 of mine_2000.tif") == is_doubtful


def test_zero_as_one_of_the_users_classes_draws_none(tmp_path):
    assert not grown(tmp_path, "mine_{}.tif", cover(OLD, 2, 0, 1), cover(BUILT, 2, 0, 1), 2)[1].warnings


def test_a_map_without_the_town_is_named(tmp_path):
    assert grown(tmp_path, "a_{}.tif", cover(OLD, 190), cover(BUILT), 50)[1].warned("a_2000.tif has no built-up land")
    assert grown(tmp_path, "b_{}.tif", cover(BUILT), cover(FAR < 20), 50)[1].warned("b_2020.tif has only 20%")


@pytest.mark.parametrize("resampling", ["near", "bilinear", "cubic"])
def test_classes_that_were_averaged_are_named(tmp_path, resampling):
    moved = tmp_path / "moved.tif"
    gdal.Warp(
        str(moved), str(write(tmp_path / "a.tif", cover(BUILT), nodata=0)), dstSRS="EPSG:32618", resampleAlg=resampling
    )
    log = Listener()
    measure_form(moved, tmp_path / "out.tif", builtup_values=50, monitor=log)
    assert log.warned("moved.tif has values between its classes") == (resampling != "near")


@pytest.mark.parametrize("seed", range(4))
def test_a_disc_is_a_disc_in_any_projection(tmp_path, seed):
    random = np.random.default_rng(seed)
    zone = random.choice([10, 15, 50, 54])
    on = (450000, 30, 0, random.uniform(3e6, 5.5e6), 0, -30), f"EPSG:326{zone}"
    years = write(tmp_path / "years.tif", np.pad(np.where(OLD, 2000, 2020 * BUILT), 30).astype("u2"), on=on)
    moved = tmp_path / "moved.tif"
    gdal.Warp(str(moved), str(years), dstSRS=["ESRI:54009", "ESRI:54008"][seed % 2], xRes=30, yRes=30)
    plain = measure_form(years, tmp_path / "plain.tif")
    slanted = measure_form(moved, tmp_path / "slanted.tif", report=tmp_path / "r.html")
    assert (slanted.proximity, slanted.cohesion) == pytest.approx((1, 1), abs=0.005)
    assert (slanted.extent_ha, slanted.extension_ha) == pytest.approx((plain.extent_ha, plain.extension_ha), rel=0.02)
    assert np.array_equal(read(slanted) == 1, read(moved) == 2000)


@pytest.mark.parametrize(("prefix", "first"), [("Landsat 8 ", 2), ("lima_L8_", 2), ("landsat5-", 1)])
def test_band_files_take_their_sensor_from_their_names(tmp_path, prefix, first):
    counts = level2_counts(reflectance())
    numbers = [*range(first, first + 5), 7]
    for number, values in [*zip(numbers, counts), (1 if first == 2 else 6, counts[0])]:
        path = write(tmp_path / f"{prefix}B{number}.tif", values)
    stack = prepare(path, tmp_path / "stack.tif")
    assert named(stack)["nir"] == pytest.approx(reflectance()[3], abs=1e-4)


def test_real_maps_draw_no_warning_about_how_they_were_read(tmp_path, data):
    for folder in sorted(path for path in (data / "maps").iterdir() if path.is_dir()):
        maps = sorted(folder.glob("built_*.tif")) or sorted(folder.glob("*.tif"))
        values = "1000-10000" if folder.name == "rajshahi" else None
        grids = sorted(folder.glob("worldpop_*.tif"))
        log = Listener()
        measure_growth(
            maps, tmp_path / f"{folder.name}.tif", builtup_values=values, population_rasters=grids, monitor=log
        )
        new = ("class 0", "between its classes", "resampled", "per person", "per hectare", "no built-up", "has only")
        assert [words for words in new if log.warned(words)] == []
        assert len(log.inputs) == len(maps) + len(grids)
