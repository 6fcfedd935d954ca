import datetime
import itertools
import os
import re
import threading

import numpy as np
import pytest
from builtup.geodata.catalogue import http_client, search, transport
from builtup.pipeline import BuiltupError, Cancelled
from files import Listener, read
from landscape import reflectance
from stac_server import CUT, STALL, closed_port, cog, serving

RIGHT = reflectance()[:, 10:110, 20:150]


@pytest.fixture(autouse=True)
def _scene(server):
    server.add("2020-06-01")


def is_right(result):
    return [np.allclose(read(path), RIGHT, atol=5e-5) for path in result.images]


def past_the_header(fault):
    return lambda request: None if request.headers.get("Range", "bytes=0-").startswith("bytes=0-") else fault


def test_pages_are_followed_and_a_repeated_item_counts_once(server, download):
    for month in range(7, 13):
        server.add(f"2020-{month:02}-01")
    assert len(download(per_year=1).rows) == 7
    assert len(server.asked("search")) == 3


@pytest.mark.parametrize("place", ["v1$", "search", "token", "qa_pixel", "GET .*red"])
@pytest.mark.parametrize("fault", [429, 503])
def test_a_busy_server_is_asked_again(server, download, place, fault):
    server.fail(place, fault, times=2)
    result = download()
    assert is_right(result) == [True] and not result.warnings


@pytest.mark.parametrize(
    ("place", "fault"),
    [("search", CUT), ("search", b"<html>"), ("GET .*red", CUT), ("GET .*red", past_the_header(CUT))],
)
def test_a_cut_connection_or_an_error_page_is_tried_again(server, download, place, fault):
    server.fail(place, fault, times=2)
    assert is_right(download()) == [True]


@pytest.mark.parametrize("place", ["search", "token", "/files/"])
def test_a_long_outage_is_outlasted_with_a_countdown(server, download, log, place):
    server.fail(place, 504, times=15)
    assert is_right(download()) == [True] and not log.warnings
    assert any(
        re.search(r"does not answer \(HTTP 504\). The next try is in 1 s, and the last in 0:\d\d", n) for n in log.notes
    )


@pytest.mark.parametrize("place", ["search", "/files/"])
def test_a_service_that_stays_down_is_called_busy_and_costs_no_scene(server, download, monkeypatch, log, place):
    monkeypatch.setattr(http_client, "PATIENCE", 0.5)
    server.fail(place, 502)
    with pytest.raises(BuiltupError, match=r"is busy or down \(HTTP 502\), which is not your fault"):
        download()
    assert not log.warnings


@pytest.mark.parametrize(
    "fault", [(429, b"", {"Retry-After": 30}), (429, {"message": "Rate limit is exceeded. Try again in 30 seconds."})]
)
def test_the_wait_that_a_server_asks_for_is_kept_and_can_be_cancelled(server, download, monkeypatch, log, fault):
    monkeypatch.setattr(http_client, "PATIENCE", 300)
    server.fail("qa_pixel", fault)
    log.is_cancelled = lambda: any("next try is in 29 s, and the last in 4:59" in note for note in log.notes)
    with pytest.raises(Cancelled):
        download()
    assert len(server.asked("qa_pixel")) == 1


def test_a_second_run_of_past_years_asks_nothing(server, download):
    first = download(per_year=1)
    server.requests.clear()
    assert download(per_year=1).rows == first.rows and not server.requests


def test_a_year_that_was_short_of_scenes_is_searched_again_and_loses_none(server, download):
    server.add("2020-07-01")
    server.fail("/1/red", 404)
    download(per_year=2)
    server.add("2020-08-01")
    del server.items[0]
    assert len(download(per_year=2).images) == 2


@pytest.mark.parametrize("fault", [504, 403, b"<html>"])
def test_if_that_search_fails_the_stored_one_is_used_at_once(server, download, log, fault):
    first = download(start="2017")
    server.fail("", fault)
    server.requests.clear()
    assert download(start="2017").images == first.images
    assert len(server.requests) == 1 and not log.warned("catalogue")


@pytest.mark.parametrize("times", [1, 4])
def test_a_token_service_that_misses_is_asked_again(server, download, times):
    server.fail("token", 404, times)
    result = download()
    assert is_right(result) == [True] and not result.warnings


def test_a_token_service_that_stays_away_is_named(server, download):
    server.fail("token", 404)
    with pytest.raises(BuiltupError, match="token service is not working"):
        download()


