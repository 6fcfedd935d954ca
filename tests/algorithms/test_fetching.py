import threading

import pytest
from builtup.algorithms.support.network import QgisTransport
from builtup.geodata.catalogue import transport
from builtup.geodata.catalogue.asking import ask
from builtup.geodata.catalogue.transport import Request
from builtup.pipeline import BuiltupError
from files import Listener, read
from qgis.core import QgsNetworkAccessManager, QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsSettings
from stac_server import CUT, STALL, closed_port

EXTENT = "500600,504500,3996700,3999700 [EPSG:32617]"


@pytest.fixture
def asked(server, tmp_path):
    for date in ("2010-05-01", "2010-08-01", "2020-05-01", "2020-08-01"):
        server.add(date)
    return {"CATALOGUE": server.root, "EXTENT": EXTENT, "OUTPUT_FOLDER": str(tmp_path / "city")}


@pytest.mark.parametrize(
    ("years", "name"), [("2010,2020", "Year first built-up"), ("2020", "Built-up, Automatic, 2020")]
)
def test_city_loads_its_result_and_gives_its_report(run, asked, years, name):
    results = run("city", load=True, YEARS=years, OUTPUT=None, **asked)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.name().startswith(name) and layer.renderer().type() == "paletted"
    assert results["REPORT"].endswith("report.html") and read(results["OUTPUT"]).shape == (100, 130)


def test_download_on_the_command_line(command_line, asked):
    assert command_line.run("download", START="2020", END="2020", **asked)["results"]["IMAGE_COUNT"] == 2


@pytest.mark.parametrize("fault", [429, CUT, STALL, b"<html>", (302, b"", {"Location": "/api/stac/v1?moved"})])
def test_qgis_tries_again(provider, server, monkeypatch, fault):
    monkeypatch.setattr(transport, "REPLY_SECONDS", 1)
    server.fail("v1", fault, times=1)
    assert ask(QgisTransport(), Request(server.root), Listener()) == server.landing


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ((302, b"", {"Location": "file:///nothing"}), "another server"),
        (lambda _: b" " * 2**25, "past the limit"),
        (404, "HTTP 404"),
    ],
)
def test_qgis_refuses(provider, server, fault, words):
    server.fail("v1", fault)
    with pytest.raises(BuiltupError, match=words):
        ask(QgisTransport(), Request(server.root), Listener())


def test_no_connection_is_one_sentence(run, asked):
    with pytest.raises(QgsProcessingException, match="cannot be reached"):
        run("download", START="2020", **{**asked, "CATALOGUE": f"http://127.0.0.1:{closed_port()}"})


def test_a_cancel_does_not_wait_for_the_server(run, server, asked):
    feedback = QgsProcessingFeedback()
    server.fail("search", lambda _: threading.Timer(0.1, feedback.cancel).start() or STALL)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("download", feedback, START="2020", **asked)


@pytest.mark.parametrize("is_excluded", [False, True])
def test_the_proxy_of_qgis_serves_the_search_and_gdal(run, server, asked, monkeypatch, is_excluded):
    """The server is its own proxy, and notes what reaches it as such."""
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name)
    proxy = {"proxyEnabled": True, "proxyHost": "127.0.0.1", "proxyPort": server.server_port, "proxyType": "HttpProxy"}
    for key, value in {**proxy, "noProxyUrls": [server.origin] * is_excluded}.items():
        QgsSettings().setValue(f"proxy/{key}", value)
    try:
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        assert run("download", START="2020", END="2020", **asked)["IMAGE_COUNT"] == 2
    finally:
        QgsSettings().remove("proxy")
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    assert server.proxied == ([] if is_excluded else [path for path, *_ in server.requests])
