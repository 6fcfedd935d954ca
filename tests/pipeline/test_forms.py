"""One scene, saved in the ways users save it, gives the clean file's result."""

import shutil

import numpy as np
import pytest
from builtup import pipeline
from builtup.core.methods.catalogue import METHODS
from builtup.pipeline import compute_indices, compute_texture, map_builtup, prepare, stack
from files import PIXEL_HA, UTM, Listener, box, level2_counts, named, read, write, write_features, write_scene
from landscape import ROLES, TOWN, TOWN_BOX, cover, kelvin, reflectance
from osgeo import gdal

BANDS = reflectance()
SCALED = np.round(BANDS * 10_000).astype(np.int16)
TOWN_MAP = cover() == TOWN


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.tif"


def prepared(path, out, **options):
    listener = Listener()
    bands = named(prepare(path, out, monitor=listener, **options))
    return np.stack([bands[role] for role in ROLES]), listener


def one_pixel(folder, nir, swir1, **options):
    image = write(folder / "pixel.tif", np.array([nir, swir1], np.uint16)[:, None, None], ["nir", "swir1"])
    return read(compute_indices(image, folder / "ndbi.tif", "NDBI", **options)).item()


def test_unsigned_integers_never_wrap(tmp_path):
    assert one_pixel(tmp_path, 18000, 12000, units="stored") == pytest.approx(-0.2)
    assert one_pixel(tmp_path, 18000, 12000, units="level2") == pytest.approx(-0.388, abs=5e-4)


@pytest.mark.parametrize(
    "options", [{"method": "pc2", "matrix": 1}, {"method": "xu", "variant": 2}, {"method": "baem"}]
)
def test_negative_reflectance_pulls_no_statistic(tmp_path, out, options):
    assert -1 <= one_pixel(tmp_path, 7000, 7600, units="level2") <= 1
    counts = level2_counts(BANDS)
    blanked = level2_counts(BANDS)
    counts[3:5, 100, :20] = [[7000], [7600]]
    blanked[:, 100, :20] = 0
    first, second = (map_builtup(write(tmp_path / "i.tif", each, ROLES), out, **options) for each in (counts, blanked))
    assert first.threshold == second.threshold


@pytest.mark.parametrize(
    ("array", "scale", "said"),
    [
        (BANDS, None, "Reflectance 0-1, because"),
        (SCALED, None, "x 10,000, because"),
        (level2_counts(BANDS), None, "Level-2 counts, because"),
        (level2_counts(BANDS), (2.75e-5, -0.2), "scale and offset tags"),
        (SCALED + 1000, (1e-4, -0.1), "scale and offset tags"),
    ],
)
def test_units_are_detected_and_the_log_says_why(tmp_path, out, array, scale, said):
    got, listener = prepared(write(tmp_path / "i.tif", array, ROLES, scale=scale), out, mask_clouds=False)
    assert got == pytest.approx(BANDS, abs=6e-5)
    assert listener.said(said) and not listener.warnings


@pytest.mark.parametrize(
    "names",
    [
        [f"SR_B{n}" for n in range(2, 8)],
        [f"B{n}" for n in range(2, 8)],
        ["b02", "b03", "b04", "b08", "b11", "b12"],
        ["Blue", "Green", "Red", "Near Infrared", "SWIR 1", "SWIR-2"],
        [f"band {n} reflectance" for n in (1, 2, 3, 4, 5, 7)],
    ],
    ids=lambda names: names[0],
)
def test_roles_come_from_names_in_any_order_among_extra_bands(tmp_path, out, names):
    order = [4, 6, 0, 5, 2, 1, 3]
    image = write(
        tmp_path / "i.tif", np.concatenate([BANDS, BANDS[:1] * 0])[order], np.array([*names, "slope"])[order].tolist()
    )
    got, listener = prepared(image, out)
    assert (got == BANDS).all() and listener.said("blue 3, green 6, red 5, nir 7, swir1 1, swir2 4")


