"""Shear between web and flange (EN 1992-1-1, 6.2.4)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import NONE_BUT_BENDING_BARS, bars_left_open
from fugenwerk.modules.flange.card import CARD
from fugenwerk.modules.flange.check import check
from fugenwerk.modules.flange.description import describe
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.modules.flange.proposal import propose
from fugenwerk.modules.flange.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_FLANGE = {"concrete": "C25/30", "h_f_mm": 180, "delta_x_mm": 1500}

MODULE = Module(
    CARD.title,
    _("Shear between web and flange, also in a topping over planks."),
    FlangeInput,
    check,
    describe,
    sketch,
    (
        Example(_("Compression flange"), {**_FLANGE, "chord": "compression", "delta_F_kN": 380}),
        Example(
            _("Topping over planks, from the moment"),
            {
                **_FLANGE,
                "chord": "compression",
                "h_f_mm": 130,
                "plank_mm": 50,
                "delta_M_kNm": 340,
                "z_mm": 500,
                "b_overhang_mm": 600,
                "b_eff_mm": 1600,
                "a_s_bending_cm2_m": 3.4,
            },
        ),
        Example(_("Tension flange"), {**_FLANGE, "chord": "tension", "delta_x_mm": 800, "delta_F_kN": 220}),
    ),
    variant_keys=("chord",),
    load_keys=("delta_F_kN", "delta_M_kNm"),
    action_keys=("delta_F_kN", "delta_M_kNm"),
    unreinforced=NONE_BUT_BENDING_BARS,
    propose=propose,
    reinforcement_keys=(
        "bars_by",
        "mesh",
        "a_s_prov_cm2_m",
        "bar_mm",
        "spacing_mm",
        "bottom_bar_mm",
        "bottom_spacing_mm",
    ),
    left_open=bars_left_open,
    made_for=("h_f_mm", "plank_mm", "b_overhang_mm"),
)
