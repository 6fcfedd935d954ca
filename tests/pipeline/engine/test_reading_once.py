"""How much is decoded, counted in pixels; how long that takes is the benchmark's business."""

import shutil

import numpy as np
import pytest
from builtup.geodata.imagery import of_product
from builtup.geodata.rasters import raster
from builtup.pipeline import Tiling, map_builtup
from files import CLEAR, box, read, write_features, write_product
from landscape import reflectance

SHAPE = (840, 1600)


@pytest.fixture
def decoded(monkeypatch):
    sizes = []
    original = raster.read_band
    monkeypatch.setattr(raster, "read_band", lambda band, extent: sizes.append(extent.size) or original(band, extent))
    monkeypatch.setattr(of_product, "_glance", lambda product: {})  # one block of each band
    return sizes


def product(folder, tiled):
    return write_product(
        folder / "p", np.tile(reflectance(), (1, 7, 10)), options=["COMPRESS=DEFLATE", f"TILED={tiled}"]
    )


@pytest.mark.parametrize("form", ["tiles", "strips", "tar.gz"])
def test_a_pass_with_a_halo_decodes_each_pixel_once(tmp_path, decoded, form):
    path = product(tmp_path, form == "tiles")
    if form == "tar.gz":
        path = shutil.make_archive(tmp_path / "p", "gztar", path.parent)
    map_builtup(path, tmp_path / "m.tif", "zha", as_published=True, tiling=Tiling(threads=1))
    assert sum(decoded) == 4 * SHAPE[0] * SHAPE[1]  # three bands and the quality band


def test_bands_are_not_decoded_where_the_quality_band_says_fill(tmp_path, decoded):
    quality = np.full(SHAPE, CLEAR)
    quality[:300] = 1
    path = write_product(tmp_path / "p", np.tile(reflectance(), (1, 7, 10)), quality, options=["TILED=YES"])
    result = map_builtup(path, tmp_path / "m.tif", "xu", variant=0)
    assert sum(decoded) == (SHAPE[0] + 4 * (SHAPE[0] - 256)) * SHAPE[1]
    assert ((read(result) == 255) == (quality == 1)).all()


def test_an_area_reads_only_its_own_blocks(tmp_path, decoded):
    area = write_features(tmp_path / "a.geojson", [(box(300, 400, 600, 700), 1)])
    map_builtup(product(tmp_path, True), tmp_path / "m.tif", area=area)
    assert sum(decoded) == 7 * 256 * 512
