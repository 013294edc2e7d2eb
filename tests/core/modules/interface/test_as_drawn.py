"""Headline, tables, sketches, layout and the project's list describe the same steel."""

import itertools
import math
import random
import re
from collections import Counter

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation import Table
from fugenwerk.calculation.content import Heading, Step, cell_text
from fugenwerk.drawing import Pen
from fugenwerk.drawing.view import Lines
from fugenwerk.project import Position, read_project
from fugenwerk.project.parts import parts_list
from fugenwerk_resources import ROOT

BEAM = {"concrete_old": "C35/45", "concrete_new": "C25/30", "h_mm": 600, "b_mm": 400, "d_mm": 550, "surface": "rough"}
BEAM |= {"system": "tee", "h_new_mm": 180, "bearing_left_mm": 40, "bearing_right_mm": 40, "A_sl_cm2": 25, "c_v_mm": 35}


def members(seed):
    rng = random.Random(seed)
    for _ in range(12):
        span = round(rng.uniform(4, 9), 2)
        loads = [
            {"x_m": round(rng.uniform(0.5, span - 0.5), 2), "F_Ed_kN": rng.uniform(20, 150)}
            for _ in range(rng.randrange(3))
        ]
        yield BEAM | {"span_m": span, "q_Ed_kN_m": rng.uniform(30, 70), "point_loads": loads}


def table(record, title):
    (found,) = (each for each in record.details if isinstance(each, Table) and each.title.plain("en").startswith(title))
    return [[cell_text(cell).plain("en") for cell in row] for row in found.rows]


@pytest.mark.parametrize("seed", range(2))
def test_a_members_stirrups_add_up_alike_everywhere(seed):
    for entries in members(seed):
        result, calculation = fugenwerk.check("interface", **entries), modules.run("interface", entries)
        places = [each["x_mm"] for each in result.layout]
        assert 0 < places[0] < places[-1] < 1000 * entries["span_m"]

        named = re.findall(r"([\d.]+)–([\d.]+)\sm: Ø\d+/([\d.]+)", result.reinforcement)
        numbers = []
        for start, end, spacing in ((1000 * float(a), 1000 * float(b), 10 * float(s)) for a, b, s in named):
            own = [x for x in places if start < x < end]
            assert len(own) == math.ceil((end - start) / spacing - 1e-6), entries
            assert [high - low for low, high in itertools.pairwise(own)] == pytest.approx(
                [spacing] * (len(own) - 1), abs=1
            )
            assert max(own[0] - start, end - own[-1]) <= spacing / 2 + 0.01
            numbers.append(len(own))
        assert sum(numbers) == len(places), entries

        assert [int(row[6].split()[0]) for row in table(calculation.record, "Zones")] == numbers
        stirrups = sum(math.ceil(each["legs"] / 2) for each in result.layout)
        assert sum(float(row[1]) for row in table(calculation.record, "Bar list")[:-1]) == stirrups
        (bars,) = (
            each for each in calculation.drawing()[1].shapes if isinstance(each, Lines) and each.pen is Pen.FINE_BAR
        )
        assert [line[0][0] for line in bars.lines] == pytest.approx(places, abs=0.01)


@pytest.mark.parametrize("seed", range(2))
def test_the_governing_zone_and_the_conditions_are_worked_out(seed):
    for entries in members(seed):
        record = modules.run("interface", entries).record
        printed = [each.result for each in record.body if isinstance(each, Step)]
        assert all(
            any(side.value == each.value for each in printed)
            for side in (record.governing.demand, record.governing.limit)
        )
        if zone := re.search(r"zone\s(\d+)", record.governing.description.plain("en")):
            assert any(
                isinstance(each, Heading) and f"Zone {zone[1]}," in each.text.plain("en") for each in record.body
            )
        arguments = [value for each in record.conditions for _name, value in each.text.arguments]
        for stated in (each for each in arguments if getattr(each, "symbol", "") in ("F_td", "a_l", "M_Ed,max")):
            assert any(each.symbol == stated.symbol and 0 <= stated.number - each.number < 10 for each in printed)


