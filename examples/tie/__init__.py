"""A tie with four corner bars. It is the pattern for a new module: see docs/development.md."""

from fugenwerk.calculation import Example, Module
from fugenwerk.text import translator

from .card import CARD
from .check import check
from .description import describe
from .input import TieInput
from .proposal import propose
from .sketch import sketch

_ = translator(__file__)

MODULE = Module(
    title=CARD.title,
    purpose=_("The bars of a square member in pure tension."),
    input=TieInput,
    check=check,
    describe=describe,
    sketch=sketch,
    examples=(Example(_("Tie with four bars"), {"b_mm": 250, "cover_mm": 35, "F_Ed_kN": 300}),),
    propose=propose,
    reinforcement_keys=("bar_mm",),
    left_open=lambda entries: {"bar_mm": None},
    load_keys=("F_Ed_kN",),
    action_keys=("F_Ed_kN",),
)
