"""The menus."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QMenuBar

from fugenwerk import __version__
from fugenwerk.project.floor.belonging import rows_with_supports
from fugenwerk.project.issuing import can_be_proposed
from fugenwerk.project.order import SORT_KEYS
from fugenwerk.text import LANGUAGES, Text, _, verbatim
from fugenwerk_app.gui.dialogs.code_comparison import compare_codes
from fugenwerk_app.gui.dialogs.confirmed_rules import confirm_rules
from fugenwerk_app.gui.dialogs.issue import issue_project
from fugenwerk_app.gui.dialogs.manual import show_help
from fugenwerk_app.gui.dialogs.national_parameters import edit_parameters
from fugenwerk_app.gui.dialogs.project_details import edit_details
from fugenwerk_app.gui.dialogs.proposing_anew import propose_anew, release
from fugenwerk_app.gui.dialogs.table_of_changes import show_changes
from fugenwerk_app.gui.dialogs.variation import vary_input
from fugenwerk_app.gui.dialogs.verification import verify
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.output import Output
from fugenwerk_app.gui.floor_import.commands import floor_from_a_plan, floor_row, import_forces, revise_plan
from fugenwerk_app.gui.positions import chapter_dialog, commands, insert_commands, renumber_dialog, repeat_dialog
from fugenwerk_app.gui.results.partner_commands import partner_commands
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.translation import plain
from fugenwerk_app.gui.window.panes import Panes
from fugenwerk_app.gui.window.undo_names import UndoNames

Keys = QKeySequence.StandardKey
_NEED_A_POSITION = (
    *("preview", "export", "export_all", "word", "word_all", "print", "print_all", "dxf", "xlsx", "table"),
    *("duplicate", "copy", "rename", "delete", "compare", "vary", "failing", "all_failing", "repeat", "issue"),
    *("up", "down", "chapter", "renumber", "confirm_values", "select_all", *(f"sort={key}" for key in SORT_KEYS)),
)


class Menus(QMenuBar):
    """`commands` holds every action by name."""

    search_wanted = Signal()

    def __init__(self, window: QMainWindow, output: Output, panes: Panes, prefer: Callable[[str, str], None]) -> None:
        super().__init__()
        self.owner, self.output, self.panes, self.prefer = window, output, panes, prefer
        self.files, self.document = output.files, output.document
        self.commands: dict[str, QAction] = {}
        self._file(self.addMenu(plain(_("&File"))))
        self._edit(self.addMenu(plain(_("&Edit"))))
        self._position(self.addMenu(plain(_("&Position"))))
        self._floor(self.addMenu(plain(_("Fl&oor"))))
        self._view(self.addMenu(plain(_("&View"))))
        self._help(self.addMenu(plain(_("&Help"))))
        self.document.changed.connect(self._enable)
        panes.floor_command_wanted.connect(lambda name: self.commands[name].trigger())
        panes.start.offer(self.commands)
        panes.start.module_chosen.connect(self.add_position)
        panes.start.file_chosen.connect(self.files.open)

    def _enable(self) -> None:
        for name in _NEED_A_POSITION:
            self.commands[name].setEnabled(self.document.position is not None)
        for name in ("compare", "vary"):
            self.commands[name].setEnabled(
                self.document.calculation.module is not None and not self.panes.shows_a_floor
            )
        for name in ("revised_plan", "floor_forces"):
            self.commands[name].setEnabled(floor_row(self.document) is not None)
        self.partners.setEnabled(bool(partner_commands(self.document)))
        self.commands["changes"].setEnabled(bool(self.document.project.issues))
        self.commands["propose"].setEnabled(
            any(can_be_proposed(each) or each.is_floor for each in self.document.selected)
        )
        self.commands["release"].setEnabled(
            any(each.issued and not each.is_released for each in self.document.selected)
        )

    def _add(self, menu: QMenu, name: str, text: Text, run: Callable[[], object], keys: Keys | str = "") -> QAction:
        action = self.commands[name] = menu.addAction(plain(text))
        action.setShortcuts(QKeySequence.keyBindings(keys) if isinstance(keys, Keys) else [QKeySequence(keys)])
        action.setIconText(action.iconText().rstrip(" …"))
        action.triggered.connect(lambda: run())
        return action

    def _file(self, menu: QMenu) -> None:
        window, files, output, add = self.owner, self.files, self.output, partial(self._add, menu)
        add("new", _("&New project"), files.new, Keys.New)
        add("open", _("&Open …"), files.open, Keys.Open)
        self.recent = menu.addMenu(plain(_("&Recent files")))
        menu.aboutToShow.connect(self.list_recent)
        add("example", _("Open the e&xample"), files.open_example)
        menu.addSeparator()
        add("save", _("&Save"), files.save, Keys.Save)
        add("save_as", _("Save &as …"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        add("details", _("Project &details …"), lambda: edit_details(window, self.document))
        add("parameters", _("National para&meters …"), lambda: edit_parameters(window, self.document))
        add("confirm", _("&Confirm rules …"), lambda: confirm_rules(window, self.document))
        menu.addSeparator()
        add("issue", _("&Issue …"), lambda: issue_project(window, self.document, files.notice, output.export))
        changes = add("changes", _("Table of c&hanges …"), lambda: show_changes(window, self.document), "Ctrl+H")
        self.panes.positions.changes_wanted.connect(changes.trigger)
        menu.addSeparator()
        add("preview", _("Pre&view, and choice of pages …"), output.preview, "Ctrl+Shift+V").setIconText(
            plain(_("Preview"))
        )
        add("export", _("Position as PDF …"), lambda: output.export(self.document.selected), "Ctrl+E")
        add("export_all", _("Project as PDF …"), output.export, "Ctrl+Shift+E")
        add("word", _("Position as Word file …"), lambda: output.export_word(self.document.selected))
        add("word_all", _("Project as &Word file …"), output.export_word, "Ctrl+Shift+W")
        add("print", _("&Print position …"), lambda: output.print(self.document.selected), Keys.Print)
        add("print_all", _("Print project …"), output.print, "Ctrl+Shift+P")
        add("dxf", _("Sketches as DXF …"), lambda: output.export_sketches(self.document.selected))
        add("xlsx", _("Summary and parts lists as XLSX …"), output.export_lists)
        menu.addSeparator()
        add("quit", _("&Quit"), window.close, "Ctrl+Q")

    def list_recent(self) -> None:
        self.recent.clear()
        for path in preferences.recent_files():
            action = self.recent.addAction(str(path).replace("&", "&&"))
            action.triggered.connect(lambda _checked=False, path=path: self.files.open(path))
        self.recent.setEnabled(not self.recent.isEmpty())

    def list_partners(self) -> None:
        self.partners.clear()
        for text, run in partner_commands(self.document):
            self.partners.addAction(plain(text).replace("&", "&&")).triggered.connect(lambda _on=False, run=run: run())

    def _edit(self, menu: QMenu) -> None:
        history = self.document.history
        undo = self._add(menu, "undo", _("&Undo"), history.undo, Keys.Undo)
        redo = self._add(menu, "redo", _("&Redo"), history.redo, Keys.Redo)
        redo.setShortcuts(
            list({keys.toString(): keys for keys in (QKeySequence("Ctrl+Y"), *redo.shortcuts())}.values())
        )
        undo.setEnabled(history.canUndo())
        redo.setEnabled(history.canRedo())
        history.canUndoChanged.connect(undo.setEnabled)
        history.canRedoChanged.connect(redo.setEnabled)
        UndoNames(menu, self.document, undo, redo)
        menu.addSeparator()
        search = self._add(menu, "search", _("&Search …"), self.search_wanted.emit)
        search.setShortcuts([QKeySequence("Ctrl+K"), QKeySequence("Ctrl+F")])

    def _position(self, menu: QMenu) -> None:
        window, document, panes, add = self.owner, self.document, self.panes, partial(self._add, menu)
        add("add", _("&New position …"), self.add_position, "Ctrl+Shift+N")
        add("text", _("New te&xt"), self._add_text)
        pages = partial(insert_commands.add_pages, window, document)
        add("pages", _("&Foreign pages from a PDF …"), lambda: pages(self.files.folder))
        panes.inputs.pages_wanted.connect(lambda: pages(self.files.folder, in_place=True))
        self.partners = menu.addMenu(plain(_("Linked position")))
        self.partners.aboutToShow.connect(self.list_partners)
        add("duplicate", _("D&uplicate"), lambda: commands.duplicate(document), "Ctrl+D")
        add("import", _("From a &table …"), lambda: commands.import_table(window, document), "Ctrl+I")
        copy = add("copy", _("&Copy"), lambda: commands.copy(document), Keys.Copy)
        paste = add("paste", _("&Paste"), lambda: commands.paste(window, document), Keys.Paste)
        add("rename", _("&Rename"), panes.start_renaming, "F2")
        delete = add("delete", _("&Delete"), lambda: commands.delete(window, document), "Del")
        for action in (copy, paste, delete):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)  # in the list alone, never from a field
        menu.addSeparator()
        add("up", _("Move up"), lambda: commands.move(document, -1), "Ctrl+Shift+Up")
        add("down", _("Move down"), lambda: commands.move(document, 1), "Ctrl+Shift+Down")
        chapter = add("chapter", _("Chapter …"), lambda: chapter_dialog.choose_chapter(window, document), "Ctrl+G")
        panes.positions.view.chapter_opened.connect(chapter.trigger)
        sorting = menu.addMenu(plain(_("Sort by")))
        for key, title in zip(SORT_KEYS, (_("Item number"), _("Title"), _("Module"), _("Utilisation")), strict=True):
            self._add(sorting, f"sort={key}", title, partial(commands.sort, window, document, key))
        add("renumber", _("Renumber …"), lambda: renumber_dialog.renumber(window, document))
        repeat = add(
            "repeat",
            _("Apply the last entries to the selected …"),
            lambda: repeat_dialog.repeat_edit(window, document),
            "F9",
        )
        panes.inputs.repeat_wanted.connect(repeat.trigger)
        add("propose", _("Propose &anew"), self._propose_anew, "Ctrl+F9")
        add("release", _("Re&lease for changes"), lambda: release(window, document, self._rows_with_supports))
        panes.positions.view.addActions(menu.actions())
        menu.addSeparator()
        add("confirm_values", _("Confirm the marked values …"), self._confirm_values, "Ctrl+Return")
        add("compare", _("C&ompare codes …"), lambda: compare_codes(window, document), "Ctrl+Shift+K")
        add("vary", _("&Vary …"), lambda: vary_input(window, document, panes.inputs.focused_key), "Ctrl+R")
        menu.addSeparator()
        add("failing", _("Next without a tick"), lambda: commands.go_to_failing(window, document), "F8")
        add(
            "all_failing", _("Select all without a tick"), lambda: commands.select_failing(window, document), "Shift+F8"
        )
        add(
            "select_all", _("Select all"), lambda: document.select(document.row, range(len(document.project.positions)))
        )
        add("previous", _("Previous position"), lambda: document.select(max(document.row - 1, 0)), "Ctrl+PgUp")
        add("next", _("Next position"), lambda: document.select(document.row + 1), "Ctrl+PgDown")

    def _floor(self, menu: QMenu) -> None:
        window, document, add = self.owner, self.document, partial(self._add, menu)
        add("floor", _("Floor from a &plan …"), lambda: floor_from_a_plan(window, document), "Ctrl+Shift+O")
        add("revised_plan", _("&Revised plan …"), lambda: revise_plan(window, document))
        add("floor_forces", _("Import &forces …"), lambda: import_forces(window, document), "Ctrl+Shift+I")
        menu.addSeparator()
        add("example_floor", _("Open the e&xample floor"), lambda: self.files.open_example("floor"))

    @property
    def _rows_with_supports(self) -> list[int]:
        return rows_with_supports(self.document.project, self.document.selection)

    @property
    def _is_a_floor_alone(self) -> bool:
        return self.panes.shows_a_floor and len(self.document.selection) == 1

    def _propose_anew(self) -> None:
        if self._is_a_floor_alone:
            self.panes.floor.propose_anew()
        else:
            propose_anew(self.owner, self.document, self._rows_with_supports)

    def _confirm_values(self) -> None:
        if self._is_a_floor_alone and self.panes.floor.isVisible():
            self.panes.floor.confirm_values()
        else:
            commands.confirm_values(self.owner, self.document)

    def add_position(self, module: str = "", typed: str = "") -> None:
        if commands.add(self.owner, self.document, module, typed):
            self.panes.inputs.show_top()
            self.panes.start_renaming()

    def _add_text(self) -> None:
        insert_commands.add_text(self.document)
        self.panes.inputs.show_top()
        self.panes.start_renaming()

    def _view(self, menu: QMenu) -> None:
        panes, system = self.panes, _("As the system")
        table = self._add(
            menu, "table", _("Table of positions"), lambda: panes.show_table(not panes.has_table), "Ctrl+T"
        )
        table.setCheckable(True)
        table.setIconText(plain(_("Table")))
        panes.table_shown.connect(table.setChecked)
        self._add(menu, "tab", _("Sketch or sheet"), panes.switch_tab, "F7")
        self._add(menu, "input_tab", _("Next tab of the input"), panes.inputs.next_tab, "F4")
        self._add(menu, "pane", _("Next pane"), panes.next_pane, "F6")
        menu.addSeparator()
        languages = {str(key): verbatim(name) for key, name in LANGUAGES.items()}
        self._choice(menu, "language", _("&Language"), {"": system, **languages})
        self._choice(menu, "sheet_language", _("Language of the &sheets"), {"": _("As the window"), **languages})
        self._choice(menu, "theme", _("&Theme"), {"": system, "light": _("Light"), "dark": _("Dark")})

    def _choice(self, menu: QMenu, key: str, title: Text, options: dict[str, Text]) -> None:
        submenu, group, chosen = menu.addMenu(plain(title)), QActionGroup(self), preferences.choice(key)
        for value, text in options.items():
            action = self._add(submenu, f"{key}={value}", text, partial(self.prefer, key, value))
            action.setCheckable(True)
            action.setChecked(value == chosen)
            group.addAction(action)

    def _help(self, menu: QMenu) -> None:
        about = _(
            "Fugenwerk {version}\nJoints and connections in reinforced concrete to Eurocode 2.\n\nWhoever "
            "signs a sheet answers for it. No maker or authority has approved this program.",
            version=__version__,
        )
        window = self.owner
        self._add(
            menu,
            "method",
            _("&Method and limits"),
            lambda: show_help(window, getattr(self.document.position, "module", "")),
            "F1",
        )
        self._add(menu, "guide", _("&User's guide"), lambda: show_help(window, ""))
        self._add(menu, "verify", _("&Verification …"), lambda: verify(self.owner, self.output))
        self._add(menu, "about", _("&About Fugenwerk"), lambda: messages.inform(self.owner, about))
