import numpy as np
import pytest
from builtup.pipeline import Tiling, map_builtup, prepare, stack
from files import UTM, Listener, named, read, write, write_product
from landscape import ROLES, kelvin, reflectance
from osgeo import gdal
from scipy import ndimage

# As in a Landsat product: the first pixels' centres agree, and the pan band is one short of twice the size.
PAN_GRID = ((500007.5, 15, 0, 3999992.5, 0, -15), UTM[1])
PAN = np.random.default_rng(0).uniform(50, 200, (239, 319)).astype(np.float32)


@pytest.fixture
def files(tmp_path):
    bands = {**dict(zip(ROLES, reflectance())), "thermal": kelvin()}
    files = {role: write(tmp_path / f"{role}.tif", values) for role, values in bands.items()}
    return {**files, "pan": write(tmp_path / "pan.tif", PAN, on=PAN_GRID)}


def test_sharpening_equals_scipys_arithmetic_across_the_half_pixel(files, tmp_path):
    got = named(stack(files, tmp_path / "sharp.tif", pansharpen=True))
    assert gdal.Open(str(tmp_path / "sharp.tif")).GetGeoTransform() == PAN_GRID[0]
    places = np.indices(PAN.shape) / 2
    kernel = np.pad([[24.0]], 2, constant_values=-1)
    assert got["thermal"] == pytest.approx(ndimage.map_coordinates(kelvin(), places, order=1), abs=1e-4)
    red = reflectance()[2].astype(float)
    detail = ndimage.convolve(PAN.astype(float), kernel)
    blend = ndimage.map_coordinates(red, places, order=1) + 0.25 * red.std() / detail.std() * detail
    want = (blend - blend.mean()) / blend.std() * red.std() + red.mean()
    assert got["red"][2:-2, 2:-2] == pytest.approx(want[2:-2, 2:-2], abs=5e-4)


def test_tiles_leave_no_seams_beside_no_data(files, tmp_path):
    write(files["red"], np.where(np.eye(120, 160, dtype=bool), np.float32("nan"), reflectance()[2]))
    whole, tiled = (stack(files, tmp_path / f"{n}.tif", pansharpen=True, tiling=Tiling(n, n)) for n in (512, 37))
    np.testing.assert_array_equal(read(whole), read(tiled))
    assert np.isnan(read(whole)[:, 20, 20]).all() and np.isfinite(read(whole)[:, 20, 24]).all()


@pytest.mark.parametrize("warp", [{"xRes": 12, "yRes": 12}, {"dstSRS": "EPSG:4326"}], ids=["12 m", "degrees"])
def test_a_pan_band_on_any_grid_is_aligned(files, tmp_path, warp):
    gdal.Warp(str(tmp_path / "other.tif"), str(files["pan"]), **warp)
    sharp = stack({**files, "pan": tmp_path / "other.tif"}, tmp_path / "sharp.tif", pansharpen=True)
    back = gdal.Warp(
        "",
        sharp,
        format="MEM",
        outputBounds=(500000, 3996400, 504800, 4000000),
        width=160,
        height=120,
        resampleAlg="average",
    )
    assert np.nanmean(np.abs(back.ReadAsArray()[6] - kelvin())) < 0.2


def test_no_pan_band_is_a_warning(tmp_path):
    listener = Listener()
    assert (
        read(prepare(write_product(tmp_path / "p"), tmp_path / "o.tif", pansharpen=True, monitor=listener)).shape[1]
        == 120
    )
    assert listener.warned("no panchromatic band")


def test_baem_as_published_sharpens_a_real_product(data, tmp_path):
    product = next(data.glob("products/LC08_L1TP_195025*"))
    assert read(map_builtup(product, tmp_path / "a.tif", "baem")).shape == (41, 41)
    assert read(map_builtup(product, tmp_path / "b.tif", "baem", as_published=True)).shape == (82, 82)
