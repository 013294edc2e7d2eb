"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

RESTRAINT_SPACING = assumption(_("Bars against restraint lie at most 2 h and 25 cm apart"))
SLOW_CONCRETE = assumption(_("Slow concrete cracks at up to 0.15 f_ctm less than usual concrete"))
