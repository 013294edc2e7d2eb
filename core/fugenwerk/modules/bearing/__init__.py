"""How deep a precast member must sit on its support (EN 1992-1-1, 10.9.5)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.text import translator

from .check import check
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

MODULE = Module(
    title=_("Bearing length"),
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
    sketch_height=0.5,
)
