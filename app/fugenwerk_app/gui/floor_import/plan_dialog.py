"""Shows how a drawing or a model is read, and lets the user correct that."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QMenu, QSplitter, QVBoxLayout, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import UNITS, FloorPlan, Point
from fugenwerk.text import Text, _, joined, verbatim
from fugenwerk_app.exchange.floor_plans.source import Choices, Level, PlanReading, PlanSource, Stroke, Window
from fugenwerk_app.gui.floor_import import looks, picking
from fugenwerk_app.gui.floor_import.drawing_view import DrawingView
from fugenwerk_app.gui.floor_import.findings import Findings, find
from fugenwerk_app.gui.floor_import.layer_list import LayerList, Roles
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.dialog import Button, Dialog, button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_HINT = _("Click a line to say what it is. Drag with Shift to pick many, or to choose a window. The wheel zooms.")
_CLICK_PIXELS = 6
_PATIENCE = 0.1


class PlanDialog(Dialog):
    """OK hands the plan to `next_step`. The dialog stays open unless that returns True."""

    def __init__(
        self,
        parent: QWidget,
        title: Text,
        source: PlanSource,
        first: tuple[Choices, Findings],
        next_step: Callable[[QWidget, FloorPlan], bool],
    ) -> None:
        super().__init__(parent, title)
        self.source, self.findings, self._next_step = source, first[1], next_step
        self._history = [first[0]]
        """What the user has chosen, step by step. All else is guessed anew at each reading."""
        self.view, self.layers, self.report, self.job = DrawingView(), LayerList(), Browser(), BackgroundJob(self)
        self.unit, self.level, self.part = ComboBox(), ComboBox(), ComboBox()
        self.unit.addItems(list(UNITS))
        self.back = button(_("Take back"), self._take_back)
        self.back.setShortcut(QKeySequence.StandardKey.Undo)
        self.buttons.button(Button.Cancel).setAutoDefault(False)  # or Enter would cancel while there is a fault
        self._form = QFormLayout()
        self._lay_out()
        self.unit.textActivated.connect(lambda unit: self.choose(replace(self.choices, unit=unit)))
        self.level.activated.connect(self._choose_level)
        self.part.activated.connect(lambda: self._choose_window(self.part.currentData()))
        self.layers.chosen.connect(self._choose_layer)
        self.layers.currentItemChanged.connect(self._highlight_layer)
        self.view.clicked.connect(lambda x, y: self._click((x, y)))
        self.view.region_picked.connect(self._pick_region)
        self.job.done.connect(self._show)
        self.finished.connect(self.job.cancel)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize_within_screen(1500, 900)
        self._show(self.findings)
        self.view.setFocus()

    def _lay_out(self) -> None:
        for name, box in ((_("Unit"), self.unit), (_("Level"), self.level), (_("Plan"), self.part)):
            self._form.addRow(plain(name), box)
            box.setAccessibleName(plain(name))
        self.report.setAccessibleName(plain(_("Remarks")))
        left, middle, line = QWidget(), QWidget(), QHBoxLayout()
        choices, drawing = QVBoxLayout(left), QVBoxLayout(middle)
        choices.addLayout(self._form)
        choices.addWidget(self.layers, 1)
        choices.addWidget(self.back)
        line.addWidget(label(_HINT, wraps=True), 1)
        line.addWidget(button(_("Show all"), self.view.fit))
        drawing.addWidget(self.view, 1)
        drawing.addWidget(looks.legend([*looks.ROLE_LOOKS.values(), looks.NOT_UNDERSTOOD, looks.FAULT], 3))
        drawing.addLayout(line)
        for layout in (choices, drawing):
            layout.setContentsMargins(0, 0, 0, 0)
        for beside_the_plan, letters in ((self.layers, 44), (self.report, 34)):
            beside_the_plan.setMinimumWidth(letters * self.fontMetrics().averageCharWidth())
        parts = QSplitter(childrenCollapsible=False)
        for widget in (left, middle, self.report):
            parts.addWidget(widget)
        parts.setSizes([3200, 7200, 2900])
        self.body.addWidget(parts, 1)

    @property
    def choices(self) -> Choices:
        return self._history[-1]

    @property
    def reading(self) -> PlanReading:
        return self.findings.reading

    def accept(self) -> None:
        if not self.job.is_running and not self.reading.faults and self._next_step(self, self.reading.plan):
            super().accept()

    def choose(self, choices: Choices) -> None:
        self._history.append(choices)
        self._read()

    def _take_back(self) -> None:
        if len(self._history) > 1:
            self._history.pop()
            self._read()

    def _read(self) -> None:
        self.enable_ok(False)
        self.report.setHtml(rich(_("Reading the plan …")))
        self.job.start(partial(find, self.source, self.choices), _PATIENCE)

    def _choose_level(self, index: int) -> None:
        self.choose(replace(self.choices, level=self.reading.levels[index].metres))

    def _choose_window(self, window: Sequence[float] | None) -> None:
        within = (window[0], window[1], window[2], window[3]) if window else None
        self.choose(replace(self.choices, within=within))

    def _choose_layer(self, layer: str, roles: Roles) -> None:
        """A layer that is chosen during a reading builds on the choices that this reading was given."""
        known = replace(self.reading.choices, layers={**self.reading.choices.layers, **self.choices.layers})
        self.choose(picking.with_layer(self.choices, self.reading._replace(choices=known), layer, roles))

    def _highlight_layer(self) -> None:
        layer = self.layers.current_layer if self.layers.hasFocus() else None
        self.view.highlight([each for each in self.reading.strokes if each.layer == layer])

    def _click(self, point: Point) -> None:
        """While none of several plans is chosen, a click chooses one."""
        clicked = next((each for each in self.reading.windows if is_within(point, each)), None)
        stroke = self.findings.finder.at(point, _CLICK_PIXELS * self.view.pixel_size())
        if clicked and self.choices.within is None:
            self._choose_window(clicked)
        elif stroke is not None:
            menu = self._menu_for([stroke], _("This line is"))
            whole = plain(_("All of “{layer}” is", layer=stroke.layer)).replace("&", "&&")
            menu.addSeparator()
            self.layers.offer_roles(menu.addMenu(whole), stroke.layer)
            self._pop_up(menu, point)
        else:
            self.view.highlight([])

    def _pick_region(self, region: Window) -> None:
        strokes = self.findings.finder.within(region)
        menu = self._menu_for(strokes, _("These {count} lines are", count=len(strokes)))
        if not self.reading.levels:
            menu.addSeparator()
            menu.addAction(plain(_("Read only this window"))).triggered.connect(lambda: self._choose_window(region))
        self._pop_up(menu, (region[2], region[1]))

    def _menu_for(self, strokes: Sequence[Stroke], heading: Text) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.view.highlight(strokes)
        menu.addAction(plain(heading)).setEnabled(False)
        for role, look in looks.ROLE_LOOKS.items() if strokes else ():
            picked = picking.with_strokes(self.choices, strokes, role)
            action = menu.addAction(looks.swatch(look), plain(look.name))
            action.triggered.connect(lambda _checked=False, picked=picked: self.choose(picked))
        return menu

    def _pop_up(self, menu: QMenu, point: Point) -> None:
        menu.popup(self.view.viewport().mapToGlobal(self.view.pixel_at(point)))

    def _show(self, findings: Findings) -> None:
        self.findings = findings
        self.view.show_findings(findings)
        self.layers.show_reading(findings.reading)
        self._show_choices(findings.reading)
        self._show_report()
        self.back.setEnabled(len(self._history) > 1)
        self.enable_ok(not findings.reading.faults, _("Next …"))

    def _show_choices(self, reading: PlanReading) -> None:
        within = reading.choices.within
        self.unit.setCurrentText(reading.plan.unit)
        self.level.clear()
        self.level.addItems([plain(_level_text(each)) for each in reading.levels])
        heights = [each.metres for each in reading.levels]
        self.level.setCurrentIndex(heights.index(reading.choices.level) if reading.choices.level in heights else -1)
        parts: dict[Window | None, Text] = {None: _("The whole drawing")}
        parts |= {each: _("Plan {number}", number=number) for number, each in enumerate(reading.windows, 1)}
        parts.setdefault(within, _("The dragged window"))
        self.part.clear()
        for window, name in parts.items():
            self.part.addItem(plain(name), window)
        self.part.setCurrentIndex(list(parts).index(within))
        self._form.setRowVisible(self.unit, not reading.levels)
        self._form.setRowVisible(self.level, bool(reading.levels))
        self._form.setRowVisible(self.part, len(parts) > 1)

    def _show_report(self) -> None:
        self.report.forget_links()
        paragraphs = []
        for reason, places in self.reading.faults:
            link = self.report.link(_("Show"), partial(self.view.zoom_to, places)) if places else ""
            paragraphs.append(f"{inked(f'▲ {rich(reason)}', Ink.JOINT)} {link}")
        summary = list(map(rich, self.findings.summary))
        paragraphs += [f"<b>{each}</b>" for each in summary[:1]] + summary[1:]
        remarks = "".join(f"<li>{rich(each)}</li>" for each in self.reading.remarks)
        self.report.setHtml("".join(f"<p>{each}</p>" for each in paragraphs) + f"<ul>{remarks}</ul>")


def is_within(point: Point, window: Window) -> bool:
    left, bottom, right, top = window
    return left <= point[0] <= right and bottom <= point[1] <= top


def _level_text(level: Level) -> Text:
    height = _("{height:2} m, columns: {count}", height=level.metres, count=level.columns)
    return joined([height, verbatim(level.storey)], " – ") if level.storey else height
