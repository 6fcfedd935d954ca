"""What a release stored must open in every later one. Add a case for a new format, and change none."""

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, measure_growth, prepare
from files import Listener, metadata, read, write
from landscape import ROLES, reflectance

FORMAT_1 = {"BUILTUP_FORMAT": "1", "BUILTUP_VERSION": "0.1.0", "BUILTUP_SOURCE": "a", "BUILTUP_DATE": "2001-07-30"}
STACK_1 = {**FORMAT_1, "BUILTUP_KIND": "stack", "BUILTUP_SENSOR": "etm", "BUILTUP_LEVEL": "toa"}


@pytest.mark.parametrize(("units", "factor"), [("reflectance", 1), ("counts", 400), ("uncalibrated", 9000)])
def test_a_stack_of_format_1_opens_whole(tmp_path, units, factor):
    stored = {**STACK_1, "BUILTUP_UNITS": units}
    listener = Listener()
    old = write(tmp_path / "old.tif", reflectance() * factor, ROLES, nodata=np.nan, metadata=stored)
    again = prepare(old, tmp_path / "again.tif", monitor=listener)
    assert (read(again) == read(old)).all() and not listener.warnings
    for key in ("BUILTUP_SENSOR", "BUILTUP_UNITS", "BUILTUP_LEVEL", "BUILTUP_DATE"):
        assert metadata(again)[key] == stored[key]


def test_maps_of_format_1_give_their_years(tmp_path):
    maps = [
        write(
            tmp_path / f"{date}.tif",
            np.array([[1, index, 255]], np.uint8),
            nodata=255,
            metadata={**FORMAT_1, "BUILTUP_KIND": "map", "BUILTUP_DATE": date},
        )
        for index, date in enumerate(["2001-07-30", "2013-07-07"])
    ]
    assert read(measure_growth(maps, tmp_path / "g.tif")).tolist() == [[2001, 2013, 65535]]


def test_a_stack_of_a_later_format_asks_for_an_update(tmp_path):
    later = {**STACK_1, "BUILTUP_UNITS": "reflectance", "BUILTUP_FORMAT": "99"}
    with pytest.raises(BuiltupError, match="update the plugin"):
        prepare(write(tmp_path / "new.tif", reflectance(), ROLES, metadata=later), tmp_path / "again.tif")
