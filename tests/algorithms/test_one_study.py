"""A whole study through Processing: every figure has one value, and its command repeats it."""

import html
import json
import re
import shlex

import pytest
from builtup.pipeline import draw_sample, map_city
from builtup.pipeline.reports.numbers import area
from landscape import reflectance
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsLayoutItemLabel, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from town import classes_in, label_truly, polygons, rows_of, write_images, write_zones, years_in


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.text = ""

    def pushInfo(self, text):
        self.text += text.replace("\u00a0", " ") + "\n"

    pushConsoleInfo = pushWarning = pushInfo


@pytest.fixture
def study(run, tmp_path):
    people = {"ZONES": write_zones(tmp_path / "z.geojson"), "ZONE_FIELD": "name", "POPULATION_FIELDS": "a,b"}
    images = write_images(tmp_path / "images")
    run("city", FOLDER=images, YEARS="2000,2020", OUTPUT_FOLDER=tmp_path / "city", OUTPUT=None, **people)
    return tmp_path / "city"


def text_of(report):
    return " ".join(html.unescape(re.sub("<[^>]+>", " ", report.read_text(encoding="utf-8"))).split())


def test_every_headline_figure_has_one_value(run, study, tmp_path):
    label_truly(draw_sample(study / "first_built_up.tif", study / "points.gpkg"))
    corrections = polygons(tmp_path / "c.geojson", ((70, 78, 30, 60), 2020), ((100, 110, 130, 140), 0))
    result = run("update", (log := Log()), STUDY=study, CORRECTIONS=corrections, OUTPUT=None)
    assert (study / "first_built_up.lost.tif").exists()
    (first, last, *zones) = rows_of(study / "areas.csv")
    form = rows_of(study / "study/form.csv")[1]
    estimate = rows_of(study / "estimates.csv")[2]
    recorded = json.loads((study / "study.json").read_text())["figures"]
    assessed = run(
        "accuracy", (accuracy_log := Log()), INPUT=study / "first_built_up.tif", REFERENCE=study / "points.gpkg"
    )
    grown = run("growth", MAPS=[str(study / "first_built_up.tif")])
    same = {
        "NEW_HA": [
            last["new_since_first_ha"],
            estimate["mapped"],
            grown["NEW_HA"],
            sum(float(z["new_ha"]) for z in zones[1::2]),
        ],
        "BUILTUP_HA": [last["builtup_ha"]],
        "ANNUAL_RATE": [last["rate_since_first"], grown["ANNUAL_RATE"]],
        "LCRPGR_2021": [last["lcrpgr_2021_since_first"]],
        "M2_PER_PERSON": [last["m2_per_person"]],
        "ESTIMATED_NEW_HA": [estimate["estimate"], assessed["NEW_HA"]],
        "ESTIMATED_NEW_HA_CI": [float(estimate["high"]) - float(estimate["estimate"]), assessed["NEW_HA_CI"]],
        "EXTENT_HA": [form["extent_ha"], 8000 / float(form["people_per_extent_ha"])],
        "HEAT_ISLAND_K": [next(row for row in rows_of(study / "study/heat.csv") if not row["date"])["heat_island_k"]],
    }
    for key, values in same.items():
        assert list(map(float, [*values, recorded[key.lower()]])) == pytest.approx([result[key]] * (len(values) + 1)), (
            key
        )

    before, after, new = (
        f"{float(each):,.0f}" for each in (first["builtup_ha"], result["BUILTUP_HA"], result["NEW_HA"])
    )
    report = text_of(study / "report.html")
    logged = " ".join(log.text.split())
    assert f"from {before} ha in 2000 to {after} ha in 2020, and {new} ha were newly built" in report
    assert re.search(rf"New: built after 2000, by 2020 +{new} .*\n *Built-up in 2000 +{before} ", accuracy_log.text)
    kinds = " ".join(area(float(form[kind + "_ha"])) for kind in ("infill", "extension"))
    estimate = f"{result['ESTIMATED_NEW_HA']:.0f} \u00b1 {result['ESTIMATED_NEW_HA_CI']:.2g} ha"
    assert f"2020 {after} {new} {float(last['lost_ha']):.0f} {result['ANNUAL_RATE']:.2%}" in report
    assert f"estimated at {estimate}" in report
    assert f"2020 {result['EXTENT_HA']:,.0f} " in report and f"{result['HEAT_ISLAND_K']:.1f} K" in report
    assert f" {result['LCRPGR_2021']:.2f} " in report and f"2000\u20132020 {kinds} " in report
    assert "Lost Infill" not in report  # the other rule's kinds
    assert (
        f"Built-up in 2000: {before} ha Built-up in 2020: {after} ha New built-up land: {new} ha "
        f"New land, estimated from the points: {estimate} Annual rate: {result['ANNUAL_RATE']:.2%} "
        f"SDG 11.3.1 ratio: {result['LCRPGR_2021']:.2f} Urban extent: {result['EXTENT_HA']:,.0f} ha "
        f"Heat island, K: {result['HEAT_ISLAND_K']:.1f}"
    ) in logged
    assert (last["kinds_rule"], form["kinds_rule"]) == ("built-up share within 500 m", "Atlas of Urban Expansion")

    assert QgsProject.instance().read(result["PROJECT"])
    (layout,) = QgsProject.instance().layoutManager().layouts()
    labels = [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    printed = "\n".join(labels)
    assert re.findall(r"mapped ([\d,]+) ha", printed) == [before, after, new]
    assert f"New built-up land: {result['ESTIMATED_NEW_HA']:.0f} ha (" in printed


@pytest.mark.parametrize("source", ["files", "catalogue"])
def test_the_command_in_the_report_repeats_the_run(provider, command_line, server, tmp_path, source):
    for year in (2000, 2020):
        server.add(f"{year}-05-01", reflectance(classes_in(year)))
    images = {"folder": write_images(tmp_path / "images", (2000, 2020)), "dates": "2000,2000,2020,2020", "blue": 1}
    query = {"catalogue": server.root, "months": [4, 5], "per_year": 2}
    first = map_city(
        tmp_path / "my city",
        [2020, 2000],
        extent=(-80.999, 36.115, -80.95, 36.144),
        cloud_flags=[],
        consistent=True,
        zones=write_zones(tmp_path / "z.json"),
        population_fields=["b", "a"],
        corrections=polygons(tmp_path / "c.json", ((70, 78, 30, 60), 2020)),
        dense_samples=tmp_path / "z.json",
        title="L'a b",
        **(images if source == "files" else query),
    )
    assert not (tmp_path / "my city/first_built_up.lost.tif").exists()
    (tmp_path / "z.json").unlink()
    command = re.search("<pre>(qgis_process .*?)</pre>", (tmp_path / "my city/report.html").read_text())[1]
    words = [
        word.replace(f"OUTPUT_FOLDER={tmp_path}/my city", f"OUTPUT_FOLDER={tmp_path}/again")
        for word in shlex.split(html.unescape(command))
    ]
    assert [
        word for word in words[4:] if not provider.algorithm("city").parameterDefinition(word.partition("=")[0])
    ] == []
    assert command_line.call(*words[1:]).returncode == 0
    assert rows_of(tmp_path / "again/areas.csv") == rows_of(first.table)


def test_loaded_layers_follow_an_update_and_are_not_loaded_twice(run, study):
    def names():
        return sorted(layer.name() for layer in QgsProject.instance().mapLayers().values())

    run("update", load=True, STUDY=study, OUTPUT=None)
    first = names()
    run("update", load=True, STUDY=study, YEARS="2000,2010,2020", OUTPUT=None)
    (layer,) = QgsProject.instance().mapLayersByName("Year first built-up")
    assert names() == first and len(layer.renderer().classes()) == 3
    assert all(each.isValid() for each in QgsProject.instance().mapLayers().values())
    run("update", load=True, STUDY=study, YEARS="2020", OUTPUT=None)
    assert "Year first built-up" not in names() and "The land in 2000" not in names()


def test_each_layer_of_a_geopackage_and_each_scratch_layer_is_its_own_round(run, study, tmp_path):
    both = str(tmp_path / "both.gpkg")
    for name, left, mode in (("a", 0, None), ("b", 10, "update")):
        gdal.VectorTranslate(
            both, str(polygons(tmp_path / "c.geojson", ((0, 5, left, left + 5), 1))), layerName=name, accessMode=mode
        )
    scratch = QgsVectorLayer(str(polygons(tmp_path / "d.geojson", ((0, 5, 20, 25), 1)))).materialize(
        QgsFeatureRequest()
    )
    for layer in (f"{both}|layername=a", f"{both}|layername=b", both, scratch, scratch):
        run("update", STUDY=study, CORRECTIONS=layer, OUTPUT=None)
    assert years_in(study)[2, :25:5].tolist() == [2000, 0, 2000, 0, 2000]
    assert QgsVectorLayer(str(study / "kept_corrections.gpkg")).featureCount() == 3


def test_a_project_is_not_left_with_the_figures_of_an_older_study(study, tmp_path):
    map_city(study, "2010,2020", folder=tmp_path / "images")
    assert not (study / "project.qgz").exists() and list(study.glob("earlier/*/project.qgz"))
