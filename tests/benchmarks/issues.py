"""Working on a large project that has been issued."""

import statistics
from dataclasses import replace
from pathlib import Path

from fugenwerk.project import Project, write_project
from fugenwerk.project.changes import changed_together
from fugenwerk.project.issuing import issued, obstacles, proposed_anew
from fugenwerk.project.revisions import revised_since_issue
from fugenwerk_app.gui.dialogs.table_of_changes import ChangesDialog
from fugenwerk_app.gui.positions.list_model import FILTERS
from tests.benchmarks.figures import Figure, seconds
from tests.benchmarks.samples import mixed_project
from tests.benchmarks.waiting import longest_stall_ms, pause
from tests.support.issues import DAY, column


def _list_stall(window):
    document, positions = window.document, window.panes.positions
    project = issued(mixed_project(1000), "A", DAY, "")
    renamed = tuple(each.with_metadata(title="changed") for each in project.positions[:900])
    tasks = (
        lambda: document.reset(replace(project, positions=renamed), None),
        lambda: positions.filter.setCurrentIndex(list(FILTERS).index("revised")),
        lambda: document.edit({"V_Ed_kN": 9}),
        positions.view.scrollToBottom,
        lambda: positions.filter.setCurrentIndex(0),
    )
    rounds = [[longest_stall_ms(window, work) for work in tasks] for _round in range(3)]
    return max(map(statistics.median, zip(*rounds, strict=True)))


def measure(window, folder):
    yield Figure("Mark, filter or edit 1,000 issued positions: longest stall", 100, "ms", _list_stall(window))

    document, columns = window.document, tuple(column(f"S{row}", 400 + row / 3) for row in range(330))
    storey = issued(Project(positions=columns), "A", DAY, "")
    longest_stall_ms(window, lambda: document.reset(storey, None))

    def edit():
        document.replace_position(document.position.with_metadata(title=document.position.title + "x"))
        pause(2)

    stall = statistics.median(longest_stall_ms(window, edit) for _round in range(3))
    yield Figure("Edit 330 issued columns, until the draft is written: longest stall", 100, "ms", stall)
    saving = statistics.median(
        seconds(lambda: write_project(Path(folder, "storey.fwk"), storey)) for _round in range(3)
    )
    yield Figure("Save 330 issued columns", 500, "ms", 1000 * saving)

    anew = replace(storey, positions=tuple(map(proposed_anew, storey.positions)))
    obstacles(anew)  # the preview has calculated the verdicts
    stall = longest_stall_ms(window, lambda: document.change(anew))
    yield Figure("Take new proposals for 330 issued columns: longest stall", 100, "ms", stall)

    thinner = changed_together(storey, {row: {"h_mm": 260} for row in range(330)})
    longest_stall_ms(window, lambda: document.change(thinner))
    revised = revised_since_issue(thinner)
    stall = longest_stall_ms(window, lambda: ChangesDialog(window, document, revised).show())
    window.findChild(ChangesDialog).reject()
    yield Figure("Open the table of changes for 330 columns: longest stall", 500, "ms", stall)
