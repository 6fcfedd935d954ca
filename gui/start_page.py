"""The panel's first page, where the user picks what to label."""

from __future__ import annotations

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QPushButton, QSpinBox, QWidget

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..pipeline.labelling.session import DEFAULT_COUNT, Inputs
from .open_study import studies_in_project


class StartPage(QWidget):
    """The form in which the user chooses a city's folder or a map, and the number of points."""

    def __init__(self) -> None:
        super().__init__()
        self.city = QgsFileWidget()
        self.map = QgsFileWidget()
        self.images = QgsFileWidget()
        for widget in (self.city, self.images):
            widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.map.fileChanged.connect(lambda path: path and self.city.setFilePath(""))
        self.city.fileChanged.connect(lambda path: path and self.map.setFilePath(""))
        self.count = QSpinBox()
        self.start = QPushButton(tr("Start labelling"))
        self.count.setRange(10, 100_000)
        self.count.setValue(DEFAULT_COUNT)
        about = QLabel(
            tr(
                "Label random points to get the area with a 95% interval. The points are saved beside the map. If "
                "they exist already, you continue where you stopped."
            )
        )
        about.setWordWrap(True)
        form = QFormLayout(self)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapAllRows)
        form.addRow(about)
        form.addRow(tr("Folder of a city"), self.city)
        form.addRow(tr("Or any map, or raster of years"), self.map)
        form.addRow(tr("And the folder of its images"), self.images)
        form.addRow(tr("Number of points"), self.count)
        form.addRow(self.start)

    def suggest(self) -> None:
        """Offer the city whose result is in the project."""
        studies = studies_in_project()
        if studies and not (self.city.filePath() or self.map.filePath()):
            self.city.setFilePath(studies[0].path)

    def inputs(self) -> Inputs:
        """Return the files that the user chose, or raise an error if none is chosen."""
        if self.map.filePath():
            return Inputs.of_map(self.map.filePath(), folder=self.images.filePath() or None)
        if not self.city.filePath():
            raise BuiltupError(tr("Choose the folder of a city, or a map."))
        return Inputs.of_city(self.city.filePath())
