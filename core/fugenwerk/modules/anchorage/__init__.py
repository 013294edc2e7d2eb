"""Bond strength, anchorage and lap lengths (EN 1992-1-1, 8.4 and 8.7)."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.anchorage.card import CARD
from fugenwerk.modules.anchorage.check import check
from fugenwerk.modules.anchorage.description import describe
from fugenwerk.modules.anchorage.input import AnchorageInput
from fugenwerk.modules.anchorage.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

_BAR = {"concrete": "C25/30", "diameter_mm": 16, "c_d_mm": 30}

MODULE = Module(
    CARD.title,
    _("Bond strength, anchorage length and lap length of a bar."),
    AnchorageInput,
    check,
    describe,
    sketch,
    (
        Example(_("Straight bar in tension"), {**_BAR, "bond": "good"}),
        Example(
            _("Hook at an end support"),
            {
                **_BAR,
                "bond": "good",
                "c_d_mm": 50,
                "shape": "hook",
                "steel_ratio": 0.5,
                "direct_support": True,
                "l_b_prov_mm": 220,
            },
        ),
        Example(
            _("Lap of top bars"),
            {**_BAR, "code": "OENORM", "h_mm": 500, "above_soffit_mm": 450, "lapped_percent": 50, "l_0_prov_mm": 1400},
        ),
    ),
    variant_keys=("shape",),
    load_keys=("steel_ratio",),
    sketch_height=0.5,
    reinforcement_keys=("diameter_mm", "shape", "l_b_prov_mm", "l_0_prov_mm"),
)