@pytest.mark.parametrize("habit", ["capped", "cut without a length", "no size"])
def test_a_range_that_comes_in_parts_is_put_together(server, download, habit):
    def answer(request):
        content = server.files[request.path.partition("?")[0]]
        first, last = map(int, re.findall(r"\d+", request.headers["Range"]))
        if first >= len(content):
            return 416
        part = content[first : last + 1][:5000]
        told = last if habit == "cut without a length" else first + len(part) - 1
        headers = {"Content-Range": f"bytes {first}-{told}/{'*' if habit == 'no size' else len(content)}"}
        if habit == "cut without a length":
            headers |= {"Content-Length": None, "Connection": "close"}
        return 206, part, headers

    server.fail("/files/", answer)
    result = download()
    assert is_right(result) == [True] and not result.warnings


def test_a_scene_that_was_lost_does_not_tie_a_second_run_to_the_network(server, download):
    server.add("2020-07-01")
    server.fail("/0/red", 404)
    first = download()
    server.faults.clear()
    server.fail("", 503)
    assert download().images == first.images


def test_this_year_is_searched_again_and_the_last_search_stands_in(server, download, log):
    year = str(datetime.date.today().year)
    server.add(f"{year}-01-01")
    download(year, year)
    server.add(f"{year}-01-01", name="late")
    assert len(download(year, year).rows) == 2
    server.fail("", 504)
    assert len(download(year, year).rows) == 2 and log.warned("does not answer, so the search of")


def test_a_search_with_signed_addresses_is_not_stored(server, download, tmp_path):
    for asset in server.items[0]["assets"].values():
        asset["href"] += "?" + server.token
    assert is_right(download()) == [True] and not (tmp_path / "images/searches").exists()


def test_each_file_is_opened_once_and_no_byte_comes_twice(server, download):
    asked = []
    server.before_reply = lambda path, first_byte: first_byte is None or asked.append((path, first_byte))
    download()
    assert len(asked) == len(set(asked)) == 2 * 7  # a header, and a row of two blocks in one request


def test_an_option_of_another_plugin_does_not_block_the_images(download, monkeypatch):
    monkeypatch.setenv("CPL_VSIL_CURL_ALLOWED_EXTENSIONS", ".shp")
    assert is_right(download()) == [True]


def test_a_server_that_ignores_the_range_serves_small_files(server, download):
    server.fail("red", server.files["/files/0/red.tif"])
    assert is_right(download()) == [True]


def test_an_image_may_move_to_another_server_but_not_to_a_file(server, download, log):
    server.add("2020-07-01")
    with serving() as other:
        other.token = ""
        other.files = server.files
        server.fail("/0/red", (302, b"", {"Location": other.origin + "/files/0/red.tif"}))
        server.fail("/1/red", (302, b"", {"Location": "file:///nothing.tif"}))
        assert is_right(download()) == [True] and log.warned("not at an open http")
        assert {query for _, query, _ in other.requests} == {""}


def test_two_runs_at_once_in_one_folder_are_refused(server, download):
    errors = []

    def second_run(*_):
        server.before_reply = lambda *_: None
        with pytest.raises(BuiltupError) as caught:
            download(monitor=Listener())
        errors.append(str(caught.value))

    server.before_reply = second_run
    assert is_right(download()) == [True] and errors[0].startswith("Another run is using")


def test_no_connection_is_one_sentence(download):
    with pytest.raises(BuiltupError, match=r"^127\.0\.0\.1:\d+ cannot be reached .* check the internet connection"):
        download(catalogue=f"http://127.0.0.1:{closed_port()}")


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (404, "cannot be read"),
        (403, "HTTP 403"),
        (503, "HTTP 503"),
        (past_the_header(CUT), "connection was cut"),
        (None, "GeoTIFF"),
    ],
)
def test_a_scene_that_stays_broken_gives_way_and_leaves_no_file(server, download, tmp_path, fault, words):
    server.add("2020-07-01", **{"eo:cloud_cover": 30})
    if fault:
        server.fail("/0/swir16", fault)
    else:
        server.files["/files/0/swir16.tif"] = b"<html>Bad gateway</html>"
    result = download(per_year=1)
    assert is_right(result) == [True]
    stack = [f"2020-07-01_LC08_2020-07-01.{ending}" for ending in ("qml", "tif")]
    assert sorted(os.listdir(tmp_path / "images")) == [*stack, "looked_at.json", "searches"]
    assert words in result.rows[0]["reason"] and "LC08_2020-06-01 is left out" in result.warnings[0]
    server.requests.clear()
    server.faults.clear()
    assert len(download(per_year=2).images) == (2 if fault else 1)


def test_a_refusal_of_all_files_ends_the_run_and_not_each_scene_in_turn(server, download):
    for day in range(2, 29):
        server.items.append({**server.items[0], "id": str(day), "properties": {"datetime": f"2020-07-{day:02}"}})
    server.fail("/files/", 403)
    with pytest.raises(BuiltupError, match=r"One scene after another cannot be read \(HTTP 403\)"):
        download()


