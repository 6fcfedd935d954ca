import re
import shutil
import sys

import pytest
from builtup.core.methods.catalogue import METHODS
from builtup.geodata.files.outputs import Outputs
from builtup.pipeline import assess_accuracy, compare_methods, map_builtup, threshold_score
from builtup.pipeline.engine.tables import write_csv
from builtup.pipeline.reports.scripts import SCRIPT
from files import STEM, box, read, write, write_features, write_product, write_scene
from landscape import TOWN_BOX, reflectance

CITED = {"auto": "Built-up Mapper", "zha": "Zha", "xu": "Xu", "baem": "Bhatti", "pc2": "1721", "ocsvm": "Zhang"}


@pytest.mark.parametrize("method", METHODS)
def test_a_methods_report_stands_alone_and_changes_no_map(tmp_path, method):
    scene = write_scene(tmp_path)
    samples = write_features(tmp_path / "s.geojson", [(box(*TOWN_BOX), 1)])
    result = map_builtup(scene, tmp_path / "a.tif", method, samples=samples, report=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert set(re.findall(r'(?:src|href)="(#|.{5})', page)) == {"data:", "#"} and page.count("<img") == 3
    assert f"{result.builtup_ha:,.0f} ha" in page and f"qgis_process run builtup:{method}" in page
    assert CITED[method] in page.partition(">References</h2>")[2]
    assert (read(result) == read(map_builtup(scene, tmp_path / "b.tif", method, samples=samples))).all()


def test_a_scores_report_has_its_rounds(tmp_path):
    score = write(tmp_path / "s.tif", reflectance()[5])
    samples = write_features(tmp_path / "s.geojson", [(box(*TOWN_BOX), 1)])
    threshold_score(score, tmp_path / "m.tif", cut="dfps", samples=samples, report=tmp_path / "r.html")
    assert "</b> DFPS rounds<" in (tmp_path / "r.html").read_text()


def test_without_matplotlib_a_report_has_its_tables(tmp_path, monkeypatch):
    for name in ("matplotlib.image", "matplotlib.figure"):
        monkeypatch.setitem(sys.modules, name, None)
    map_builtup(write_scene(tmp_path), tmp_path / "m.tif", "pc2", report=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert "<img" not in page and "</b> Loadings<" in page and "matplotlib is not installed" in page


def test_users_text_stays_text_in_html(tmp_path):
    scene = shutil.copy(write_scene(tmp_path), tmp_path / '<script>"城市".tif')
    labels = write_features(tmp_path / "<script>.geojson", [(box(*TOWN_BOX), "<script>"), (box(0, 9, 0, 9), "&")])
    classes = {"reference": labels, "class_field": "class", "builtup_values": "<script>,<script>2"}
    mapped = map_builtup(scene, tmp_path / "<script>.tif", report=tmp_path / "0.html").output
    assess_accuracy(mapped, tmp_path / "1.html", mapped, **classes)
    compare_methods(scene, tmp_path / "c.tif", report=tmp_path / "2.html", **classes)
    for number in range(3):
        page = (tmp_path / f"{number}.html").read_text(encoding="utf-8")
        assert page.count("<script") == 1 and f"<script>{SCRIPT}</script>" in page and "&lt;script&gt;" in page


def test_users_text_stays_text_in_csv(tmp_path):
    with Outputs() as outputs:
        write_csv(outputs, tmp_path / "t.csv", [{"zone": "=1+1", "change": -2.5}, {"zone": 'São, "P"', "change": None}])
    assert (tmp_path / "t.csv").read_bytes().decode() == '\ufeffzone,change\r\n\'=1+1,-2.5\r\n"São, ""P""",\r\n'


@pytest.mark.parametrize("as_published", [False, True])
def test_a_methods_report_names_its_form_its_filter_and_its_data(tmp_path, as_published):
    product = write_product(tmp_path / "p")
    map_builtup(product, tmp_path / "m.tif", "zha", as_published=as_published, report=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8").partition("<details>")[0]
    assert ("run as published" in page) == as_published and "median filter of 5 x 5" in page
    assert all(words in page for words in (STEM, "Collection 2 Level-2", "Geological Survey", "10.5066/P9OGBGM6"))
