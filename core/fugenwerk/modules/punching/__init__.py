"""Punching of slabs, footings and rafts, with stirrups, studs, L- or Z-plates (EN 1992-1-1, 6.4)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import NONE_BUT_BENDING_BARS
from fugenwerk.inputs import Outline
from fugenwerk.modules.punching.card import CARD
from fugenwerk.modules.punching.check import check
from fugenwerk.modules.punching.description import describe
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.input.summing_up import numbers_of_the_plan
from fugenwerk.modules.punching.proposal import PROPOSED_KEYS, left_open, propose
from fugenwerk.modules.punching.sketch import sketch
from fugenwerk.modules.punching.variants import variants
from fugenwerk.text import translator

_ = translator(__file__)

_SLAB = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
_SQUARE = {**_SLAB, "c1_mm": 350, "c2_mm": 350}

MODULE = Module(
    CARD.title,
    _("Punching of slabs, footings and rafts at columns and walls, with stirrups, studs or plates."),
    PunchingInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("Interior column with L-plates"),
            {**_SQUARE, "V_Ed_kN": 1050, "reinforcement": "l_plates", "plate": {"stirrups": 2}},
        ),
        Example(
            _("Edge column with stirrups"), {**_SQUARE, "position": "edge", "V_Ed_kN": 420, "reinforcement": "stirrups"}
        ),
        Example(
            _("Corner column with Z-plates"),
            {**_SQUARE, "code": "OENORM", "position": "corner", "V_Ed_kN": 260, "reinforcement": "z_plates"},
        ),
        Example(
            _("Element slab on a round column"),
            {
                **_SLAB,
                "diameter_mm": 400,
                "V_Ed_kN": 900,
                "reinforcement": "l_plates",
                "joint_surface": "rough",
                "girders_cm2_m2": 6,
                "girder_alpha_deg": 56,
            },
        ),
        Example(
            _("Pad footing"),
            {
                **_SQUARE,
                "member": "footing",
                "h_mm": 600,
                "d_mm": 540,
                "footing_x_mm": 2600,
                "footing_y_mm": 2600,
                "rho_x_percent": 0.3,
                "rho_y_percent": 0.3,
                "V_Ed_kN": 1900,
            },
        ),
        Example(
            _("Interior column with studs, beside a shaft"),
            {
                **_SQUARE,
                "V_Ed_kN": 900,
                "reinforcement": "studs",
                "openings": [{"x_mm": 1000, "y_mm": 200, "size_x_mm": 400, "size_y_mm": 600}],
            },
        ),
        Example(
            _("Column set back from the edge, with moments"),
            {
                **_SQUARE,
                "position": "edge",
                "edge_x_mm": 200,
                "V_Ed_kN": 480,
                "M_y_kNm": 90,
                "M_x_kNm": 20,
                "reinforcement": "studs",
            },
        ),
        Example(
            _("End of a wall with stirrups"),
            {**_SLAB, "position": "wall_end", "wall_mm": 240, "V_Ed_kN": 360, "reinforcement": "stirrups"},
        ),
        Example(
            _("Column on a raft"),
            {
                **_SQUARE,
                "member": "raft",
                "h_mm": 600,
                "d_mm": 540,
                "rho_x_percent": 0.5,
                "rho_y_percent": 0.5,
                "V_Ed_kN": 2100,
                "soil_kN_m2": 40,
                "reinforcement": "stirrups",
            },
        ),
        Example(
            _("Column at a re-entrant corner"),
            {
                **_SQUARE,
                "V_Ed_kN": 600,
                "reinforcement": "studs",
                "openings": [{"outline": Outline.entry([(175, 175), (3175, 175), (3175, 3175), (175, 3175)])}],
            },
        ),
        Example(
            _("Column at a skew edge, with studs"),
            {
                **_SQUARE,
                "position": "general",
                "edges": [{"angle_deg": 156, "clear_mm": 150}],
                "V_Ed_kN": 520,
                "reinforcement": "studs",
            },
        ),
        Example(
            _("Column with a head"),
            {**_SQUARE, "head_x_mm": 900, "head_y_mm": 900, "head_depth_mm": 160, "V_Ed_kN": 900},
        ),
        Example(
            _("Raft with studs"),
            {
                **_SQUARE,
                "member": "raft",
                "h_mm": 600,
                "d_mm": 540,
                "rho_x_percent": 0.5,
                "rho_y_percent": 0.5,
                "V_Ed_kN": 2500,
                "soil_kN_m2": 40,
                "reinforcement": "studs",
            },
        ),
        Example(
            _("Element slab with studs"),
            {
                **_SQUARE,
                "V_Ed_kN": 900,
                "reinforcement": "studs",
                "joint_surface": "rough",
                "girders_cm2_m2": 14,
                "girder_alpha_deg": 56,
            },
        ),
    ),
    variant_keys=("member", "position", "reinforcement"),
    load_keys=("V_Ed_kN", "beta", "M_y_kNm", "M_x_kNm", "soil_kN_m2"),
    action_keys=("V_Ed_kN", "M_y_kNm", "M_x_kNm", "soil_kN_m2"),
    unreinforced=NONE_BUT_BENDING_BARS,
    propose=propose,
    variants=variants,
    summing_up=numbers_of_the_plan,
    sketch_height=0.66,
    reinforcement_keys=("reinforcement", "s_0_mm", "s_r_mm", "plate", "outer_differs", "outer_plate", *PROPOSED_KEYS),
    left_open=left_open,
    made_for=(
        "member",
        "position",
        "c1_mm",
        "c2_mm",
        "diameter_mm",
        "wall_mm",
        "edge_x_mm",
        "edge_y_mm",
        "edges",
        "head_x_mm",
        "head_y_mm",
        "head_diameter_mm",
        "footing_x_mm",
        "footing_y_mm",
        "h_mm",
        "cover_mm",
        "openings",
    ),
)
