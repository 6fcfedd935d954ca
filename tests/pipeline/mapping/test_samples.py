import numpy as np
import pytest
from builtup.core.methods.texture import Measure
from builtup.pipeline import BuiltupError, Tiling, compute_texture, map_builtup, threshold_score
from files import Listener, box, point, read, write, write_features, write_scene
from landscape import FOREST, ROLES, SPECTRA, TOWN_BOX, reflectance
from scipy import ndimage


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.tif"


def test_dfps_frames_cross_the_blocks_that_are_read(tmp_path, out):
    inner = np.zeros((300, 600), bool)
    inner[240:256, 490:512] = True
    score = (np.random.default_rng(0).normal(0, 1, inner.shape) + 2 * inner).astype(np.float32)
    islands = write_features(tmp_path / "islands.geojson", [(box(240, 256, 490, 512), "town")])
    listener = Listener()
    cut = threshold_score(
        write(tmp_path / "s.tif", score), out, cut="dfps", ring=3, samples=islands, monitor=listener
    ).threshold
    frame = ndimage.binary_dilation(inner, np.ones((7, 7))) & ~inner
    rate = 100 * ((score[inner] > cut).sum() - (score[frame] > cut).sum()) / inner.sum()
    assert listener.tables[0].rows[-1][5] == pytest.approx(rate)


def test_dense_samples_split_the_town(tmp_path, out):
    bands = reflectance()
    sparse = np.pad(np.ones((50, 70), bool), ((20, 50), (30, 60)))
    sparse[35:55, 50:80] = False
    bands[:, sparse] = 0.6 * bands[:, sparse] + 0.4 * SPECTRA[FOREST][:, None]
    samples = {
        "samples": write_features(tmp_path / "town.geojson", [(box(*TOWN_BOX), 1)]),
        "dense_samples": write_features(tmp_path / "dense.geojson", [(box(35, 55, 50, 80), 1)]),
    }
    map_builtup(write(tmp_path / "i.tif", bands, ROLES), out, "baem", density=tmp_path / "density.tif", **samples)
    density = read(tmp_path / "density.tif")
    assert (density[sparse] == 1).mean() > 0.98 and (density[35:55, 50:80] == 2).mean() > 0.98
    assert ((density > 0) == read(out)).all()


@pytest.mark.parametrize(
    ("method", "shapes", "options", "cause"),
    [
        ("ocsvm", None, {}, "need samples"),
        ("ocsvm", [point(-50, 0)], {}, "does not overlap"),
        ("ocsvm", [point(30, 40), point(31, 41)], {}, "too few"),
        ("baem", [point(30, 40)], {"cut": "dfps"}, "DFPS needs built-up polygons"),
        ("pc2", [box(*TOWN_BOX)], {"cut": "progressive"}, "built-up and of other land"),
        ("baem", None, {"density": "density.tif"}, "DENSE_SAMPLES"),
    ],
)
def test_samples_that_cannot_serve_are_explained(tmp_path, out, monkeypatch, method, shapes, options, cause):
    monkeypatch.chdir(tmp_path)
    samples = shapes and write_features(tmp_path / "s.geojson", [(shape, 1) for shape in shapes])
    with pytest.raises(BuiltupError, match=cause):
        map_builtup(write_scene(tmp_path), out, method, samples=samples, **options)


@pytest.mark.parametrize("measure", list(Measure)[:-1])
def test_texture_has_no_seams(tmp_path, measure):
    bands = reflectance()[:, :70, :70]
    bands[:, 30:33, 10:30] = np.nan
    image = write(tmp_path / "i.tif", bands, ROLES)
    whole, tiled = (
        read(compute_texture(image, tmp_path / f"{n}.tif", measure=measure, lag=2, tiling=Tiling(n, n)))
        for n in (99, 19)
    )
    np.testing.assert_array_equal(whole, tiled)
    assert (np.isnan(whole) == np.isnan(bands[0])).all()


def test_cooccurrence_takes_the_band_asked_for_of_any_raster(tmp_path, out):
    named = write_scene(tmp_path)
    single = write(tmp_path / "one.tif", reflectance()[4])
    want = read(compute_texture(single, tmp_path / "want.tif", measure="contrast"))
    assert (read(compute_texture(named, out, measure="contrast", band=5)) == want).all()
    assert (read(compute_texture(named, out, measure="contrast")) != want).any()
