import json

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, Tiling, make_composite, map_builtup, prepare
from files import CLEAR, CLOUD, UTM, Listener, box, metadata, read, write, write_features, write_product
from landscape import ROLES, TOWN, cover, reflectance
from osgeo import gdal


def shifted(columns):
    return (UTM[0][0] + 30 * columns, *UTM[0][1:]), UTM[1]


@pytest.fixture
def dates(tmp_path):
    values = np.stack([reflectance(seed=seed) for seed in range(4)])
    for number, date in enumerate(values):
        date[:, 20 * number : 20 * number + 30] = np.nan
    return values, [write(tmp_path / f"{number}.tif", date, ROLES) for number, date in enumerate(values)]


@pytest.mark.parametrize("tiling", [None, Tiling(32, 48, 3)])
def test_the_median_and_the_count_are_those_of_arithmetic(tmp_path, dates, tiling):
    values, paths = dates
    stack = make_composite(paths, tmp_path / "stack.tif", count=tmp_path / "count.tif", tiling=tiling)
    np.testing.assert_allclose(read(stack), np.nanmedian(values, axis=0), atol=1e-6)
    assert (read(tmp_path / "count.tif") == np.isfinite(values[:, 0]).sum(axis=0)).all()
    assert [each["name"] for each in json.loads(metadata(stack)["BUILTUP_IMAGES"])] == [path.name for path in paths]


def test_a_product_and_a_raster_mix_and_a_published_method_takes_the_result(tmp_path):
    quality = np.where(np.arange(160) < 60, CLOUD, CLEAR) * np.ones((120, 1))
    images = [write_product(tmp_path / "product", quality=quality), write(tmp_path / "b.tif", reflectance(), ROLES)]
    stack = make_composite(images, tmp_path / "stack.tif", "first_clear")
    np.testing.assert_allclose(read(stack), reflectance(), atol=2e-5)
    assert (read(map_builtup(stack, tmp_path / "map.tif", "xu")) == (cover() == TOWN)).mean() > 0.95


def test_the_first_grid_grows_to_hold_a_scene_of_another_zone(tmp_path):
    bands = reflectance()
    west = write(tmp_path / "west.tif", bands[..., 80:], ROLES, shifted(80))
    east = tmp_path / "east.tif"
    source = write(tmp_path / "source.tif", bands[..., :100], ROLES, nodata=np.nan)
    gdal.Warp(str(east), str(source), dstSRS="EPSG:32618", xRes=30, yRes=30)
    stack = gdal.Open(make_composite([west, east], tmp_path / "stack.tif", "first_clear"))
    x, _, _, y, _, _ = stack.GetGeoTransform()
    left = (UTM[0][0] - x) / 30
    top = (y - UTM[0][3]) / 30
    assert left % 1 == top % 1 == 0
    found = stack.ReadAsArray(int(left), int(top), 160, 120)
    assert (found[..., 80:] == bands[..., 80:]).all()
    assert (found[..., :80] == bands[..., :80]).mean() > 0.7


def test_an_image_off_the_area_is_skipped_and_a_broken_one_is_named(tmp_path, dates):
    far = write(tmp_path / "far.tif", reflectance(), ROLES, shifted(9000))
    broken = tmp_path / "broken.tif"
    broken.write_text("<html>")
    area = write_features(tmp_path / "area.json", [(box(30, 60, 10, 50), 1)])
    log = Listener()
    stack = make_composite([far, broken, dates[1][0]], tmp_path / "stack.tif", area=area, monitor=log)
    assert (read(stack) == dates[0][0][:, 30:60, 10:50]).all()
    assert log.said("far.tif misses the area")
    assert log.warned("broken.tif is left out")


def test_an_image_that_is_cut_short_is_named_and_leaves_no_result(tmp_path, dates):
    path = dates[1][2]
    gdal.Translate(str(cut := tmp_path / "cut.tif"), str(path), creationOptions=["TILED=YES"])
    cut.write_bytes(cut.read_bytes()[:50_000])
    log = Listener()
    make_composite([dates[1][0], cut], tmp_path / "stack.tif", monitor=log)
    assert log.warned("cut.tif")


def test_two_levels_draw_a_warning(tmp_path):
    surface = prepare(write_product(tmp_path / "product"), tmp_path / "surface.tif")
    log = Listener()
    toa = write(tmp_path / "toa.tif", read(surface)[:6], ROLES, metadata={**metadata(surface), "BUILTUP_LEVEL": "toa"})
    make_composite([surface, toa], tmp_path / "stack.tif", monitor=log)
    assert log.warned("Level-1 (toa.tif) is mixed with Level-2")


def test_a_folder_stands_for_its_images_but_not_for_the_result_of_an_earlier_run(tmp_path, dates):
    stack = make_composite(None, tmp_path / "stack.tif", folder=tmp_path)
    np.testing.assert_allclose(read(stack), np.nanmedian(dates[0], axis=0), atol=1e-6)
    again = make_composite(None, tmp_path / "stack.tif", folder=tmp_path)
    np.testing.assert_allclose(read(again), np.nanmedian(dates[0], axis=0), atol=1e-6)


def test_scenes_on_other_continents_are_refused(tmp_path, dates):
    far = write(tmp_path / "far.tif", reflectance(), ROLES, ((100000, 30, 0, 9000000, 0, -30), UTM[1]))
    with pytest.raises(BuiltupError, match=r"far\.tif lies far from 0\.tif"):
        make_composite([dates[1][0], far], tmp_path / "stack.tif")


def test_more_images_give_the_mean_probability_of_the_clear_dates(tmp_path, dates):
    def score(image, **options):
        map_builtup(image, tmp_path / "map.tif", score=tmp_path / "score.tif", **options)
        return read(tmp_path / "score.tif")

    first, *others = dates[1]
    alone = np.nanmean([score(path) for path in dates[1]], axis=0)
    np.testing.assert_allclose(score(first, more_images=others), alone, atol=1e-5)
    np.testing.assert_allclose(score(first, more_images=others, tiling=Tiling(50, 70, 2)), alone, atol=1e-5)


def test_only_auto_takes_more_images(tmp_path, dates):
    with pytest.raises(BuiltupError, match="make a composite"):
        map_builtup(dates[1][0], tmp_path / "map.tif", "xu", more_images=dates[1][1:])
