"""A load on part of a member's face: pressure, splitting and edge tension (EN 1992-1-1, 6.7, and Heft 631)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import bars_left_open
from fugenwerk.modules.partial_area.card import CARD
from fugenwerk.modules.partial_area.check import check
from fugenwerk.modules.partial_area.description import describe
from fugenwerk.modules.partial_area.input import BAR_KEYS, PartialAreaInput
from fugenwerk.modules.partial_area.proposal import propose
from fugenwerk.modules.partial_area.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_COLUMN = {"concrete": "C35/45", "b_x_mm": 400, "b_y_mm": 400, "height_mm": 3000}

MODULE = Module(
    title=CARD.title,
    purpose=_("Pressure, splitting and edge tension beneath a bearing plate, with the bars for them."),
    input=PartialAreaInput,
    check=check,
    describe=describe,
    sketch=sketch,
    examples=(
        Example(_("Centred pad on a column"), {**_COLUMN, "a_x_mm": 200, "a_y_mm": 200, "F_Ed_kN": 1200}),
        Example(
            _("Column cast on a wall"),
            {**_COLUMN, "b_x_mm": 1200, "b_y_mm": 240, "a_x_mm": 250, "a_y_mm": 240, "F_Ed_kN": 950},
        ),
        Example(
            _("Plate near an edge"),
            {**_COLUMN, "b_x_mm": 800, "a_x_mm": 180, "a_y_mm": 250, "e_x_mm": 220, "F_Ed_kN": 750},
        ),
        Example(
            _("Soft pad with a horizontal force"),
            {**_COLUMN, "a_x_mm": 200, "a_y_mm": 250, "pad_mm": 15, "F_Ed_kN": 700, "H_Ed_kN": 70},
        ),
        Example(
            _("Plate on a long wall"),
            {
                **_COLUMN,
                "b_x_mm": 3000,
                "b_y_mm": 200,
                "a_x_mm": 250,
                "a_y_mm": 120,
                "F_Ed_kN": 600,
                "wall_bars_cm2_m": 1.88,
            },
        ),
        Example(_("Light load without bars"), {**_COLUMN, "a_x_mm": 200, "a_y_mm": 200, "F_Ed_kN": 400}),
    ),
    propose=propose,
    reinforcement_keys=("bars_by", *BAR_KEYS),
    made_for=("b_x_mm", "b_y_mm", "cover_mm", "a_x_mm", "a_y_mm", "e_x_mm", "e_y_mm", "shift_x_mm", "shift_y_mm"),
    left_open=bars_left_open,
    load_keys=("F_Ed_kN", "H_Ed_kN"),
    action_keys=("F_Ed_kN", "H_Ed_kN"),
    sketch_height=0.8,
)
