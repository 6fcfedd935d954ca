import ast
import importlib
from functools import reduce

import pytest
from builtup.core.support.messages import tr
from builtup.pipeline import download_images
from files import box, write_features
from office import OfficeCases
from tools import ROOT


class TestQt6(OfficeCases):
    @pytest.fixture
    def manager(self, support):
        from PyQt6.QtNetwork import QNetworkAccessManager, QNetworkProxy

        manager = QNetworkAccessManager()
        manager.setProxy(QNetworkProxy(QNetworkProxy.ProxyType.NoProxy))
        return manager

    @pytest.fixture
    def fetch(self, support, manager, tmp_path):
        area = write_features(tmp_path / "area.json", [(box(10, 110, 20, 150), "city")])

        def new_manager():
            another = type(manager)()
            another.setProxy(manager.proxy())
            return another

        options = {"area": area, "transport": support("qt_network").QtTransport(lambda: manager, new_manager)}
        return lambda root: download_images(tmp_path / "images", "2020", "2020", catalogue=root, **options).image_count

    @pytest.fixture
    def use_proxy(self, manager):
        from PyQt6.QtNetwork import QNetworkProxy

        return lambda *more: manager.setProxy(QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", *more))

    @pytest.fixture
    def trust(self, support):
        from PyQt6.QtNetwork import QSslConfiguration

        def trust(certificate):
            configuration = QSslConfiguration.defaultConfiguration()
            assert configuration.addCaCertificates(str(certificate))
            QSslConfiguration.setDefaultConfiguration(configuration)

        return trust


def test_the_translations_load(support):
    from PyQt6.QtCore import QCoreApplication, QTranslator

    translator = QTranslator()
    assert translator.load(str(ROOT / "i18n/builtup_es.qm")) and QCoreApplication.installTranslator(translator)
    assert QCoreApplication.translate("builtup", "Year") == "Año" != tr("Year")
    QCoreApplication.removeTranslator(translator)


@pytest.mark.usefixtures("support")
def test_every_qt_name_in_the_plugin_is_in_qt6():
    """Qt 6 dropped the short names of enums, such as `Qt.red`."""
    found = 0
    for path in [ROOT / "provider.py", *(ROOT / "algorithms").rglob("*.py")]:
        nodes = list(ast.walk(ast.parse(path.read_text())))
        classes = {}
        for node in nodes:
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt."):
                module = importlib.import_module(node.module.replace("qgis.PyQt", "PyQt6"))
                classes.update({alias.name: getattr(module, alias.name) for alias in node.names})
        for first, *rest in (ast.unparse(node).split(".") for node in nodes if isinstance(node, ast.Attribute)):
            if first in classes and all(name.isidentifier() for name in rest):
                found += reduce(getattr, rest, classes[first]) is not None
    assert found > 5
