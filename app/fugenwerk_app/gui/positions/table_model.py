"""The positions of one module as rows, and their inputs as columns."""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QBrush, QColor
from PySide6.QtWidgets import QApplication

from fugenwerk import modules
from fugenwerk.calculation.actions import Load
from fugenwerk.calculation.combinations import largest
from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import REQUIRED, Choice, Field, Number, Rows
from fugenwerk.inputs.as_typed import form_unit, text_from_entry
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project import Position
from fugenwerk.project.action_cells import (
    CATEGORY_KEY,
    action_name,
    combinations_before_checking,
    entry_of,
    is_cell,
    left_to_actions,
    usual_fields,
)
from fugenwerk.project.order import natural_order
from fugenwerk.project.position import Verdict
from fugenwerk.text import TextError, _, joined, verbatim
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.positions.list_model import verdict_text
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role, choices_of
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour, tint
from fugenwerk_app.gui.widgets.translation import language, plain, rich, tooltip
from fugenwerk_app.verdict_texts import mark_of, shown_status, what_to_build

FIRST_COLUMNS = {"title": _("Title"), "result": _("Result"), "chosen": _("Reinforcement")}
ACTIONS_COLUMN = {"actions": _("Actions")}
LAST_COLUMNS = {"cases": _("Load cases")}
_SELDOM_CHANGED = ("code", "situation", "steel")
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ROLES = frozenset(
    (
        Role.DisplayRole,
        Role.EditRole,
        Role.TextAlignmentRole,
        Role.BackgroundRole,
        Role.ForegroundRole,
        Role.ToolTipRole,
    )
)


def _is_main(key: str, declared: Field, positions: Sequence[Position]) -> bool:
    """Whether a field gets a column by default: it is always required, or some position departs from its default."""
    if isinstance(declared, Choice) and declared.selects_fields:
        return False
    if (declared.default is REQUIRED and declared.when is None) or key == "code":
        return True
    outer, _dot, inner = key.partition(".")
    entries: Iterable[Any] = (each.input.get(outer) for each in positions)
    if inner:
        entries = (each.get(inner) for each in entries if isinstance(each, dict))
    return any(entry is not None and entry is not False and entry != declared.default for entry in entries)


def _action_fields(known: Mapping[str, Field], positions: Iterable[Position], *, with_all: bool) -> dict[str, Field]:
    """The columns for G, Q and the category. With `with_all`, they are offered where nothing has actions yet."""
    # Looking at every position would be slow, so one stands for all whose loads have the same keys and kinds.
    unlike = {_pattern_of_loads(each): each for each in positions if with_all or each.actions}
    found = {key: declared for each in unlike.values() for key, declared in usual_fields(each).items()}
    return {key: declared for key, declared in known.items() if is_cell(key)} | found


def _pattern_of_loads(position: Position) -> Hashable:
    design_keys = tuple(key for key in modules.module_named(position.module).action_keys if key in position.input)
    return design_keys, tuple((*row, str(row.get("kind"))) for row in position.actions)


def _column_keys(module: str, fields: Collection[str], positions: Sequence[Position]) -> list[str]:
    """The loads come first among the inputs."""
    loads = modules.module_named(module).load_keys if fields else ()
    inputs = sorted(
        fields, key=lambda key: (not is_cell(key), key == CATEGORY_KEY, key not in loads, key in _SELDOM_CHANGED)
    )
    has_actions = any(each.actions or each.linked.actions for each in positions)
    return [*FIRST_COLUMNS, *(ACTIONS_COLUMN if has_actions else ()), *inputs, *LAST_COLUMNS]


def _is_linked(position: Position, key: str) -> bool:
    """Whether the cell shows what a leader gives, or the link itself, which is changed in the form."""
    return key == LOADS_FROM or key in position.linked.entries or (is_cell(key) and position.link_field is not None)


def _actions_text(position: Position) -> str:
    names = ", ".join(action_name(row, index) for index, row in enumerate(position.actions))
    return f"{len(position.actions)}: {names}" if position.actions else ""


def _cases_text(position: Position, verdict: Verdict) -> str:
    position, name = position.with_linked_input, verdict.case or _("form")
    if position.load_cases:
        return plain(_("{count}; {name} governs", count=len(position.load_cases), name=name))
    return plain(_("{name} governs", name=name)) if position.actions and verdict.status != "invalid" else ""


def _design_value(position: Position, key: str) -> float | None:
    """What the usual G and Q add up to. More actions would take too long to combine for each cell."""
    found = largest(combinations_before_checking(position), key) if usual_fields(position) else None
    return round(found.loads[Load(key)], 1) if found else None


