import re
import shutil
import zipfile

import numpy as np
import pytest
from builtup.geodata.styles import palette, qml
from builtup.gui.layers import apply_style
from files import box, read, write, write_features, write_product
from landscape import TOWN, cover
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtGui import QImage

EXTENT = "500600,504500,3996700,3999700 [EPSG:32617]"
ODD_NAME = "[% 6*7 %] <b>泰州"


@pytest.fixture
def zones(tmp_path):
    return write_features(tmp_path / "z.geojson", [(box(10, 110, 20, 80), ODD_NAME), (box(10, 110, 80, 150), "East")])


@pytest.fixture
def city(run, server, tmp_path, zones):
    server.add("2010-05-01")
    server.add("2020-05-01")
    asked = {"CATALOGUE": server.root, "EXTENT": EXTENT, "YEARS": "2010,2020", "ZONES": zones, "ZONE_FIELD": "class"}
    return lambda **more: run("city", OUTPUT=None, OUTPUT_FOLDER=tmp_path / "city", **asked, **more)


@pytest.fixture
def years(run, tmp_path):
    values = (cover() == TOWN) * 2020
    values[20:70, 30:60] = 2000
    return run("growth", MAPS=[str(write(tmp_path / "given.tif", values.astype("u2")))], OUTPUT=tmp_path / "y.tif")


def labels_of(project):
    (layout,) = project.layoutManager().layouts()
    items = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    return [item.currentText().replace("\u200b", "") for item in items]


def test_saved_files_keep_their_look(run, years, scene, tmp_path, zones):
    growth = QgsRasterLayer(years["OUTPUT"])
    assert [each.label for each in growth.renderer().classes()] == ["Built-up in 2000", "New by 2020"]
    stack = QgsRasterLayer(run("prepare", PRODUCT=write_product(tmp_path / "p"))["OUTPUT"])
    assert stack.renderer().usesBands() == [3, 2, 1]
    run("xu", INPUT=scene, OUTPUT=tmp_path / "town.tif", POLYGONS=tmp_path / "town.gpkg")
    mapped = QgsRasterLayer(str(tmp_path / "town.tif"))
    polygons = QgsVectorLayer(str(tmp_path / "town.gpkg"))
    assert len(mapped.renderer().classes()) == 2
    assert polygons.renderer().symbol().color().getRgb()[:3] == palette.BUILTUP
    by_zone = QgsVectorLayer(
        run("growth", MAPS=[years["OUTPUT"]], ZONES=zones, ZONE_LAYER=tmp_path / "z.gpkg")["ZONE_LAYER"]
    )
    assert by_zone.renderer().classAttribute() == "new_ha" and by_zone.labeling().settings().fieldName == "zone"


def test_a_citys_project_opens_whole_after_its_folder_is_moved(city, tmp_path):
    city(TITLE=ODD_NAME)
    moved = shutil.move(tmp_path / "city", tmp_path / "handed in")
    project = QgsProject.instance()
    assert project.read(f"{moved}/project.qgz")
    layers = list(project.mapLayers().values())
    assert len(layers) >= 8 and all(each.isValid() and each.source().startswith(str(moved)) for each in layers)
    names = [node.name() for node in project.layerTreeRoot().children()]
    assert names == ["Zones", "Year first built-up", "Study", "Images"] and ODD_NAME in labels_of(project)
    (frame,) = (item for item in project.layoutManager().layouts()[0].items() if isinstance(item, QgsLayoutItemMap))
    assert [each.name() for each in frame.layers()] == [
        "Outline",
        "Zones",
        "Year first built-up",
        "Mapped area",
        "Backdrop",
    ]
    with zipfile.ZipFile(f"{moved}/project.qgz") as archive:
        assert str(tmp_path) not in archive.read("project.qgs").decode()


def test_a_project_that_the_user_has_saved_is_kept(city, tmp_path):
    path = city()["PROJECT"]
    project = QgsProject.instance()
    feedback = QgsProcessingFeedback()
    assert project.read(path) and project.write()
    project.clear()
    saved = (tmp_path / "city/project.qgz").read_bytes()
    city(feedback=feedback)
    assert next(tmp_path.glob("city/earlier/*/project.qgz")).read_bytes() == saved
    assert "move it back" in feedback.textLog() and (tmp_path / "city/project.qgz").read_bytes() != saved


@pytest.mark.parametrize(("paper", "size"), [(0, (3507, 2480)), (1, (4960, 3507))])
def test_a_png_is_300_dpi_and_shows_each_class(run, years, tmp_path, paper, size):
    path = run("publish", INPUT=years["OUTPUT"], PAPER=paper, OUTPUT=tmp_path / "map.png")["OUTPUT"]
    assert (QImage(path).width(), QImage(path).height()) == pytest.approx(size, abs=1)
    pixels = read(path)[:3, ::8, ::8].T
    old, new, rest = ((pixels == colour).all(axis=2).sum() for colour in (*palette.year_colours(2), palette.OPEN_LAND))
    assert (old / rest, new / rest) == pytest.approx((1500 / 15_700, 2000 / 15_700), rel=0.06)


