"""A product and a reference table read the same after whatever Windows, an archiver or a spreadsheet does to them."""

import csv
import io
import shutil

import numpy as np
import pytest
from builtup.pipeline import assess_accuracy, draw_sample, map_builtup, prepare
from files import STEM, Listener, box, point, read, write, write_features, write_product
from landscape import TOWN, cover
from osgeo import gdal, ogr, osr

TEXTS = {
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-be"),
    "ANSI": lambda text: text.encode("cp1252"),
    "NUL padding": lambda text: text.encode() + bytes(500),
    "lower case": lambda text: text.lower().encode(),
    "upper case": lambda text: text.upper().encode(),
}


@pytest.fixture
def mtl(tmp_path):
    return write_product(tmp_path / "product")


@pytest.fixture
def same(mtl, tmp_path):
    want = read(prepare(mtl, tmp_path / "want.tif"))
    return lambda path: np.array_equal(read(prepare(path, tmp_path / "got.tif")), want)


@pytest.mark.parametrize("resave", TEXTS)
def test_an_mtl_saved_again_calibrates_the_same(mtl, same, resave):
    mtl.write_bytes(TEXTS[resave](mtl.read_text()))
    assert same(mtl)


def test_file_names_in_another_case(mtl, same):
    for path in mtl.parent.iterdir():
        path.rename(path.with_name(path.name.lower()))
    assert same(mtl.with_name(f"{STEM}_SR_B4.TIF".lower()))


@pytest.mark.parametrize("kind", ["zip", "tar", "gztar"])
def test_an_archive_with_a_sub_folder_is_read_in_place(mtl, same, tmp_path, kind):
    (tmp_path / "inbox").mkdir()
    archive = shutil.make_archive(tmp_path / "inbox" / "城市 download", kind, tmp_path, "product")
    assert same(archive)
    assert len(list((tmp_path / "inbox").iterdir())) == 1


def test_bands_that_a_method_does_not_need_may_be_deleted(mtl, tmp_path):
    for band in ("SR_B2", "SR_B7", "ST_B10"):
        mtl.with_name(f"{STEM}_{band}.TIF").unlink()
    result = map_builtup(mtl, tmp_path / "m.tif", "xu")
    assert (result.builtup_pixels, result.warnings) == (3500, ())
    mtl.with_name(f"{STEM}_QA_PIXEL.TIF").unlink()
    assert "clouds are not masked" in map_builtup(mtl, tmp_path / "m.tif", "xu").warnings[0]


@pytest.fixture
def mapped(tmp_path):
    return write(tmp_path / "map.tif", (cover() == TOWN).astype(np.uint8))


POINTS = [(30, 40, "Área urbana"), (31, 41, "Área urbana"), (5, 5, "Área urbana"), (100, 100, "bosque")]
CLASSES = {"class_field": "Clase", "builtup_values": "área urbana"}
MATRIX = ((2, 0), (1, 1))


@pytest.mark.parametrize("resave", TEXTS)
@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), ("\t", ".")])
def test_a_reference_table_saved_again_reads_the_same(mapped, tmp_path, resave, separator, mark):
    text = io.StringIO()
    rows = [[*(str(value).replace(".", mark) for value in point(r, c)["coordinates"]), label] for r, c, label in POINTS]
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows([["X", "Y", "Clase"], *rows, ["", "", ""]])
    (tmp_path / "r.csv").write_bytes(TEXTS[resave](text.getvalue()))
    assert assess_accuracy(mapped, reference=tmp_path / "r.csv", **CLASSES).matrix == MATRIX


def test_a_table_with_a_title_and_grouped_digits(mapped, tmp_path):
    rows = [
        "501.215,5;3.999.085,5;Área\u00a0urbana",
        "501,245.5;3,999,055;área urbana ",
        "500 165,5;3 999 835;Área urbana",
    ]
    (tmp_path / "r.csv").write_text("\n".join(["sep=;", "Field visit, 2020", "", "X;Y;Clase", *rows]), encoding="utf-8")
    assert assess_accuracy(mapped, reference=tmp_path / "r.csv", **CLASSES).matrix == ((2, 0), (1, 0))


def in_degrees(shape):
    utm = osr.SpatialReference()
    degrees = osr.SpatialReference()
    utm.ImportFromEPSG(32617)
    degrees.SetFromUserInput("OGC:CRS84")
    return osr.CoordinateTransformation(utm, degrees).TransformPoint(*shape["coordinates"])[:2]


