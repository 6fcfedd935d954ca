import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
from builtup.core.learning.network import STRIDE
from builtup.core.methods.catalogue import METHODS, contenders
from builtup.core.methods.texture import Measure
from builtup.core.spectra import indices
from builtup.geodata.rasters.source import Units
from builtup.pipeline import BuiltupError, Tiling, compute_indices, compute_texture, map_builtup, threshold_score
from files import UTM, box, read, write, write_features
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from landscape import ROLES, cover, reflectance

COUNTS = np.round(reflectance(cover(bare=True))[:, 40:100:2, 50:130:2] * 10_000)
FINITE = st.floats(width=32, allow_nan=False, allow_infinity=False)
VALUES = st.sampled_from([FINITE, st.floats(-0.25, 1.5, width=32), st.sampled_from([0, 1, 255, 9000, 65535])])
IMAGES = st.tuples(VALUES, st.integers(1, 9), st.integers(1, 9)).flatmap(
    lambda t: arrays(np.float32, (7, *t[1:]), elements=t[0])
)


@given(
    method=st.sampled_from(list(METHODS)),
    tiling=st.builds(Tiling, st.integers(5, 64), st.integers(5, 64), st.integers(1, 4)),
    order=st.permutations(range(6)),
    storage=st.sampled_from([np.int16, np.uint16, np.int32, np.float32, np.float64]),
    border=st.integers(0, 75).map(lambda steps: STRIDE * steps),
)
def test_a_map_depends_on_the_values_alone(method, tiling, order, storage, border):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        options = {"samples": write_features(folder / "s.geojson", [(box(2, 12, 2, 20), 1)]), "median": 3}
        want = read(
            map_builtup(
                write(folder / "plain.tif", COUNTS.astype(np.int16), ROLES), folder / "m.tif", method, **options
            )
        )
        framed = np.pad(COUNTS[order], ((0, 0), (border, 0), (border % 28, 3))).astype(storage)
        on = ((500000 - 30 * (border % 28), 30, 0, 4000000 + 30 * border, 0, -30), UTM[1])
        image = write(folder / "other.tif", framed, [ROLES[index] for index in order], on, nodata=0)
        got = read(map_builtup(image, folder / "m.tif", method, tiling=tiling, **options))
    np.testing.assert_array_equal(got, np.pad(want, ((border, 0), (border % 28, 3)), constant_values=255))


@settings(max_examples=150)
@given(IMAGES, st.sampled_from([Units.DETECT, Units.STORED, Units.REFLECTANCE]), st.data())
def test_finite_input_gives_finite_output_or_our_own_error(bands, units, data):
    method = data.draw(
        st.sampled_from([each for each in contenders(data.draw(st.booleans())).values() if each.name in METHODS])
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        image = write(folder / "i.tif", bands, [*ROLES, "thermal"])
        out = folder / "out.tif"
        samples = write_features(folder / "s.geojson", [(box(0, 4, 0, 9), 1), (box(4, 9, 0, 9), 0)])
        options = {"samples": samples, "class_field": "class", "score": out, **vars(method)}
        for job in (
            lambda: map_builtup(image, folder / "m.tif", method.name, units=units, **options).threshold,
            lambda: threshold_score(image, folder / "m.tif", score=out).threshold,
            lambda: len(compute_indices(image, out, indices.NAMES, units=units)),
            lambda: len(compute_texture(image, out, units=units, measure=data.draw(st.sampled_from(list(Measure))))),
        ):
            with suppress(BuiltupError):
                assert np.isfinite(job()) and not np.isinf(read(out)).any()
