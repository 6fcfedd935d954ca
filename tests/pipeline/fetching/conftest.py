import pytest
from builtup.pipeline import download_images
from files import Listener, box, write_features


@pytest.fixture
def area(tmp_path):
    return write_features(tmp_path / "area.json", [(box(10, 110, 20, 150), "city")])


@pytest.fixture
def log():
    return Listener()


@pytest.fixture
def download(server, area, tmp_path, log):
    def download(start="2020", end="2020", **options):
        options = {"area": area, "catalogue": server.root, "monitor": log, **options}
        return download_images(tmp_path / "images", start, end, **options)

    return download
