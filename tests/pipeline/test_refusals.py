"""Unusable input: a message with the cause, and the earlier output as it was."""

import os
import shutil
import tarfile
import zipfile

import numpy as np
import pytest
from builtup import pipeline
from builtup.core.methods.catalogue import METHODS
from builtup.pipeline import BuiltupError, map_builtup, prepare, threshold_score
from files import CLOUD, STEM, Listener, box, level2_counts, write, write_features, write_product, write_scene
from landscape import ROLES, TOWN_BOX, reflectance

READERS = [*METHODS, "prepare", "compute_indices", "compute_texture", "compare_methods"]


@pytest.fixture
def refused(tmp_path):
    folder = tmp_path / "results"
    folder.mkdir()
    earlier = folder / "out.tif"
    earlier.write_text("an earlier result")
    town = write_features(tmp_path / "town.geojson", [(box(*TOWN_BOX), "Wohngebiet")])

    def refused(cause, image, name="xu", **options):
        with pytest.raises(BuiltupError, match=cause) as caught:
            if name in METHODS:
                map_builtup(image, earlier, name, **{"samples": town, **options})
            else:
                getattr(pipeline, name)(image, earlier, **options)
        assert "\n" not in str(caught.value)
        assert list(folder.iterdir()) == [earlier] and earlier.read_text() == "an earlier result"

    return refused


def edited(mtl, old, new):
    assert old in mtl.read_text()
    mtl.write_text(mtl.read_text().replace(old, new))
    return mtl


@pytest.mark.parametrize("name", READERS)
def test_an_rgb_image_and_an_mss_product_lack_swir(refused, tmp_path, name):
    refused("SWIR", write(tmp_path / "rgb.tif", (reflectance()[2::-1] * 255).astype(np.uint8)), name)
    refused("SWIR", edited(write_product(tmp_path / "p"), "OLI_TIRS", "MSS"), name)


@pytest.mark.parametrize("names", [(), [f"B{n}" for n in range(1, 8)]], ids=["unnamed", "B1-B7"])
def test_bands_that_fit_two_sensors_ask_for_the_sensor(refused, tmp_path, names):
    image = write(tmp_path / "i.tif", reflectance()[[0, 0, 1, 2, 3, 4, 5]], names)
    refused("SENSOR", image)
    assert map_builtup(image, tmp_path / "m.tif", "xu", sensor="oli").builtup_pixels == 3500


def test_units_that_the_values_cannot_settle_or_rule_out(refused, tmp_path):
    listener = Listener()
    prepare(write(tmp_path / "i.tif", level2_counts(reflectance() + 0.1), ROLES), tmp_path / "s.tif", monitor=listener)
    assert listener.warned("set UNITS if that is wrong")
    refused("UNITS", write_scene(tmp_path), units="level2")


@pytest.mark.parametrize("name", READERS)
def test_nothing_to_map_says_why(refused, tmp_path, name):
    refused("cloud", write_product(tmp_path / "c", quality=np.full((120, 160), CLOUD)), name)
    refused("nothing to map.*no data", write(tmp_path / "i.tif", reflectance() * np.nan, ROLES), name)
    refused("nothing to map.*night", edited(write_product(tmp_path / "n"), "= 60", "= -20"), name)


def test_a_constant_image_has_no_threshold(refused, tmp_path):
    refused("nothing to map.*same value", write(tmp_path / "i.tif", np.ones((9, 9), np.float32)), "threshold_score")


@pytest.mark.parametrize("name", READERS)
def test_a_truncated_or_missing_band_is_named(refused, tmp_path, name):
    mtl = write_product(tmp_path / "p")
    band = mtl.with_name(f"{STEM}_SR_B6.TIF")
    band.write_bytes(band.read_bytes()[:20_000])
    refused("SR_B6.TIF cannot be read", mtl, name)
    band.unlink()
    refused("SR_B6.TIF is missing", mtl, name)


