"""Columns with studs, for the tests of issued states."""

import datetime

from fugenwerk.project import Position
from fugenwerk.project.changes import with_actions

DAY = datetime.date(2026, 3, 31)
COLUMN = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
COLUMN |= {"c1_mm": 350, "c2_mm": 350, "reinforcement": "studs"}


def column(identifier, permanent, imposed=195):
    """With 455 kN it carries 907 kN and needs studs. With 150 kN it carries 495 kN without."""
    actions = {"name": "G", "kind": "permanent", "V_k_kN": permanent}, {"name": "Q", "kind": "B", "V_k_kN": imposed}
    return Position(identifier, "punching", COLUMN, actions=actions)


def with_position(project, row, position):
    return project.spliced(row, row + 1, position)


def with_permanent(project, row, load):
    position = project.positions[row]
    return with_position(
        project, row, with_actions(position, [position.actions[0] | {"V_k_kN": load}, position.actions[1]])
    )
