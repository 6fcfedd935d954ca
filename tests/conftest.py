import os
import sys

import pytest
from hypothesis import settings
from tools import ROOT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--without", default="", help="packages that these tests must not import, comma-separated")


def pytest_configure(config):
    for name in filter(None, config.getoption("--without").split(",")):
        sys.modules[name] = None


@pytest.fixture(scope="session")
def data():
    """The folder of real scenes, products and MTL files, which is not part of the repository."""
    folder = ROOT / os.environ.get("BUILTUP_DATA", "../shared/data")
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no test data in {folder}; set BUILTUP_DATA")
    return folder.resolve()
