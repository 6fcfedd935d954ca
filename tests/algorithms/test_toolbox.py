import json
from pathlib import Path

import pytest
from builtup.algorithms.support.translation import Translation, language_of
from builtup.core.support.messages import tr
from builtup.geodata.styles import palette
from builtup.pipeline.reports.numbers import area
from files import box, write, write_features, write_product
from landscape import ROLES, TOWN_BOX, reflectance
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProcessingParameterDefinition, QgsProject
from qgis.PyQt.QtCore import QCoreApplication
from tools import ROOT, reference, translations


def test_every_dialog_is_short_and_explained(provider):
    for algorithm in provider.algorithms():
        parameters = algorithm.parameterDefinitions()
        shown = [
            p
            for p in parameters
            if not p.isDestination() and not p.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
        ]
        assert len(shown) <= (9 if algorithm.name() in ("stack", "city") else 5), algorithm.name()
        assert all(parameter.help() for parameter in parameters), algorithm.name()
        assert len(algorithm.shortHelpString()) > 100 and Path(algorithm.svgIconPath()).is_file()


def test_qgis_process_shows_a_parameters_help(command_line):
    assert "Bright roofs are sometimes flagged" in command_line.call("help", "builtup:auto").stdout


def test_the_released_interface_still_stands(provider):
    """Add to released.json at a release; never change what it has."""
    for name, released in json.loads((Path(__file__).parent / "released.json").read_text()).items():
        now = reference.interface(provider.algorithm(name))
        assert set(released["outputs"]) <= set(now["outputs"])
        for key, choices in released["parameters"].items():
            assert now["parameters"][key][: len(choices)] == choices, (name, key)


def test_the_reference_page_is_up_to_date(provider):
    assert (ROOT / "docs/algorithms.md").read_text(encoding="utf-8") == reference.page(provider), (
        "run scripts/reference"
    )


@pytest.mark.parametrize(
    ("name", "settings", "cause"),
    [
        ("zha", {"MEDIAN": 4}, "odd"),
        ("pc2", {"CUT": 2}, "CUT_VALUE"),
        ("texture", {"LAG": 9}, "LAG"),
        ("ocsvm", {}, "SAMPLES"),
        ("xu", {"VARIANT": 9}, "VARIANT"),
        ("xu", {"VARIANT": 3}, "SAMPLES"),
        ("threshold", {"CUT": 3}, "SAMPLES"),
        ("accuracy", {}, "REFERENCE"),
        ("sample", {"TARGET_SE": 5, "OUTPUT": "points.gpkg"}, "TARGET_SE"),
    ],
)
def test_mistakes_are_caught_before_the_run(provider, context, scene, name, settings, cause):
    is_fine, message = provider.algorithm(name).checkParameterValues(
        {"INPUT": str(scene), "OUTPUT": "m.tif", **settings}, context
    )
    assert not is_fine and cause in message


def loaded():
    return {layer.name(): layer.renderer() for layer in QgsProject.instance().mapLayers().values()}


def test_a_map_loads_named_with_a_legend_and_a_clear_background(run, scene):
    run("auto", load=True, INPUT=scene, SCORE="TEMPORARY_OUTPUT", POLYGONS="TEMPORARY_OUTPUT")
    layers = loaded()
    assert [(each.label, each.color.alpha()) for each in layers["Built-up, Automatic"].classes()] == [
        ("Not built-up", 0),
        ("Built-up", 255),
    ]
    assert layers["Score"].type() == "singlebandpseudocolor" and layers["Score"].classificationMax() > 0.9
    assert layers["Built-up polygons"].symbol().color().getRgb()[:3] == palette.BUILTUP


