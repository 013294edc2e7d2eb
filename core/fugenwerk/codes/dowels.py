"""Shear dowels"""

from fugenwerk.codes.parameter import everywhere, rule, unconfirmed
from fugenwerk.text import _

TABLE = rule(
    "dowel_table",
    _("The dowels' resistances in Leviat HSD EC 10-E, 03/2026"),
    "HSD EC 10-E",
    **everywhere(unconfirmed(True)),
)
