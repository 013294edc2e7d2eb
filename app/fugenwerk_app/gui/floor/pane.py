"""The page that takes the place of form and sketch while the current position is a floor."""

from collections.abc import Collection

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from fugenwerk.floor_plan import Seam
from fugenwerk.project import Position
from fugenwerk.project.floor import mending
from fugenwerk.project.floor.state import FloorState
from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.floor.changes import Work, change_floor
from fugenwerk_app.gui.floor.choice_box import ChoiceBox
from fugenwerk_app.gui.floor.design_bar import DesignBar
from fugenwerk_app.gui.floor.floor_verdict import FloorVerdict
from fugenwerk_app.gui.floor.floor_view import FloorView
from fugenwerk_app.gui.floor.items import Item, Key, SupportItem, items_of, still_chosen
from fugenwerk_app.gui.floor.offers import Offers
from fugenwerk_app.gui.floor.support_table import SupportTable
from fugenwerk_app.gui.form.remarks_pane import RemarksPane
from fugenwerk_app.gui.positions.commands import are_confirmed
from fugenwerk_app.gui.results.progress_row import ProgressRow
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.fields import LineEdit
from fugenwerk_app.gui.widgets.translation import plain


class FloorPane(QWidget):
    """While a floor is being calculated, the plan shows its last state."""

    plan_wanted = Signal()
    forces_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self._floor_id = document, ""
        self.state: FloorState | None = None
        self.items: list[Item] = []
        self.chosen: set[Key] = set()
        self._seam: Seam | None = None
        self._shown: object = None
        self._result = document.calculation
        self.names = {"id": LineEdit(), "title": LineEdit()}
        self.buttons = {
            "plan": button(_("Revised plan …"), self.plan_wanted.emit),
            "forces": button(_("Import forces …"), self.forces_wanted.emit),
            "design": button(_("Design anew"), self.design_anew),
        }
        self.plan, self.table, self.verdict = FloorView(), SupportTable(), FloorVerdict(document)
        self.choice, self.design = ChoiceBox(), DesignBar()
        self._lay_out()
        self._connect()
        self.setFocusProxy(self.table)

    def _lay_out(self) -> None:
        head = QHBoxLayout()
        head.setContentsMargins(6, 0, 6, 0)
        for editor, name, stretch in zip(self.names.values(), (_("Item"), _("Title")), (1, 5), strict=True):
            editor.setPlaceholderText(plain(name))
            editor.setAccessibleName(plain(name))
            head.addWidget(editor, stretch)
        for each in self.buttons.values():
            head.addWidget(each)
        lists = QTabWidget(documentMode=True, tabPosition=QTabWidget.TabPosition.South)
        lists.addTab(self.table, plain(_("Supports")))
        lists.addTab(RemarksPane(self.document), plain(_("Remarks")))
        progress = ProgressRow(self.document)
        progress.hide()
        side = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        side.addWidget(_column(self.verdict, progress))
        side.addWidget(_column(lists, self.choice))
        side.setSizes([3400, 6600])
        both = QSplitter(childrenCollapsible=False)
        both.addWidget(_column(self.plan, self.design))
        both.addWidget(side)
        both.setStretchFactor(0, 1)
        both.setSizes([300, 89 * self.fontMetrics().averageCharWidth()])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(head)
        layout.addWidget(both, 1)

    def _connect(self) -> None:
        self.names["id"].textEdited.connect(self._rename)
        self.names["title"].textEdited.connect(self._retitle)
        self.plan.item_clicked.connect(self._click)
        self.plan.items_picked.connect(lambda keys, adds: self.choose(keys | self.chosen if adds else keys))
        self.table.picked.connect(self._choose_and_show)
        self.table.opened.connect(self._open)
        self.verdict.picked.connect(self._choose_and_show)
        self.verdict.confirmation_wanted.connect(self.confirm_values)
        self.design.spare_chosen.connect(lambda spare: self._change(lambda draft, _seats: draft.design_all_anew(spare)))
        self.design.angle_chosen.connect(lambda angle: self._change(lambda draft, _seats: draft.turn_the_bars(angle)))
        self.document.changed.connect(self.refresh)

    @property
    def floor(self) -> Position | None:
        position = self.document.position
        return position if position is not None and position.is_floor else None

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        document, floor = self.document, self.floor
        if floor is None or not self.isVisible():
            return
        for key, editor in self.names.items():
            editor.show_text(getattr(floor, key))
        if floor.id != self._floor_id:
            self._floor_id, self.chosen, self._shown = floor.id, set(), None
            self._show_state(None)
        if (
            shown := (document.has_result, document.job.is_running)
        ) != self._shown or self._result is not document.calculation:
            self._shown, self._result = shown, document.calculation
            if document.has_result:
                self._show_state(document.calculation.design)
            self.verdict.show_result(self.items)
        for widget in (self.design, *self.buttons.values()):
            widget.setEnabled(self.state is not None)

    def _show_state(self, state: FloorState | None) -> None:
        self.state, self.items = state, items_of(state) if state else []
        chosen = still_chosen(self.chosen, self.items)
        seams = (
            (each for each in state.survey.seams if each.middle == self._seam.middle) if state and self._seam else ()
        )
        self.plan.show_floor(state, self.items)
        self.table.show_items(self.items, chosen)
        if state is not None:
            self.design.show_floor(state)
        self.choose(chosen, next(iter(seams), None))

    def choose(self, keys: Collection[Key], seam: Seam | None = None) -> None:
        self.chosen, self._seam = set(keys), seam
        self.plan.show_choice(self.chosen, seam)
        self.table.show_choice(self.chosen)
        self.choice.setVisible(self.state is not None)
        if self.state is not None:
            items = [each for each in self.items if each.key in self.chosen]
            offers = Offers(self, self.document, self.state, self.items)
            found = offers.for_a_seam(seam) if seam else offers.for_items(items) if items else offers.for_the_floor()
            self.choice.show_choice(items, seam, found)

    def _choose_and_show(self, keys: Collection[Key]) -> None:
        self.choose(keys)
        if (current := self.table.current) is not None and current.key in keys and current.at is not None:
            self.plan.bring_into_sight(current.at)

    def _click(self, found: Item | Seam | None, adds: bool) -> None:
        if found is None or isinstance(found, Seam):
            self.choose(self.chosen if adds and found is None else (), found)
        elif adds:
            self.choose(self.chosen ^ {found.key})
        else:
            self._open(found)

    def _open(self, item: Item) -> None:
        """One that is left out has no position, and is only chosen."""
        self.choose({item.key})
        if isinstance(item, SupportItem) and not item.support.left_out:
            positions, wanted = self.document.project.positions, item.support.seat.position
            rows = [row for row, each in enumerate(positions) if (each.id, each.module) == (wanted.id, wanted.module)]
            if rows:
                self.document.select(rows[-1])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.choose(())
        else:
            super().keyPressEvent(event)

    def _rename(self, identifier: str) -> None:
        self._floor_id = identifier
        self.document.rename(identifier)

    def _retitle(self, title: str) -> None:
        if self.floor is not None:
            self.document.replace_position(self.floor.with_metadata(title=title), "title")

    def _change(self, work: Work) -> None:
        if self.floor is not None:
            change_floor(self, self.document, work)
        if self.state is not None and self.document.has_result:  # the change may have been cancelled
            self.design.show_floor(self.state)

    def design_anew(self) -> None:
        self._change(lambda draft, _seats: draft.design_all_anew())

    def propose_anew(self) -> None:
        """Entered and issued plans give way too."""
        self._change(lambda draft, _seats: mending.propose_anew(draft.seats))

    def confirm_values(self) -> None:
        """Of the supports that are left out too. An outdated force is confirmed at its own support."""
        positions = [each.support.seat.position for each in self.items if isinstance(each, SupportItem)]
        if are_confirmed(self, positions, only="sample"):
            self._change(lambda draft, _seats: mending.confirm_samples(draft))


def _column(growing: QWidget, beneath: QWidget) -> QWidget:
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    layout.addWidget(growing, 1)
    layout.addWidget(beneath)
    return column