@pytest.mark.parametrize("ending", ["shp", "gpkg"])
def test_a_second_run_to_the_same_files_shows_the_new_result(run, scene, tmp_path, ending):
    files = {"OUTPUT": tmp_path / "map.tif", "POLYGONS": tmp_path / f"town.{ending}"}
    run("xu", load=True, INPUT=scene, **files)
    elsewhere = tmp_path / "elsewhere.tif"
    gdal.Translate(str(elsewhere), str(scene), srcWin=[0, 0, 90, 80], outputSRS="EPSG:32632")
    result = run("xu", load=True, INPUT=elsewhere, **files)
    polygons, raster = sorted(QgsProject.instance().mapLayers().values(), key=lambda each: each.providerType() != "ogr")
    assert [raster.crs().authid(), polygons.crs().authid(), raster.width()] == ["EPSG:32632", "EPSG:32632", 90]
    areas = [feature["area_ha"] for feature in polygons.getFeatures()]
    assert (len(areas), sum(areas)) == (polygons.featureCount(), pytest.approx(result["BUILTUP_HA"], rel=1e-3))


def test_a_batch_into_a_temporary_folder_says_so(run, tmp_path):
    write_product(tmp_path / "in")
    for folder, is_temporary in ("TEMPORARY_OUTPUT", True), (tmp_path / "maps", False):
        feedback = QgsProcessingFeedback()
        run("batch", feedback, FOLDER=tmp_path / "in", OUTPUT_FOLDER=folder)
        assert ("temporary folder" in feedback.textLog()) == is_temporary


def test_stacks_growth_density_and_agreement_load_styled(run, scene, tmp_path):
    run("prepare", load=True, PRODUCT=write_product(tmp_path / "p"))
    run("growth", load=True, MAPS=[run("xu", INPUT=scene)["OUTPUT"]] * 2, YEARS="2000,2010")
    run("baem", load=True, INPUT=scene, DENSE_SAMPLES=write_features(tmp_path / "d.geojson", [(box(*TOWN_BOX), 1)]))
    run("compare", load=True, INPUT=scene)
    layers = loaded()
    assert layers["Prepared stack"].usesBands() == [3, 2, 1]
    assert [each.label for each in layers["Year first built-up"].classes()] == ["Built-up in 2000", "New by 2010"]
    assert [each.label for each in layers["Density map"].classes()][1:] == ["Sparse", "Dense"]
    assert layers["Agreement"].classes()[0].label.startswith("1 of ")


@pytest.mark.parametrize(
    ("locale", "language"), [("es_MX", "es"), ("zh_CN", "zh-Hans"), ("zh-Hans", "zh-Hans"), ("zh_TW", "zh-Hant")]
)
def test_locales(locale, language):
    assert language_of(locale) == language


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_the_compiled_translation_is_current_and_reaches_the_lower_layers(run, tmp_path, language):
    texts = translations.translations(language)
    translation = Translation(language)
    try:
        assert all(tr(text) == translated for text, translated in texts.items() if "{" not in text), (
            "run scripts/translations"
        )
        assert all(QCoreApplication.translate("builtup", text) == translated for text, translated in texts.items())
        with pytest.raises(QgsProcessingException) as caught:
            run("auto", INPUT=write(tmp_path / "i.tif", reflectance() * float("nan"), ROLES))
        assert str(caught.value) in set(texts.values()) - set(texts)
    finally:
        translation.remove()


@pytest.mark.parametrize(("locale", "written"), [("fr_FR", "1\xa0234"), ("pt_BR", "1\xa0234"), ("zh_CN", "1,234")])
def test_thousands_cannot_be_taken_for_decimals(locale, written):
    translation = Translation(locale)
    try:
        assert area(1234.4) == written
        assert tr("{count:,}, {share:.1%}", count=1234, share=0.5) == f"{written}, 50.0%"
    finally:
        translation.remove()
    assert area(1234.4) == "1,234"


def test_qgis_4_is_offered_the_same_raster_formats(provider):
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert formats[0] == ("GTiff", "tif")
    assert [extension for _, extension in formats] == provider.supportedOutputRasterLayerExtensions()


def test_the_first_group_holds_the_front_door_alone(provider):
    first = min(each.group() for each in provider.algorithms())
    assert [each.name() for each in provider.algorithms() if each.group() == first] == ["cities", "city", "update"]
