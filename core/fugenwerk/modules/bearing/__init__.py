"""How deep a precast member must sit on its support (EN 1992-1-1, 10.9.5)."""

from fugenwerk.calculation import Example, Module, Partner
from fugenwerk.text import translator

from .card import CARD
from .check import Design, check
from .description import describe
from .input import BearingInput
from .sketch import sketch

_ = translator(__file__)

_BEAM = {
    "member": "beam",
    "concrete": "C45/55",
    "width_mm": 250,
    "span_m": 15,
    "end_bars": "straight",
    "support": "precast",
    "support_concrete": "C35/45",
    "f_bed_MPa": 14,
    "F_Ed_kN": 280,
    "length_mm": 250,
}
_RIB = {
    "member": "rib",
    "concrete": "C45/55",
    "width_mm": 140,
    "span_m": 12,
    "end_bars": "vertical_loops",
    "end_cover_mm": 25,
    "bend_radius_mm": 40,
    "support": "steel",
    "f_bed_MPa": 10,
    "isolated": True,
    "movement_mm": 10,
    "F_Ed_kN": 120,
}
_SLAB = {
    "member": "slab",
    "concrete": "C45/55",
    "span_m": 7.5,
    "end_bars": "exposed",
    "support": "in_situ",
    "support_concrete": "C25/30",
    "F_Ed_kN": 55,
    "length_mm": 100,
}


def _partial_area_start(inp: BearingInput, design: Design) -> dict[str, float]:
    """The net bearing area lies near the support's front face. Place and pad are named so that they are confirmed."""
    a_x, a_y, edge = round(design.a_1.value), design.b_1.value, max(round(design.edge.value), 50)
    b_x = max(400, a_x + 2 * edge)
    sizes = {"a_x_mm": a_x, "a_y_mm": a_y, "b_x_mm": b_x, "b_y_mm": a_y + 100, "cover_mm": inp.support_cover_mm.value}
    return {**sizes, "e_x_mm": (b_x - a_x) / 2 - edge, "e_y_mm": 0, "pad_mm": 0}


MODULE = Module(
    title=CARD.title,
    purpose=_("How deep a precast slab, rib or beam must sit on its support."),
    input=BearingInput,
    check=check,
    describe=describe,
    sketch=sketch,
    examples=(
        Example(_("Beam on a precast support"), _BEAM),
        Example(_("Rib sliding on a steel girder"), _RIB),
        Example(_("Slab laid dry on a wall"), _SLAB),
    ),
    variant_keys=("member",),
    reinforcement_keys=("length_mm",),
    load_keys=("F_Ed_kN",),
    action_keys=("F_Ed_kN",),
    partners=(
        Partner(
            _("Splitting in the support"), "partial_area", _partial_area_start, when=lambda inp: inp.has_support_cover
        ),
    ),
    chooses_bars=False,
    sketch_height=0.5,
)
