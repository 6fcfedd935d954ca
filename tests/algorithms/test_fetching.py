import threading

import pytest
from files import read
from office import OfficeCases
from qgis.core import (
    QgsApplication,
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtNetwork import QSslCertificate
from stac_server import STALL, closed_port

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
    layer, *below = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    assert layer.name().startswith(name) and layer.renderer().type() == "paletted"
    assert [each.name() for each in below if each.renderer().type() == "multibandcolor"] == [
        f"The land in {year}" for year in reversed(years.split(","))
    ]
    assert results["REPORT"].endswith("report.html") and read(results["OUTPUT"]).shape == (100, 130)


def test_download_on_the_command_line(command_line, asked):
    assert command_line.run("download", START="2020", END="2020", **asked)["results"]["IMAGE_COUNT"] == 2


def test_no_connection_is_one_sentence(run, asked):
    with pytest.raises(QgsProcessingException, match="cannot be reached"):
        run("download", START="2020", **{**asked, "CATALOGUE": f"http://127.0.0.1:{closed_port()}"})


def test_a_cancel_does_not_wait_for_the_server(run, server, asked):
    feedback = QgsProcessingFeedback()
    server.fail("search", lambda _: threading.Timer(0.1, feedback.cancel).start() or STALL)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("download", feedback, START="2020", **asked)


@pytest.fixture
def set_proxy(provider, monkeypatch):
    def set_proxy(**settings):
        for key, value in {
            "proxyEnabled": True,
            "proxyHost": "127.0.0.1",
            "proxyType": "HttpProxy",
            **settings,
        }.items():
            QgsSettings().setValue(f"proxy/{key}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        QgsNetworkAccessManager.instance().clearAccessCache()

    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name)
    yield set_proxy
    QgsSettings().remove("proxy")
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()


@pytest.mark.parametrize("is_excluded", [False, True])
def test_the_hosts_that_qgis_excludes_from_its_proxy_are_so_for_the_images(run, server, asked, set_proxy, is_excluded):
    """The server is its own proxy, and notes what reaches it as such."""
    set_proxy(proxyPort=server.server_port, noProxyUrls=[server.origin] * is_excluded)
    assert run("download", START="2020", END="2020", **asked)["IMAGE_COUNT"] == 2
    assert server.proxied == ([] if is_excluded else [path for path, *_ in server.requests])


def test_the_systems_proxy_serves_the_images_too(run, server, asked, set_proxy, monkeypatch):
    monkeypatch.setenv("http_proxy", server.origin)
    set_proxy(proxyType="DefaultProxy")
    assert run("download", START="2020", END="2020", **asked)["IMAGE_COUNT"] == 2
    assert server.proxied == [path for path, *_ in server.requests]


class TestQgis(OfficeCases):
    @pytest.fixture
    def fetch(self, run, tmp_path):
        asked = {"EXTENT": EXTENT, "START": "2020", "END": "2020", "OUTPUT_FOLDER": str(tmp_path / "images")}
        return lambda root: run("download", CATALOGUE=root, **asked)["IMAGE_COUNT"]

    @pytest.fixture
    def use_proxy(self, request):
        return lambda port, user, password: request.getfixturevalue("set_proxy")(
            proxyPort=port, proxyUser=user, proxyPassword=password
        )

    @pytest.fixture
    def trust(self, provider):
        """As under Options > Authentication > Manage Certificates."""

        def trust(certificate):
            manager = QgsApplication.authManager()
            assert manager.storeCertAuthorities(QSslCertificate.fromPath(str(certificate)))
            assert manager.rebuildCaCertsCache() and manager.rebuildTrustedCaCertsCache()

        return trust
