"""Shear dowels at right angles to one face of a wall."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.dowel_wall.card import CARD
from fugenwerk.modules.dowel_wall.check import check
from fugenwerk.modules.dowel_wall.description import describe
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.modules.dowel_wall.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_WALL = {
    "concrete": "C25/30",
    "dowel": "CRET-124",
    "opening_mm": 20,
    "t_mm": 250,
    "h_o_mm": 250,
    "t_s_mm": 180,
    "t_sh_mm": 155,
    "a_s_vertical_mm2_m": 750,
    "V_Ed_kN": 95,
}

MODULE = Module(
    CARD.title,
    _("Shear dowels that stand at right angles to one face of a wall."),
    WallInput,
    check,
    describe,
    sketch,
    (
        Example(_("At the wall's end"), {**_WALL, "a_s_horizontal_mm2_m": 1230}),
        Example(_("Within the wall"), {**_WALL, "a_s_horizontal_mm2_m": 520, "sides": "symmetric"}),
    ),
    variant_keys=("sides",),
    load_keys=("V_Ed_kN", "opening_mm"),
    action_keys=("V_Ed_kN",),
    reinforcement_keys=("dowel", "h_o_mm", "a_s_vertical_mm2_m", "a_s_horizontal_mm2_m"),
    made_for=("sides", "t_mm"),
)
