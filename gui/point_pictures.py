"""The widgets that draw one point: its chips side by side, and its indices over time."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..core.support.messages import tr
from ..pipeline.labelling.views import Chip, PointView

OUTLINE = QColor(255, 235, 0)
_NDVI = QColor(0, 130, 90)
_NDBI = QColor(200, 80, 0)
_GAP = 6
_CENTRED = Qt.AlignmentFlag.AlignCenter


class _Picture(QWidget):
    def __init__(self, least_height: int) -> None:
        super().__init__()
        self.view: PointView | None = None
        self.setMinimumHeight(least_height)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_view(self, view: PointView | None) -> None:
        self.view = view
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        try:
            if self.view:
                self.draw(painter, self.view)
        finally:
            painter.end()

    def draw(self, painter: QPainter, view: PointView) -> None:
        raise NotImplementedError


class Chips(_Picture):
    """Draws small images of the land around a point, side by side, with its pixel outlined."""

    def __init__(self) -> None:
        super().__init__(130)
        self.turns = 0

    def turn(self, by: int) -> None:
        """Show each year's next date, or with a negative step the one before."""
        self.turns += by
        self.update()

    def draw(self, painter: QPainter, view: PointView) -> None:
        count = len(view.chips)
        line = self.fontMetrics().height() + 2

        def side_with(across: int) -> float:
            fitting_side = min(self.width() / across, self.height() / math.ceil(count / across) - line) - _GAP
            return float(fitting_side)

        across = max(range(count, 0, -1), key=side_with)
        side = side_with(across)
        left = (self.width() - across * (side + _GAP) + _GAP) / 2
        for index, chip in enumerate(view.chips_after(self.turns)):
            row, column = divmod(index, across)
            place = QRectF(left + column * (side + _GAP), row * (side + _GAP + line) + line, side, side)
            painter.setPen(self.palette().windowText().color())
            painter.drawText(QRectF(place.left(), place.top() - line, side, line), _CENTRED, _caption(chip))
            self._draw_chip(painter, chip, place)

    def _draw_chip(self, painter: QPainter, chip: Chip, place: QRectF) -> None:
        if chip.pixels is None:
            painter.drawRect(place)
            painter.drawText(place, _CENTRED, tr("No clear image"))
            return
        rows, columns, _ = chip.pixels.shape
        data = chip.pixels.tobytes()
        painter.drawImage(place, QImage(data, columns, rows, 3 * columns, QImage.Format.Format_RGB888))
        corners = QPolygonF(
            [
                QPointF(place.left() + x * place.width() / columns, place.top() + y * place.height() / rows)
                for x, y in chip.outline.tolist()
            ]
        )
        # The line lies outside the pixel, so that it hides none of it.
        for colour, margin in ((QColor(0, 0, 0), 3), (OUTLINE, 1.5)):
            painter.setPen(QPen(colour, 1.5))
            painter.drawRect(corners.boundingRect().adjusted(-margin, -margin, margin, margin))


def _caption(chip: Chip) -> str:
    """Return a chip's caption. It has both the year and the date if the image is from another year."""
    if not chip.year or chip.date.startswith(str(int(chip.year))):
        return chip.date if chip.year else ""
    return f"{chip.year:g} ({chip.date})" if chip.date else f"{chip.year:g}"


class IndexPlot(_Picture):
    """Draws a point's NDVI and NDBI over time."""

    def __init__(self) -> None:
        super().__init__(110)

    def draw(self, painter: QPainter, view: PointView) -> None:
        if not len(view.times):
            return
        line = self.fontMetrics().height()
        ink = self.palette().windowText().color()
        frame = QRectF(2.4 * line, line + 4, self.width() - 3.8 * line, self.height() - 2 * line - 8)
        first = math.floor(view.times.min())
        last = math.floor(view.times.max()) + 1

        def place(time: float, value: float) -> QPointF:
            height = (min(max(value, -0.7), 1) + 0.7) / 1.7
            return QPointF(
                frame.left() + frame.width() * (time - first) / (last - first), frame.bottom() - frame.height() * height
            )

        for value in (-0.5, 0, 0.5, 1):
            painter.setPen(QColor(128, 128, 128, 70 if value else 170))
            painter.drawLine(place(first, value), place(last, value))
            painter.setPen(ink)
            painter.drawText(QRectF(0, place(first, value).y() - line / 2, 2.2 * line, line), _CENTRED, f"{value:g}")
        for year in range(first, last + 1, next(step for step in (1, 2, 5, 10, 1000) if (last - first) / step <= 7)):
            painter.drawText(QRectF(place(year, 0).x() - 30, frame.bottom() + 2, 60, line), _CENTRED, str(year))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        series = (
            (view.ndvi, _NDVI, "\u25cf " + tr("NDVI: plants")),
            (view.ndbi, _NDBI, "\u25a0 " + tr("NDBI: built or bare")),
        )
        for number, (values, colour, name) in enumerate(series):
            points = [place(time, value) for time, value in zip(view.times.tolist(), values.tolist())]
            painter.setPen(QColor(colour.red(), colour.green(), colour.blue(), 70))
            painter.drawPolyline(QPolygonF(points))
            painter.setPen(colour)
            painter.setBrush(colour)
            painter.drawText(QPointF(frame.left() + number * frame.width() / 2, line), name)
            for point in points:
                mark = QRectF(point.x() - 2.5, point.y() - 2.5, 5, 5)
                (painter.drawRect if number else painter.drawEllipse)(mark)
