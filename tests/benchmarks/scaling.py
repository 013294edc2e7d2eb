"""Ten times the load cases, rows or positions may take twelve times as long. A storey is imported in seconds."""

import random
import subprocess
import sys
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

from fugenwerk.project import Project, write_project
from fugenwerk.project.action_kinds import ActionKind
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.dialogs.import_outcome import ImportSettings, try_import
from fugenwerk_app.gui.tables.source_bar import table_of
from tests.benchmarks.figures import Figure, in_turns, seconds
from tests.benchmarks.samples import examples_with_load_cases, mixed_project
from tests.support.tables import positions_of, source_of

THM_REPORT = """
import re, sys
from fugenwerk_app.cli import main
assert main(["report", sys.argv[1], "-o", sys.argv[1] + ".pdf"]) == 0
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def _load_cases():
    few, many = [], []
    for short, long in zip(examples_with_load_cases(200), examples_with_load_cases(2000), strict=True):
        short.calculate()  # so that neither run pays for what is done only once
        few.append(seconds(short.calculate))
        many.append(seconds(long.calculate))
        assert long.verdict.status == "ok"
    remark = f"{sum(many) / len(many):.2f} s"
    return Figure("Check 2,000 load cases, against 200", 12, "×", sum(many) / sum(few), remark)


def _rows():
    def table(id_pattern, count):
        return "id;V_Ed\n" + "".join(f"{id_pattern.format(row)};{row % 900}\n" for row in range(count))

    def read(text):
        Project().with_free_ids(positions_of(text))

    # In the second table all ids are equal, so every position must be renumbered.
    times = [in_turns(partial(read, table(ids, 30_000)), partial(read, table(ids, 3000)), 5) for ids in ("S{}", "S1")]
    many, few = max(times, key=lambda pair: pair[0] / pair[1])
    return Figure("Import 30,000 rows as positions, against 3,000", 12, "×", many / few, f"{many:.2f} s")


def _storey():
    """What the import dialog does for its preview."""
    rng, ranges = random.Random(1), {"G": (250, 450), "Q1": (50, 120), "Q2": (20, 80), "S": (5, 30), "W": (5, 40)}
    kinds = {"G": ActionKind("permanent"), "Q1": ActionKind("B"), "Q2": ActionKind("C"), "S": ActionKind("snow")}
    kinds["W"] = ActionKind("wind", is_reversible=True)
    rows = [f"S{row};{name};{rng.uniform(*span):.1f}" for row in range(330) for name, span in ranges.items()]
    settings = ImportSettings(Project(), -1, example_position("", "punching", "en"), "ask", True)

    def read_and_check():
        source = source_of("\n".join(["id;case;Fz [kN]", *rows]))
        table = table_of(source, source.sheet(""), "punching")
        outcome = try_import(table, replace(table.guess, kinds=kinds), settings, lambda _done, _total: None)
        assert [each.verdict.status for each in outcome.project.positions] == ["ok"] * 330

    return Figure("Import and check 330 columns with five actions each", 15, "s", seconds(read_and_check))


def _report(count, folder):
    """The seconds and the megabytes that `fugenwerk report` takes for so many positions."""
    path = Path(folder, f"report-{count}.fwk")
    write_project(path, mixed_project(count))
    start = time.perf_counter()
    kilobytes = int(subprocess.check_output([sys.executable, "-c", THM_REPORT, path]))
    return time.perf_counter() - start, kilobytes / 1024


def measure(folder):
    yield _load_cases()
    yield _rows()
    yield _storey()
    few, _memory = _report(200, folder)
    many, memory = _report(2000, folder)
    yield Figure("Open, check and print 2,000 positions, against 200", 12, "×", many / few, f"{many:.0f} s")
    yield Figure("Open, check and print 2,000 positions: peak memory", 500, "MB", memory)
