"""Fatigue of the stirrups of L-plates, after THM Fachbericht 11."""

from fugenwerk.calculation import Example, Module
from fugenwerk.modules.fatigue.card import CARD
from fugenwerk.modules.fatigue.check import check, describe
from fugenwerk.modules.fatigue.input import FatigueInput
from fugenwerk.modules.fatigue.sketch import sketch
from fugenwerk.text import translator

_ = translator(__file__)

MODULE = Module(
    CARD.title,
    _("The stirrups of L-plates under repeated load: one block or a spectrum."),
    FatigueInput,
    check,
    describe,
    sketch,
    (
        Example(
            _("One block of stresses"),
            {"plate": {"stirrups": 1}, "spectrum": [{"sigma_max_MPa": 180, "sigma_min_MPa": 90, "cycles": 2_000_000}]},
        ),
        Example(
            _("Spectrum of forces"),
            {
                "plate": {"stirrups": 2},
                "spectrum": [
                    {"F_max_kN": high, "F_min_kN": 10, "cycles": cycles}
                    for high, cycles in ((25, 50_000), (19, 800_000), (14, 6_000_000))
                ],
            },
        ),
    ),
    reinforcement_keys=("plate",),
)
