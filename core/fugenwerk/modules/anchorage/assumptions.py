"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

THICK_HOOKS = assumption(_("Above Ø32 a hook does not shorten the anchorage"))
