"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

OPENING_STEPS = assumption(_("For the dowels the opening is rounded up to 10 mm, and is 20 mm at least"))
