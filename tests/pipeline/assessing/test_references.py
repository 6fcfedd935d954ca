"""References and maps as other tools save them give the clean file's figures."""

import csv
import http.server
import threading
import zipfile

import numpy as np
import pytest
from builtup.geodata.vectors import coordinates
from builtup.pipeline import BuiltupError, assess_accuracy, map_builtup, measure_growth
from files import PIXEL_HA, UTM, Listener, box, metadata, point, write, write_features, write_scene
from hypothesis import given
from hypothesis import strategies as st
from landscape import TOWN, cover
from osgeo import ogr, osr

IS_TOWN = cover() == TOWN
PLACES = [(30, 40, 1), (31, 41, 1), (5, 5, 1), (100, 100, 0), (50, 50, 0), (110, 5, 0), (110, 9, 0)]
MATRIX = ((2, 1), (1, 3))


def in_degrees(row, column):
    utm = osr.SpatialReference()
    degrees = osr.SpatialReference()
    utm.ImportFromEPSG(32617)
    degrees.SetFromUserInput("OGC:CRS84")
    return osr.CoordinateTransformation(utm, degrees).TransformPoint(*point(row, column)["coordinates"])[:2]


LONLAT = [(*in_degrees(row, column), label) for row, column, label in PLACES]
METRES = [(*map(int, point(row, column)["coordinates"]), label) for row, column, label in PLACES]
HEADER = ("lon", "lat", "class")


@pytest.fixture
def assessed(tmp_path):
    mapped = write(tmp_path / "map.tif", IS_TOWN.astype("u1"), nodata=255)
    return lambda reference=None, **options: assess_accuracy(mapped, reference=reference, **options)


def table(folder, rows, encoding="utf-8"):
    with open(folder / "r.csv", "w", newline="", encoding=encoding) as file:
        csv.writer(file).writerows(rows)
    return folder / "r.csv"


TABLES = {
    "a lost decimal point": [HEADER, *LONLAT, (-80.99, 36134338, 0)],
    "a total row": [HEADER, *LONLAT, ("Total", "", 3), (-566.9, 252.9, 3)],
    "zeros among metres": [("x", "y", "class"), (0, 0, 1), *METRES],
    "a typographic minus": [HEADER, *((f"\u2212{-x}", y, label) for x, y, label in LONLAT)],
    "hemispheres": [
        ("Longitude (deg)", "Latitude (deg)", "class"),
        *((f"{-x}\u00b0 W", f"{y}\u00b0 N", n) for x, y, n in LONLAT),
    ],
    "commas in thousands": [("x", "y", "class"), *((f"{x:,}", f"{y:,}", label) for x, y, label in METRES)],
    "points in thousands": [
        ("x", "y", "class"),
        *((f"{x:,}".replace(",", "."), f"{y:,}".replace(",", "."), n) for x, y, n in METRES),
    ],
    "Earth Engine": [
        ("class", ".geo"),
        *((n, f'{{"geodesic":false,"type":"Point","coordinates":[{x},{y}]}}') for x, y, n in LONLAT),
    ],
    "negative codes": [HEADER, *LONLAT, *((x, y, code) for x, y, _ in LONLAT for code in (-1, -9999))],
}


@pytest.mark.parametrize("kind", TABLES)
def test_the_good_rows_of_a_table_are_used(assessed, tmp_path, kind):
    result = assessed(table(tmp_path, TABLES[kind]), class_field="class")
    assert result.matrix == MATRIX and bool(result.warnings) == (len(TABLES[kind]) > 1 + len(PLACES))


@given(
    st.integers(-(10**7), 10**7), st.sampled_from([",.", ".,", " ,", "'.", "\u202f,"]), st.sampled_from("-\u2212\u2013")
)
def test_a_number_reads_the_same_in_any_locale(whole, marks, minus):
    text = f"{whole + 0.25:,.2f}".translate({44: marks[0], 46: marks[1], 45: minus})
    assert ogr.CreateGeometryFromWkb(coordinates.points([text], [text])[0]).GetX() == whole + 0.25


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_every_sheet_of_a_workbook_is_used(assessed, tmp_path, driver):
    path = tmp_path / f"r.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for title, label in (("town", 1), ("field", 0), ("notes", None)):
        sheet = book.CreateLayer(title)
        for name in HEADER[:2] if label is not None else ["remark"]:
            sheet.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
        for x, y, _ in (row for row in LONLAT if row[2] == label):
            row = ogr.Feature(sheet.GetLayerDefn())
            row["lon"] = x
            row["lat"] = y
            sheet.CreateFeature(row)
    del sheet, book
    assert assessed(path, class_field="sheet", builtup_values="town").matrix == MATRIX


def test_every_folder_of_a_kml_or_kmz_is_used(assessed, tmp_path):
    mark = "<Placemark><Point><coordinates>{},{}</coordinates></Point></Placemark>"
    folders = "".join(
        f"<Folder><name>{name}</name>{''.join(mark.format(*row) for row in LONLAT if row[2] == label)}</Folder>"
        for name, label in (("town", 1), ("field", 0))
    )
    (tmp_path / "r.kml").write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>')
    with zipfile.ZipFile(tmp_path / "r.kmz", "w") as archive:
        archive.write(tmp_path / "r.kml", "doc.kml")
    for name in ("r.kml", "r.kmz"):
        assert assessed(tmp_path / name, builtup_values="town").matrix == MATRIX