def _errors_tooltip(position: Position) -> str | None:
    """A slow position gets none, because it would have to be calculated while the mouse waits."""
    if not position.has_verdict or position.verdict.status == "ok" or position.is_slow:
        return None
    return tooltip(joined(position.calculate().errors(for_form=True)[:5], "\n"))


def _rank_of_result(position: Position) -> float | None:
    """Whatever is not satisfied counts as more than any utilisation that is."""
    if not position.has_verdict:
        return None
    verdict = position.verdict
    if verdict.status == "ok":
        return verdict.utilisation
    return max(verdict.utilisation or math.inf, math.nextafter(1, 2))


class Sorting(NamedTuple):
    key: str
    is_descending: bool


class _Loads(NamedTuple):
    """How one position's loads appear in the table."""

    usual: Collection[str]
    """The keys of G, Q and the category, if they can be entered."""
    combined: Mapping[str, float | None]
    """The design values that follow from the actions, and so cannot be entered."""


class PositionTable(QAbstractTableModel):
    def __init__(self, checker: Checker, enter: Callable[[Index, str], None], parent: QObject) -> None:
        super().__init__(parent)
        self.checker, self.enter = checker, enter
        self.module = ""
        self.rows: list[int] = []
        """The row in the project for each line of the table."""
        self.sorting: Sorting | None = None
        self._sorted_for: object = None
        self.keys: list[str] = []
        self.fields: dict[str, Field] = {}
        self._positions: list[Position] = []
        self._has_all = False
        self._loads: dict[int, _Loads] = {}
        """Of the rows that have been painted since the last change."""
        self.followers: dict[int, set[str]] = {}
        """The keys that the last entry has changed along with its own, by the `id()` of the changed position."""

    def sync(self, module: str, *, with_all: bool) -> bool:
        """Updates rows and columns, and returns whether they have changed in more than their order.

        A column that has appeared stays for as long as the same module is shown.
        """
        every = self.checker.document.project.positions
        rows = [row for row, each in enumerate(every) if each.module == module and each.is_readable]
        positions = [every[row] for row in rows]
        fields = self._fields_for(module, positions, with_all=with_all)
        keys = _column_keys(module, fields, positions)
        if module != self.module or (self.sorting and self.sorting.key not in keys):
            self.sorting = None
        must_sort = self._must_sort(module, rows)
        has_changed = (module, rows, keys) != (self.module, sorted(self.rows), self.keys)
        if has_changed or must_sort:
            self.beginResetModel()
        self.module, self.fields, self.keys, self._has_all = module, fields, keys, with_all
        self._show_rows(rows if must_sort else self.rows)
        if must_sort and self.sorting is not None:
            self._show_rows(self._sorted_rows(self.sorting))
        if has_changed or must_sort:
            self.endResetModel()
        return has_changed

    def _fields_for(self, module: str, positions: Sequence[Position], *, with_all: bool) -> dict[str, Field]:
        known = self.fields if (module, with_all) == (self.module, self._has_all) else {}
        seen = set(map(id, self._positions)) if known else set()
        new = [each.with_linked_input for each in positions if id(each) not in seen]
        given = set[str]().union(*(each.input for each in new))  # so that most fields need no look at every position
        fields = {
            key: declared
            for key, declared in (positions[0].fields if positions else {}).items()
            if not isinstance(declared, Rows)
            and (with_all or key in known or _is_main(key, declared, new if key.partition(".")[0] in given else ()))
        }
        return fields | _action_fields(known, new, with_all=with_all)

    def _must_sort(self, module: str, rows: list[int]) -> bool:
        """The lines keep their places while values are edited, so that the next entry lands where it is expected."""
        every = self.checker.document.project.positions
        identifiers = [every[row].id for row in rows] if self.sorting else []
        before, self._sorted_for = self._sorted_for, (module, self.sorting, rows, identifiers)
        return before != self._sorted_for

    def _show_rows(self, rows: list[int]) -> None:
        every = self.checker.document.project.positions
        self.rows, self._positions, self._loads = rows, [every[row] for row in rows], {}

    def _sorted_rows(self, sorting: Sorting) -> list[int]:
        """Cells without a value come last in both directions."""
        ranks = {row: self._rank(line, sorting.key) for line, row in enumerate(self.rows)}
        filled = {row: rank for row, rank in ranks.items() if rank is not None}
        empty = [row for row in ranks if row not in filled]
        return [*sorted(filled, key=filled.__getitem__, reverse=sorting.is_descending), *empty]

    def _rank(self, line: int, key: str) -> Any:
        position, column = self._positions[line].with_linked_input, self.keys.index(key)
        if key == "result":
            return _rank_of_result(position)
        if not isinstance(self.fields.get(key), Number):
            return natural_order(self.text(line, column)) or None
        if key in (combined := self._loads_in(line).combined):
            return combined[key]
        entry = entry_of(position, key) if self._has_entry(line, column) else None
        return entry if isinstance(entry, int | float) else None

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.keys)

    def _loads_in(self, row: int) -> _Loads:
        if row not in self._loads:
            position = self._positions[row].with_linked_input
            combined = {key: _design_value(position, key) for key in left_to_actions(position)}
            self._loads[row] = _Loads(usual_fields(position), combined)
        return self._loads[row]

    def applies(self, row: int, column: int) -> bool:
        """Whether the cell can be edited."""
        return self._has_entry(row, column) and not _is_linked(self._positions[row], self.keys[column])

    def _has_entry(self, row: int, column: int) -> bool:
        position, key = self._positions[row], self.keys[column]
        if is_cell(key):
            return key in self._loads_in(row).usual
        is_field = key in self.fields and position.resolved.applies(key)
        return key == "title" or (is_field and key not in self._loads_in(row).combined)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def choices(self, index: Index) -> list[str]:
        return choices_of(self.fields.get(self.keys[index.column()]), self._positions[index.row()].resolved.values)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            position = self._positions[section]
            mark = mark_of(position.verdict) if position.has_verdict else " "
            return f"{mark} {position.id[:20]}" if role == Role.DisplayRole else None
        key = self.keys[section]
        declared = self.fields.get(key)
        title = (FIRST_COLUMNS | ACTIONS_COLUMN | LAST_COLUMNS)[key] if declared is None else declared.label
        if role == Role.DisplayRole and isinstance(declared, Number):
            return f"\n{form_unit(declared).name}"  # the header paints the symbol on the first line
        if role == Role.DisplayRole:
            return plain(title).replace(", ", ",\n", 1)
        if role == Role.UserRole and isinstance(declared, Number):
            return rich(column_title(declared.symbol, ONE))
        return tooltip(title) if role == Role.ToolTipRole else None

    def text(self, row: int, column: int) -> str:
        position, key = self._positions[row].with_linked_input, self.keys[column]
        if key in self.fields:
            entry = entry_of(position, key) if self._has_entry(row, column) else None
            return text_from_entry(self.fields[key], entry, language())
        if key == "actions":
            return _actions_text(position)
        if key == "title":
            return position.title
        verdict = self.checker.verdict(position)
        if key == "result":
            return verdict_text(verdict)
        if verdict is None:
            return ""
        if key == "cases":
            return _cases_text(position, verdict)
        bars = what_to_build(verdict)
        return plain(_("proposed: {bars}", bars=bars) if verdict.is_proposed else bars)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ROLES:
            return None
        row, column = index.row(), index.column()
        position, key = self._positions[row], self.keys[column]
        if role == Role.DisplayRole:
            return self._marked_text(row, column)
        if role == Role.EditRole:
            return self.text(row, column)
        if role == Role.TextAlignmentRole:
            return _RIGHT if isinstance(self.fields.get(key), Number) else None
        if role == Role.BackgroundRole:
            if key in self.fields and not self.applies(row, column):
                return QBrush(QApplication.palette().window())
            return QColor(tint()) if key in position.unconfirmed else None
        return self._tooltip(row, column) if role == Role.ToolTipRole else self._text_colour(position, key)

    def _tooltip(self, row: int, column: int) -> str | None:
        if self.keys[column] == "chosen" and (text := self.text(row, column)):
            return tooltip(verbatim(text))
        return _errors_tooltip(self._positions[row]) if self.keys[column] == "result" else None

    def _marked_text(self, row: int, column: int) -> str:
        position, key = self._positions[row], self.keys[column]
        if key in (combined := self._loads_in(row).combined):
            return text_from_entry(self.fields[key], combined[key], language())
        arrow = "→ " if key in self.followers.get(id(position), ()) else ""
        question_mark = " ?" if key in position.unconfirmed else ""
        return arrow + self.text(row, column) + question_mark

    def _text_colour(self, position: Position, key: str) -> QColor | None:
        if key == "result":
            return QColor(colour(STATUS_INKS[shown_status(position.verdict)])) if position.has_verdict else None
        if key in self.followers.get(id(position), ()):
            return QColor(colour(Ink.BAR))
        return QColor(colour(Ink.JOINT)) if key in self.fields and not self._is_readable(position, key) else None

    def _is_readable(self, position: Position, key: str) -> bool:
        entry = entry_of(position, key)
        try:
            return entry is None or key in position.references or self.fields[key].parse(entry, key) is not None
        except TextError:
            return False

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.enter(index, value)
        return True
