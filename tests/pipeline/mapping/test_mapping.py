import json

import builtup
import numpy as np
import pytest
from builtup.core import map_arrays
from builtup.core.methods.catalogue import METHODS
from builtup.pipeline import BuiltupError, Tiling, map_builtup, threshold_score
from builtup.pipeline.engine import fit_pixels
from files import PIXEL_HA, Listener, box, metadata, named, read, read_features, write, write_features, write_scene
from landscape import BARE, ROLES, TOWN, TOWN_BOX, cover, reflectance
from osgeo import gdal


@pytest.fixture
def scene(tmp_path):
    return write_scene(tmp_path)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "map.tif"


def test_map_has_its_form_provenance_and_area(scene, out):
    result = map_builtup(scene, out, "xu")
    assert (read(out) == (cover() == TOWN)).all()
    assert (result.builtup_pixels, result.valid_pixels) == (3500, 19200)
    assert (result.builtup_ha, result.valid_ha) == pytest.approx((3500 * PIXEL_HA, 19200 * PIXEL_HA), rel=1e-5)
    dataset = gdal.Open(str(out))
    band = dataset.GetRasterBand(1)
    assert (band.DataType, band.GetNoDataValue(), band.GetBlockSize()) == (gdal.GDT_Byte, 255, [256, 256])
    assert band.GetColorTable().GetColorEntry(1) == (215, 48, 39, 255)
    assert dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    stored = metadata(out)
    assert (stored["BUILTUP_VERSION"], stored["BUILTUP_METHOD"]) == (builtup.__version__, "xu")
    assert json.loads(stored["BUILTUP_PARAMETERS"])["variant"] == "savi_cap"
    assert 0 < json.loads(stored["BUILTUP_FITTED"])["scorer"]["savi_cap"] < 1.5


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("is_large", [False, True])
def test_tile_size_and_threads_do_not_change_a_result(tmp_path, method, is_large, monkeypatch):
    if is_large:
        monkeypatch.setattr(fit_pixels, "EVERY_PIXEL", 1000)
        monkeypatch.setattr(fit_pixels, "LATTICE_PIXELS", 3000)
        monkeypatch.setattr(fit_pixels, "_TOO_FEW", 100)
    bands = reflectance(cover(bare=True))
    bands[:, 40:43, 10:90] = np.nan
    image = write(tmp_path / "gaps.tif", bands, ROLES)
    samples = write_features(tmp_path / "town.geojson", [(box(*TOWN_BOX), "town")])
    results = []
    for index, tiling in enumerate([Tiling(threads=1), Tiling(17, 23, 4), Tiling(64, 7, 2)]):
        out = tmp_path / f"map{index}.tif"
        score = tmp_path / f"score{index}.tif"
        map_builtup(image, out, method, score=score, median=3, samples=samples, tiling=tiling)
        results.append((read(out), read(score)))
    assert set(np.unique(results[0][0])) == {0, 1, 255}
    for mapped, score in results[1:]:
        np.testing.assert_array_equal(mapped, results[0][0])
        np.testing.assert_allclose(score, results[0][1], atol=1e-4 if method == "ocsvm" else 0, rtol=0)


def test_score_above_the_threshold_is_the_map(scene, out, tmp_path):
    result = map_builtup(scene, out, "xu", score=tmp_path / "score.tif")
    assert ((read(tmp_path / "score.tif") > result.threshold) == read(out)).all()


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_polygons_are_valid_and_add_up(tmp_path, out, extension):
    noise = write(tmp_path / "noise.tif", np.random.default_rng(0).random((60, 70), np.float32))
    polygons = tmp_path / f"patches.{extension}"
    result = threshold_score(noise, out, cut="fixed", cut_value=0.45, polygons=polygons)
    features = read_features(polygons)
    assert all(shape.IsValid() for shape, _ in features)
    assert all(shape.GetArea() / 900 * PIXEL_HA == pytest.approx(fields["area_ha"], 1e-4) for shape, fields in features)
    assert sum(fields["area_ha"] for _, fields in features) == pytest.approx(result.builtup_ha, 1e-5)
    burnt = gdal.Translate("", str(out), format="MEM")
    burnt.GetRasterBand(1).Fill(0)
    gdal.Rasterize(burnt, str(polygons), burnValues=[1], bands=[1])
    assert (burnt.ReadAsArray() == read(out)).all()


