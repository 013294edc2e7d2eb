"""Minimum reinforcement against restraint, for building without movement joints."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.restraint.card import CARD
from fugenwerk.modules.restraint.check import check
from fugenwerk.modules.restraint.description import describe
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.modules.restraint.proposal import left_open, propose
from fugenwerk.modules.restraint.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_TODAY = {"method": "ec2", "restraint": "tension", "cause": "internal"}

MODULE = Module(
    CARD.title,
    _("The minimum reinforcement that limits cracks where there is no movement joint."),
    RestraintInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("Deck under late restraint"),
            {**_TODAY, "h_mm": 240, "diameter_mm": 12, "w_k_mm": 0.3, "f_ct_by": "late", "concrete": "C30/37"},
        ),
        Example(
            _("Thick raft under early restraint"),
            {**_TODAY, "h_mm": 1200, "diameter_mm": 20, "w_k_mm": 0.2, "f_ct_eff_MPa": 2.0, "d1_mm": 55},
        ),
        Example(
            _("Existing deck, DIN 1045:1988"),
            {
                "method": "din1045_1988",
                "restraint": "tension",
                "h_mm": 240,
                "diameter_mm": 16,
                "beta_WN_MPa": 35,
                "sigma_s_MPa": 240,
            },
        ),
    ),
    variant_keys=("method",),
    load_keys=("f_ct_eff_MPa", "w_k_mm"),
    propose=propose,
    reinforcement_keys=("mesh", "diameter_mm", "spacing_mm", "added_bar_mm", "added_spacing_mm"),
    left_open=left_open,
)
