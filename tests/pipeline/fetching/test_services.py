"""Each service's own format, from its recorded replies, and a real STAC server."""

import json
import subprocess
import sys
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from builtup.geodata.catalogue import search
from builtup.pipeline import BuiltupError, map_city
from files import CLEAR, UTM, level2_counts, metadata, named, read
from landscape import ROLES, reflectance
from osgeo import gdal
from stac_server import KEYS, closed_port, cog, footprint

RIGHT = reflectance()[:, 10:110, 20:150]


@pytest.fixture
def recorded(data):
    return lambda pattern: json.loads(next((data / "stac").glob(pattern + "*")).read_text())


def rehome(server, item, files):
    """Put a recorded item over our area, with our files. Return its year."""
    for key, asset in item["assets"].items():
        asset["href"] = server.hold(key, files.get(key, b"not to be read"))
    server.items.append({**item, "geometry": footprint((120, 160), UTM)})
    return item["properties"]["datetime"][:4]


@pytest.mark.parametrize(
    ("name", "landing", "sensor", "has_thermal"),
    [
        ("items/pc_LC09_L2SP", "pc", "oli", True),
        ("items/pc_LC09_L2SR", "pc", "oli", False),
        ("items/usgs_LC08", "usgs", "oli", False),
        ("generated/stactools_LT05", "pc", "tm", True),
        ("generated/stactools_LE07", "es", "etm", True),
    ],
)
def test_landsat(server, download, recorded, name, landing, sensor, has_thermal):
    server.landing = recorded(f"catalog/{landing}_root")
    heat = cog(np.full((120, 160), 44000, np.uint16))
    files = {**dict(zip(KEYS, map(cog, level2_counts(reflectance())))), "lwir": heat, "lwir11": heat}
    year = rehome(server, recorded(name), {**files, "qa_pixel": cog(np.full((120, 160), CLEAR, np.uint16))})
    (stack,) = download(year, year).images
    np.testing.assert_allclose(read(stack)[:6], RIGHT, atol=5e-5)
    assert metadata(stack)["BUILTUP_SENSOR"] == sensor
    assert list(named(stack)) == ROLES + ["thermal"] * has_thermal
    assert not has_thermal or named(stack)["thermal"][0, 0] == pytest.approx(44000 * 0.00341802 + 149, abs=0.004)
    terms = server.asked("search")[0][2]
    assert terms["collections"] == ["landsat-c2l2-sr" if landing == "usgs" else "landsat-c2-l2"]
    assert terms["query"] == {"eo:cloud_cover": {"lte": 60}}


@pytest.mark.parametrize(
    ("name", "changes", "added"),
    [
        ("pc_S2A", {}, 0),
        ("pc_S2A", {"s2:processing_baseline": "05.00"}, 1000),
        ("es_S2B", {}, 1000),
        *(("es_S2A", {"earthsearch:boa_offset_applied": flag}, added) for flag in (True, False) for added in (0, 1000)),
    ],
)
def test_sentinel2_has_its_offset_taken_off_only_where_it_is_there(server, download, recorded, name, changes, added):
    item = recorded(f"items/{name}")
    counts = np.uint16(np.round(reflectance() * 10_000) + added)
    item["properties"].update({**changes, "eo:cloud_cover": 1})
    keys = "B02 B03 B04 B08 B11 B12 SCL" if name == "pc_S2A" else "blue green red nir swir16 swir22 scl"
    classes = np.where(np.arange(160) < 40, 9, 5) * np.ones((120, 1))

    def resampled(values, metres):
        fine = np.kron(values, np.ones((3, 3))).astype(np.uint16)[:: metres // 10, :: metres // 10]
        return cog(fine, ((UTM[0][0], metres, 0, UTM[0][3], 0, -metres), UTM[1]))

    year = rehome(server, item, dict(zip(keys.split(), map(resampled, [*counts, classes], [10] * 4 + [20] * 3))))
    result = download(year, year, collection="sentinel2")
    bands = read(result.images[0])[:, 1::3, 1::3]
    assert np.isnan(bands[..., :20]).all()
    assert [text.partition(".")[0] for text in result.warnings] == [f"The images of {year} show only 84% of the area"]
    np.testing.assert_allclose(bands[:4, :, 20:], RIGHT[:4, :, 20:], atol=1e-4)
    assert np.median(np.abs(bands - RIGHT)[4:, :, 20:]) < 0.003


def test_earth_searchs_landsat_needs_an_account(server, download, recorded):
    server.items.append({**recorded("items/es_LC08"), "geometry": footprint((120, 160), UTM)})
    with pytest.raises(BuiltupError, match="not at an open http"):
        download("2023", "2023")


@pytest.mark.parametrize(
    ("first", "last"),
    [("es_post_page1", "es_post_page2"), ("pc_post_page1", "es_post_page2"), ("pc_get", "es_post_page2")],
)
def test_the_next_page_is_asked_for_as_the_service_says(server, download, recorded, first, last):
    page = recorded(f"pages/{first}")["reply"]
    (link,) = (each for each in page["links"] if each["rel"] == "next")
    query = link["href"].partition("?")[2]
    link["href"] = f"{server.root}/search?{query}".rstrip("?")
    server.fail("search", page, times=1)
    server.fail("search", recorded(f"pages/{last}")["reply"])
    with pytest.raises(BuiltupError, match="no Landsat scene"):
        download("1999", "1999")
    assert [each[1:] for each in server.asked("search")[1:]] == [(query, link.get("body", {}))]


@pytest.fixture
def rustac(server, tmp_path):
    """Start rustac with the items of `server`, which goes on serving their files."""
    if sys.version_info < (3, 11) or sys.platform == "win32":
        pytest.skip("rustac is installed only for Python 3.11 and later, and not under Wine")
    processes = []
    address = f"127.0.0.1:{closed_port()}"

    def start():
        server.token = ""
        items = tmp_path / "items.json"
        items.write_text(json.dumps({"type": "FeatureCollection", "features": server.items}))
        command = [Path(sys.executable).with_name("rustac"), "serve", "--addr", address, "--create-collections", items]
        processes.append(subprocess.Popen(command, stdout=subprocess.DEVNULL))
        while processes[0].poll() is None:
            with suppress(OSError), urllib.request.urlopen(f"http://{address}"):
                return f"http://{address}"
            time.sleep(0.05)
        pytest.fail("rustac did not start")

    yield start
    for process in processes:
        process.kill()
        process.wait()


def test_real_scenes_from_a_real_server(server, rustac, data, tmp_path, monkeypatch):
    for path in sorted(data.glob("corpus/rome/2*.tif")):
        dataset = gdal.Open(str(path))
        counts = dataset.ReadAsArray()
        on = (dataset.GetGeoTransform(), dataset.GetProjection())
        item = server.add(path.stem[:10], np.where(counts > 0, counts / 1000, np.nan), on=on)
        corners = np.array(item["geometry"]["coordinates"][0])
        item["bbox"] = [*corners.min(axis=0), *corners.max(axis=0)]
    monkeypatch.setattr(search, "_PAGE", 4)
    result = map_city(tmp_path / "rome", item["properties"]["datetime"][:4], extent=item["bbox"], catalogue=rustac())
    assert result.image_count == 6
    assert len((tmp_path / "rome/images/scenes.csv").read_text().splitlines()) > 10
    mapped = read(result) == 1
    labels = read(data / "corpus/rome/labels.tif")
    assert 2 * (mapped & (labels == 1)).sum() / ((mapped & (labels < 2)).sum() + (labels == 1).sum()) > 0.6
