"""Choosing what a new position is: a module, its variant, and the defaults that it takes."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from fugenwerk import modules
from fugenwerk.calculation.run import calculate
from fugenwerk.drawing import Drawing
from fugenwerk.project import Project
from fugenwerk.text import Text, _
from fugenwerk.text.search import Query
from fugenwerk_app.gui.dialogs.project_defaults import DefaultsBox
from fugenwerk_app.gui.positions.module_search import find_modules, find_variant, module_cards
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.pictures import picture
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_PICTURE = 64, 36


def _item(title: Text, drawing: Drawing) -> QListWidgetItem:
    item = QListWidgetItem(picture(drawing, *_PICTURE), plain(title))
    item.setSizeHint(QSize(0, _PICTURE[1] + 6))
    return item


class NewPositionDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project, last: str = "") -> None:
        super().__init__(parent, _("New position"))
        self.search = QLineEdit(placeholderText=plain(_("Search")), clearButtonEnabled=True)
        self.search.setAccessibleName(plain(_("Search the modules")))
        self.search.installEventFilter(self)
        self.modules, self.variants, self._purpose = QListWidget(), QListWidget(), label(wraps=True)
        lists = QHBoxLayout()
        for view, name in ((self.modules, _("Module")), (self.variants, _("Variant"))):
            view.setIconSize(QSize(*_PICTURE))
            view.setWordWrap(True)
            view.setAccessibleName(plain(name))
            view.itemDoubleClicked.connect(self.accept)
            lists.addWidget(view)
        self.body.addWidget(self.search)
        self.body.addLayout(lists, 1)
        self.body.addWidget(self._purpose)
        self.defaults = DefaultsBox(project)
        self.defaults.changed.connect(self._enable)
        self.body.addWidget(self.defaults)
        cards = module_cards()
        self.names = list(cards)
        """Of the modules, row by row."""
        for card in cards.values():
            self.modules.addItem(_item(card.title, [card.picture()]))
        self.modules.currentRowChanged.connect(self._list_variants)
        self.modules.setCurrentRow(self.names.index(last) if last in self.names else 0)
        self.search.textChanged.connect(self._filter)
        self.wants_a_floor = False
        self.add_button(_("Floor from a plan …"), self._choose_a_floor)
        self.search.setFocus()
        self.resize_within_screen(760, 780)

    @property
    def choice(self) -> tuple[str, int]:
        return self.names[self.modules.currentRow()], max(self.variants.currentRow(), 0)

    def go_to_variants(self, typed: str) -> None:
        """For a module that is chosen already. `typed` is the search that has led to it."""
        self.variants.setCurrentRow(find_variant(Query(typed), self.choice[0]))
        self.variants.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrow keys work from the search field."""
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down)
        ):
            QApplication.sendEvent(self.modules, event)
            return True
        return False

    def _choose_a_floor(self) -> None:
        self.wants_a_floor = True
        self.reject()

    def _filter(self, text: str) -> None:
        query = Query(text)
        found = find_modules(query)
        for row, name in enumerate(self.names):
            self.modules.setRowHidden(row, name not in found)
        self.modules.setCurrentRow(self.names.index(found[0]) if found else -1)
        if found:
            self.variants.setCurrentRow(find_variant(query, found[0]))

    def _enable(self) -> None:
        self.enable_ok(self.modules.currentRow() >= 0 and self.defaults.is_valid)

    def _list_variants(self, row: int) -> None:
        self.variants.clear()
        self._enable()
        module = modules.module_named(self.names[row]) if row >= 0 else None
        self._purpose.setText(rich(module.purpose if module else _("Nothing found.")))
        if module is not None:
            for example in module.examples:
                self.variants.addItem(_item(example.title, calculate(module, example.entries).drawing()))
            self.variants.setCurrentRow(0)
