import csv

import numpy as np
import pytest
from builtup.core.spectra.bands import REFLECTIVE
from builtup.core.support.errors import BuiltupError
from builtup.geodata.products import mtl, mtl_keys


def describe(path):
    return mtl_keys.describe(mtl.parse(path.read_bytes(), path.name))


def test_every_real_mtl_calibrates_or_is_refused_for_a_true_reason(data):
    paths = [path for path in (data / "mtl").iterdir() if path.suffix.lower() != ".csv"]
    assert len(paths) >= 120
    for path in paths:
        keys = mtl.parse(path.read_bytes(), path.name)
        if keys.text("SENSOR_ID") in ("MSS", "TIRS"):
            with pytest.raises(BuiltupError, match="SWIR"):
                describe(path)
        elif keys.number("SUN_ELEVATION") <= 0:
            with pytest.raises(BuiltupError, match="night"):
                describe(path)
        else:
            product = describe(path)
            count = 20_000 if product.is_level2 or keys.text("SENSOR_ID").startswith("OLI") else 100
            sine = 1 if product.is_level2 else np.sin(np.radians(product.sun_elevation))
            for role in REFLECTIVE:
                assert 0.05 < product.calibrations[role].apply(np.array(count)) * sine < 0.6, (path.name, role)
            assert len(product.date) == 10, path.name


def test_level2_ignores_the_level1_keys_that_it_repeats(data):
    forms = [describe(path) for path in data.glob("products/LC08_L2SP_008059*/*_MTL.*")]
    assert len(forms) == 3 and forms[0] == forms[1] == forms[2]
    assert (forms[0].calibrations["red"].gain, forms[0].calibrations["red"].offset) == (2.75e-5, -0.2)
    assert forms[0].files["red"].endswith("_SR_B4.TIF")


def test_calibration_agrees_with_rio_toa(data):
    product = describe(next(data.glob("mtl/LC80400282014193LGN00*")))
    with open(data / "mtl/expected_LC80400282014193LGN00.csv") as file:
        rows = [row for row in csv.DictReader(file) if row["band"] != "1"]  # the coastal band has no role
    assert len(rows) == 15
    for row in rows:
        role = {"2": "blue", "10": "thermal", "11": "thermal2"}[row["band"]]
        got = product.calibrations[role].apply(np.array([int(row["dn"])]))
        assert got == pytest.approx(float(row["expected"]), abs=float(row["tolerance"]))