def test_a_pdf_on_the_command_line_with_a_layout_to_edit(command_line, context, years, zones, tmp_path):
    files = {"OUTPUT": tmp_path / "map.pdf", "PROJECT": tmp_path / "map.qgz"}
    command_line.run("publish", INPUT=years["OUTPUT"], TITLE=ODD_NAME, ZONES=zones, ZONE_FIELD="class", **files)
    assert len(re.findall(rb"/Type\s*/Page\b", files["OUTPUT"].read_bytes())) == 1
    assert QgsProject.instance().read(str(files["PROJECT"]))
    labels = labels_of(QgsProject.instance())
    assert ODD_NAME in labels and any("New built-up land: 180 ha" in text for text in labels)


def test_publish_refuses_what_is_not_a_result(run, scene, years, tmp_path):
    with pytest.raises(QgsProcessingException, match="not a result"):
        run("publish", INPUT=scene, OUTPUT=tmp_path / "map.pdf")
    assert not (tmp_path / "map.pdf").exists()


def test_a_panel_for_each_year_shows_that_years_town(run, years, scene, tmp_path):
    files = {"OUTPUT": tmp_path / "map.png", "PROJECT": tmp_path / "map.qgz"}
    run("publish", INPUT=years["OUTPUT"], LAYOUT=1, **files)
    pixels = read(files["OUTPUT"])[:3, ::4, ::4].T
    old, new = ((pixels == colour).all(axis=2).sum() for colour in (palette.BUILT_BEFORE, palette.EXTENSION))
    assert old / new == pytest.approx(2 * 1500 / 2000, rel=0.05)
    assert QgsProject.instance().read(str(files["PROJECT"]))
    assert {"2000: 135 ha", "2020: 315 ha"} <= set(labels_of(QgsProject.instance()))
    with pytest.raises(QgsProcessingException, match="needs a raster of years"):
        run("publish", INPUT=run("xu", INPUT=scene)["OUTPUT"], LAYOUT=1, OUTPUT=tmp_path / "one.pdf")


def test_a_study_has_a_document_with_its_pictures_and_a_print_map_with_water(run, city, tmp_path):
    city(TITLE=ODD_NAME)
    with zipfile.ZipFile(tmp_path / "city/paper/report.odt") as document:
        text = document.read("content.xml").decode()
        pictures = [name for name in document.namelist() if name.startswith("Pictures/")]
    assert len(pictures) == len(list(tmp_path.glob("city/paper/*.png"))) >= 3
    assert "&lt;b&gt;" in text and "table:table" in text
    printed = run("publish", INPUT=tmp_path / "city/first_built_up.tif", OUTPUT=tmp_path / "map.png")["OUTPUT"]
    red, _, blue = read(printed)[:3, ::8, ::8].astype(int)
    assert ((blue - red > 25) & (red > 150)).mean() > 0.005


@pytest.mark.parametrize("west", [179.97, -180.03])
def test_a_print_map_across_the_antimeridian_is_whole(run, tmp_path, west):
    def new_land_printed(left):
        years = np.where(np.arange(200) % 100 < 50, 2000, 2020) * np.ones((200, 1))
        given = write(tmp_path / f"{left}.tif", years.astype("u2"), on=((left, 3e-4, 0, -16.8, 0, -3e-4), "EPSG:4326"))
        growth = run("growth", MAPS=[str(given)], OUTPUT=tmp_path / f"growth{left}.tif")["OUTPUT"]
        red, green = read(run("publish", INPUT=growth, OUTPUT=tmp_path / f"{left}.png")["OUTPUT"])[:2]
        return ((red > 200) & (green < 140)).sum()

    assert new_land_printed(west) == pytest.approx(new_land_printed(170.97), rel=0.1)


def test_a_town_that_failed_is_still_drawn(provider):
    layer = QgsVectorLayer("Polygon?field=rate:double&field=name:string", "towns", "memory")
    apply_style(layer, qml.graduated("rate", {(0.0, 0.1): "slow"}, "name", empty="failed"))
    context = QgsRenderContext()
    renderer = layer.renderer()
    renderer.startRender(context, layer.fields())
    fills = []
    for rate in (0.05, None):
        feature = QgsVectorLayerUtils.createFeature(layer, attributes={0: rate})
        context.expressionContext().setFeature(feature)
        fills.append(renderer.originalSymbolForFeature(feature, context).color().alpha())
    renderer.stopRender(context)
    assert fills == [255, 0]
