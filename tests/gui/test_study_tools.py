"""The buttons that update a study from the desktop."""

import json

import pytest
from builtup import classFactory
from builtup.pipeline import draw_sample, map_city, update_study
from desktop import Desktop
from files import box, read_features
from osgeo import ogr
from qgis.core import QgsGeometry, QgsProject, QgsRasterLayer, QgsVectorLayerUtils
from qgis.PyQt.QtTest import QTest
from town import label_truly, rows_of, write_images, years_in


@pytest.fixture
def study(tmp_path):
    map_city(tmp_path / "city", folder=write_images(tmp_path / "images"))
    return tmp_path / "city"


@pytest.fixture
def desktop(provider, study, monkeypatch):
    desktop = Desktop()
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(study / "first_built_up.tif"), "years"))
    desktop.plugin = classFactory(desktop)
    monkeypatch.setattr(desktop.plugin, "initProcessing", lambda: None)  # the session has its provider already
    desktop.plugin.initGui()
    desktop.show()
    yield desktop
    desktop.plugin.unload()
    QgsProject.instance().clear()


def updated(desktop):
    while desktop.plugin.toolbar.updater.is_running:
        QTest.qWait(20)
    return desktop.bar.currentItem().text()


def open_panel(desktop):
    desktop.buttons[0].trigger()
    panel = desktop.plugin.toolbar.panel
    panel.start_page.start.click()
    return panel


def test_one_button_makes_the_layer_and_applies_it_again_and_again(desktop, study):
    for left in (0, 10):
        desktop.buttons[1].trigger()
        layer = desktop.activeLayer()
        choices = [name for each in layer.editorWidgetSetup(1).config()["map"] for name in each]
        assert choices == ["Not built-up", "Built-up in all years", "New by 2010", "New by 2020"]
        shape = QgsGeometry.fromWkt(ogr.CreateGeometryFromJson(json.dumps(box(0, 5, left, left + 5))).ExportToWkt())
        assert layer.addFeature(QgsVectorLayerUtils.createFeature(layer, shape, {1: 2010}))
        desktop.buttons[1].trigger()
        assert updated(desktop) == "The study is updated."
    assert years_in(study)[2, :15:5].tolist() == [2010, 0, 2010] and (study / "project.qgz").exists()
    (years,) = QgsProject.instance().mapLayersByName("years")
    assert years.dataProvider().sample(shape.centroid().asPoint(), 1) == (2010, True)


def test_an_update_that_fails_says_why(desktop, study, tmp_path):
    (tmp_path / "images/2010-04-10.tif").unlink()
    open_panel(desktop).page.update_study.click()
    assert "2010-04-10.tif is missing" in updated(desktop)


def test_the_panel_shows_the_users_own_images_and_updates_the_study(desktop, study):
    label_truly(draw_sample(study / "first_built_up.tif", study / "points.gpkg"))
    panel = open_panel(desktop)
    assert [chip.date[:4] for chip in panel.session.view().result().chips] == ["2000", "2010", "2020"]
    assert panel.page.new_set.isHidden()
    panel.page.update_study.click()
    assert updated(desktop) == "The study is updated." and rows_of(study / "estimates.csv")[2]["figure"] == "new_ha"


def test_points_of_other_years_give_no_estimate_and_make_way_for_a_new_set(desktop, study):
    label_truly(draw_sample(study / "first_built_up.tif", study / "points.gpkg"))
    update_study(study, years="2010,2020")
    panel = open_panel(desktop)
    panel.page.estimate.click()
    assert (
        "are for 2000\u20132020" in panel.page.estimate_text.text() and "\u00b1" not in panel.page.estimate_text.text()
    )
    panel.page.new_set.click()
    assert panel.session.period == (2010, 2020) and panel.session.labelled == 0
    assert len(read_features(next(study.glob("earlier/*/points.gpkg")))) == 200
