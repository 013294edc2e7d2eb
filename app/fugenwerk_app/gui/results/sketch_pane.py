"""The current position's sketch, beneath the tabs of its views and its buttons."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from fugenwerk.drawing import Drawing, Point, View
from fugenwerk.project.floor.belonging import fixed_keys
from fugenwerk.project.sketch import sketch_without_loads
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.results.position_watch import PositionWatch
from fugenwerk_app.gui.results.view_tabs import ALL_VIEWS, ViewTabs, names_of

if TYPE_CHECKING:
    from fugenwerk_app.gui.results.sketch_canvas import SketchCanvas


_Changes = Callable[[Point], Mapping[str, Any]]


def _without_grips_for(view: View, keys: Collection[str]) -> View:
    """The view without the handles and commands that would change these entries."""

    def guarded(changes: _Changes) -> _Changes:
        return lambda point: found if (found := changes(point)).keys().isdisjoint(keys) else {}

    handles = (each for each in view.handles if each.moved(each.at).keys().isdisjoint(keys))
    return replace(
        view,
        handles=[each._replace(moved=guarded(each.moved)) for each in handles],
        commands=[each._replace(changes=guarded(each.changes)) for each in view.commands],
    )


class SketchPane(QWidget):
    clicked = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.canvas: SketchCanvas | None = None
        self._focus = ""
        self._watch = PositionWatch(document)
        self._choices: dict[str, str] = {}
        """The view that the user has chosen, by module."""
        self._starts_alone: bool | None = None
        """It is decided once for a position and a size of the pane, so that the view does not change while typing."""
        self.tabs, self._row = ViewTabs(), QHBoxLayout()
        self.tabs.chosen.connect(self._choose)
        self._row.addWidget(self.tabs)
        self._row.addStretch()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self._layout = QVBoxLayout(self)
        self._layout.addLayout(self._row)
        self._layout.setSpacing(0)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setMinimumSize(300, 160)
        self._timer = QTimer(self, singleShot=True, interval=1)  # lets the verdict be painted first
        self._timer.timeout.connect(self.redraw)
        document.changed.connect(self._timer.start)

    def paintEvent(self, event: QPaintEvent) -> None:
        # Loading matplotlib is about half of the start, so the form and the verdict are painted before it.
        if self.canvas is None:
            QTimer.singleShot(0, self, self._add_canvas)

    def _add_canvas(self) -> None:
        from fugenwerk_app.gui.results.sketch_canvas import SketchCanvas
        from fugenwerk_app.gui.results.sketch_tools import SketchTools

        if self.canvas is not None:
            return
        self.canvas = SketchCanvas()
        self.canvas.clicked.connect(self.clicked)
        self.canvas.dragged.connect(self.document.edit)
        self.tools = SketchTools(self.document, self.canvas)
        self._row.addWidget(self.tools)
        self._layout.addWidget(self.canvas, 1)
        before: QWidget = self.tabs
        chain: list[QWidget] = [*self.tools.findChildren(QToolButton), self.canvas]
        for widget in chain:
            self.setTabOrder(before, widget)
            before = widget
        self.tools.show()
        self.canvas.show()
        self._layout.activate()
        self.redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self.redraw()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.canvas is not None and self.canvas.sketch.zoom.factor == 1:
            self._starts_alone = None
            self._timer.start()

    def redraw(self) -> None:
        if self.canvas is None or not self.isVisible():
            return
        sketch = self.canvas.sketch
        if self._watch.has_moved_on():
            self._starts_alone = None
            self.canvas.fit()
        sketch.is_stale = not self.document.has_result
        self.highlight(self._focus)
        if not sketch.is_stale:
            sketch.show([])  # should the sketch fail, the old one must not stay
            sketch.show(self._chosen_views(self._drawing(), self.canvas))
        self.tools.allow_pictures(bool(sketch.drawing) and not sketch.is_stale)

    def _chosen_views(self, drawing: Drawing, canvas: "SketchCanvas") -> Drawing:
        """Until the user chooses, the main view stands alone if all views together would be too small to read."""
        if not drawing:
            return drawing  # the tabs stay while an entry is incomplete
        names, chosen = names_of(drawing), self._choices.get(self._module())
        if chosen != ALL_VIEWS and chosen not in names:
            if self._starts_alone is None and len(drawing) > 1:
                self._starts_alone = not canvas.is_legible(drawing)
            chosen = names[0] if self._starts_alone else ALL_VIEWS
        self.tabs.offer(names, chosen or ALL_VIEWS)
        # A greater weight would make the texts of a single view smaller.
        return [replace(drawing[names.index(chosen)], weight=1)] if chosen else drawing

    def _module(self) -> str:
        return self.document.position.module if self.document.position else ""

    def _choose(self, name: str) -> None:
        self._choices[self._module()] = name
        if self.canvas is not None:
            self.canvas.fit()
        self.redraw()

    def _drawing(self) -> Drawing:
        position, calculation = self.document.position, self.document.calculation
        drawing = sketch_without_loads(position) if position and calculation.problems else calculation.drawing()
        if fixed := fixed_keys(self.document.project, position):
            return [_without_grips_for(each, fixed) if isinstance(each, View) else each for each in drawing]
        return drawing

    def highlight(self, field: str) -> None:
        self._focus = field
        if self.canvas is not None and self.isVisible():
            self.canvas.sketch.focus = field
            self.canvas.draw_idle()  # type: ignore[no-untyped-call]
