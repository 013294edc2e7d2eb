"""Corbels on a column, along a wall and at a beam's foot (EN 1992-1-1, J.3, and Heft 600)."""

from fugenwerk.calculation import Example, Module, Partner
from fugenwerk.calculation.module import bars_left_open
from fugenwerk.modules.corbel.card import CARD
from fugenwerk.modules.corbel.check import check
from fugenwerk.modules.corbel.description import describe
from fugenwerk.modules.corbel.input import BAR_KEYS, CorbelInput
from fugenwerk.modules.corbel.proposal import propose
from fugenwerk.modules.corbel.sketch import sketch
from fugenwerk.rules import seat
from fugenwerk.text import translator

_ = translator(__file__)

_ON_A_COLUMN = {
    "kind": "single",
    "concrete": "C35/45",
    "b_mm": 400,
    "h_mm": 450,
    "d_mm": 380,
    "length_mm": 380,
    "a_c_mm": 180,
    "plate_length_mm": 160,
    "plate_width_mm": 240,
    "column_mm": 400,
    "column_bar_mm": 20,
    "F_Ed_kN": 320,
}
_LEDGE = {
    "kind": "line",
    "concrete": "C35/45",
    "h_mm": 220,
    "d_mm": 180,
    "length_mm": 220,
    "a_c_mm": 100,
    "plate_length_mm": 80,
    "F_Ed_kN": 70,
}
_AT_A_BEAM = {"hung_web_mm": 350, "beam_h_mm": 700}

MODULE = Module(
    CARD.title,
    _("A corbel on a column, along a wall or at a beam's foot, with bars that fit and are anchored."),
    CorbelInput,
    check,
    describe,
    sketch,
    (
        Example(_("Corbel on a column"), _ON_A_COLUMN),
        Example(
            _("Long corbel on a column"),
            {**_ON_A_COLUMN, "code": "OENORM", "length_mm": 520, "a_c_mm": 280, "F_Ed_kN": 240, "H_Ed_kN": 60},
        ),
        Example(_("Corbel along a wall"), {**_LEDGE, "column_mm": 250}),
        Example(_("Ledge along a beam's foot"), {**_LEDGE, **_AT_A_BEAM}),
        Example(
            _("Single corbel at a beam's foot"),
            {
                **_LEDGE,
                **_AT_A_BEAM,
                "kind": "single",
                "b_mm": 400,
                "h_mm": 300,
                "d_mm": 250,
                "length_mm": 280,
                "a_c_mm": 130,
                "plate_length_mm": 120,
                "plate_width_mm": 200,
                "F_Ed_kN": 110,
            },
        ),
    ),
    variant_keys=("kind",),
    load_keys=("F_Ed_kN", "H_Ed_kN"),
    action_keys=("F_Ed_kN", "H_Ed_kN"),
    partners=(Partner(_("Half joint on it"), "half_joint", seat.half_joint_start, when=lambda inp: not inp.is_line),),
    propose=propose,
    reinforcement_keys=("kind", *BAR_KEYS),
    left_open=bars_left_open,
    made_for=("cover_mm", "b_mm", "h_mm", "length_mm", "column_mm", "column_bar_mm", "hung_web_mm", "beam_h_mm"),
    sketch_height=1.15,
    is_slow=True,
)
