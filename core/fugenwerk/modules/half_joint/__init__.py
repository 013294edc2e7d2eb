"""The half joint of a precast beam, with upright hangers and, if wanted, inclined bars (EN 1992-1-1, 10.9.4.6)."""

from fugenwerk.calculation import Example, Module, Partner
from fugenwerk.calculation.module import bars_left_open
from fugenwerk.modules.half_joint.bottom import COT_THETA
from fugenwerk.modules.half_joint.cage import BOTTOM_BARS
from fugenwerk.modules.half_joint.card import CARD
from fugenwerk.modules.half_joint.check import Design, check
from fugenwerk.modules.half_joint.description import describe
from fugenwerk.modules.half_joint.input import BAR_KEYS, HalfJointInput
from fugenwerk.modules.half_joint.proposal import propose
from fugenwerk.modules.half_joint.sketch import sketch
from fugenwerk.rules import seat
from fugenwerk.text import translator

_ = translator(__file__)

_BEAM = {
    "concrete": "C40/50",
    "b_mm": 400,
    "h_mm": 800,
    "d_mm": 730,
    "h_nib_mm": 400,
    "d_nib_mm": 330,
    "length_mm": 360,
    "a_c_mm": 180,
    "plate_length_mm": 160,
    "plate_width_mm": 240,
}


def _shear_start(inp: HalfJointInput, design: Design) -> dict[str, float]:
    """The bottom chord is checked for this angle of the beam's struts."""
    start = {"cover_mm": inp.cover_mm.value, "c_v_mm": inp.cover_mm.value + 10, "cot_theta": COT_THETA}
    bottom_bars = sum(bar.area for bar in design.cage.of(BOTTOM_BARS))
    return start | ({"A_sl_cm2": round(bottom_bars / 100, 2)} if bottom_bars else {})


MODULE = Module(
    CARD.title,
    _("The notched end of a beam, with its hangers, its tie and their anchorage."),
    HalfJointInput,
    check,
    describe,
    sketch,
    (
        Example(_("Half joint with upright hangers"), {**_BEAM, "F_Ed_kN": 220}),
        Example(_("Half joint with inclined bars"), {**_BEAM, "F_Ed_kN": 280, "inclined_share": 0.4}),
    ),
    variant_keys=("hung_by",),
    load_keys=("F_Ed_kN", "H_Ed_kN"),
    action_keys=("F_Ed_kN", "H_Ed_kN"),
    partners=(
        Partner(_("Corbel beneath it"), "corbel", seat.opposite_start),
        Partner(_("Shear in the beam"), "shear", _shear_start),
    ),
    propose=propose,
    reinforcement_keys=("hung_by", "alpha_deg", *BAR_KEYS),
    left_open=bars_left_open,
    made_for=("cover_mm", "b_mm", "h_mm", "h_nib_mm", "length_mm"),
    sketch_height=1.2,
    is_slow=True,
)
