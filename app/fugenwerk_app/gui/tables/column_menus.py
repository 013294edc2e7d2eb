"""What stands above a column, and what can be chosen there: its meaning, unit, sign and action."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QMenu, QWidget

from fugenwerk.inputs import Number
from fugenwerk.tables.action_columns import action_in, own_action_name
from fugenwerk.tables.mapping import Column, column_for
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.units import units_like
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.widgets.translation import plain

MEANING, UNIT, SIGN, ACTION = range(4)
LINES = _("Meaning"), _("Unit"), _("Sign"), _("Action")
LEFT_OUT = _("leave out")
_PLAIN_SIGNS = {1: _("as it stands"), -1: _("turned")}
_AXIAL_SIGNS = {1: _("compression +"), -1: _("tension +")}
_FEW = 12


class ColumnOption(NamedTuple):
    label: Text
    column: Column | None
    group: Text | None = None


def signs(declared: Number) -> dict[int, Text]:
    return _AXIAL_SIGNS if declared.is_axial else _PLAIN_SIGNS


def without_action(reading: Reading) -> Text:
    return _("none") if reading.case_column is None else _("by load case")


def column_options(line: int, index: int, reading: Reading) -> Iterator[ColumnOption]:
    column = reading.mapping.columns.get(index)
    declared = reading.titles.fields.get(column.key) if column else None
    if line == MEANING:
        yield from _meanings(index, reading)
    elif column is None or not isinstance(declared, Number):
        return
    elif line == UNIT:
        yield from (ColumnOption(verbatim(name), column._replace(unit=name)) for name in units_like(declared.unit.name))
    elif line == SIGN:
        yield from (ColumnOption(label, column._replace(sign=sign)) for sign, label in signs(declared).items())
    elif column.key in reading.titles.action_keys:
        yield ColumnOption(without_action(reading), column._replace(action=""))
        own = own_action_name(reading.head, index, reading.mapping)
        names = dict.fromkeys([own, *(each.action for each in reading.mapping.columns.values() if each.action)])
        yield from (ColumnOption(verbatim(name), column._replace(action=name)) for name in names)


def _meanings(index: int, reading: Reading) -> Iterator[ColumnOption]:
    """A load keeps the column's action, or takes the one that its title names."""
    titles, column = reading.titles, reading.mapping.columns.get(index)
    action = column.action if column else ""
    if not action and reading.case_column is None:
        action = action_in(reading.head.heading(index), titles, reading.mapping.remembered)
    yield ColumnOption(LEFT_OUT, None)
    yield from (ColumnOption(titles.label(key), Column(key)) for key in titles.own)
    group = None
    for key, field in titles.fields.items():
        group = _("Tables within the position") if key.count(".") > 1 else field.group or group or _("Input")
        is_first = key in titles.forces or len(titles.fields) <= _FEW
        meaning = column_for(key, titles)._replace(action=action if key in titles.action_keys else "")
        yield ColumnOption(titles.label(key), meaning, None if is_first else group)


def menu_of(parent: QWidget, offered: list[ColumnOption], take: Callable[[Column | None], None]) -> QMenu:
    menu, groups = QMenu(parent), dict[Text, QMenu]()
    for label, column, group in sorted(offered, key=lambda each: each.group is not None):
        if group is not None and group not in groups:
            groups[group] = menu.addMenu(plain(group))
        (menu if group is None else groups[group]).addAction(plain(label), partial(take, column))
    menu.aboutToHide.connect(menu.deleteLater)
    return menu
