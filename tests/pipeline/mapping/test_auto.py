import json

import numpy as np
import pytest
from builtup.core.methods.auto.weights import shipped_weights
from builtup.pipeline import Tiling, map_builtup
from files import UTM, box, metadata, point, read, write, write_features
from landscape import ROLES, reflectance
from osgeo import gdal

NORTH = ((500000, 30, 0, 6200000, 0, -30), UTM[1])
GRIDS = {
    "30 m": {},
    "degrees at 56 north": {"dstSRS": "EPSG:4326", "xRes": 2.695e-4, "yRes": 2.695e-4},
    "Web Mercator": {"dstSRS": "EPSG:3857", "xRes": 30, "yRes": 30},
    "feet": {"dstSRS": "+proj=utm +zone=17 +datum=WGS84 +units=us-ft", "xRes": 50, "yRes": 50},
    "10 m": {"xRes": 10, "yRes": 10, "resampleAlg": "cubic"},
    "60 m": {"xRes": 60, "yRes": 60, "resampleAlg": "average"},
}


@pytest.fixture(params=GRIDS)
def image(request, tmp_path):
    plain = write(tmp_path / "plain.tif", reflectance(), ROLES, NORTH)
    gdal.Warp(str(tmp_path / "image.tif"), str(plain), dstNodata=np.nan, **GRIDS[request.param])
    return tmp_path / "image.tif"


def scores(image, **options):
    map_builtup(image, image.with_name("map.tif"), score=image.with_name("score.tif"), **options)
    return read(image.with_name("score.tif"))


def test_every_grid_gives_the_town_on_that_grid(image):
    result = map_builtup(image, image.with_name("map.tif"))
    # The made-up town has no texture but that of its pixels, which coarse ones average away.
    assert result.builtup_ha == pytest.approx(3500 * 0.09, rel=0.5 if read(result).shape == (60, 80) else 0.12)
    assert np.array_equal(read(result) == 255, np.isnan(read(image)[0]))


@pytest.mark.parametrize("percent", [50, 30])
def test_real_towns_keep_their_area_in_coarse_pixels(data, tmp_path, percent):
    areas = []
    for fine in sorted(data.glob("corpus/towns/*[0-9].tif")):
        gdal.Translate(
            str(coarse := tmp_path / "i.tif"), str(fine), widthPct=percent, heightPct=percent, resampleAlg="average"
        )
        areas.append([map_builtup(each, tmp_path / "map.tif").builtup_ha for each in (fine, coarse)])
    assert np.sum(areas, axis=0)[1] == pytest.approx(np.sum(areas, axis=0)[0], rel=0.12)


@pytest.mark.parametrize("kinds", [(0,), (1,), (0, 1)])
def test_samples_on_the_faults_alone_leave_the_rest_of_the_map(data, tmp_path, kinds):
    path = data / "corpus/towns/chongqing_2017-04-14.tif"
    counts = read(path)
    labels = read(path.with_name(f"{path.stem}_labels.tif"))
    image = write(tmp_path / "image.tif", np.where(counts > 0, counts / 1000, np.nan).astype(np.float32), ROLES)
    before = read(map_builtup(image, tmp_path / "before.tif"))
    random = np.random.default_rng(0)
    faults = [
        at for kind in kinds for at in random.permutation(np.argwhere((labels == kind) & (before == 1 - kind)))[:30]
    ]
    samples = write_features(tmp_path / "s.geojson", [(point(*at), str(labels[tuple(at)])) for at in faults])
    after = read(map_builtup(image, tmp_path / "after.tif", samples=samples, class_field="class", builtup_values="1"))
    assert np.mean([after[tuple(at)] == labels[tuple(at)] for at in faults]) > 0.1
    assert (after == labels)[labels != 255].mean() > (before == labels)[labels != 255].mean() - 0.03


def test_tiles_and_threads_change_no_score(image):
    assert np.array_equal(scores(image, tiling=Tiling(53, 71, 3)), scores(image), equal_nan=True)


def test_cropping_does_not_move_the_stride(image):
    dataset = gdal.Open(str(image))
    shape = box(13, 51, 7, 62, dataset.GetGeoTransform())
    area = write_features(image.with_name("area.geojson"), [(shape, "")], dataset.GetSpatialRef().ExportToWkt())
    assert np.array_equal(scores(image, area=area), scores(image)[13:51, 7:62], equal_nan=True)


def test_the_map_names_its_weights(tmp_path):
    result = map_builtup(write(tmp_path / "image.tif", reflectance(), ROLES), tmp_path / "map.tif")
    named = json.loads(metadata(result.output)["BUILTUP_FITTED"])["context"]["weights"]
    assert named == {"version": shipped_weights().version, "sha256": shipped_weights().sha256}
