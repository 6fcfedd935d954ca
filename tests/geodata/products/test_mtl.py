import json
from contextlib import suppress

import pytest
from builtup.core.support.errors import BuiltupError
from builtup.geodata.products import mtl, mtl_keys
from hypothesis import given, settings
from hypothesis import strategies as st

KEYS = {
    "SPACECRAFT_ID": "LANDSAT_5",
    "SENSOR_ID": "TM",
    "ACQUISITION_DATE": "2009-04-07",
    "SUN_ELEVATION": "30",
    "BAND3_FILE_NAME": "L5_B30.TIF",
    "LMAX_BAND3": "264",
    "LMIN_BAND3": "-1.17",
    "QCALMAX_BAND3": "255",
    "QCALMIN_BAND3": "1",
}
FORMS = {
    "txt": lambda keys: "GROUP = A\n"
    + "".join(f'{key} = "{value}"\n' for key, value in keys.items())
    + "END_GROUP = A",
    "xml": lambda keys: "<A>" + "".join(f"<{key}>{value}</{key}>" for key, value in keys.items()) + "</A>",
    "json": lambda keys: json.dumps({"A": keys}),
}


def describe(data):
    return mtl_keys.describe(mtl.parse(data, "a_MTL"))


@pytest.mark.parametrize("form", FORMS)
def test_legacy_keys_give_the_reflectance_by_hand(form):
    red = describe(FORMS[form](KEYS).encode()).calibrations["red"]
    radiance = (264 + 1.17) / 254 * 99 - 1.17
    assert red.gain * 100 + red.offset == pytest.approx(3.14159 * radiance * 1.0005**2 / (1536 * 0.5), rel=1e-3)


@pytest.mark.parametrize("form", FORMS)
def test_a_file_that_is_cut_short_is_refused(form):
    with pytest.raises(BuiltupError, match="cut short"):
        describe(FORMS[form](KEYS).encode()[:-16])


def test_xml_entities_are_not_expanded():
    with pytest.raises(BuiltupError):
        describe(b'<!DOCTYPE A [<!ENTITY s "TM">]>' + FORMS["xml"]({**KEYS, "SENSOR_ID": "&s;"}).encode())


@settings(max_examples=300)
@given(
    st.sampled_from(list(FORMS)),
    st.dictionaries(
        st.sampled_from([*KEYS, "EARTH_SUN_DISTANCE", "PROCESSING_LEVEL"]),
        st.text(max_size=8) | st.floats().map(str),
        max_size=2,
    ),
    st.integers(0, 400),
    st.binary(max_size=6),
)
def test_any_damage_parses_or_raises_our_own_error(form, changes, place, noise):
    data = FORMS[form]({**KEYS, **changes}).encode()
    with suppress(BuiltupError):
        product = describe(data[:place] + noise + data[place + len(noise) :])
        assert all(0 < each.gain < float("inf") for each in product.calibrations.values())
