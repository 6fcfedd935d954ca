from pathlib import Path

import pytest
from files import PIXEL_HA, box, read, write_features, write_product
from landscape import TOWN, TOWN_BOX, cover, reflectance
from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)


@pytest.fixture
def products(tmp_path):
    grown = cover()
    grown[70:85, 30:100] = TOWN
    return write_product(tmp_path / "a", date="2014-06-01"), write_product(
        tmp_path / "b", reflectance(grown), date="2024-06-01"
    )


def test_a_download_to_a_map_with_its_accuracy(run, products, tmp_path):
    reference = write_features(tmp_path / "r.geojson", [(box(25, 65, 35, 95), "town"), (box(0, 10, 0, 100), "wood")])
    outputs = {"map:OUTPUT": "TEMPORARY_OUTPUT", "accuracy:REPORT": "TEMPORARY_OUTPUT"}
    results = run(
        "mapandassess",
        PRODUCT=products[0],
        REFERENCE=reference,
        CLASS_FIELD="class",
        BUILTUP_VALUES="town",
        load=True,
        **outputs,
    )
    assert (read(results["map:OUTPUT"]) == (cover() == TOWN)).mean() > 0.98
    assert [layer.name() for layer in QgsProject.instance().mapLayers().values()] == ["Built-up, Automatic, 2014-06-01"]
    assert "<td>Overall accuracy, of the sample</td><td>100.0%</td>" in Path(results["accuracy:REPORT"]).read_text()


def test_two_downloads_to_growth_on_the_command_line(command_line, products, tmp_path):
    outputs = {"growth:OUTPUT": tmp_path / "g.tif", "growth:REPORT": tmp_path / "g.html"}
    command_line.run("twodates", BEFORE=products[0], AFTER=products[1], **outputs)
    assert read(tmp_path / "g.tif")[[5, 40, 80], 60].tolist() == [0, 2014, 2024]
    assert "2014 to 2024" in (tmp_path / "g.html").read_text()


def test_every_algorithm_chains_through_temporary_outputs_and_numbers(provider, context, products, server, tmp_path):
    server.add("2010-06-01")
    server.add("2020-06-01")

    def out(step, key="OUTPUT"):
        return QgsProcessingModelChildParameterSource.fromChildOutput(step, key)

    town = str(write_features(tmp_path / "t.geojson", [(box(*TOWN_BOX), 1)]))
    bands = {
        role: str(next(products[0].parent.glob(f"*SR_B{n}.TIF"))) for role, n in (("RED", 4), ("NIR", 5), ("SWIR1", 6))
    }
    steps = {
        "prepare": {"PRODUCT": str(products[0])},
        "stack": bands,
        "zha": {"INPUT": out("stack")},
        **{name: {"INPUT": out("prepare")} for name in ("indices", "texture", "xu", "baem", "pc2", "auto")},
        "threshold": {"INPUT": out("auto", "SCORE"), "CUT": 2, "CUT_VALUE": out("auto", "THRESHOLD")},
        "ocsvm": {"INPUT": out("prepare"), "SAMPLES": out("xu", "POLYGONS")},
        "sample": {"INPUT": out("ocsvm")},
        "accuracy": {
            "INPUT": out("xu"),
            "OTHER_MAP": out("pc2"),
            "REFERENCE": out("sample"),
            "CLASS_FIELD": "map_class",
        },
        "compare": {"INPUT": out("prepare"), "REFERENCE_RASTER": out("baem"), "SAMPLES": town},
        "growth": {"MAPS": [out("zha"), out("threshold")], "YEARS": "2000,2010"},
        "batch": {"FOLDER": str(tmp_path)},
        "composite": {"IMAGES": [out("prepare"), out("stack")]},
        "download": {"CATALOGUE": server.root, "AREA": town, "START": "2010", "END": "2020"},
        "timeline": {"FOLDER": out("download", "OUTPUT_FOLDER")},
        "city": {"CATALOGUE": server.root, "AREA": town, "YEARS": "2010,2020"},
        "cities": {"CATALOGUE": server.root, "AREAS": town, "YEARS": "2010,2020"},
        "update": {"STUDY": out("city", "OUTPUT_FOLDER")},
        "correct": {"INPUT": out("xu"), "CORRECTIONS": town, "VALUE_FIELD": "class"},
        "form": {"INPUT": out("timeline")},
        "heat": {"IMAGES": [out("prepare")], "MAP": out("correct")},
        "publish": {"INPUT": out("form")},
    }
    assert set(steps) == {each.name() for each in provider.algorithms() if each.groupId() != "models"}
    model = QgsProcessingModelAlgorithm("chain")
    for name, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"builtup:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            source = (
                value
                if isinstance(value, (list, QgsProcessingModelChildParameterSource))
                else QgsProcessingModelChildParameterSource.fromStaticValue(value)
            )
            child.addParameterSources(key, source if isinstance(source, list) else [source])
        model.addChildAlgorithm(child)
    feedback = QgsProcessingFeedback()
    results, succeeded = model.run({}, context, feedback)
    assert succeeded, feedback.textLog()
    each = results["CHILD_RESULTS"]
    assert each["threshold"]["BUILTUP_PIXELS"] == each["auto"]["BUILTUP_PIXELS"]
    assert each["xu"]["BUILTUP_HA"] == pytest.approx(3500 * PIXEL_HA, 1e-5)
    assert each["accuracy"]["OVERALL"] > 0.9 and each["batch"]["MAPPED"] == 2
