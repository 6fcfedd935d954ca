"""Every kind of download gives the clean image with its clouds masked, from any of its parts."""

import shutil

import numpy as np
import pytest
from builtup.core.methods.catalogue import METHODS
from builtup.pipeline import BuiltupError, map_builtup, map_folder, prepare, stack
from files import (
    CLEAR,
    CLOUD,
    STEM,
    UTM,
    Listener,
    box,
    level2_counts,
    metadata,
    named,
    read,
    write,
    write_features,
    write_product,
)
from hypothesis import given, settings
from hypothesis import strategies as st
from landscape import ROLES, TOWN_BOX, WATER, cover, reflectance
from osgeo import gdal

BANDS = reflectance()
CLOUDY = np.zeros((120, 160), bool)
CLOUDY[4:18, 110:150] = True
SENTINEL2 = ["B02", "B03", "B04", "B08", "B11", "B12"]
SR = [f"SR_B{n}" for n in range(2, 8)]
SAFE = "S2A_MSIL2A_20230625T234621_N0509_R073_T01WCS_20230626T022157"


def scaled(offset=0, kind="u2", bands=BANDS):
    return np.round(bands * 1e4 + offset).astype(kind)


def flags(clear, cloudy, kind="u2"):
    return np.where(CLOUDY, cloudy, clear).astype(kind)


def files(folder, pattern, names, bands, **quality):
    folder.mkdir(parents=True, exist_ok=True)
    return [write(folder / pattern.format(name), v) for name, v in {**dict(zip(names, bands)), **quality}.items()]


def safe(folder, offset=1000, level="2A"):
    root = folder / f"{SAFE}.SAFE"
    entries = []
    layers = {**dict(zip(SENTINEL2, scaled(offset))), **({"SCL": flags(5, 9, "u1")} if level == "2A" else {})}
    for code, values in layers.items():
        place, ending = ("R20m/", "_20m") if code in ("B11", "B12", "SCL") else ("R10m/", "_10m")
        place, ending = (place, ending) if level == "2A" else ("", "")
        entries.append(f"GRANULE/L{level}_T01WCS/IMG_DATA/{place}T01WCS_20230625T234621_{code}{ending}")
        (root / entries[-1]).parent.mkdir(parents=True, exist_ok=True)
        options = {"format": "JP2OpenJPEG", "creationOptions": ["REVERSIBLE=YES", "QUALITY=100"]}
        gdal.Translate(f"{root / entries[-1]}.jp2", str(write("/vsimem/band.tif", values)), **options)
    scale, add = (
        ("BOA_QUANTIFICATION_VALUE", "BOA_ADD_OFFSET")
        if level == "2A"
        else ("QUANTIFICATION_VALUE", "RADIO_ADD_OFFSET")
    )
    (root / f"MTD_MSIL{level}.xml").write_text(
        f'<n1:Product xmlns:n1="x"><PRODUCT_START_TIME>2023-06-25T23:46:21Z</PRODUCT_START_TIME>'
        f"<PRODUCT_URI>{root.name}</PRODUCT_URI><{scale}>10000</{scale}>"
        f"<PROCESSING_BASELINE>{'05.09' if offset else '02.14'}</PROCESSING_BASELINE>"
        + "".join(f'<{add} band_id="{n}">{-offset}</{add}>' for n in range(13 if offset else 0))
        + "".join(f"<IMAGE_FILE>{entry}</IMAGE_FILE>" for entry in entries)
        + "</n1:Product>"
    )
    (root / "manifest.safe").write_text("")
    return root / f"MTD_MSIL{level}.xml"


def renamed(folder, pattern, keeps_mtl=True):
    mtl = write_product(folder, quality=flags(CLEAR, CLOUD))
    for path in folder.glob("*.TIF"):
        path.rename(folder / pattern.format(path.stem))
    (folder / f"{STEM}_ANG.txt").write_text("GROUP = FILE_HEADER")
    if not keeps_mtl:
        mtl.unlink()


