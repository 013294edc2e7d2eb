"""Shear in beams and slabs, with stirrups or with L- and Z-plates (EN 1992-1-1, 6.2.2 and 6.2.3)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import NONE_BUT_BENDING_BARS, bars_left_open
from fugenwerk.modules.shear.card import CARD
from fugenwerk.modules.shear.check import check
from fugenwerk.modules.shear.description import describe
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.modules.shear.proposal import propose
from fugenwerk.modules.shear.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_BEAM = {
    "member": "beam",
    "concrete": "C30/37",
    "b_mm": 300,
    "h_mm": 600,
    "d_mm": 550,
    "A_sl_cm2": 12.6,
    "V_Ed_kN": 260,
}
_SLAB = {"member": "slab", "concrete": "C25/30", "b_mm": 1000, "h_mm": 240, "d_mm": 205, "A_sl_cm2": 7.85, "c_v_mm": 25}

MODULE = Module(
    CARD.title,
    _("Shear in beams and slabs, with stirrups, L-plates or Z-plates."),
    ShearInput,
    check,
    describe,
    sketch,
    (
        Example(_("Beam with stirrups"), {**_BEAM, "c_v_mm": 35}),
        Example(_("Slab without shear reinforcement"), {**_SLAB, "V_Ed_kN": 85}),
        Example(_("Slab with L-plates"), {**_SLAB, "V_Ed_kN": 190, "reinforcement": "l_plates"}),
        Example(
            _("Beam with Z-plates and axial force"),
            {**_BEAM, "code": "OENORM", "N_Ed_kN": 150, "reinforcement": "z_plates"},
        ),
        Example(
            _("Inclined stirrups at a direct support"),
            {**_BEAM, "c_v_mm": 35, "direct_support": True, "q_Ed_kN_m": 70, "alpha_deg": 60},
        ),
    ),
    variant_keys=("member", "reinforcement"),
    load_keys=("V_Ed_kN", "N_Ed_kN", "q_Ed_kN_m"),
    action_keys=("V_Ed_kN", "N_Ed_kN", "q_Ed_kN_m"),
    unreinforced=NONE_BUT_BENDING_BARS,
    propose=propose,
    reinforcement_keys=(
        "reinforcement",
        "alpha_deg",
        "bars_by",
        "a_sw_prov_cm2_m",
        "bar_mm",
        "legs",
        "spacing_mm",
        "plate",
    ),
    left_open=bars_left_open,
    made_for=("member", "b_mm", "h_mm", "cover_mm"),
)