@pytest.mark.parametrize(
    "names",
    [
        "B G R NIR SWIR1 SWIR2",
        "azul verde rojo NIR SWIR SWIR",
        "blueBand greenBand redBand nirBand swir1Band swir2Band",
        "B1_Blue B2_Green B3_Red B4_NIR B5_SWIR B7_SWIR",
        "blue green red nir SWIR1650 SWIR2200",
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_less_usual_names_forwards_and_backwards(tmp_path, out, names, step):
    assert (prepared(write(tmp_path / "i.tif", BANDS[::step], names.split()[::step]), out)[0] == BANDS).all()


@pytest.mark.parametrize("bands", [BANDS, np.concatenate([BANDS, [kelvin()]])], ids=["six", "and thermal"])
def test_placeholder_names_are_no_band_numbers(tmp_path, out, bands):
    got, listener = prepared(write(tmp_path / "i.tif", bands, [f"b{n}" for n in range(1, 8)]), out, sensor="oli")
    assert (got == BANDS).all() and listener.warned("have no names")


def test_a_quality_band_of_unknown_codes_is_a_warning(tmp_path, out):
    image = write(tmp_path / "i.tif", np.concatenate([SCALED, SCALED[:1] * 0 + 322]), [*ROLES, "my_qa"])
    assert prepared(image, out)[1].warned("'my_qa' are not known, so clouds are not masked")


def test_fill_that_a_formula_made_negative_may_be_most_of_the_image(tmp_path, out):
    bands = np.pad(BANDS, ((0, 0), (0, 0), (0, 400)), constant_values=-0.2)
    assert map_builtup(write(tmp_path / "i.tif", bands, ROLES), out, "xu").valid_pixels == 120 * 160


def test_roles_come_from_envi_wavelengths(tmp_path, out):
    write(tmp_path / "scene", BANDS[::-1], driver="ENVI")
    with open(tmp_path / "scene.hdr", "a") as header:
        header.write("wavelength units = Nanometers\nwavelength = {2220, 1650, 835, 660, 560, 483}\n")
    assert (prepared(tmp_path / "scene", out)[0] == BANDS).all()


def test_six_unnamed_bands_are_blue_to_swir2_with_a_warning(tmp_path, out):
    got, listener = prepared(write(tmp_path / "i.tif", BANDS), out)
    assert (got == BANDS).all() and listener.warned("have no names")


def test_seven_unnamed_bands_are_settled_by_a_thermal_one(tmp_path, out):
    assert (prepared(write(tmp_path / "i.tif", np.insert(BANDS, 5, kelvin(), 0)), out)[0] == BANDS).all()


@pytest.mark.parametrize("method", ["zha", "xu", "ocsvm"])
def test_no_swir2_stops_no_method_that_does_without(tmp_path, out, method):
    samples = write_features(tmp_path / "s.geojson", [(box(*TOWN_BOX), 1)])
    mapped = map_builtup(write(tmp_path / "i.tif", BANDS[:5], ROLES), out, method, samples=samples)
    assert (read(mapped) == TOWN_MAP).mean() > 0.97


def with_border(folder, kind):
    def framed(array, value):
        return np.pad(array, ((0, 0), (8, 8), (8, 8)), constant_values=value)

    path = folder / "framed.tif"
    on = ((499760, 30, 0, 4000240, 0, -30), UTM[1])
    inside = framed(np.full((1, 120, 160), 255, np.uint8), 0)
    if kind == "alpha":
        write(path, np.concatenate([framed(BANDS, 0.2), inside]), [*ROLES, ""], on)
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(7).SetColorInterpretation(gdal.GCI_AlphaBand)
    elif kind == "mask":
        dataset = gdal.Open(str(write(path, framed(BANDS, 0.2), ROLES, on)), gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(inside[0])
    elif kind == "a tag for each band":
        files = [
            write(folder / f"{n}.tif", framed(BANDS[n : n + 1], 1 + n / 8), [ROLES[n]], on, nodata=1 + n / 8)
            for n in range(6)
        ]
        path = path.with_suffix(".vrt")
        dataset = gdal.BuildVRT(str(path), [str(file) for file in files], separate=True)
        for number, role in enumerate(ROLES, 1):
            dataset.GetRasterBand(number).SetDescription(role)
    else:
        value, tag = kind
        write(
            path, framed(BANDS.astype(np.float64 if value == -(2.0**63) else np.float32), value), ROLES, on, nodata=tag
        )
    return path


BORDERS = [
    *((value, tag) for value in (0, -0.2, -9999, np.nan, -3.4028234663852886e38, -(2.0**63)) for tag in (value, None)),
    (-3.4028234663852886e38, -3.4e38),
    "alpha",
    "mask",
    "a tag for each band",
]


@pytest.mark.parametrize("kind", BORDERS, ids=str)
def test_no_data_of_any_kind_is_out_of_every_statistic_and_window(tmp_path, out, kind):
    clean = write_scene(tmp_path)
    framed = with_border(tmp_path, kind)
    for job in (map_builtup, compute_texture):
        want = read(job(clean, out))
        got = read(job(framed, out))
        np.testing.assert_array_equal(got, np.pad(want, 8, constant_values=255 if job is map_builtup else np.nan))


@pytest.mark.parametrize("name", [*METHODS, "compute_indices", "compare_methods", "prepare"])
def test_every_algorithm_ignores_a_border(tmp_path, out, name):
    samples = write_features(tmp_path / "s.geojson", [(box(*TOWN_BOX), 1)])

    def result(image):
        return read(
            map_builtup(image, out, name, samples=samples) if name in METHODS else getattr(pipeline, name)(image, out)
        )

    np.testing.assert_array_equal(
        result(with_border(tmp_path, (0, None)))[..., 8:-8, 8:-8], result(write_scene(tmp_path))
    )


def test_landsat_7_gaps_that_differ_between_bands_raise_no_texture(tmp_path, out):
    counts = level2_counts(BANDS)
    for index, band in enumerate(counts):
        band[5 + index // 2 : 8 + index // 2] = 0
    clean = read(compute_texture(write(tmp_path / "clean.tif", level2_counts(BANDS), ROLES), out))
    gappy = read(compute_texture(write(tmp_path / "gaps.tif", counts, ROLES), out))
    assert np.isnan(gappy[5:10]).all()
    assert gappy[[4, 10]].mean() < 1.05 * clean[[4, 10]].mean()


def test_bands_of_other_grids_and_types_are_aligned(tmp_path, out):
    ramp = (1000 + 10 * np.arange(160) + 3 * np.arange(120)[:, None]).astype(np.int16)
    files = {"red": write(tmp_path / "red.tif", ramp), "nir": tmp_path / "nir.tif", "swir1": tmp_path / "swir1.tif"}
    gdal.Translate(
        str(files["nir"]), str(files["red"]), width=80, height=60, resampleAlg="average", outputType=gdal.GDT_Float32
    )
    write(files["swir1"], np.rot90(ramp).astype(np.uint16), on=((504800, 0, -30, 4000000, -30, 0), UTM[1]))
    got = read(stack(files, out))[:, 2:-2, 2:-2]
    assert got == pytest.approx(np.broadcast_to(ramp[2:-2, 2:-2] / 10_000, got.shape), abs=1e-4)


def test_a_rotated_grid_keeps_its_place_and_area(tmp_path, out):
    transform = (500000, 24, 18, 4000000, 18, -24)
    area = write_features(tmp_path / "a.geojson", [(box(10, 80, 20, 110, transform), 1)])
    result = map_builtup(write(tmp_path / "i.tif", BANDS, ROLES, (transform, UTM[1])), out, "xu", area=area)
    assert (read(result) == TOWN_MAP[10:80, 20:110]).all()
    assert gdal.Open(str(out)).GetGeoTransform() == pytest.approx((500660, 24, 18, 4000120, 18, -24))
    assert result.builtup_ha == pytest.approx(3500 * PIXEL_HA, 1e-4)


@pytest.mark.parametrize(
    ("name", "driver", "options"),
    [
        ("i.tif", "GTiff", ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=48", "COMPRESS=LZW"]),
        ("i.tif", "GTiff", ["BLOCKYSIZE=120", "COMPRESS=DEFLATE"]),
        ("i.vrt", "VRT", []),
        ("i.img", "HFA", []),
        ("i.dat", "ENVI", ["INTERLEAVE=BIL"]),
        ("i.jp2", "JP2OpenJPEG", ["REVERSIBLE=YES", "QUALITY=100"]),
    ],
)
def test_raster_formats_are_read(tmp_path, out, name, driver, options):
    gdal.Translate(
        str(tmp_path / name), str(write(tmp_path / "plain.tif", SCALED, ROLES)), format=driver, creationOptions=options
    )
    assert (read(map_builtup(tmp_path / name, out, "xu")) == TOWN_MAP).all()


@pytest.mark.parametrize("extension", ["img", "gpkg"])
def test_other_formats_are_written_and_read_back(tmp_path, extension):
    mapped, score = (tmp_path / f"{name}.{extension}" for name in ("map", "score"))
    result = map_builtup(with_border(tmp_path, (0, None)), mapped, "xu", score=score, polygons=tmp_path / "p.shp")
    assert (read(mapped) == np.pad(TOWN_MAP.astype(np.uint8), 8, constant_values=255)).all()
    assert gdal.Open(str(mapped)).GetMetadataItem("BUILTUP_METHOD") == "xu"
    assert pipeline.assess_accuracy(mapped, reference_raster=mapped).matrix == ((3500, 0), (0, 15700))
    assert pipeline.threshold_score(score, tmp_path / "again.tif", cut=2, cut_value=0).valid_ha == result.valid_ha


def test_no_crs_gives_a_map_pixel_counts_and_a_warning(tmp_path, out):
    result = map_builtup(write(tmp_path / "i.tif", BANDS, ROLES, on=None), out, "xu", report=tmp_path / "r.html")
    assert (result.builtup_pixels, result.builtup_ha) == (3500, None) and "no coordinate system" in result.warnings[-1]
    assert "3,500 pixels" in (tmp_path / "r.html").read_text()
    growth = pipeline.measure_growth([out, out], tmp_path / "g.tif", years="2000,2010")
    assert growth.new_ha is None and growth.rows[0]["builtup_pixels"] == 3500
    assert pipeline.assess_accuracy(out, reference_raster=out).adjusted_ha is None


def test_paths_with_accents_spaces_and_chinese(tmp_path):
    folder = tmp_path / "São Paulo" / "城市 [2020] {x}%"
    folder.mkdir(parents=True)
    files = {name: folder / f"ç 图.{ending}" for name, ending in (("polygons", "shp"), ("report", "html"))}
    assert map_builtup(write_scene(folder), folder / "ç 图.tif", "xu", **files).builtup_pixels == 3500
    assert "城市" in files["report"].read_text(encoding="utf-8") and files["polygons"].exists()


@pytest.mark.parametrize(
    ("name", "options", "roles", "red"),
    [
        ("chiapas/LE70220492002106EDC00_stack.gtif", {}, 7, (0.05, 0.2)),
        ("taizhou/2000TM", {}, 6, (50, 90)),
        ("trombetas/sen2.tif", {}, 6, (0.01, 0.04)),
        ("abudhabi/s2_20180328.tif", {}, 6, (0.2, 0.4)),
    ],
)
def test_real_files_work_as_they_are(data, tmp_path, out, name, options, roles, red):
    shutil.copytree((data / "scenes" / name).parent, tmp_path / "scene")
    bands = named(prepare(tmp_path / "scene" / name.split("/")[1], out, **options))
    assert len(bands) == roles and red[0] < np.nanmedian(bands["red"]) < red[1]
    if "thermal" in bands:
        assert 285 < np.nanmedian(bands["thermal"]) < 320 and 0.1 < np.isnan(bands["red"]).mean() < 0.5
