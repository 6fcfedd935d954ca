"""What is read in parts must be what GDAL reads from the whole file, however the TIFF is laid out."""

import threading
from contextlib import suppress

import numpy as np
import pytest
from builtup.geodata.catalogue.http_client import Unreadable
from builtup.geodata.catalogue.loop import Loop
from builtup.geodata.catalogue.remote_files import RemoteFile
from builtup.geodata.catalogue.remote_rasters import RemoteRaster
from builtup.geodata.rasters.grid import Grid, Window
from files import write
from osgeo import gdal

VALUES = np.random.default_rng(0).integers(1, 9000, (2, 300, 200)).astype(np.uint16)
WINDOW = Window(70, 30, 215, 160)


class Bytes(RemoteFile):
    def __init__(self, content):
        super().__init__(self, None, "", "")
        self.loop = Loop(threading.Event.wait)
        self.content = content

    async def read(self, start, length):
        return self.content[start : start + length]


def fetched(content):
    file = Bytes(content)
    raster = file.loop.run(RemoteRaster.open(file))
    return raster.grid, file.loop.run(raster.read(WINDOW))


@pytest.mark.parametrize("bands", [1, 2])
@pytest.mark.parametrize(
    "options",
    [
        "",
        "COMPRESS=LZW BLOCKYSIZE=7 INTERLEAVE=BAND",
        "BLOCKYSIZE=300",
        "TILED=YES BLOCKXSIZE=48 BLOCKYSIZE=32 COMPRESS=DEFLATE PREDICTOR=2",
        "TILED=YES BIGTIFF=YES COMPRESS=DEFLATE",
        "TILED=YES ENDIANNESS=BIG BLOCKXSIZE=64 BLOCKYSIZE=64 INTERLEAVE=BAND",
    ],
)
def test_any_layout_gives_gdals_own_pixels_and_grid(tmp_path, options, bands):
    path = write(tmp_path / "a.tif", VALUES[:bands], options=options.split(), metadata={"AREA_OR_POINT": "Point"})
    grid, values = fetched(path.read_bytes())
    assert grid.matches(Grid.of(gdal.Open(str(path)))) and (values == VALUES[0, 70:285, 30:190]).all()


def test_a_block_that_the_file_leaves_out_is_zero(tmp_path):
    values = VALUES[0].copy()
    values[:256] = 0
    path = write(tmp_path / "a.tif", values, options=["TILED=YES", "SPARSE_OK=YES"])
    assert (fetched(path.read_bytes())[1] == values[70:285, 30:190]).all()


def test_a_damaged_header_is_read_or_called_unreadable(tmp_path):
    content = write(tmp_path / "a.tif", VALUES[0], options=["TILED=YES", "COMPRESS=DEFLATE"]).read_bytes()
    random = np.random.default_rng(0)
    read = 0
    for _ in range(200):
        damaged = bytearray(content)
        damaged[random.integers(260)] = random.integers(256)
        with suppress(Unreadable):
            read += fetched(bytes(damaged))[1].shape == WINDOW.shape
    assert 0 < read < 200
    with pytest.raises(Unreadable, match="damaged"):
        fetched(content[:-5000])
