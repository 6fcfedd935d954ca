"""The panel's second page, which shows one point, with a button for each key."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ..core.assessing.growth_labels import CANNOT_TELL
from ..core.support.messages import tr
from ..pipeline.labelling.session import Session
from .point_pictures import Chips, IndexPlot
from .steady_text import SteadyText


class PointPage(QWidget):
    """Shows one point with its images, a button for each label, and the progress so far."""

    chosen = pyqtSignal(int)

    def __init__(self, names: Mapping[int, str]) -> None:
        """`names` are those of the labels. Each label's key is its own digit."""
        super().__init__()
        self.chips = Chips()
        self.plot = IndexPlot()
        self.bar = QProgressBar()
        self.title = QLabel()
        self.links = QLabel()
        self.estimate_text = SteadyText(2)
        self.note = QLineEdit()
        self.note.setPlaceholderText(tr("A note on this point"))
        self.note.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.other_date = _button("\u2195 " + tr("Other dates"))
        self.other_date.setToolTip(tr("Steps through the clear dates of each year. The keys Up and Down do it too."))
        self.other_date.clicked.connect(lambda: self.chips.turn(1))
        self.links.setTextInteractionFlags(Qt.TextInteractionFlag.LinksAccessibleByMouse)
        self.links.setOpenExternalLinks(True)
        self.labels = {value: _button(f"{value}   {name}") for value, name in names.items()}
        self.labels[CANNOT_TELL] = _button(tr("Space") + "   " + tr("Cannot tell"))
        self.back = _button("\u2190 " + tr("Back"))
        self.forward = _button(tr("Next") + " \u2192")
        self.estimate = _button(tr("Estimate so far"))
        self.add = _button(tr("Add 100 points"))
        self.assess = _button(tr("Assess accuracy"))
        self.stop = _button(tr("Close the points"))
        self.update_study = _button(tr("Update the study"))
        self.update_study.setToolTip(tr("Closes the points, and puts their estimate into the study's report."))
        self.new_set = _button(tr("Draw a new set of points"))
        self.new_set.setToolTip(tr("The present points and their labels are moved to the folder 'earlier'."))
        self.wanted = QSpinBox()
        self.wanted.setRange(1, 100)
        self.wanted.setValue(15)
        self.wanted.setPrefix(tr("Target:") + " \u00b1 ")
        self.wanted.setSuffix("%")
        self.wanted.setToolTip(tr("The margin of error that you want, as a percentage of the estimated area."))
        self._lay_out()

    def show_point(self, session: Session) -> None:
        """Show the number, links and label of the current point, and the progress."""
        self.title.setText("<b>{}</b>".format(escape(tr("Point {number}", number=session.index + 1))))
        self.links.setText(" \u00b7 ".join(f'<a href="{url}">{name}</a>' for name, url in session.links().items()))
        self.note.setText(session.current.note)
        self.chips.turns = 0
        self.bar.setMaximum(len(session.points))
        self.bar.setValue(session.labelled)
        self.bar.setFormat(tr("{count} of {total} labelled", count=session.labelled, total=len(session.points)))
        for value, button in self.labels.items():
            button.setChecked(value == session.current.label)

    def _lay_out(self) -> None:
        page = QVBoxLayout(self)
        keys = QGridLayout()
        page.addLayout(_row(self.back, self.title, None, self.links, self.forward))
        page.addWidget(self.chips, 4)
        hint = QLabel(
            tr("Judge the outlined pixel. Plants are green, towns purple or grey, bare soil pink, and water dark.")
        )
        hint.setWordWrap(True)
        beside_hint = QHBoxLayout()
        beside_hint.addWidget(hint, 1)
        beside_hint.addWidget(self.other_date)
        page.addLayout(beside_hint)
        page.addWidget(self.plot, 2)
        for place, (value, button) in enumerate(self.labels.items()):
            button.setCheckable(True)
            button.setStyleSheet("text-align: left; padding: 4px 10px")
            button.clicked.connect(lambda _, value=value: self.chosen.emit(value))
            keys.addWidget(button, *divmod(place, 2))
        page.addLayout(keys)
        page.addWidget(self.note)
        page.addWidget(self.bar)
        page.addLayout(_row(self.estimate, self.wanted, self.add))
        page.addWidget(self.estimate_text)
        page.addLayout(_row(self.assess, self.update_study, self.stop))
        page.addWidget(self.new_set)


def _button(text: str) -> QPushButton:
    """Return a button that never takes the focus, so that key presses still reach the panel."""
    button = QPushButton(text.replace("&", "&&"))
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return button


def _row(*widgets: QWidget | None) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addStretch() if widget is None else row.addWidget(widget)
    return row