@pytest.mark.parametrize("kind", ["zip", "tar", "gztar"])
@pytest.mark.parametrize("share", [0, 0.3, 0.7])
def test_a_truncated_download_is_named(refused, tmp_path, kind, share):
    archive = shutil.make_archive(tmp_path / "download", kind, write_product(tmp_path / "p").parent)
    os.truncate(archive, int(share * os.path.getsize(archive)))
    refused(r"download\.|SR_B.\.TIF is missing", archive, "pc2")


@pytest.mark.parametrize("name", READERS)
def test_an_area_that_misses_the_image(refused, tmp_path, name):
    area = write_features(tmp_path / "far.geojson", [(box(900, 950, 900, 950), 1)])
    refused("far.geojson does not overlap", write_scene(tmp_path), name, area=area)


def test_a_wrong_class_value_or_field_lists_those_found(refused, tmp_path):
    refused("Wohngebiet", write_scene(tmp_path), "ocsvm", class_field="class", builtup_values="urban")
    refused("choose one of: class", write_scene(tmp_path), "ocsvm", class_field="kind")


def test_an_output_that_cannot_be_written_or_is_an_input(tmp_path):
    scene = write_scene(tmp_path)
    mtl = write_product(tmp_path / "p")
    before = scene.read_bytes()
    (tmp_path / "link.tif").symlink_to(scene)
    for image, output, options, cause in [
        (scene, scene / "nowhere" / "m.tif", {}, "nowhere/m.tif cannot be written"),
        (scene, tmp_path / "link.tif", {}, "link.tif is also an input"),
        (mtl, mtl.with_name(f"{STEM}_ST_B10.TIF"), {}, "also an input"),
        (scene, tmp_path / "m.tif", {"score": tmp_path / "m.tif"}, "two outputs"),
        (scene, tmp_path / "m.png", {}, "use .tif"),
    ]:
        with pytest.raises(BuiltupError, match=cause):
            map_builtup(image, output, **options)
    assert scene.read_bytes() == before and not (tmp_path / "m.tif").exists()


@pytest.mark.parametrize("name", ["../secret.TIF", "/etc/secret.TIF", "..\\\\secret.TIF", "/vsimem/secret.TIF"])
def test_an_mtl_cannot_name_a_file_outside_its_product(refused, tmp_path, name):
    mtl = write_product(tmp_path / "p")
    shutil.copy(mtl.with_name(f"{STEM}_SR_B4.TIF"), tmp_path / "secret.TIF")
    refused("outside its product", edited(mtl, f"{STEM}_SR_B4.TIF", name))


def test_a_band_file_cannot_point_outside_its_product(refused, tmp_path):
    from osgeo import gdal

    mtl = write_product(tmp_path / "p")
    band = mtl.with_name(f"{STEM}_SR_B4.TIF")
    gdal.Translate(str(band), str(shutil.move(band, tmp_path / "secret.tif")), format="VRT")
    refused("SR_B4.TIF cannot be read", mtl)


def test_an_archive_cannot_reach_outside_itself(refused, tmp_path):
    mtl = write_product(tmp_path / "p")
    (tmp_path / "inbox").mkdir()
    with (
        tarfile.open(tmp_path / "inbox" / "up.tar", "w") as tar,
        zipfile.ZipFile(tmp_path / "inbox" / "up.zip", "w") as packed,
    ):
        for path in mtl.parent.iterdir():
            tar.add(path, f"../p/{path.name}")
            packed.write(path, f"../p/{path.name}")
    for archive in (tmp_path / "inbox").iterdir():
        refused("holds no product|is empty", archive)


def test_a_geopackage_with_other_layers_is_not_replaced(tmp_path):
    from osgeo import ogr

    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "work.gpkg"))
    for name in ("roads", "rivers"):
        dataset.CreateLayer(name)
    del dataset
    with pytest.raises(BuiltupError, match="holds other layers"):
        threshold_score(write_scene(tmp_path), tmp_path / "m.tif", polygons=tmp_path / "work.gpkg")


def test_a_map_is_no_image(tmp_path):
    map_builtup(write_product(tmp_path / "p"), tmp_path / "map.tif", "zha")
    with pytest.raises(BuiltupError, match="is a result of"):
        map_builtup(tmp_path / "map.tif", tmp_path / "again.tif")
