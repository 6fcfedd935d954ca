"""What the toolbar's button for corrections does: it makes a layer that is ready to draw in, and then applies it."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsFillSymbol,
    QgsProject,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtWidgets import QFileDialog

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..geodata.files.draft_folder import name_inside
from ..geodata.rasters.gdal_calls import cannot_write
from ..pipeline.city.corrections import DRAWN_FIELD, start_drawing
from ..pipeline.city.folder import CityFolder
from .layers import layer_of
from .open_study import file_of, layers_of_file, show_study, studies_in_project
from .updating import Updater

_SYMBOL = {"color": "0,170,255,60", "outline_color": "0,110,220,255", "outline_width": "0.5"}


class Corrector:
    """Lets the user draw corrections on a study. They are saved as corrections.gpkg in its folder."""

    def __init__(self, iface: Any, updater: Updater) -> None:
        self._iface = iface
        self._updater = updater

    def press(self) -> None:
        """Start drawing on the study that is shown, or apply what has been drawn on it."""
        try:
            folder = self._study()
            if folder is None:
                return
            if any(layer.isEditable() for layer in layers_of_file(folder.drawn_corrections)):
                self._apply(folder)
            else:
                self._start(folder)
        except BuiltupError as error:
            self._updater.say(str(error), Qgis.MessageLevel.Critical)

    def _study(self) -> CityFolder | None:
        """Return the study of the active layer, or else the top one in the project, or else ask for one."""
        studies = studies_in_project()
        active = file_of(self._iface.activeLayer())
        own = [folder for folder in studies if active and name_inside(folder.path, active)]
        if studies:
            return (own or studies)[0]
        path = QFileDialog.getExistingDirectory(self._iface.mainWindow(), tr("Folder of a city"))
        return CityFolder(path) if path else None

    def _start(self, folder: CityFolder) -> None:
        choices = start_drawing(folder)
        show_study(folder)
        project = QgsProject.instance()
        layer = next(iter(layers_of_file(folder.drawn_corrections)), None)
        if layer is None:
            layer = project.addMapLayer(layer_of(folder.drawn_corrections, tr("Corrections")), False)
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(_SYMBOL)))
            project.layerTreeRoot().insertLayer(0, layer)
        project.layerTreeRoot().findLayer(layer).setItemVisibilityChecked(True)
        _set_form(layer, choices)
        layer.startEditing()
        self._iface.setActiveLayer(layer)
        self._iface.actionAddFeature().trigger()
        hint = tr("Click around the wrong land, and right-click to finish.")
        self._updater.say(hint, Qgis.MessageLevel.Info, {tr("Apply the corrections"): lambda: self._apply(folder)})

    def _apply(self, folder: CityFolder) -> None:
        for layer in layers_of_file(folder.drawn_corrections):
            if layer.isEditable() and not layer.commitChanges():
                reason = " ".join(layer.commitErrors())
                self._updater.say(cannot_write(folder.drawn_corrections, reason), Qgis.MessageLevel.Critical)
                return
        self._updater.start(folder, folder.drawn_corrections)


def _set_form(layer: Any, choices: dict[str, float]) -> None:
    """Have QGIS ask for each new polygon's value, from a list."""
    value = layer.fields().lookupField(DRAWN_FIELD)
    if value < 0:  # the user made this file
        return
    listed = [{name: f"{number:.10g}"} for name, number in choices.items()]
    layer.setEditorWidgetSetup(value, QgsEditorWidgetSetup("ValueMap", {"map": listed}))
    layer.setFieldAlias(value, tr("This land is"))
    layer.setDefaultValueDefinition(value, QgsDefaultValue("0"))
    layer.setFieldConstraint(value, QgsFieldConstraints.Constraint.ConstraintNotNull)
    layer.setEditorWidgetSetup(layer.fields().lookupField("fid"), QgsEditorWidgetSetup("Hidden", {}))
