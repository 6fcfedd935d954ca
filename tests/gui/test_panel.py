import threading

import numpy as np
import pytest
from builtup import classFactory
from desktop import Desktop
from files import UTM, read_features, write
from landscape import ROLES, TOWN, cover, reflectance
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QDockWidget, QLabel, QShortcut

YEARS = np.where(cover() == TOWN, np.where(np.arange(160) < 65, 1990, 2020), 0).astype("u2")


@pytest.fixture
def desktop(provider, tmp_path, monkeypatch):
    desktop = Desktop()
    desktop.opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", desktop.opened.append)
    (tmp_path / "images").mkdir()
    for seed, year in enumerate((1990, 2020)):
        write(tmp_path / f"images/{year}-06-01.tif", reflectance(seed=seed), ROLES)
    desktop.layer = QgsProject.instance().addMapLayer(
        QgsRasterLayer(str(write(tmp_path / "years.tif", YEARS)), "years")
    )
    desktop.plugin = classFactory(desktop)
    monkeypatch.setattr(desktop.plugin, "initProcessing", lambda: None)  # the session has its provider already
    desktop.plugin.initGui()
    desktop.show()
    yield desktop
    desktop.plugin.unload()
    QgsProject.instance().clear()


@pytest.fixture
def panel(desktop, tmp_path):
    desktop.buttons[0].trigger()
    panel = desktop.plugin.toolbar.panel
    panel.start_page.map.setFilePath(str(tmp_path / "years.tif"))
    panel.start_page.images.setFilePath(str(tmp_path / "images"))
    panel.start_page.count.setValue(40)
    QTest.mouseClick(panel.start_page.start, Qt.MouseButton.LeftButton)
    return panel


def press(panel, *keys, on=None):
    for key in keys:
        while panel.page.chips.view is None:
            QTest.qWait(10)
        QTest.keyClick(on or panel, key)


def saved(tmp_path):
    return [fields["reference"] for _, fields in read_features(tmp_path / "years_points.gpkg")]


def is_shown(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer).isVisible()


def test_one_key_labels_saves_and_goes_on(panel, desktop, tmp_path):
    press(panel, "2", "0", Qt.Key.Key_Space, "7")
    assert saved(tmp_path)[:4] == [2, 0, -1, None] and panel.page.bar.text() == "3 of 40 labelled"
    press(panel, Qt.Key.Key_Backspace, Qt.Key.Key_Left)
    assert panel.page.labels[0].isChecked()
    press(panel, "1")
    press(panel, "3", on=desktop.canvas)
    assert saved(tmp_path)[:5] == [2, 1, -1, 3, None] and desktop.opened == []


def test_our_keys_outrank_the_desktops_shortcuts(panel, desktop, tmp_path):
    fired = []
    QShortcut(Qt.Key.Key_Space, desktop).activated.connect(lambda: fired.append(1))
    desktop.activateWindow()
    QTest.qWaitForWindowActive(desktop)
    press(panel, Qt.Key.Key_Space)
    assert saved(tmp_path)[0] == -1 and not fired


def test_the_main_map_is_centred_on_the_pixel(panel, desktop):
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(UTM[1]))
    press(panel, "0")
    point = panel.session.current
    (mark,) = desktop.marks()
    assert (desktop.canvas.center().x(), desktop.canvas.center().y()) == pytest.approx((point.x, point.y), abs=0.01)
    assert mark.asGeometry().area() == pytest.approx(900)


def test_the_panel_looks_the_same_whatever_the_map_says(panel, desktop, tmp_path):
    def words():
        texts = [each.text() for each in panel.page.findChildren(QLabel) + panel.page.findChildren(QAbstractButton)]
        checked = [button.isChecked() for button in panel.page.labels.values()]
        return [text for text in texts if "Point" not in text and "href" not in text], checked

    first = words()
    for _ in range(39):
        press(panel, Qt.Key.Key_Right)
        assert words() == first
    assert not is_shown(desktop.layer)


def test_it_draws_the_chips_with_the_pixel_outlined(panel):
    press(panel, "0")
    QTest.qWait(200)
    picture = panel.page.chips.grab().toImage()
    colours = [picture.pixelColor(x, y).name() for x in range(picture.width()) for y in range(picture.height())]
    assert colours.count("#ffeb00") > 20 and len(set(colours)) > 30


