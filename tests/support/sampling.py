"""Seeded inputs for any module: its examples, changed as a user would change them in the form."""

import math
import random
from functools import cache

from fugenwerk import modules
from fugenwerk.calculation.run import Context
from fugenwerk.calculation.sources import Source
from fugenwerk.inputs import REQUIRED, Choice, Flag, NumberList, Reference, Rows
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.resolve import resolve, with_missing_as_none
from fugenwerk.project.editing import edited

SOURCES = [Source(f"e{width}", "joint_opening", {"e_design_mm": width}) for width in (20, 50)]
FIRST_ROWS = {
    "Opening": [{"x_mm": 900, "y_mm": -300, "diameter_mm": 300}],
    "EdgeEntry": [{"angle_deg": 100, "clear_mm": 400}],
    "RailEntry": [{"x_mm": 260, "y_mm": 0, "angle_deg": 0, "studs": 4, "spacing_mm": 175}],
    "PointLoad": [{"x_m": 1, "F_Ed_kN": 50}],
    "ShearPoint": [{"x_m": 0, "V_Ed_kN": 200}, {"x_m": 5, "V_Ed_kN": -150}],
    "LinePoint": [{"x_m": 0, "v_Ed_kN_m": 40}, {"x_m": 5, "v_Ed_kN_m": 60}],
    "ZoneRow": [{"from_m": 0, "to_m": 7.2, "bar_mm": 10, "spacing_mm": 100}],
}
"""For a table that an example lacks."""


def run(name, entries):
    return modules.run(name, entries, Context(SOURCES))


def other_entry(declared, entry, values, rng, wild=0.0):
    """`wild` is the chance of a number from anywhere in the field's range, its ends included."""
    if isinstance(declared, Choice):
        return rng.choice(declared.offered(with_missing_as_none(values))).value
    if isinstance(declared, Reference):
        return rng.choice(SOURCES).id
    if isinstance(declared, Flag):
        return not entry
    if isinstance(declared, Rows):
        rows = [dict(row) for row in entry or FIRST_ROWS[declared.model.__name__]]
        for row in rng.sample(rows, min(2, (len(rows) + 1) // 2)):
            key, column = rng.choice([each for each in leaves_of(declared.model).items() if each[0] in row])
            row[key] = other_entry(column, row.get(key), values, rng, wild)
        return rows
    if isinstance(declared, NumberList):
        return [_number(declared, each, rng, wild / 4, 0.1) for each in entry or [None]]
    return _number(declared, entry, rng, wild, 0.8)


def _number(declared, entry, rng, wild, spread):
    low, high = declared.low, declared.high
    if entry and rng.random() >= wild:
        number = entry * math.exp(rng.uniform(-spread, spread))
    elif rng.random() < wild:
        number = rng.choice([low, high, 0])
    else:
        number = math.exp(rng.uniform(math.log(max(low, high / 1e4)), math.log(high)))
        number *= -1 if low < 0 and rng.random() < 0.3 else 1
    number = round(number) if declared.whole else float(f"{number:.3g}")
    return min(max(number, low), high)


def changed(module, entries, key, rng, wild=0.0):
    resolved = resolve(module.input, entries)
    entry = other_entry(leaves_of(module.input)[key], entry_at(resolved.entries, key), resolved.values, rng, wild)
    entries = edited(module, entries, {key: entry}, {})
    resolved = resolve(module.input, entries)
    for name, declared in leaves_of(module.input).items():
        if declared.default is REQUIRED and resolved.applies(name) and entry_at(entries, name) is None:
            entries = edited(module, entries, {name: other_entry(declared, None, resolved.values, rng)}, {})
    return entries


def applying(module, entries):
    """A link to a leader needs a project, and has tests of its own."""
    resolved = resolve(module.input, entries)
    return [key for key in leaves_of(module.input) if resolved.applies(key) and key != LOADS_FROM]


@cache
def samples(name, count=150, wild=0.15, seed=1):
    """Pairs of entries and their calculation. Most are valid: a change that makes one invalid is seldom kept."""
    module, rng, found = modules.module_named(name), random.Random(seed), []
    # A module that draws a cage searches long for it, and shows without one whether a change is valid.
    proposes = "truss_over_bars" not in module.fields
    for index in range(min(count, 36 if proposes else 20) if module.is_slow else count):
        entries = dict(module.examples[index % len(module.examples)].entries)
        for turn in range(rng.randint(2, 10)):
            keys = applying(module, entries)
            choices = [key for key in keys if isinstance(leaves_of(module.input)[key], Choice)]
            trial = changed(module, entries, rng.choice(choices if choices and turn % 2 == 0 else keys), rng, wild)
            outcome = modules.run(name, trial, Context(SOURCES, proposes=proposes))
            if outcome.problems:
                found.append((trial, outcome))
            else:
                entries = trial
        found.append((entries, run(name, entries)))
    return found


def valid_samples(name, **options):
    return [(entries, calculation) for entries, calculation in samples(name, **options) if not calculation.problems]