def test_the_field_of_truth_is_found_or_asked_for(assessed, tmp_path):
    header = ("lon", "lat", "Classified", "GrndTruth")
    assert assessed(table(tmp_path, [header, *((x, y, 1 - n, n) for x, y, n in LONLAT)])).matrix == MATRIX
    with pytest.raises(BuiltupError, match="'GrndTruth'; set CLASS_FIELD"):
        assessed(table(tmp_path, [header, *((x, y, n, 2 - n) for x, y, n in LONLAT)]))


def test_a_guessed_code_page_is_a_warning(assessed, tmp_path):
    path = table(tmp_path, [HEADER, *((x, y, "\u00e1rea" * n or "campo") for x, y, n in LONLAT)], "cp1252")
    result = assessed(path, class_field="class", builtup_values="\u00e1rea")
    assert result.matrix == MATRIX and "code page is guessed" in result.warnings[0]


def test_the_coordinate_system_is_not_blamed_for_other_causes(assessed, tmp_path):
    line = {"type": "LineString", "coordinates": box(1, 9, 1, 9)["coordinates"][0]}
    for job in (
        lambda: assessed(write_features(tmp_path / "l.json", [(line, 1)])),
        lambda: assessed(table(tmp_path, [HEADER, ("east", "north", 1)])),
        lambda: assessed(reference_raster=write(tmp_path / "r.tif", np.full((120, 160), np.nan, "f4"))),
        lambda: map_builtup(
            write_scene(tmp_path), tmp_path / "m.tif", area=write_features(tmp_path / "p.json", [(point(5, 5), 1)])
        ),
    ):
        with pytest.raises(BuiltupError) as caught:
            job()
        assert "coordinate system" not in str(caught.value)


@pytest.mark.parametrize(
    ("town", "rest", "kind", "tag"),
    [
        (1, np.nan, "f4", np.nan),
        (1, np.nan, "f4", None),
        (255, 0, "u1", 0),
        (255, 0, "u1", None),
        (1, -9999, "i2", -9999),
        (1, 255, "u1", 255),
    ],
)
def test_a_raster_of_built_up_land_alone_has_other_land_around(assessed, tmp_path, town, rest, kind, tag):
    def saved(name, where, **options):
        return write(tmp_path / name, np.where(where, town, rest).astype(kind), nodata=tag, **options)

    early = IS_TOWN & (np.indices(IS_TOWN.shape)[0] < 40)
    result = assessed(reference_raster=saved("early.tif", early))
    assert result.matrix == ((1400, 2100), (0, 15700)) and "read as other land" in result.warnings[0]
    shifted = saved("late.tif", IS_TOWN[:, 10:], on=((500300, *UTM[0][1:]), UTM[1]))
    grown = measure_growth([tmp_path / "early.tif", shifted], tmp_path / "g.tif", years="2000,2020")
    assert grown.new_ha == pytest.approx(2100 * PIXEL_HA, 1e-3) and grown.rows[0]["valid_ha"] == pytest.approx(
        18000 * PIXEL_HA, 1e-3
    )


def test_negative_pixels_of_a_reference_are_unlabelled(assessed, tmp_path):
    labels = IS_TOWN.astype("i2")
    labels[:30] = -1
    assert assessed(reference_raster=write(tmp_path / "r.tif", labels)).matrix == ((2800, 0), (0, 11600))


def test_one_class_gives_no_interval(assessed, tmp_path):
    result = assessed(table(tmp_path, [HEADER[:2], *(row[:2] for row in LONLAT)]), report=tmp_path / "r.html")
    assert result.adjusted_ha_ci is None and "\u00b1" not in (tmp_path / "r.html").read_text()


def test_the_token_of_an_address_is_kept_nowhere(tmp_path):
    class Ranges(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            first, last = map(int, self.headers.get("Range", f"=0-{len(image) - 1}").split("=")[1].split("-"))
            self.send_response(404 if "scene.tif?" not in self.path else 206 if "Range" in self.headers else 200)
            self.send_header("Content-Range", f"bytes {first}-{last}/{len(image)}")
            self.send_header("Content-Length", str(len(image[first : last + 1])))
            self.end_headers()
            self.wfile.write(image[first : last + 1] if self.command == "GET" else b"")

        do_HEAD = do_GET

    image = write_scene(tmp_path).read_bytes()
    listener = Listener()
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Ranges) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        address = f"/vsicurl/http://127.0.0.1:{server.server_port}/scene.tif?st=1&sig=SECRET"
        result = map_builtup(address, tmp_path / "m.tif", "xu", report=tmp_path / "r.html", monitor=listener)
        with pytest.raises(BuiltupError) as caught:
            map_builtup(address.replace("scene", "none"), tmp_path / "m.tif")
        server.shutdown()
    kept = [metadata(result.output), (tmp_path / "r.html").read_text(), listener.notes, listener.warnings, caught.value]
    assert result.builtup_pixels == 3500 and "SECRET" not in repr(kept)


def test_a_stray_byte_in_a_shape_spoils_only_its_row():
    assert [bool(coordinates.shape(text)) for text in ("POIN\0T (1 2)", "POINT (1 2)")] == [False, True]
