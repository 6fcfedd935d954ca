"""Layers as QGIS holds them: in memory, filtered, selected, or on the web."""

import numpy as np
import pytest
from builtup.algorithms.support.feedback import with_labels
from files import box, point, write, write_features, write_product
from landscape import TOWN, cover, reflectance
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

CLASSES = {"CLASS_FIELD": "class", "BUILTUP_VALUES": "town"}


@pytest.fixture
def mapped(tmp_path):
    return write(tmp_path / "map.tif", (cover() == TOWN).astype(np.uint8))


@pytest.fixture
def layer(tmp_path, context):
    a, b, c, d, _ = box(40, 50, 40, 50)["coordinates"][0]
    bow_tie = {"type": "Polygon", "coordinates": [[a, c, b, d, a]]}
    path = write_features(
        tmp_path / "r.geojson", [(bow_tie, "town"), (box(0, 5, 0, 10), "town"), (box(9, 19, 0, 10), "field")]
    )
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "reference"))


def test_a_memory_layer_with_invalid_geometry(run, mapped, layer):
    assert run("accuracy", INPUT=mapped, REFERENCE=layer.materialize(QgsFeatureRequest()), **CLASSES)["OVERALL"] == 0.75


def test_a_filter_is_obeyed(run, mapped, layer):
    layer.setSubsetString("class = 'town'")
    assert run("accuracy", INPUT=mapped, REFERENCE=layer, **CLASSES)["OVERALL"] == 0.5


def test_selected_features_only_and_their_file_is_kept_safe(run, mapped, scene, layer):
    layer.selectByIds([1, 2])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    assert run("accuracy", INPUT=mapped, REFERENCE=selected, **CLASSES)["OVERALL"] == pytest.approx(2 / 3)
    with pytest.raises(QgsProcessingException, match="also an input"):
        run("xu", INPUT=scene, AREA=selected, POLYGONS=layer.source())


def test_a_table_of_coordinates_is_a_reference(command_line, mapped, tmp_path):
    rows = ["{};{};{}".format(*point(30, column)["coordinates"], "Town") for column in (5, 40, 41, 42)]
    (tmp_path / "r.csv").write_text("\r\n".join(["x;y;CLASS", *rows]), encoding="utf-16")
    assert (
        command_line.run("accuracy", INPUT=mapped, REFERENCE=tmp_path / "r.csv", **CLASSES)["results"]["OVERALL"]
        == 0.75
    )


@pytest.mark.parametrize(("name", "key"), [("auto", "INPUT"), ("accuracy", "INPUT"), ("stack", "RED")])
def test_a_tile_layer_asks_for_a_file(run, tmp_path, name, key):
    tiles = QgsRasterLayer(f"type=xyz&url=file://{tmp_path}/%7Bz%7D/%7Bx%7D/%7By%7D.png", "Satellite", "wms")
    with pytest.raises(QgsProcessingException, match=r"Satellite.*file-based raster is needed"):
        run(name, **{key: tiles})


def test_a_path_that_is_not_there_is_named(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"lost\.tif"):
        run("auto", INPUT=tmp_path / "lost.tif")


def test_a_message_names_a_field_by_its_label_and_its_key(run, tmp_path):
    image = write(tmp_path / "SENSOR.tif", reflectance()[[0, 0, 1, 2, 3, 4, 5]])
    with pytest.raises(QgsProcessingException, match=r"\('Sensor', SENSOR\)"):
        run("xu", INPUT=image, OUTPUT="TEMPORARY_OUTPUT")
    labels = {"CUT": "Threshold", "NIR": "Near infrared band"}
    said = with_labels("Set CUT; /CUT/a.tif and CUT.tif have no NIR band, or 'Threshold' (CUT).", labels)
    assert said == "Set 'Threshold' (CUT); /CUT/a.tif and CUT.tif have no NIR band, or 'Threshold' (CUT)."


def test_a_loaded_map_is_named_after_its_method_and_date(run, tmp_path):
    run("xu", INPUT=write_product(tmp_path / "p"), VARIANT=0, OUTPUT=tmp_path / "m.tif", load=True)
    assert [layer.name() for layer in QgsProject.instance().mapLayers().values()] == ["Built-up, Xu: Logic, 2020-06-15"]