def test_a_zone_a_little_longer_than_its_spacings_names_the_true_one():
    zones = [
        {"from_m": 0, "to_m": 3.01, "bar_mm": 10, "spacing_mm": 100},
        {"from_m": 3.01, "to_m": 6, "bar_mm": 10, "spacing_mm": 100},
    ]
    result = fugenwerk.check("interface", **BEAM, span_m=6, q_Ed_kN_m=60, zones=zones)
    assert result.reinforcement.startswith("0–3.01\u00a0m: Ø10/9.8; 3.01–6.00\u00a0m: Ø10/10")
    assert len(result.layout) == 31 + 30


def test_the_projects_list_is_the_sum_of_the_positions_lists():
    slab = {
        "concrete_old": "C30/37",
        "concrete_new": "C25/30",
        "surface": "smooth",
        "system": "slab",
        "h_mm": 200,
        "d_mm": 170,
    }
    slab |= {"h_new_mm": 150, "span_m": 5, "q_Ed_kN_m": 22}
    positions = [
        *read_project(ROOT / "examples" / "example-en.fwk").calculated,
        Position("bars", "interface", slab),
        Position("girders", "interface", slab | {"diagonal_mm": 6, "alpha_deg": 56}),
    ]
    listed = Counter()
    for position in positions:
        for each in position.calculate().record.details:
            if isinstance(each, Table) and each.is_parts_list:
                header = [title.plain("en") for title in each.header]
                columns = [index for index, title in enumerate(header) if title in ("Pieces", "Amount", "Stirrups Ø6")]
                listed[position.id] += sum(row[column].number for row in each.rows for column in columns if row[column])
    found = parts_list(positions, "en")
    assert not found.left_out
    assert sum(each.number for each in found.totals) == pytest.approx(sum(listed.values()))
    assert {name for each in found.totals for name in each.positions} == set(listed) > {"bars", "girders"}
    names = " ".join(each.part.plain("en") for each in found.totals)
    assert all(word in names for word in ("Dowel CRET-134", "Lattice girder", "Hangers", "single leg"))


def test_the_listed_bars_of_a_slab_leave_20_mm_of_cover_on_both_faces():
    slab = {"concrete_old": "C30/37", "concrete_new": "C25/30", "system": "slab", "surface": "smooth", "c_v_mm": 20}
    slab |= {"h_mm": 220, "h_new_mm": 160, "d_mm": 190, "span_m": 6, "q_Ed_kN_m": 25}
    assert "single leg 18 cm" in table(modules.run("interface", slab).record, "Bar list")[0][3]


@pytest.mark.parametrize("cover", [25, 40, 55])
def test_the_section_draws_the_stirrups_at_their_side_cover(cover):
    beam = {"concrete_old": "C35/45", "concrete_new": "C25/30", "system": "rectangle", "surface": "rough"}
    beam |= {"h_mm": 700, "h_new_mm": 200, "b_mm": 400, "d_mm": 620, "V_Ed_kN": 400, "bar_mm": 10, "spacing_mm": 100}
    section = modules.run("interface", beam | {"cover_mm": cover}).drawing()[0]
    (stirrup,) = (each for each in section.shapes if isinstance(each, Lines) and each.pen is Pen.BAR)
    assert max(x for line in stirrup.lines for x, _y in line) == 200 - cover - 5


@pytest.mark.parametrize(("bearing", "is_stated"), [(40, True), (25, False)])
def test_stirrups_that_the_planks_narrow_are_a_condition(bearing, is_stated):
    """With a cover of 25 mm, the stirrups of a web of 400 mm are 350 mm wide."""
    changes = {"cover_mm": 25, "bearing_left_mm": bearing, "bearing_right_mm": bearing}
    conditions = modules.run("interface", fugenwerk.example("interface") | changes).record.conditions
    assert any("narrower than 32" in each.text.for_form().plain("en") for each in conditions) == is_stated
