"""Shear dowels along a movement joint in a slab."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.dowel_slab.card import CARD
from fugenwerk.modules.dowel_slab.check import check
from fugenwerk.modules.dowel_slab.description import describe
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.modules.dowel_slab.proposal import left_open, propose, variants
from fugenwerk.modules.dowel_slab.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_SLAB = {"concrete": "C25/30", "opening_mm": 30, "h_mm": 260, "cover_mm": 25, "rho_percent": 0.5}
_FLAT_SLAB = ((0, 85), (1.5, 60), (3.5, 35), (5.5, 65), (7, 95), (8.5, 65), (10.5, 35), (12.5, 60), (14, 85))

MODULE = Module(
    CARD.title,
    _("Shear dowels along a joint in a slab: which, where, and with which bars."),
    SlabInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("Joint in a flat slab"),
            {**_SLAB, "dowel": "auto", "shear": [{"x_m": x, "v_Ed_kN_m": v} for x, v in _FLAT_SLAB]},
        ),
        Example(
            _("Dowels at given positions"),
            {
                **_SLAB,
                "dowel": "CRET-122",
                "shear": [{"x_m": 0, "v_Ed_kN_m": 55}, {"x_m": 6, "v_Ed_kN_m": 55}],
                "positions_m": [0.6, 1.8, 3.0, 4.2, 5.4],
            },
        ),
        Example(
            _("Two rows under a uniform load"),
            {**_SLAB, "dowel": "CRET-124", "h_mm": 500, "rows": 2, "length_m": 6, "v_Ed_kN_m": 140},
        ),
    ),
    is_slow=True,
    load_keys=("load_factor", "v_Ed_kN_m"),
    action_keys=("v_Ed_kN_m",),
    propose=propose,
    variants=variants,
    sketch_height=0.85,
    reinforcement_keys=(
        "dowel",
        "rows",
        "positions_m",
        "bars_by",
        "stirrup_mm",
        "stirrup_spacing_mm",
        "edge_bar_mm",
        "edge_bar_count",
        "link_mm",
        "link_spacing_mm",
        "link_across_mm",
    ),
    left_open=left_open,
    made_for=("h_mm", "cover_mm", "length_m"),
)
