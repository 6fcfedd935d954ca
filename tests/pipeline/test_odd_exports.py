"""Scales, names and stacks of dates as web tools export them."""

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, make_composite, map_timeline, prepare
from files import CLEAR, CLOUD, PIXEL_HA, UTM, Listener, level2_counts, metadata, named, read, write
from landscape import FOREST, ROLES, cover, kelvin, reflectance
from osgeo import gdal, osr

BANDS = reflectance()
BEFORE = reflectance(np.where(np.arange(160) >= 65, FOREST, cover()), seed=1)
LANDSAT = [f"SR_B{n}" for n in range(2, 8)]
SENTINEL2 = ["B02", "B03", "B04", "B08", "B11", "B12"]
COUNTS = level2_counts(BANDS)


def prepared(image, tmp_path, **options):
    heard = Listener()
    return read(prepare(image, tmp_path / "stack.tif", monitor=heard, **options)), heard


@pytest.mark.parametrize(
    ("values", "names", "scale", "said"),
    [
        ((COUNTS * 2.75e-5).astype("f4"), LANDSAT, None, "-0.2 offset"),
        ((COUNTS * 2.75e-5).astype("f4"), ROLES, None, "-0.2 offset"),
        (np.round(COUNTS * 0.275).astype("i2"), LANDSAT, None, "-0.2 offset"),
        (COUNTS, LANDSAT, (2.75e-5, 0), "-0.2 offset"),
        (COUNTS, ROLES, (1e-4, 0), "-0.2 offset"),
        ((COUNTS / 1e4).astype("f4"), LANDSAT, None, "-0.2 offset"),
        (np.round(BANDS * 65535).astype("u2"), SENTINEL2, None, "65,535"),
        (np.round(BANDS * 65535).astype("u2"), ROLES, None, "65,535"),
        (np.round(BANDS * 255).astype("u1"), SENTINEL2, None, "x 255"),
        (np.round(BANDS * 255).astype("u1"), ROLES, None, "x 255"),
    ],
)
def test_an_odd_scale_gives_the_reflectance_with_a_warning(tmp_path, values, names, scale, said):
    bands, heard = prepared(write(tmp_path / "in.tif", values, names, scale=scale), tmp_path)
    assert np.allclose(bands, BANDS, atol=0.002) and heard.warned(said)


def test_a_desert_that_may_lack_the_offset_is_kept_with_a_warning_and_can_be_mended(tmp_path):
    desert = np.float32([0.12, 0.2, 0.3, 0.38, 0.5, 0.45])[:, None, None] + BANDS / 10
    image = write(tmp_path / "in.tif", desert + np.float32(0.2), LANDSAT)
    bands, heard = prepared(image, tmp_path)
    assert np.allclose(bands, desert + 0.2) and heard.warned("offset of -0.2")
    assert np.allclose(prepared(image, tmp_path, units="level2_without_offset")[0], desert, atol=1e-6)


@pytest.mark.parametrize(("kind", "full"), [("u2", 65535), ("u1", 255), ("f4", 1)])
def test_the_copernicus_browsers_files_are_known_by_name(tmp_path, kind, full):
    for name, band in zip(SENTINEL2, BANDS * full + 0.5 * (full > 1)):
        write(tmp_path / f"2023-08-11-00_00_2023-08-11-23_59_Sentinel-2_L2A_{name}_(Raw).tiff", band.astype(kind))
    bands, heard = prepared(next(tmp_path.glob("*B04*")), tmp_path)
    assert np.allclose(bands, BANDS, atol=0.002) and not heard.warned("units")


def test_a_simple_composite_of_oli_keeps_its_temperature(tmp_path):
    layers = [BANDS[0] * 255, *BANDS * 255, BANDS[1] * 255, BANDS[5] * 0 + 1, kelvin() - 100, kelvin() - 101]
    image = write(tmp_path / "in.tif", np.round(layers).astype("u1"), [f"B{n}" for n in range(1, 12)])
    bands, _ = prepared(image, tmp_path)
    assert np.allclose(bands[:6], BANDS, atol=0.002) and np.allclose(bands[6], kelvin(), atol=0.51)


@pytest.mark.parametrize("order", [range(6), range(5, -1, -1)])
def test_digital_earth_australias_swir_2_is_swir1(tmp_path, order):
    names = [f"nbart_{name}" for name in ("blue", "green", "red", "nir_1", "swir_2", "swir_3")]
    image = write(tmp_path / "in.tif", BANDS[list(order)], [names[index] for index in order])
    assert np.array_equal(prepared(image, tmp_path)[0], BANDS)


def test_digital_earth_australias_loose_files(tmp_path):
    for name, band in zip(("blue", "green", "red", "nir_1", "swir_2", "swir_3"), BANDS):
        write(tmp_path / f"perth_nbart_{name}.tif", band)
    assert np.array_equal(prepared(tmp_path / "perth_nbart_red.tif", tmp_path)[0], BANDS)


def test_swapped_swir_bands_draw_a_warning(tmp_path):
    assert prepared(write(tmp_path / "in.tif", BANDS[[0, 1, 2, 3, 5, 4]], ROLES), tmp_path)[1].warned("swapped")
    assert not prepared(write(tmp_path / "in.tif", BANDS, ROLES), tmp_path)[1].warned("swapped")


