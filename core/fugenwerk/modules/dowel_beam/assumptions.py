"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

GLOBAL_FACTOR = assumption(_("With a global safety factor, the strut is checked for 1.5 times the force"))
LEGS_AT_THE_DOWELS = assumption(_("Only the legs of stirrups beside a column of dowels carry its force"))