def test_a_table_in_degrees_has_its_axes_the_right_way_round(mapped, tmp_path):
    rows = ["{1},{0},{2}".format(*in_degrees(point(row, column)), label) for row, column, label in POINTS]
    (tmp_path / "r.csv").write_text("\n".join(["latitude,longitude,Clase", *rows]), encoding="utf-8")
    assert assess_accuracy(mapped, reference=tmp_path / "r.csv", **CLASSES).matrix == MATRIX


@pytest.mark.skipif(not gdal.GetDriverByName("CSV"), reason="this GDAL has no CSV driver")
def test_points_drawn_as_a_table_are_labelled_in_a_spreadsheet(mapped, tmp_path):
    with open(draw_sample(mapped, tmp_path / "points.csv"), newline="") as file:
        header, *rows = csv.reader(file)
    with open(tmp_path / "points.csv", "w", newline="", encoding="utf-16") as file:
        csv.writer(file, delimiter=";").writerows([header, *([*row[:3], row[4], *row[4:]] for row in rows)])
    assert assess_accuracy(mapped, reference=tmp_path / "points.csv").matrix == ((50, 0), (0, 150))


def test_samples_in_another_crs_or_in_esris_spelling(mapped, tmp_path):
    shapes = [({"type": "Point", "coordinates": in_degrees(point(r, c))}, {"Clase": label}) for r, c, label in POINTS]
    assert (
        assess_accuracy(mapped, reference=write_features(tmp_path / "d.geojson", shapes, "EPSG:4326"), **CLASSES).matrix
        == MATRIX
    )
    source = ogr.Open(
        str(write_features(tmp_path / "u.geojson", [(point(r, c), {"Clase": label}) for r, c, label in POINTS]))
    )
    ogr.GetDriverByName("ESRI Shapefile").CopyDataSource(source, str(tmp_path / "esri.shp")).FlushCache()
    assert "WGS_1984_UTM_Zone_17N" in (tmp_path / "esri.prj").read_text()
    assert assess_accuracy(mapped, reference=tmp_path / "esri.shp", **CLASSES).matrix == MATRIX


def test_awkward_geometry_is_used_or_counted(mapped, tmp_path):
    a, b, c, d, _ = box(40, 50, 40, 50)["coordinates"][0]
    shapes = [
        {
            "type": "MultiPolygon",
            "coordinates": [box(20, 22, 30, 32)["coordinates"], box(30, 33, 30, 31)["coordinates"]],
        },
        {"type": "Polygon", "coordinates": [[a, c, b, d, a]]},
        {"type": "Point", "coordinates": [*point(60, 60)["coordinates"], 12.5]},
        box(65.1, 65.3, 65.1, 65.3),
        {"type": "MultiPoint", "coordinates": []},
        None,
        {"type": "LineString", "coordinates": [a, b]},
    ]
    listener = Listener()
    result = assess_accuracy(
        mapped, reference=write_features(tmp_path / "r.geojson", [(s, 1) for s in shapes]), monitor=listener
    )
    assert result.matrix[0][0] == 4 + 3 + 50 + 1 + 1
    assert listener.warned("skipped: 3 without a point or polygon. Check")


def test_labels_that_look_like_slips_are_skipped_or_named(mapped, tmp_path):
    reference = write_features(
        tmp_path / "r.geojson", [(point(30, 40 + n), v) for n, v in enumerate(["1", "0", "NA", "town"])]
    )
    result = assess_accuracy(mapped, reference=reference, class_field="class")
    assert result.matrix[0] == (1, 2) and "taken as not built-up: 0, town" in result.warnings[0]
    assert "'class' has several classes" in assess_accuracy(mapped, reference=reference).warnings[0]


def test_a_zipped_shapefile(mapped, tmp_path):
    source = ogr.Open(str(write_features(tmp_path / "u.geojson", [(point(30, 40), 1)])))
    (tmp_path / "shape").mkdir()
    ogr.GetDriverByName("ESRI Shapefile").CopyDataSource(source, str(tmp_path / "shape" / "a.shp")).FlushCache()
    assert (
        assess_accuracy(mapped, reference=shutil.make_archive(tmp_path / "z", "zip", tmp_path / "shape")).overall == 1
    )