HLS = "HLS.{}30.T12UUB.2023213T182919.v2.0.{{}}.tif"
C1 = "LT05_L1TP_042024_20080723_20160731_01_T1_{}.tif"
KINDS = {
    "Sentinel-2 L2A": ("2023-06-25", safe),
    "Sentinel-2 before the offset": ("2023-06-25", lambda at: safe(at, 0)),
    "Sentinel-2 without metadata": (
        "2023-06-25",
        lambda at: [safe(at).unlink(), next(at.rglob("manifest.safe")).unlink()],
    ),
    "HLS L30": (
        "2023-08-01",
        lambda at: files(
            at, HLS.format("L"), [f"B0{n}" for n in range(2, 8)], scaled(0, "i2"), Fmask=flags(64, 66, "u1")
        ),
    ),
    "HLS S30": (
        "2023-08-01",
        lambda at: files(
            at,
            HLS.format("S"),
            SENTINEL2,
            scaled(0, "i2")[[0, 1, 2, 0, 4, 5]],
            B8A=scaled()[3],
            Fmask=flags(0, 8, "u1"),
        ),
    ),
    "ARD": (
        "2018-07-23",
        lambda at: files(
            at, "LC08_CU_011002_20180723_20210504_02_{}.TIF", SR, level2_counts(BANDS), QA_PIXEL=flags(CLEAR, CLOUD)
        ),
    ),
    "ARD of Collection 1": (
        "2018-07-23",
        lambda at: files(
            at,
            "LC08_CU_011002_20180723_20190504_C01_V01_{}.tif",
            [f"SRB{n}" for n in range(2, 8)],
            scaled(0, "i2"),
            PIXELQA=flags(322, 480),
        ),
    ),
    "Collection 1": (
        "2008-07-23",
        lambda at: files(
            at, C1, [f"sr_band{n}" for n in "123457"], scaled(0, "i2"), pixel_qa=flags(66, 224), bqa=flags(672, 672)
        ),
    ),
    "a prefix": ("2020-06-15", lambda at: renamed(at, "clip_{}.tif")),
    "a suffix and no MTL": ("2020-06-15", lambda at: renamed(at, "{}_clipped.tif", False)),
    "reflectance already": (
        "2020-06-15",
        lambda at: [write_product(at, quality=flags(CLEAR, CLOUD)), files(at, STEM + "_{}.TIF", SR, BANDS)],
    ),
    "colour names": ("2019-03-02", lambda at: files(at, "lima_2019-03-02_{}.tif", ROLES, BANDS, scl=flags(4, 8))),
}


def opened(path, out, hidden=CLOUDY, job=prepare, **options):
    listener = Listener()
    got = named(job(path, out, monitor=listener, **options))
    np.testing.assert_allclose([got[role] for role in ROLES], np.where(hidden, np.nan, BANDS), atol=7e-5)
    return listener


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.tif"


@pytest.mark.parametrize("kind", KINDS)
def test_a_download_opens_from_any_file_its_folder_or_its_archive(tmp_path, out, kind):
    (date, make) = KINDS[kind]
    folder = tmp_path / "download"
    make(folder)
    archives = [
        shutil.make_archive(tmp_path / "packed", form, tmp_path, "download") for form in ("zip", "tar", "gztar")
    ]
    for path in [folder, *archives, *(path for path in folder.rglob("*") if path.is_file())]:
        opened(path, out)
        assert metadata(out)["BUILTUP_DATE"] == date


def test_a_batch_maps_every_kind_and_rasters_but_no_result(tmp_path):
    for number, (_, make) in enumerate(KINDS.values()):
        make(tmp_path / str(number))
    write(tmp_path / "export.tif", BANDS, ROLES)
    write(tmp_path / "photo.tif", np.ones((3, 9, 9), "u1"))
    first, second = (map_folder(tmp_path, tmp_path / "maps", "xu") for _ in range(2))
    assert [row["builtup_pixels"] for row in first.rows] == [3500] * (len(KINDS) + 1)
    assert (second.mapped, second.skipped, second.failed) == (0, len(KINDS) + 1, 0)


def test_level_1c_has_no_quality_band_and_says_so(tmp_path, out):
    assert opened(safe(tmp_path, level="1C"), out, False).warned("clouds are not masked")
    assert opened(out.rename(tmp_path / "stack.tif"), out, False).warned("clouds are not masked")


