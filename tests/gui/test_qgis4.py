"""What QGIS 4 does otherwise, imitated on QGIS 3."""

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


def test_zone_names_are_bold_where_their_weight_reads_as_light(provider):
    layer = core.QgsVectorLayer("Polygon?field=name:string", "zones", "memory")
    apply_style(layer, qml.outlines("name").replace('fontWeight="75"', 'fontWeight="12"'))
    text_format = layer.labeling().settings().format()
    if not hasattr(text_format, "forcedBold"):
        pytest.skip("a QGIS this old has no Qt 6")
    assert text_format.forcedBold() and text_format.toQFont().bold()
