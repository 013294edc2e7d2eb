"""What stands above a column, and what can be chosen there: its meaning, its unit and its sign."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QMenu, QWidget

from fugenwerk.inputs import Number
from fugenwerk.tables.mapping import Column, column_for
from fugenwerk.tables.titles import Titles
from fugenwerk.tables.units import units_like
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.widgets.translation import plain

MEANING, UNIT, SIGN = range(3)
LINES = _("Meaning"), _("Unit"), _("Sign")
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


def column_options(line: int, column: Column | None, titles: Titles) -> Iterator[ColumnOption]:
    declared = titles.fields.get(column.key) if column else None
    if line == MEANING:
        yield ColumnOption(LEFT_OUT, None)
        yield from (ColumnOption(titles.label(key), Column(key)) for key in titles.own)
        group = None
        for key, field in titles.fields.items():
            group = _("Tables within the position") if key.count(".") > 1 else field.group or group or _("Input")
            is_first = key in titles.forces or len(titles.fields) <= _FEW
            yield ColumnOption(titles.label(key), column_for(key, titles), None if is_first else group)
    elif column is not None and isinstance(declared, Number) and line == UNIT:
        yield from (ColumnOption(verbatim(name), column._replace(unit=name)) for name in units_like(declared.unit.name))
    elif column is not None and isinstance(declared, Number):
        yield from (ColumnOption(label, column._replace(sign=sign)) for sign, label in signs(declared).items())


def menu_of(parent: QWidget, offered: list[ColumnOption], take: Callable[[Column | None], None]) -> QMenu:
    menu, groups = QMenu(parent), dict[Text, QMenu]()
    for label, column, group in sorted(offered, key=lambda each: each.group is not None):
        if group is not None and group not in groups:
            groups[group] = menu.addMenu(plain(group))
        (menu if group is None else groups[group]).addAction(plain(label), partial(take, column))
    menu.aboutToHide.connect(menu.deleteLater)
    return menu
