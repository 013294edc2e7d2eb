"""The main window."""

from functools import partial

from PySide6.QtCore import QByteArray, QEvent, QTimer
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow

from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.document.files import Files
from fugenwerk_app.gui.document.output import Output
from fugenwerk_app.gui.widgets import messages, theme, translation
from fugenwerk_app.gui.widgets.fonts import provide_text_font
from fugenwerk_app.gui.widgets.notice import Notice
from fugenwerk_app.gui.window.dropping import DropCatcher
from fugenwerk_app.gui.window.menus import Menus
from fugenwerk_app.gui.window.panes import Arrangement, Panes
from fugenwerk_app.gui.window.search_box import SearchBox
from fugenwerk_app.gui.window.search_results import search
from fugenwerk_app.gui.window.tool_bar import ToolBar


class Window(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        provide_text_font()
        self.document = Document(self)
        self.notice = Notice(self)
        self.files = Files(self, self.document, self.notice)
        self.output = Output(self, self.files)
        self._tool_bar: ToolBar | None = None
        self.document.changed.connect(self._show_title)
        self.document.refused.connect(lambda text: messages.warn(self, text))
        self.document.history.cleanChanged.connect(self._show_title)
        self.setAcceptDrops(True)
        self._drops = DropCatcher(self, self.files)
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().setFixedHeight(self.fontMetrics().height() + 12)  # so that nothing in it moves a field
        self._build()
        self.files.new()
        geometry = preferences.settings().value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableGeometry()
            self.resize(min(1500, room.width()), min(950, room.height() - 30))

    def _build(self, arrangement: Arrangement | None = None) -> None:
        """All widgets are made anew for another language or theme; the document stays."""
        translation.set_language(preferences.window_language())
        theme.apply_colours(preferences.choice("theme"))
        self.panes = Panes(self.document)
        self.setCentralWidget(self.panes)
        self.statusBar().addPermanentWidget(self.panes.inputs.several)
        self.menus = Menus(self, self.output, self.panes, self.prefer)
        self.setMenuBar(self.menus)
        if self._tool_bar is not None:
            self.removeToolBar(self._tool_bar)
            self._tool_bar.deleteLater()
        self.search = SearchBox(self, partial(search, self.menus))
        self.search.left.connect(self.panes.take_focus)
        self.menus.search_wanted.connect(self.search.begin)
        self._tool_bar = ToolBar(self.menus.commands, self.search)
        self.addToolBar(self._tool_bar)
        self.panes.verdict.adopted.connect(lambda text: self.statusBar().showMessage(text, 10_000))
        theme.apply_style_sheet()
        if arrangement is not None:
            self.panes.arrange(arrangement)
        self.document.changed.emit()
        self.panes.take_focus()

    def prefer(self, key: str, value: str) -> None:
        preferences.settings().setValue(key, value)
        if key == "sheet_language":
            self.panes.sheet.refresh(0)
        else:
            # Later, because this replaces the calling menu.
            QTimer.singleShot(0, self, lambda: self._build(self.panes.arrangement))

    def _show_title(self) -> None:
        project, path = self.document.project, self.document.path
        names = [project.name, path.name] if path else [project.name or self.files.name]
        title = " – ".join(filter(None, names)).replace("[*]", "[*][*]") + "[*] – Fugenwerk"
        if title != self.windowTitle():
            self.setWindowTitle(title)
        self.setWindowModified(self.document.is_modified)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.files.check_file_on_disk()

    def showEvent(self, event: QShowEvent) -> None:
        self.windowHandle().installEventFilter(self._drops)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.files.may_close():
            self.document.job.cancel()
            self.files.release()
            self.document.history.blockSignals(True)  # it would signal once more while it is being deleted
            preferences.settings().setValue("geometry", self.saveGeometry())
        else:
            event.ignore()
