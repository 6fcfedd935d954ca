"""What QGIS 4 does otherwise, imitated on QGIS 3."""

import re

import pytest
from builtup.geodata.styles import qml
from builtup.gui.layers import Listed, add_to_tree, apply_style
from builtup.gui.main_map import MainMap
from builtup.gui.open_study import show_study
from builtup.pipeline import map_city
from builtup.pipeline.city.folder import CityFolder
from files import UTM
from qgis import core
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QSize
from town import write_images


@pytest.fixture
def project(provider, monkeypatch):
    """A project in which a node of the layer tree is false unless it has children, as in QGIS 4.0."""
    for kind in (core.QgsLayerTreeNode, core.QgsLayerTreeLayer, core.QgsLayerTreeGroup, core.QgsLayerTree):
        monkeypatch.setattr(kind, "__len__", lambda node: len(node.children()), raising=False)
    yield core.QgsProject.instance()
    core.QgsProject.instance().clear()


@pytest.fixture
def years(project, tmp_path):
    result = map_city(tmp_path / "city", folder=write_images(tmp_path / "images"))
    layer = project.addMapLayer(core.QgsRasterLayer(result.output, "years"))
    assert not project.layerTreeRoot().findLayer(layer)
    return layer


def test_the_result_lies_over_the_pictures_and_is_hidden_while_labelling(project, years, tmp_path):
    show_study(CityFolder(tmp_path / "city"), years)
    assert [node.name() for node in project.layerTreeRoot().children()][-3:] == ["years", "Study", "Images"]
    node = project.layerTreeRoot().findLayer(years)
    main_map = MainMap(QgsMapCanvas(), core.QgsCoordinateReferenceSystem(UTM[1]).toWkt(), years.source())
    assert not node.isVisible()
    main_map.close()
    assert node.isVisible()


def test_an_empty_group_is_used_and_not_made_twice(project, years):
    project.layerTreeRoot().addGroup("Study")
    add_to_tree(project, project.layerTreeRoot(), Listed(years.source(), "again", "Study"))
    assert len(project.layerTreeRoot().findGroups()) == 1


def ink_of_a_name(style):
    """Return how many pixels of a zone's name are dark when it is drawn in a style."""
    layer = core.QgsVectorLayer("Polygon?crs=EPSG:3857&field=name:string", "zones", "memory")
    square = core.QgsGeometry.fromRect(core.QgsRectangle(-10, -10, 110, 110))
    layer.dataProvider().addFeature(core.QgsVectorLayerUtils.createFeature(layer, square, {0: "North-west"}))
    apply_style(layer, style)
    settings = core.QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(core.QgsRectangle(0, 0, 100, 100))
    settings.setOutputSize(QSize(300, 300))
    settings.setOutputDpi(200)
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return sum(image.pixelColor(x, y).lightness() < 128 for x in range(300) for y in range(300))


def test_zone_names_are_bold_where_their_weight_reads_as_light(provider):
    style = qml.outlines("name")
    as_qt6_reads_it = style.replace('fontWeight="75"', 'fontWeight="12"')
    without_the_expression = re.sub("<dd_properties>.*</dd_properties>", "", as_qt6_reads_it)
    if ink_of_a_name(style) <= ink_of_a_name(without_the_expression):
        pytest.skip("this system has no bold font")
    assert ink_of_a_name(as_qt6_reads_it) == ink_of_a_name(style)
