"""Large projects and many load cases."""

import random
import statistics
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from fugenwerk import modules
from fugenwerk.project import Project, write_project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk.studies.variation import current_value
from fugenwerk.tables.load_cases import load_columns
from tests.benchmarks.figures import Figure, in_turns, seconds

REPORT = """
import re, sys
from fugenwerk_app.cli import main
assert main(["report", sys.argv[1], "-o", sys.argv[1] + ".pdf"]) == 0
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def _lower_load(position, rng):
    key = next((key for key in load_columns(position) if current_value(position, key)), None)
    return {key: round(current_value(position, key) * rng.uniform(0.7, 1), 3)} if key else {}


def mixed_project(count):
    """The modules in turn, each position with a load of its own."""
    rng, firsts = random.Random(1), [example_position("", name, "de") for name in modules.NAMES]
    positions = (replace(firsts[index % len(firsts)], id=str(index)) for index in range(count))
    return Project(
        positions=tuple(with_changes(each, _lower_load(each, rng)) for each in positions),
        printing=Printing(True, True, True),
    )


def _reported(project, path):
    write_project(path, project)
    runs = []
    elapsed = seconds(
        lambda: runs.append(subprocess.run([sys.executable, "-c", REPORT, path], stdout=subprocess.PIPE, check=True))
    )
    return elapsed, int(runs[0].stdout) / 1024


def _switching(window, project, rounds=60):
    window.document.reset(project, None)

    def switch():
        for row in range(rounds):
            window.document.select(row % 8)
            window.panes.sketch.redraw()
            QApplication.processEvents()
            window.repaint()

    return switch


def measure(window, folder):
    large = mixed_project(2000)
    few, _memory = _reported(replace(large, positions=large.positions[:200]), Path(folder, "200.fwk"))
    many, memory = _reported(large, Path(folder, "2000.fwk"))
    yield Figure("opening, checking and printing 2,000 positions", many / few, 12, "×", f"200 positions, {few:.1f} s")
    yield Figure("its peak memory", memory, 500, "MB")
    small = replace(large, positions=large.positions[:10])
    many, few = in_turns(lambda: _switching(window, large)(), lambda: _switching(window, small)(), 3)
    yield Figure("switching positions among 2,000", many / few, 1.5, "×", f"among 10, {few / 60 * 1000:.0f} ms")


def load_cases():
    """Every example that takes load cases."""
    rng, times, members = random.Random(1), {}, set()
    for name in modules.NAMES:
        for variant in range(len(modules.module_named(name).examples)):
            position = example_position("1", name, "en", variant)
            for key, value in _lower_load(position, rng).items():
                cases = tuple({key: round(value * rng.uniform(0.8, 1), 4)} for _ in range(10_000))
                loaded = replace(position, load_cases=cases)
                times[name, variant] = seconds(loaded.calculate)
                if position.resolved.entries.get("load_by") == "span" or position.input.get("shear_line"):
                    members.add((name, variant))
                assert loaded.verdict.status == "ok"
    yield Figure(f"10,000 load cases, median of {len(times)} examples", statistics.median(times.values()), 2, "s")
    slowest = max(times.keys() - members, key=times.get)
    yield Figure(f"the slowest at one section, in `{slowest[0]}`", times[slowest], 2, "s")
    yield Figure("the slowest along a member, with seven sections a case", max(map(times.get, members)), 2, "s")
