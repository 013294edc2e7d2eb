"""How wide a movement joint opens between two parts of a building."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.joint_opening.card import CARD
from fugenwerk.modules.joint_opening.check import check, describe
from fugenwerk.modules.joint_opening.input import OpeningInput
from fugenwerk.modules.joint_opening.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_TODAY = {"method": "ec2", "e_0_mm": 15, "delta_T_K": 10, "concrete": "C30/37", "h_0_mm": 260, "humidity_percent": 70}

MODULE = Module(
    CARD.title,
    _("The opening of a movement joint from shrinkage, creep and temperature."),
    OpeningInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("Two parts, cast at different times"),
            {**_TODAY, "parts": [{"length_m": 12, "age_days": 180}, {"length_m": 20}]},
        ),
        Example(
            _("One part prestressed"),
            {**_TODAY, "parts": [{"length_m": 25, "age_days": 60, "sigma_c_MPa": 3}, {"length_m": 15}]},
        ),
        Example(
            _("Existing garage, by factors"),
            {
                "method": "factors",
                "e_0_mm": 15,
                "delta_T_K": 7.5,
                "eps_s0": 0.00032,
                "k_s": 0.85,
                "parts": [{"length_m": 15, "k_s_before": 0.4}, {"length_m": 25}],
            },
        ),
    ),
    variant_keys=("method",),
    load_keys=("delta_T_K", "warming_K", "allowance_mm"),
    sketch_height=0.5,
)
