import html
import re
import shlex
import shutil
from pathlib import Path

import pytest
from files import box, read, write_features
from landscape import TOWN_BOX
from qgis.core import QgsProject, QgsVectorLayer, edit


def test_points_are_labelled_in_a_blind_form_and_then_assess_the_map(run, scene):
    mapped = run("xu", INPUT=scene)["OUTPUT"]
    path = run("sample", INPUT=mapped, COUNT=60, load=True)["OUTPUT"]
    (loaded,) = QgsProject.instance().mapLayers().values()
    for layer in (loaded, QgsVectorLayer(path)):
        widgets = {field.name(): field.editorWidgetSetup() for field in layer.fields()}
        assert (widgets["reference"].type(), widgets["map_class"].type()) == ("ValueMap", "Hidden")
        assert {"Built-up": "1"} in widgets["reference"].config()["map"]
        assert [column.name for column in layer.attributeTableConfig().columns() if column.hidden and column.name] == [
            "map_class",
            "stratum",
            "stratum_ha",
            "drawn_from",
        ]
        assert layer.renderer() is not None
    with edit(loaded):
        for feature in loaded.getFeatures("id > 10"):
            loaded.changeAttributeValue(feature.id(), loaded.fields().indexOf("reference"), feature["map_class"])
    results = run("accuracy", INPUT=mapped, REFERENCE=loaded, REPORT="TEMPORARY_OUTPUT")
    assert (results["OVERALL"], results["MCNEMAR_P"]) == (1, None)
    assert "<td>Unlabelled features</td><td>10</td>" in Path(results["REPORT"]).read_text()


@pytest.mark.parametrize("name", ["xu", "accuracy", "compare"])
def test_a_report_reaches_the_results_viewer(provider, name):
    assert provider.algorithm(name).outputDefinition("REPORT").type() == "outputHtml"


def test_the_reports_command_repeats_the_run(run, scene, tmp_path, command_line):
    samples = write_features(tmp_path / "my town's.geojson", [(box(*TOWN_BOX), "a b"), (box(0, 9, 0, 50), "c")])
    options = {
        "SAMPLES": samples,
        "CLASS_FIELD": "class",
        "BUILTUP_VALUES": "a b",
        "CUT": 4,
        "MEDIAN": 3,
        "CLOUD_FLAGS": [0, 4],
    }
    run("xu", INPUT=scene, VARIANT=2, **options, OUTPUT=tmp_path / "m.tif", REPORT=tmp_path / "r.html")
    first = shutil.move(tmp_path / "m.tif", tmp_path / "first.tif")
    page = (tmp_path / "r.html").read_text()
    command_line.call(*shlex.split(html.unescape(re.search("<pre>(.*)</pre>", page).group(1)))[1:])
    assert (read(tmp_path / "m.tif") == read(first)).all()
    assert re.search("<pre>.*", (tmp_path / "r.html").read_text()).group() in page


def test_compare_gives_its_three_outputs(run, scene):
    results = run("compare", INPUT=scene, TABLE="TEMPORARY_OUTPUT", REPORT="TEMPORARY_OUTPUT")
    assert read(results["OUTPUT"]).max() > 8
    assert Path(results["TABLE"]).read_text().startswith("method,title,builtup_pixels")
    assert "Comparison" in Path(results["REPORT"]).read_text()