@pytest.mark.parametrize(
    ("name", "offset"), [("N0214_MTD_MSIL2A", 0), ("N0301_MTD_MSIL1C", 0), ("N0509_MTD_MSIL2A", -0.1)]
)
def test_real_sentinel2_metadata(data, name, offset):
    from builtup.geodata.products import sentinel2

    product = sentinel2.parse((data / f"sentinel2/{name}.xml").read_bytes(), name).product
    assert {(each.gain, each.offset) for each in product.calibrations.values()} == {(1e-4, offset)}
    assert (
        product.clues.level == ("toa" if "1C" in name else "surface")
        and product.clues.date.replace("-", "") in product.name
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("GRANULE", "../GRANULE", "outside its product"),
        ("GRANULE", "/vsimem/GRANULE", "outside its product"),
        ("</n1:Product>", "", "cut short"),
        ("</n1:Product>", "<a>" * 40 + "</a>" * 40 + "</n1:Product>", "limit of 32"),
        ("</n1:Product>", " " * 2**20 + "</n1:Product>", "limit of 1,048,576"),
        ("<n1:Product", '<!DOCTYPE a [<!ENTITY b "c">]><n1:Product', "not Sentinel-2 metadata"),
        (">10000<", ">0<", "no usable BOA_QUANT"),
        ("BOA_ADD_OFFSET", "OTHER", "no usable ADD_OFFSET"),
    ],
    ids=lambda value: value[:16],
)
def test_sentinel2_metadata_has_the_guards_of_an_mtl(tmp_path, out, old, new, cause):
    path = safe(tmp_path)
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(BuiltupError, match=cause):
        prepare(next(tmp_path.rglob("*B04*.jp2")), out)


def test_a_band_of_a_safe_cannot_point_elsewhere(tmp_path, out):
    path = safe(tmp_path)
    gdal.Translate(
        str(next(tmp_path.rglob("*B11*.jp2"))), str(write(tmp_path / "secret.tif", scaled()[0])), format="VRT"
    )
    with pytest.raises(BuiltupError, match=r"B11_20m\.jp2 cannot be read"):
        prepare(path, out)


def test_only_damage_is_told_to_download_again(tmp_path, out):
    write_product(tmp_path / "p").with_name(f"{STEM}_SR_B6.TIF").unlink()
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/read me.txt").write_text("Hello")
    archive = shutil.make_archive(tmp_path / "notes", "zip", tmp_path / "notes")
    for path in (tmp_path / "p", tmp_path / "notes", tmp_path / "notes/read me.txt", archive, tmp_path / "none.tif"):
        with pytest.raises(BuiltupError) as caught:
            prepare(path, out)
        assert "again" not in str(caught.value)


def test_a_zipped_geotiff_and_a_stack_named_after_its_product(tmp_path, out):
    write_product(tmp_path / "p", quality=flags(CLEAR, CLOUD))
    opened(write(tmp_path / f"p/{STEM}_B2_to_B7.tif", BANDS, ROLES), out, False)
    opened(shutil.make_archive(tmp_path / "z", "zip", tmp_path / "p", f"{STEM}_B2_to_B7.tif"), out, False)


def test_bands_of_which_only_some_were_scaled_are_refused(tmp_path, out):
    mtl = write_product(tmp_path / "p")
    write(mtl.with_name(f"{STEM}_SR_B5.TIF"), BANDS[3])
    with pytest.raises(BuiltupError, match=r"SR_B5\.TIF is reflectance already"):
        prepare(mtl, out)


def test_stack_finds_the_quality_band_of_renamed_bands(tmp_path, out):
    renamed(tmp_path / "p", "RT_{}.tif", False)
    opened({role: tmp_path / f"p/RT_{STEM}_{band}.tif" for role, band in zip(ROLES, SR)}, out, job=stack)


CODINGS = [
    ("QA_PIXEL", CLEAR, CLOUD),
    ("pixel_qa", 322, 480),
    ("Fmask", 64, 66),
    ("Fmask", 0, 4),
    ("SCL", 5, 9),
    ("BQA", 2720, 2800),
]


