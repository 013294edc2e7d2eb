"""How a sheet states actions, and reinforcement that is only proposed."""

import re
from dataclasses import replace

import pytest

from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.report import render
from tests.support.pdf import page_texts

ACTIONS = (
    {"name": "Own weight", "kind": "permanent", "V_k_kN": 400},
    {"name": "Hall", "kind": "C", "V_k_kN": 150},
    {"name": "Snow", "kind": "snow", "V_k_kN": 40},
)
ENTRIES = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
COLUMN = Position("1", "punching", ENTRIES | {"c1_mm": 350, "c2_mm": 350, "reinforcement": "studs"}, actions=ACTIONS)


def printed(position, **settings):
    project = Project(positions=(position,), **settings)
    return " ".join(page_texts(render(project, project.positions, "en", is_whole=True)))


@pytest.mark.parametrize("name", modules.NAMES)
def test_adopting_turns_proposed_into_chosen_and_changes_no_number(name):
    for variant in range(len(modules.module_named(name).examples)):
        position = example_position("1", name, "en", variant)
        proposal = position.calculate().proposal
        if not proposal or position.verdict.reinforcement is None:
            continue
        adopted = replace(with_changes(position, proposal), unconfirmed={})
        before, after = (result_of(each.calculate(), "1", name, "en") for each in (position, adopted))
        assert (before.values, before.layout, before.checks) == (after.values, after.layout, after.checks)
        assert set(re.findall("Proposed:|Chosen:|, chosen", printed(position))) == {"Proposed:"}
        assert set(re.findall("Proposed:|Chosen:|, proposed", printed(adopted))) == {"Chosen:"}


def test_the_governing_combination_is_named_once_and_its_factors_stand_with_the_actions():
    text = printed(COLUMN)
    assert text.count("1.35 Own weight + 1.5 Hall + 0.75 Snow") == 1
    assert "imposed load C, assembly 150 0.7 3 Snow snow, up to 1000 m 40 0.5" in text
    assert text.count("Combination factor") == 1  # in the basis


def test_an_overridden_factor_is_listed_with_the_parameters():
    assert "snow, up to 1000 m (overridden" in printed(COLUMN, overrides={"DIN": {"psi_0_snow": 0.6}})


def test_the_short_form_keeps_the_actions():
    text = printed(COLUMN, printing=Printing(short_form=True))
    assert "Own weight permanent 400" in text
    assert "= 795 kN" in text  # 1.35 · 400 + 1.5 · 150 + 1.5 · 0.5 · 40


def test_only_a_combination_that_governs_another_check_is_listed():
    """The lighter combinations need no studs, so one of them governs the slab without reinforcement."""
    text = printed(COLUMN)
    assert re.findall(r"K\d+ 1\.", text) == ["K1 1."]
    light = replace(COLUMN, actions=({"name": "G", "kind": "permanent", "V_k_kN": 200},))
    assert "govern another check" not in printed(light)
