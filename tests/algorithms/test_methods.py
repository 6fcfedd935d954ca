import numpy as np
import pytest
from builtup.core.methods.catalogue import METHODS
from builtup.pipeline import map_builtup
from files import box, named, read, read_features, write, write_features, write_product
from landscape import ROLES, TOWN, TOWN_BOX, cover, reflectance
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsRasterLayer


@pytest.mark.parametrize("method", METHODS)
def test_algorithm_defaults_are_the_python_apis(run, scene, tmp_path, method):
    samples = write_features(tmp_path / "town.geojson", [(box(*TOWN_BOX), "town")])
    got = run(method, INPUT=QgsRasterLayer(str(scene)), SAMPLES=samples, POLYGONS="TEMPORARY_OUTPUT")
    want = map_builtup(scene, tmp_path / "map.tif", method, samples=None if method == "zha" else samples)
    assert (read(got["OUTPUT"]) == read(want)).all()
    assert (got["BUILTUP_HA"], got["THRESHOLD"]) == (want.builtup_ha, want.threshold)
    assert type(got["BUILTUP_PIXELS"]) is int and type(got["VALID_HA"]) is float
    assert sum(fields["area_ha"] for _, fields in read_features(got["POLYGONS"])) == pytest.approx(
        want.builtup_ha, 1e-5
    )


def test_prepare_indices_and_threshold_chain(run, tmp_path):
    prepared = run("prepare", PRODUCT=write_product(tmp_path / "p").parent)["OUTPUT"]
    indices = run("indices", INPUT=prepared, INDICES=["NDVI", "NBI"])["OUTPUT"]
    mapped = run("threshold", INPUT=indices, BAND=2, CUT=2, CUT_VALUE=0.04)["OUTPUT"]
    assert list(named(indices)) == ["NDVI", "NBI"]
    assert (read(mapped) == (cover() == TOWN)).all()


def test_stack_takes_the_bands_that_there_are(run, tmp_path):
    files = {role.upper(): write(tmp_path / f"{role}.tif", band) for role, band in zip(ROLES[:5], reflectance())}
    assert (read(run("stack", **files)["OUTPUT"]) == reflectance()[:5]).all()


def test_band_numbers_override_detection(run, tmp_path):
    image = write(tmp_path / "reversed.tif", reflectance()[::-1])
    assert (read(run("xu", INPUT=image, GREEN=5, RED=4, NIR=3, SWIR1=2)["OUTPUT"]) == (cover() == TOWN)).all()


def test_warnings_reach_the_log(run, scene):
    feedback = QgsProcessingFeedback()
    run("zha", feedback, INPUT=scene, AS_PUBLISHED=True)
    assert "nearly empty" in feedback.textLog()


def test_bad_input_is_one_sentence(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="SWIR") as caught:
        run("xu", INPUT=write(tmp_path / "rgb.tif", np.full((3, 9, 9), 80, np.uint8)))
    assert "Traceback" not in str(caught.value)


def test_dense_samples_add_the_density_output(run, scene, tmp_path):
    dense = write_features(tmp_path / "dense.geojson", [(box(*TOWN_BOX), 1)])
    assert "DENSITY" not in run("baem", INPUT=scene)
    assert read(run("baem", INPUT=scene, DENSE_SAMPLES=dense)["DENSITY"]).max() == 2
