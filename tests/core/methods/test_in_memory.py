import numpy as np
import pytest
from builtup.core import map_arrays
from builtup.core.methods.catalogue import METHODS
from builtup.core.support.errors import BuiltupError
from landscape import ROLES, TOWN, cover, kelvin, reflectance

BANDS = {**dict(zip(ROLES, reflectance())), "thermal": kelvin()}
IS_TOWN = cover() == TOWN


@pytest.mark.parametrize("method", METHODS)
def test_every_method_finds_the_town_and_keeps_a_masked_corner(method):
    corner = np.zeros_like(IS_TOWN)
    corner[:5, :5] = True
    labels = np.where(IS_TOWN, 1, -1) if method == "ocsvm" else None
    result = map_arrays({**BANDS, "red": np.ma.array(BANDS["red"], mask=corner)}, method, labels=labels, sensor="oli")
    assert (result.builtup == IS_TOWN).mean() > 0.95
    assert (result.valid == ~corner).all() and (np.isnan(result.score) == corner).all()


def test_a_patch_of_labels_serves_as_a_polygon():
    result = map_arrays(BANDS, "baem", labels=IS_TOWN.astype(int))
    assert result.log.tables[0].title == "DFPS rounds" and (result.builtup == IS_TOWN).mean() > 0.99


@pytest.mark.parametrize(
    ("bands", "options", "cause"),
    [
        ({"red": BANDS["red"]}, {}, "green, nir, swir1"),
        ({**BANDS, "red": BANDS["red"][1:]}, {}, "one shape"),
        ({role: values * 10_000 for role, values in BANDS.items()}, {}, "reflectance from 0 to 1"),
        ({**BANDS, "red": BANDS["red"] * np.nan}, {}, "all no data"),
        (BANDS, {"counts": True}, "8-bit"),
        (BANDS, {"varient": 1}, "variant"),
        (BANDS, {"variant": "likelihood_bands"}, "needs samples"),
    ],
)
def test_each_mistake_has_its_message(bands, options, cause):
    with pytest.raises(BuiltupError, match=cause):
        map_arrays(bands, "xu", **options)
