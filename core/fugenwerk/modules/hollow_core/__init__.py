"""Five connections of prestressed hollow-core floors, after the BVSF leaflet on connections."""

from fugenwerk.calculation import Example, Module
from fugenwerk.calculation.module import bars_left_open
from fugenwerk.modules.hollow_core.card import CARD
from fugenwerk.modules.hollow_core.check import check
from fugenwerk.modules.hollow_core.description import describe
from fugenwerk.modules.hollow_core.input import DETAILS, HollowCoreInput
from fugenwerk.modules.hollow_core.proposal import propose
from fugenwerk.modules.hollow_core.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_EXAMPLES = {
    "joint": {"grout": "C20/25", "F_Ed_kN": 55, "t_f_mm": 250, "length_mm": 1400},
    "core": {"grout": "C25/30", "F_Ed_kN": 65, "t_f_mm": 280, "length_mm": 1300},
    "pocket": {"concrete": "C45/55", "F_Ed_kN": 90, "web_mm": 50, "length_mm": 700},
    "side": {"grout": "C20/25", "F_Ed_kN": 60, "b_mm": 180, "h_mm": 150, "d_mm": 120, "a_c_mm": 50},
    "stud": {"grout": "C20/25", "F_Ed_kN": 60, "b_mm": 200, "h_mm": 45},
}

MODULE = Module(
    CARD.title,
    _("Ties and shear keys that connect prestressed hollow-core floors."),
    HollowCoreInput,
    check,
    describe,
    sketch,
    tuple(Example(DETAILS[detail], {"detail": detail, **entries}) for detail, entries in _EXAMPLES.items()),
    variant_keys=("detail",),
    load_keys=("F_Ed_kN",),
    action_keys=("F_Ed_kN",),
    propose=propose,
    reinforcement_keys=("detail", "bars_by", "bar_mm", "bar_count", "tie_mm", "tie_count", "tie_end", "length_mm"),
    left_open=bars_left_open,
    made_for=("t_f_mm", "pocket_width_mm", "pocket_depth_mm", "b_mm", "h_mm"),
)
