"""The sketch. matplotlib takes a second to load, so the form is shown first and the canvas joins it."""

from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from fugenwerk.project.new_positions import outline_of
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.background import Latest

if TYPE_CHECKING:
    from fugenwerk_app.gui.results.canvas import Canvas


class SketchPane(QWidget):
    clicked = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.canvas: Canvas | None = None
        self._focus = ""
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setMinimumSize(300, 160)
        self.loader = Latest(self)
        self.loader.done.connect(self._add_canvas)
        QTimer.singleShot(0, self, lambda: self.loader.start(lambda _progress: import_module("matplotlib.figure")))
        self._timer = QTimer(self, singleShot=True, interval=1)  # lets the verdict be painted first
        self._timer.timeout.connect(self.redraw)
        document.changed.connect(self._timer.start)

    def _add_canvas(self) -> None:
        from fugenwerk_app.gui.results.canvas import Canvas

        self.canvas = Canvas()
        self.canvas.clicked.connect(self.clicked)
        self.canvas.dragged.connect(self.document.edit)
        self._layout.addWidget(self.canvas)
        self.redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self.redraw()

    def redraw(self) -> None:
        if self.canvas is None or not self.isVisible():
            return
        self.canvas.sketch.is_stale = not self.document.has_result
        if self.canvas.sketch.is_stale:
            self.highlight(self._focus)
        else:
            self.canvas.sketch.show([])  # should the sketch fail, the old one must not stay
            self.highlight(self._focus)
            position, calculation = self.document.position, self.document.calculation
            self.canvas.sketch.show(
                outline_of(position) if position and calculation.problems else calculation.drawing()
            )

    def highlight(self, field: str) -> None:
        self._focus = field
        if self.canvas is not None and self.isVisible():
            self.canvas.sketch.focus = field
            self.canvas.draw_idle()  # type: ignore[no-untyped-call]
