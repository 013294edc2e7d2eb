from collections.abc import Callable
from pathlib import Path

from fugenwerk.modules import folder_of

from . import beams, example_module, movement_joints, slabs
from .board import Board

FIGURES: dict[tuple[str, str], Callable[[], Board]] = {
    ("interface", "method"): beams.interface,
    ("shear", "method"): beams.shear,
    ("flange", "method"): beams.flange,
    ("anchorage", "method"): beams.anchorage,
    ("hollow_core", "method"): slabs.hollow_core,
    ("punching", "method"): slabs.punching,
    ("punching", "plan"): slabs.stud_rails,
    ("fatigue", "method"): slabs.fatigue,
    ("restraint", "method"): slabs.restraint,
    ("joint_opening", "method"): movement_joints.joint_opening,
    ("dowel_slab", "method"): movement_joints.dowel_slab,
    ("dowel_beam", "method"): movement_joints.dowel_beam,
    ("dowel_wall", "method"): movement_joints.dowel_wall,
}
"""By module and page."""

for (module, page), draw in FIGURES.items():
    draw().save(folder_of(module) / "manual" / f"{page}.png")
example_module.tie().save(Path(__file__).parents[2] / "examples" / "tie" / "manual" / "method.png")
