"""How long the window stands still while a project of 1,000 positions is worked on."""

import statistics
from dataclasses import replace

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.order import in_chapter, new_ids
from tests.benchmarks.figures import Figure
from tests.benchmarks.samples import mixed_project
from tests.benchmarks.waiting import longest_stall_ms

_ACTIONS = {"edit": "Edit", "move": "Move", "sort": "Sort or renumber", "view": "Filter, scroll or tabulate"}


def _tasks(window):
    document, panes, commands = window.document, window.panes, window.menus.commands
    table, view = panes.table.view, panes.positions.view

    def type_a_load():
        field = panes.inputs.form.rows["V_Ed_kN"].editor.widget
        field.selectAll()
        QTest.keyClicks(field, "9")

    def paste_into_all():
        QApplication.clipboard().setText("\n".join(str(400 + row / 2) for row in range(table.table.rowCount())))
        table.paste()

    yield "edit", lambda: document.select(0)
    yield "edit", type_a_load
    yield "move", lambda: document.select(0, range(0, 1000, 2))
    yield "move", commands["down"].trigger
    yield "move", lambda: view.move_selection(900)
    yield "move", lambda: document.arrange(in_chapter(document.project, document.selection, "Roof"))
    yield "sort", commands["select_all"].trigger
    for key in ("utilisation", "title", "module", "id"):
        yield "sort", commands[f"sort={key}"].trigger
    yield "sort", lambda: document.change(document.project.with_ids(new_ids(document.project, range(1000), "S1")))
    for index in (1, 2, 0):
        yield "view", lambda index=index: panes.positions.filter.setCurrentIndex(index)
    yield "view", view.scrollToBottom
    yield (
        "view",
        lambda: document.select(
            next(row for row, each in enumerate(document.project.positions) if "V_Ed_kN" in each.input)
        ),
    )
    yield "view", commands["table"].trigger
    yield "view", table.scrollToBottom
    yield "view", lambda: table.selectColumn(table.table.keys.index("V_Ed_kN"))
    yield "edit", paste_into_all
    yield "edit", commands["undo"].trigger
    yield "view", commands["table"].trigger


def measure(window):
    column = example_position("", "punching", "en")
    columns = Project(positions=tuple(replace(column, id=str(row)) for row in range(1000)))
    stalls = {}
    for name, project in (("columns", columns), ("mixed", mixed_project(1000))):
        for _round in range(3):
            longest_stall_ms(window, lambda project=project: window.document.reset(project, None))
            for index, (kind, work) in enumerate(_tasks(window)):
                stalls.setdefault(kind, {}).setdefault((name, index), []).append(longest_stall_ms(window, work))
    for kind, tasks in stalls.items():
        worst = max(map(statistics.median, tasks.values()))
        yield Figure(f"{_ACTIONS[kind]} 1,000 positions: longest stall", 100, "ms", worst)
