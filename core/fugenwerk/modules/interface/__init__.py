"""Shear in the joint between two pours (EN 1992-1-1, 6.2.5)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.interface.card import CARD
from fugenwerk.modules.interface.check import check
from fugenwerk.modules.interface.description import describe
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.proposal import left_open, propose
from fugenwerk.modules.interface.sketch import sketch
from fugenwerk.modules.interface.stepping import step_down
from fugenwerk.text import translator

_ = translator(__file__)

_BEAM = {"concrete_old": "C35/45", "concrete_new": "C25/30", "h_mm": 600, "b_mm": 400, "d_mm": 550, "surface": "rough"}
_MEMBER = {**_BEAM, "system": "tee", "h_new_mm": 180, "b_eff_mm": 1200, "c_v_mm": 35, "A_sl_cm2": 29.5}
_TWO_SPANS = (0, 180), (6, -300), (6, 280), (11.5, -160)

MODULE = Module(
    CARD.title,
    _("Shear in the joint between two pours, in beams and element slabs."),
    InterfaceInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("Precast beam with in-situ slab"),
            {
                **_BEAM,
                "system": "tee",
                "h_new_mm": 180,
                "b_eff_mm": 1200,
                "bearing_left_mm": 40,
                "bearing_right_mm": 40,
                "V_Ed_kN": 240,
                "q_Ed_kN_m": 80,
                "direct_support": True,
            },
        ),
        Example(
            _("Rectangular beam, indented joint"),
            {
                **_BEAM,
                "system": "rectangle",
                "h_new_mm": 80,
                "surface": "indented",
                "V_Ed_kN": 380,
                "M_Ed_kNm": 300,
                "c_v_mm": 35,
                "bar_mm": 10,
                "legs": 2,
                "spacing_mm": 125,
            },
        ),
        Example(
            _("Upstand beam with hung slab"),
            {
                **_BEAM,
                "code": "OENORM",
                "system": "upstand",
                "concrete_old": "C25/30",
                "h_new_mm": 400,
                "b_eff_mm": 1200,
                "V_Ed_kN": 170,
                "hung_load_kN_m": 45,
            },
        ),
        Example(
            _("Element slab with lattice girders"),
            {
                "system": "slab",
                "concrete_old": "C30/37",
                "concrete_new": "C20/25",
                "h_mm": 200,
                "h_new_mm": 150,
                "d_mm": 170,
                "surface": "rough",
                "diagonal_mm": 6,
                "alpha_deg": 56,
                "V_Ed_kN": 70,
                "q_Ed_kN_m": 25,
            },
        ),
        Example(
            _("Whole span, joint and shear"),
            {
                **_MEMBER,
                "span_m": 7.2,
                "q_Ed_kN_m": 70,
                "direct_support": True,
                "point_loads": [{"x_m": 4.8, "F_Ed_kN": 90}],
            },
        ),
        Example(
            _("Continuous beam, from its shear line"),
            {**_MEMBER, "shear_line": [{"x_m": x, "V_Ed_kN": V} for x, V in _TWO_SPANS]},
        ),
    ),
    variant_keys=("system",),
    load_keys=("V_Ed_kN", "q_Ed_kN_m", "hung_load_kN_m", "sigma_n_MPa", "beta", "M_Ed_kNm", "load_factor"),
    action_keys=("V_Ed_kN", "q_Ed_kN_m", "point_loads", "hung_load_kN_m", "sigma_n_MPa", "M_Ed_kNm"),
    propose=propose,
    step_down=step_down,
    sketch_height=0.56,
    reinforcement_keys=(
        "bars_by",
        "alpha_deg",
        "turn_m",
        "diagonal_mm",
        "girder_pitch_mm",
        "girder_spacing_mm",
        "zones",
        "a_s_prov_cm2_m",
        "bar_mm",
        "legs",
        "spacing_mm",
        "spacing_across_mm",
    ),
    left_open=left_open,
    made_for=("system", "h_mm", "h_new_mm", "b_mm", "bearing_left_mm", "bearing_right_mm", "cover_mm", "span_m"),
)