@pytest.mark.parametrize(("name", "clear", "cloudy"), CODINGS)
def test_one_table_of_codings_serves_rasters_and_stack(tmp_path, out, name, clear, cloudy):
    codes = flags(clear, cloudy)
    for stored in (codes, codes / 1e4, codes * 2.75e-5 - 0.2):
        opened(write(tmp_path / "i.tif", np.float32([*BANDS, stored]), [*ROLES, name]), out)
    bands = dict(zip(ROLES, files(tmp_path, "{}.tif", "uvwxyz", BANDS)))
    opened({**bands, "quality": write(tmp_path / f"my_{name}.tif", codes)}, out, job=stack)
    assert opened({**bands, "quality": write(tmp_path / "q.tif", codes)}, out, job=stack).warned("By its values")


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        ("QA_PIXEL", flags(CLEAR, (2 * CLEAR + 22080) / 3, "f4")),
        ("QA_PIXEL", flags(CLEAR, (CLEAR + CLOUD) // 2)),
        ("SCL", flags(4, 3.5, "f4")),
        ("Fmask", flags(1, 5)),
        ("cloud_mask", flags(0, 1)),
    ],
)
def test_a_quality_band_of_no_sure_codes_drops_nothing_and_warns(tmp_path, out, name, codes):
    image = write(tmp_path / "i.tif", np.float32([*BANDS, codes]), [*ROLES, name])
    assert opened(image, out, False).warned("clouds are not masked")


def test_every_code_of_the_real_products_is_known(data):
    from builtup.core.spectra.quality import Coding, occurs

    paths = [*data.glob("products/*/*QA_PIXEL.TIF"), *data.glob("products/*/*BQA.TIF")]
    assert len(paths) > 8
    for path in paths:
        coding = (
            Coding.COLLECTION2
            if "PIXEL" in path.name
            else Coding.COLLECTION1
            if "_01_" in path.name
            else Coding.PRE_COLLECTION
        )
        assert occurs(read(path).astype(int), coding).mean() > 0.995, path.name


@pytest.mark.parametrize("sensor", ["detect", "oli", "sentinel2"])
@pytest.mark.parametrize("one", [1, 10_000])
def test_the_offset_is_found_from_the_values_and_never_taken_off_a_desert(tmp_path, out, sensor, one):
    image = write(tmp_path / "i.tif", (BANDS + np.float32(0.1)) * one, ROLES)
    assert opened(image, out, False, sensor=sensor).warned("offset")
    sand = np.float32([0.12, 0.2, 0.3, 0.38, 0.5, 0.45])[:, None, None] + BANDS / 10
    assert np.allclose(read(prepare(write(tmp_path / "i.tif", sand * one, ROLES), out, sensor=sensor)), sand)


@pytest.mark.parametrize(
    ("name", "offset"), [(SAFE, 1000), (SAFE.replace("N0509", "N0301"), 0), ("T01WCS_20230625T234621", 1000)]
)
def test_a_name_tells_the_offset_of_a_desert(tmp_path, out, name, offset):
    image = write(tmp_path / f"{name}.tif", scaled(offset, bands=BANDS + 0.2), SENTINEL2)
    assert np.allclose(read(prepare(image, out)), BANDS + 0.2, atol=1e-4)


def test_a_harmonised_export_keeps_its_values_whatever_its_date(tmp_path, out):
    opened(write(tmp_path / "20230625T234621_20230625T234624_T01WCS.tif", scaled(), SENTINEL2), out, False)


def test_envi_layer_names_and_sentinel2_without_its_last_band(tmp_path, out):
    opened(
        write(tmp_path / "i.tif", level2_counts(BANDS)[::-1], [f"Layer (Band 1:{STEM}_{n}.TIF)" for n in SR[::-1]]),
        out,
        False,
    )
    image = write(tmp_path / "i.tif", scaled()[[0, 1, 2, 0, 0, 0, 3, 4]], [f"B{n}" for n in (2, 3, 4, 5, 6, 7, 8, 11)])
    for sensor in ("detect", "oli"):
        assert np.allclose(read(prepare(image, out, sensor=sensor)), BANDS[:5], atol=1e-4)


def test_fill_of_65535_is_no_data(tmp_path, out):
    most = np.indices(CLOUDY.shape)[1] > 50
    counts = np.where(most, 65535, level2_counts(BANDS)).astype("u2")
    opened(write(tmp_path / "i.tif", counts, ROLES), out, most)
    opened(files(tmp_path / "p", STEM + "_{}.TIF", SR, counts)[0], out, most)


