import shutil

import pytest
from builtup.pipeline import map_city
from town import write_images, write_zones


@pytest.fixture(scope="session")
def images(tmp_path_factory):
    return write_images(tmp_path_factory.mktemp("images"))


@pytest.fixture(scope="session")
def first_run(tmp_path_factory, images):
    place = tmp_path_factory.mktemp("made")
    zones = write_zones(place / "zones.json")
    people = {"population_fields": "a,b", "populations": "5000,8000"}
    result = map_city(place / "pine_hill", "2000,2020", folder=images, zones=zones, zone_field="name", **people)
    zones.unlink()
    return result


@pytest.fixture
def study(tmp_path, first_run):
    """A study of 2000 and 2020 from files, with zones and populations, that has been moved."""
    return shutil.copytree(first_run.output_folder, tmp_path / "moved")
