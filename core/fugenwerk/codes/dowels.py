"""Shear dowels"""

from fugenwerk.codes.parameter import Parameter, everywhere, rule, unconfirmed
from fugenwerk.text import _

TABLE = rule(
    "dowel_table",
    _("The dowels' resistances in Leviat HSD EC 10-E, 03/2026, from a public transcript"),
    "HSD EC 10-E",
    **everywhere(unconfirmed(True)),
)
MODEL_FACTOR = Parameter(
    "dowel_model_factor",
    "",
    _("Factor on the model of the bare dowel, 0.9 for friction over γ_M = 1.1"),
    "Z-15.7-253",
    DIN=unconfirmed(0.9 / 1.1),
)
