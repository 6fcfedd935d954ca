"""No test here sends a request."""

import pytest
from builtup.geodata.catalogue.addresses import Origin, file_address, on_same_server
from builtup.geodata.catalogue.items import Archive, parse
from builtup.geodata.catalogue.outline import Outline, rectangle
from hypothesis import given, settings
from hypothesis import strategies as st

ROOT = "https://catalogue.example/v1"
KEYS = ("blue", "green", "red", "nir08", "swir16", "swir22", "qa_pixel", "scl")
PROPERTIES = ("platform", "eo:cloud_cover", "s2:processing_baseline", "view:sun_elevation", "grid:code", "datetime")
WORDS = st.sampled_from(["href", "rel", "self", "scale", "offset", "raster:bands", "type", "Polygon", "coordinates"])
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=6,
)


@pytest.mark.parametrize(
    "link",
    [
        "file:///a.tif",
        "ftp://a.example/a.tif",
        "https://a.example\\@b.example/",
        "https://me@a.example/",
        "https://a.example:x/",
        7,
    ],
)
def test_what_is_no_plain_web_address_is_dropped(link):
    assert file_address(link, ROOT + "/", ROOT) == ""


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost", "0x7f.1", "[::1]", "[::ffff:127.0.0.1]"])
def test_a_public_catalogue_may_not_point_at_this_machine(host):
    assert file_address(f"http://{host}/a.tif", ROOT, ROOT) == ""
    assert file_address(f"http://{host}/a.tif", ROOT, "http://127.0.0.1:8000") == f"http://{host}/a.tif"


def test_a_link_keeps_the_encryption_of_its_catalogue():
    assert on_same_server("http://catalogue.example/v1/search?page=2", ROOT) == ROOT + "/search?page=2"
    assert on_same_server("https://catalogue.example:444/v1", ROOT) == ""


@settings(max_examples=100)
@given(
    st.dictionaries(st.sampled_from(PROPERTIES), JSON, max_size=2),
    st.dictionaries(st.sampled_from(KEYS), JSON, max_size=2),
    JSON,
    st.sampled_from(Archive),
)
def test_any_json_gives_a_safe_item_or_none(properties, assets, other, archive):
    assets = {**{key: {"href": f"{key}.tif"} for key in KEYS}, **assets}
    feature = {"id": "a", "properties": {"datetime": "2020-01-01", **properties}, "assets": assets, "links": other}
    item = parse(feature, archive, ROOT)
    assert item or "datetime" in properties
    assert not item or all(map(Origin.of, item.files.values()))
    outline = Outline(rectangle((10, 50, 10.1, 50.1)), 1000)
    assert outline.within({"type": "Polygon", "coordinates": other}).shape == (outline.size,)


def test_near_the_antimeridian_its_other_side_is_searched_too():
    outline = Outline(rectangle((179.3, -17, 179.5, -16.8)), 1000)
    assert outline.boxes() == [(179.3, -17, 179.5, -16.8), (-180, -17, -179.99, -16.8)]
    beyond = [[-181, -18], [-180.6, -18], [-180.6, -16], [-181, -16], [-181, -18]]
    assert outline.within({"type": "Polygon", "coordinates": [beyond]}).mean() == pytest.approx(0.5, abs=0.03)