def to_bands(folder, pattern, labels=("20140701", "20200712")):
    """The later date has cloud in its first ten rows."""
    quality = np.full((2, 1, 120, 160), CLEAR, "u2")
    quality[1, :, :10] = CLOUD
    values = np.concatenate([level2_counts(BEFORE), quality[0], COUNTS, quality[1]])
    names = [pattern.format(label, band) for label in labels for band in [*LANDSAT, "QA_PIXEL"]]
    return write(folder / "export.tif", values, names)


def cube(folder, variables=SENTINEL2):
    if not gdal.GetDriverByName("netCDF"):
        pytest.skip("this GDAL has no NetCDF driver")
    root = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(folder / "cube.nc")).GetRootGroup()
    kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    crs = osr.SpatialReference()
    axes = []
    crs.SetFromUserInput(UTM[1])
    for name, role, unit, values in [
        ("t", "TEMPORAL", "days since 1990-01-01", np.array([8947.0, 11150])),
        ("y", "HORIZONTAL_Y", "m", UTM[0][3] - 15.0 - 30 * np.arange(120)),
        ("x", "HORIZONTAL_X", "m", UTM[0][0] + 15.0 + 30 * np.arange(160)),
    ]:
        axes.append(root.CreateDimension(name, role, None, len(values)))
        axis = root.CreateMDArray(name, axes[-1:], kind)
        axis.SetUnit(unit)
        axis.Write(values.tobytes())
    for name, early, late in zip(variables, BEFORE, BANDS):
        variable = root.CreateMDArray(name, axes, kind)
        variable.SetSpatialRef(crs)
        variable.Write(np.float64([early, late]).tobytes())
    return folder / "cube.nc"


STACKS = {
    "toBands": lambda folder: to_bands(folder, "LC08_017035_{}_{}"),
    "years after the names": lambda folder: to_bands(folder, "{1}_{0}", ("2014", "2020")),
    "NetCDF": cube,
}


@pytest.mark.parametrize("make", STACKS.values(), ids=STACKS)
def test_a_stack_of_dates_is_a_series_for_timeline_and_composite(tmp_path, make):
    stack = make(tmp_path)
    result = map_timeline(stack, tmp_path / "years.tif")
    assert [row["year"] for row in result.rows] == [2014, 2020]
    assert result.new_ha == pytest.approx(50 * 35 * PIXEL_HA, rel=0.12)
    median = read(make_composite(stack, tmp_path / "median.tif"))
    assert np.allclose(median[:, 10:], (BEFORE + BANDS)[:, 10:] / 2, atol=1e-4)


@pytest.mark.parametrize("make", STACKS.values(), ids=STACKS)
def test_elsewhere_the_first_date_is_used_with_a_warning(tmp_path, make):
    bands, heard = prepared(make(tmp_path), tmp_path)
    assert np.allclose(bands, BEFORE, atol=1e-4) and metadata(tmp_path / "stack.tif")["BUILTUP_DATE"][:4] == "2014"
    assert any("2020" in text and "only 2014" in text for text in heard.warnings)


def test_band_numbers_choose_a_date_with_its_own_clouds(tmp_path):
    bands, heard = prepared(to_bands(tmp_path, "{}_{}", "01"), tmp_path, nir=11, swir1=12)
    assert np.allclose(bands[:, 10:], BANDS[:, 10:], atol=1e-4) and np.isnan(bands[:, :10]).all()
    assert heard.warned("only 1 is used")


def test_statistics_of_one_period_are_not_mixed_as_dates(tmp_path):
    names = [f"{band}_{statistic}" for statistic in ("median", "stdDev") for band in ROLES]
    image = write(tmp_path / "in.tif", np.concatenate([BANDS, BANDS / 9]), names)
    assert np.array_equal(named(make_composite(image, tmp_path / "out.tif"))["nir"], BANDS[3])


def test_a_stack_of_dates_cannot_be_its_own_output(tmp_path):
    stack = to_bands(tmp_path, "{}_{}")
    for job in (prepare, make_composite):
        with pytest.raises(BuiltupError, match="also an input"):
            job(stack, stack)


def test_one_band_at_several_dates_is_refused(tmp_path):
    series = write(tmp_path / "red.tif", BANDS, [f"2020{month:02}01_B4" for month in range(1, 7)])
    for image in (series, cube(tmp_path, ["red"])):
        with pytest.raises(BuiltupError, match="one band at several dates"):
            prepare(image, tmp_path / "out.tif")


@pytest.mark.parametrize("dates", ["1995,2020", "1994,2021"])
def test_dates_against_a_folders_order_are_refused(tmp_path, dates):
    (folder := tmp_path / "images").mkdir()
    write(folder / "LT05_1995.tif", BEFORE, ROLES), write(folder / "LC08_2020.tif", BANDS, ROLES)
    with pytest.raises(BuiltupError, match=r"order is: LC08_2020.tif = 199\d, LT05_1995.tif = 202"):
        map_timeline(None, tmp_path / "years.tif", folder=folder, dates=dates)
    assert map_timeline(None, tmp_path / "years.tif", folder=folder).new_ha > 100


def test_a_folder_of_undated_images_shows_its_order(tmp_path):
    (folder := tmp_path / "images").mkdir()
    write(folder / "before.tif", BEFORE, ROLES), write(folder / "after.tif", BANDS, ROLES)
    result = map_timeline(None, tmp_path / "years.tif", folder=folder, dates="1995,2020")
    assert any("after.tif = 1995, before.tif = 2020" in text for text in result.warnings)
