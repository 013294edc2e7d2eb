"""A corbel, the half joint on it and the beam's shear, each of which follows the one before."""

from dataclasses import replace
from functools import cache

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.changes import changed_together, with_confirmed, with_proposal_adopted
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.partners import with_partner

G_AND_Q = {"name": "G", "kind": "permanent", "F_k_kN": 80}, {"name": "Q", "kind": "B", "F_k_kN": 40, "H_k_kN": 10}
"""They give F_Ed = 1.35 · 80 + 1.5 · 40 = 168 kN, with H_Ed = 15 kN."""


def with_follower(project, row, module):
    """The follower's samples are confirmed."""
    leader = project.positions[row]
    partner = next(each for each in modules.module_named(leader.module).partners if each.module == module)
    project = with_partner(project, row, partner, leader.calculate())
    follower = project.positions[row + 1]
    return project.spliced(row + 1, row + 2, with_confirmed(follower, follower.unconfirmed))


@cache
def chain():
    """The ids are K1, K2 and K3. The force is 150 kN. The corbel's bars are entered, which saves time."""
    project = Project(positions=(example_position("K1", "corbel", "en"),))
    project = changed_together(project, {0: {"F_Ed_kN": 150, "H_Ed_kN": 0}})
    project = project.spliced(0, 1, with_proposal_adopted(project.positions[0]))
    return with_follower(with_follower(project, 0, "half_joint"), 1, "shear")


def with_fields(project, row, **fields):
    return project.spliced(row, row + 1, replace(project.positions[row], **fields))


def with_entries(project, row, **entries):
    """As if the file had been edited by hand."""
    return with_fields(project, row, input={**project.positions[row].input, **entries})


def shear_force(position):
    return position.calculate().input.V_Ed_kN.number
