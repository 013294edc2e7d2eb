"""Large projects, and positions with many load cases."""

import random
from dataclasses import replace

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk.studies.variation import current_value
from fugenwerk.tables.load_cases import load_columns


def first_load(position):
    """The key of the first load that is not zero, or None if the position takes no load cases."""
    return next((key for key in load_columns(position) if current_value(position, key)), None)


def _lower_load(position, rng):
    key = first_load(position)
    return {key: round(current_value(position, key) * rng.uniform(0.7, 1), 4)} if key else {}


def mixed_project(count):
    """The modules in turn, each position with a load of its own."""
    rng, firsts = random.Random(1), [example_position("", name, "de") for name in modules.NAMES]
    positions = (replace(firsts[index % len(firsts)], id=str(index)) for index in range(count))
    return Project(
        positions=tuple(with_changes(each, _lower_load(each, rng)) for each in positions),
        printing=Printing(True, True, True),
    )


def examples_with_load_cases(count):
    """Every example that takes load cases, with so many different ones."""
    rng = random.Random(count)
    for name in modules.NAMES:
        for variant in range(len(modules.module_named(name).examples)):
            position = example_position("1", name, "en", variant)
            if first_load(position):
                yield replace(position, load_cases=tuple(_lower_load(position, rng) for _ in range(count)))