def test_a_token_that_expires_midway_is_renewed_and_kept_secret(server, download, tmp_path, log):
    def expire(request):
        server.token = "sig=secret%2B1"

    server.fail("GET .*green", lambda request: past_the_header(True)(request) and expire(request))
    server.add("2020-07-01")
    server.fail("/1/red", 404)
    assert is_right(download(table=tmp_path / "images/table.csv")) == [True]
    assert len(server.asked("token")) == 2
    written = b"".join(path.read_bytes() for path in (tmp_path / "images").rglob("*.*")).decode("latin-1")
    assert "secret" not in written + " ".join(log.notes + log.warnings)


def test_another_server_gets_no_token(server, download):
    with serving() as other:
        other.token = ""
        server.items[:] = [other.add("2020-06-01")]
        assert is_right(download()) == [True]
        assert {query for _, query, _ in other.requests} == {""}


@pytest.mark.parametrize("way", ["next", "redirection"])
def test_the_search_stays_on_its_server(server, download, way):
    with serving() as other:
        page = {"features": server.items, "links": [{"rel": "next", "href": other.root + "/search"}]}
        server.fail("search", page if way == "next" else (307, b"", {"Location": other.root + "/search"}))
        with pytest.raises(BuiltupError, match="another server"):
            download()
        assert not other.requests


def test_a_redirection_on_the_same_server_is_followed(server, download):
    server.fail("search", (308, b"", {"Location": server.root + "/search?moved"}), times=1)
    assert is_right(download()) == [True]


def test_only_a_geotiff_at_a_web_address_is_opened(server, download, tmp_path):
    local = tmp_path / "red.tif"
    local.write_bytes(server.files["/files/0/red.tif"])
    source = f"<SimpleSource><SourceFilename>{local}</SourceFilename></SimpleSource>"
    vrt = f'<VRTDataset rasterXSize="160" rasterYSize="120"><VRTRasterBand dataType="UInt16">{source}</VRTRasterBand>'
    server.files["/files/0/red.tif"] = f"{vrt}</VRTDataset>".encode()
    for day, address in enumerate((local.as_uri(), f"GTIFF:{local}", "s3://bucket/red.tif"), 2):
        server.add(f"2020-06-0{day}")["assets"]["red"]["href"] = address
    with pytest.raises(
        BuiltupError, match=r"2 x its files are not at an open http.*not a georeferenced GeoTIFF.*\(s3://\)"
    ):
        download()


def test_an_id_stays_inside_the_folder(server, download, tmp_path):
    for month, name in enumerate(("../../up", "..\\..\\up", "C:/up", "x" * 500), 1):
        server.add(f"2020-0{month}-01", name=name)
    images = download().images
    assert len(set(images)) == 5 and {os.path.dirname(path) for path in images} == {str(tmp_path / "images")}


def test_replies_and_pages_are_limited(server, download, monkeypatch):
    numbers = itertools.count()
    monkeypatch.setattr(search, "MAX_PAGES", 5)
    server.fail("search", lambda _: {"features": [1], "links": [{"rel": "next", "href": f"?{next(numbers)}"}]}, 5)
    with pytest.raises(BuiltupError, match="more than 5 pages"):
        download()
    server.fail("search", b" " * (transport.MAX_REPLY_BYTES + 1))
    with pytest.raises(BuiltupError, match="past the limit of 20 MB"):
        download()


def test_pages_in_a_circle_end_with_a_warning(server, download, log):
    server.fail("search", {"features": server.items, "links": [{"rel": "next", "href": "?again"}]})
    assert is_right(download()) == [True] and log.warned("circle")


@pytest.mark.parametrize("place", ["search", "qa_pixel", "GET .*red"])
def test_a_cancel_does_not_wait_for_the_server(server, download, tmp_path, place):
    reached = threading.Event()
    monitor = Listener()
    monitor.is_cancelled = reached.is_set
    stall = past_the_header(STALL) if "red" in place else lambda _: STALL
    server.fail(place, lambda request: stall(request) and (reached.set() or STALL))
    with pytest.raises(Cancelled):
        download(monitor=monitor)
    assert set(os.listdir(tmp_path / "images")) <= {"looked_at.json", "searches"}


@pytest.mark.parametrize("fault", [404, past_the_header(404)])
def test_a_thermal_band_that_fails_costs_no_scene_and_is_fetched_later(server, download, log, fault):
    kelvin = np.random.default_rng(0).integers(44000, 45000, (120, 160), "u2")
    server.items[0]["assets"]["lwir11"] = {"href": server.hold("lwir11", cog(kelvin))}
    server.fail("lwir11", fault)
    for _ in range(2):
        assert is_right(download()) == [True] and log.warned("thermal band is left out")
    server.faults.clear()
    (image,) = download().images
    assert np.allclose(read(image)[6], kelvin[10:110, 20:150] * 0.00341802 + 149, atol=0.005)
