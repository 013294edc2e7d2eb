"""A beam that bears on shear dowels, or dowels in a wall's end face."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import bars_left_open
from fugenwerk.modules.dowel_beam.card import CARD
from fugenwerk.modules.dowel_beam.check import check
from fugenwerk.modules.dowel_beam.description import describe
from fugenwerk.modules.dowel_beam.input import BeamInput
from fugenwerk.modules.dowel_beam.proposal import propose
from fugenwerk.modules.dowel_beam.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_BEAM = {
    "concrete": "C30/37",
    "dowel": "CRET-134",
    "opening_mm": 30,
    "rows": 2,
    "columns": 2,
    "b_o_mm": 300,
    "h_o_mm": 300,
}

MODULE = Module(
    CARD.title,
    _("A beam that bears on shear dowels, with the bars that take their force."),
    BeamInput,
    check,
    describe,
    sketch,
    (
        Example(_("Beam on a column"), {**_BEAM, "V_Ed_kN": 780}),
        Example(
            _("End face of a wall"),
            {**_BEAM, "dowel": "CRET-124", "rows": 4, "columns": 1, "b_o_mm": 240, "h_o_mm": 250, "V_Ed_kN": 330},
        ),
        Example(
            _("Existing beam, global safety factor"), {**_BEAM, "V_Ed_kN": 560, "safety": "global", "V_Rd_kN": 152}
        ),
    ),
    variant_keys=("safety",),
    load_keys=("V_Ed_kN", "opening_mm"),
    action_keys=("V_Ed_kN",),
    propose=propose,
    sketch_height=0.5,
    reinforcement_keys=(
        "dowel",
        "rows",
        "columns",
        "bars_by",
        "bar_mm",
        "legs",
        "spacing_mm",
        "loop_mm",
        "loop_count",
        "tie_count",
    ),
    left_open=bars_left_open,
    made_for=("b_o_mm", "h_o_mm", "cover_mm"),
)