def test_the_estimate_and_the_report_come_on_request(panel, desktop, tmp_path):
    panel.page.estimate.click()
    assert "has a class" in panel.message.text()
    for _ in range(40):
        point = panel.session.current
        press(
            panel,
            {0: "0", 1990: "1", 2020: "2"}[YEARS[int((UTM[0][3] - point.y) / 30), int((point.x - UTM[0][0]) / 30)]],
        )
    assert "All the points" in panel.message.text() and panel.page.estimate_text.text() == ""
    panel.page.estimate.click()
    assert panel.page.estimate_text.text().startswith("New built-up land: 158 \u00b1")
    panel.page.assess.click()
    assert [url.toLocalFile() for url in desktop.opened] == [str(tmp_path / "years_points_accuracy.html")]


@pytest.mark.parametrize("ending", ["project", "layer", "panel", "plugin"])
def test_nothing_is_left_behind(panel, desktop, tmp_path, ending):
    press(panel, "1")
    if ending == "project":
        QgsProject.instance().clear()
    elif ending == "layer":
        QgsProject.instance().removeMapLayer(desktop.layer)
        press(panel, "0")
        panel.page.stop.click()
    else:
        (panel.close if ending == "panel" else desktop.plugin.unload)()
        assert is_shown(desktop.layer)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not desktop.marks() and not [each for each in threading.enumerate() if each.name.startswith("builtup")]
    assert len(desktop.findChildren(QDockWidget)) == len(desktop.buttons) / 2 == (ending != "plugin")
    assert saved(tmp_path)[0] == 1 and not list(tmp_path.glob("*.gpkg-*"))


def test_the_panel_takes_the_full_height_and_fits_a_small_screen(desktop, request):
    results = QDockWidget("Results", desktop)
    desktop.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, results)
    results.show()
    desktop.resize(1200, 400)
    panel = request.getfixturevalue("panel")
    QTest.qWait(50)
    assert desktop.tabifiedDockWidgets(panel) == [results]
    assert not panel.visibleRegion().isEmpty()
    assert desktop.height() == 400


def test_the_layers_of_a_study_are_hidden_and_the_view_comes_back(desktop, tmp_path, request):
    (tmp_path / "study").mkdir()
    project = QgsProject.instance()
    nodes = []
    for path in (tmp_path / "study/extent.geojson", tmp_path / "own.geojson"):
        path.write_text('{"type": "Point", "coordinates": [0, 0]}')
        nodes.append(project.layerTreeRoot().findLayer(project.addMapLayer(QgsVectorLayer(str(path)))))
    desktop.canvas.setExtent(QgsRectangle(0, 0, 1000, 1000))
    panel = request.getfixturevalue("panel")
    assert [node.isVisible() for node in nodes] == [False, True]
    assert not desktop.canvas.extent().contains(QgsRectangle(499, 499, 501, 501))
    panel.stop()
    assert [node.isVisible() for node in nodes] == [True, True]
    assert desktop.canvas.center().x() == pytest.approx(500)


def test_the_buttons_stay_where_they_are_when_a_message_appears(panel):
    def places():
        QTest.qWait(50)
        return [button.mapTo(panel, button.rect().topLeft()) for button in panel.page.findChildren(QAbstractButton)]

    panel.message.clear()
    before = places()
    for text in (panel.message, panel.page.estimate_text):
        text.setText("A long message. " * 40)
    assert places() == before


def test_a_note_stays_with_its_point(panel, tmp_path):
    press(panel, "1")
    QTest.keyClicks(panel.page.note, "barn 2")
    QTest.mouseClick(panel.page.labels[0], Qt.MouseButton.LeftButton)
    assert panel.page.note.text() == ""
    QTest.mouseClick(panel.page.add, Qt.MouseButton.LeftButton)
    rows = [fields for _, fields in read_features(tmp_path / "years_points.gpkg")]
    assert [(row["reference"], row["note"]) for row in rows[:3]] == [(1, None), (0, "barn 2"), (None, None)]
    press(panel, Qt.Key.Key_Left)
    assert panel.page.note.text() == "barn 2"


def test_the_arrow_keys_step_through_the_dates_of_each_year(desktop, tmp_path, request):
    for month in (3, 9):
        write(tmp_path / f"images/2020-0{month}-01.tif", reflectance(seed=month), ROLES)
    panel = request.getfixturevalue("panel")
    seen = []
    for _ in range(3):
        press(panel, Qt.Key.Key_Down)
        seen.append([chip.date for chip in panel.page.chips.view.chips_after(panel.page.chips.turns)])
    assert sorted(seen) == [["1990-06-01", f"2020-0{month}-01"] for month in (3, 6, 9)]