@pytest.mark.parametrize("across, down", [(30, -30), (30, 30), (-30, -30)])
def test_a_shapefile_keeps_its_holes_on_a_mirrored_grid(tmp_path, out, across, down):
    pixels = np.zeros((9, 12), np.float32)
    pixels[1:8, 1:9] = pixels[0, 11] = 1
    pixels[2, 2] = pixels[4:6, 4:7] = 0
    score = write(tmp_path / "score.tif", pixels)
    gdal.Open(str(score), gdal.GA_Update).SetGeoTransform((500_000, across, 0, 4_000_000, 0, down))
    threshold_score(score, out, cut="fixed", cut_value=0.5, polygons=tmp_path / "p.shp")
    found = []
    for shape, _ in read_features(tmp_path / "p.shp"):
        rings = [np.array(ring.GetPoints()) - (500_000, 4_000_000) for ring in shape]
        clockwise = [(ring[1:, 0] @ ring[:-1, 1] - ring[:-1, 0] @ ring[1:, 1]) / 1800 for ring in rings]
        found.append(clockwise)
    assert sorted(found) == [[1], [56, -1, -6]]


def test_a_csv_of_one_huge_patch_can_be_read_back(tmp_path, out):
    pixels = np.ones((700, 700), np.float32)
    pixels[1::2, 1::2] = 0
    result = threshold_score(
        write(tmp_path / "sieve.tif", pixels), out, cut="fixed", cut_value=0.5, polygons=tmp_path / "p.csv"
    )
    assert sum(shape.GetArea() for shape, _ in read_features(tmp_path / "p.csv")) == 900 * result.builtup_pixels


def test_area_crops_and_blanks(scene, out, tmp_path):
    area = write_features(tmp_path / "area.geojson", [(box(10, 40, 20, 60), 1), (box(40, 50, 20, 30), 2)])
    result = map_builtup(scene, out, "xu", area=area)
    want = (cover() == TOWN).astype(np.uint8)[10:50, 20:60]
    want[30:, 10:] = 255
    np.testing.assert_array_equal(read(out), want)
    assert gdal.Open(str(out)).GetGeoTransform() == (500600, 30, 0, 3999700, 0, -30)
    assert result.valid_pixels == 1300


def test_fit_area_gives_the_statistics_for_the_whole_image(tmp_path, out):
    values = np.repeat(np.array([0, 2, 10, 20], np.float32), 10)[None].repeat(10, 0)
    left = write_features(tmp_path / "left.geojson", [(box(0, 10, 0, 20), 1)])
    result = threshold_score(write(tmp_path / "score.tif", values), out, fit_area=left)
    assert result.threshold == pytest.approx(1, abs=0.01)
    assert result.builtup_pixels == 300


def test_nearly_empty_and_nearly_full_maps_warn(scene, out):
    assert any("nearly empty" in text for text in map_builtup(scene, out, "zha", as_published=True).warnings)
    assert any(
        "nearly full" in text
        for text in map_builtup(scene, out, "zha", ndvi_cut=1, ndbi_cut=-1, as_published=True).warnings
    )
    assert map_builtup(scene, out, "zha", mask_clouds=False).warnings == ()


def test_progress_rises_to_one(scene, out):
    listener = Listener()
    map_builtup(scene, out, "xu", monitor=listener, tiling=Tiling(16, 16), polygons=out.with_suffix(".gpkg"))
    assert listener.shares == sorted(listener.shares)
    assert listener.shares[-1] == pytest.approx(1) and len(set(listener.shares)) > 50


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"method": "ndbi"}, "zha, xu"),
        ({"method": "zha", "variant": 1}, "variant is not an option"),
        ({"method": "xu", "variant": "best"}, "savi_cap"),
        ({"median": 4}, "odd"),
        ({"method": "pc2", "cut": "fixed"}, "CUT_VALUE"),
    ],
)
def test_wrong_options_are_named(scene, out, options, cause):
    with pytest.raises(BuiltupError, match=cause):
        map_builtup(scene, out, **options)


@pytest.mark.parametrize("method", sorted(set(METHODS) - {"ocsvm"}))
def test_arrays_give_the_map_that_their_file_gives(scene, out, method):
    from_arrays = map_arrays(named(scene), method)
    assert (read(map_builtup(scene, out, method)) == from_arrays.builtup).all()


def test_the_pipelines_earlier_import_paths_work():
    from builtup.pipeline.mapping import map_builtup as by_old_path
    from builtup.pipeline.tiles import Tiling as OldTiling

    assert by_old_path is map_builtup and OldTiling is Tiling


@pytest.mark.parametrize("matrix", ["covariance", "correlation"])
def test_pc2_maps_bare_land_and_reports_its_correlations(tmp_path, matrix):
    classes = cover(bare=True)
    scene = write_scene(tmp_path, classes)
    extras = {"bare": tmp_path / "bare.tif", "report": tmp_path / "r.html"}
    plain = read(map_builtup(scene, tmp_path / "map.tif", "pc2", matrix=matrix))
    assert (read(map_builtup(scene, tmp_path / "map.tif", "pc2", matrix=matrix, **extras)) == plain).all()
    assert (read(extras["bare"]) == (classes == BARE)).mean() > 0.98
    assert "Correlations of the inputs with the components" in extras["report"].read_text()