@pytest.mark.parametrize("method", METHODS)
def test_dark_or_flagged_water_is_never_built_up(tmp_path, out, method):
    bands = BANDS.copy()
    lake = cover() == WATER
    bands[:, lake] = np.random.default_rng(0).normal(0, 0.002, (6, lake.sum()))
    bands[:, CLOUDY] = BANDS[:, 30:44, 40:80].reshape(6, -1) * 0.3
    mtl = write_product(tmp_path / "p", bands, flags(CLEAR, 21952))
    mapped = read(map_builtup(mtl, out, method, samples=write_features(tmp_path / "s.json", [(box(*TOWN_BOX), 1)])))
    assert not mapped[lake | CLOUDY].any() and mapped[25:65, 35:95].mean() > 0.8


def test_dark_objects_are_left_in_scaled_surface_reflectance(tmp_path, out):
    assert opened(write(tmp_path / "i.tif", BANDS, SR), out, False, dark_object=True).warned("skipped")


@pytest.mark.parametrize(
    ("name", "kelvin", "is_warned"), [("LC09_L1TP_112081_20220209", 302.4, False), ("city", 294.2, True)]
)
def test_landsat_9_has_its_own_thermal_constants(tmp_path, out, name, kelvin, is_warned):
    counts = np.uint16([*(BANDS + 0.1) / 2e-5, np.full(CLOUDY.shape, 26000)])
    listener = Listener()
    image = write(tmp_path / f"{name}.tif", counts, [*ROLES, "thermal"])
    assert named(prepare(image, out, monitor=listener))["thermal"] == pytest.approx(kelvin, abs=0.2)
    assert listener.warned("Landsat 9") == is_warned


@pytest.mark.parametrize("method", ["zha", "xu"])
def test_as_published_uses_the_counts_of_a_tm_product(data, out, method):
    product = data / "products/LT50410271997153PAC02"
    want = map_builtup(product, out, method, as_published=True, units="stored").builtup_pixels
    assert map_builtup(product, out, method, as_published=True).builtup_pixels == want > 10_000


@pytest.mark.parametrize(
    ("boxes", "share"),
    [([(0, 100, 80, 240)], "50.0%"), ([(0, 10, 0, 30), (500, 510, 0, 10)], "25.0%"), ([(-40, 160, -40, 200)], "60.0%")],
)
def test_an_area_off_the_image_is_told_with_its_share(tmp_path, out, boxes, share):
    area = write_features(tmp_path / "a.json", [(box(*each, UTM[0]), 1) for each in boxes])
    listener = Listener()
    prepare(write_product(tmp_path / "p"), out, area=area, monitor=listener)
    assert listener.warned(f"{share} of a.json lies off the image")


@settings(max_examples=25)
@given(
    before=st.sampled_from(["", "clip_", "RT_", "São Paulo ", "2020 "]),
    after=st.sampled_from(["", "_clipped", " (1)", "_utm23s", ".clip"]),
    case=st.sampled_from([str, str.lower, str.upper]),
    ending=st.sampled_from([".tif", ".TIFF"]),
    chosen=st.integers(0, 6),
)
def test_renaming_the_files_changes_no_value(tmp_path_factory, before, after, case, ending, chosen):
    folder = tmp_path_factory.mktemp("renamed")
    names = [case(f"{STEM}_{band}") for band in (*SR, "QA_PIXEL")]
    layers = [*level2_counts(BANDS), flags(CLEAR, CLOUD)]
    opened(files(folder, before + "{}" + after + ending, names, layers)[chosen], folder / "out.tif")


@pytest.mark.parametrize("has_metadata", [True, False])
def test_sentinel2_at_the_root_of_a_drive(drive_root, tmp_path, has_metadata):
    safe(tmp_path)
    product = tmp_path / f"{SAFE}.SAFE"
    if not has_metadata:
        (product / "MTD_MSIL2A.xml").unlink()
    expected = read(prepare(product, tmp_path / "expected.tif"))
    shutil.copytree(product, drive_root, dirs_exist_ok=True)
    for path in (drive_root, *drive_root.glob("*.xml"), next(drive_root.rglob("*B04*.jp2"))):
        np.testing.assert_array_equal(read(prepare(path, tmp_path / "stack.tif")), expected)
    assert [row["status"] for row in map_folder(drive_root, tmp_path / "maps", "zha").rows] == ["mapped"]
