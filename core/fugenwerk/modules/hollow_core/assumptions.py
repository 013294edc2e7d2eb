"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

STIRRUPS_AT_STUDS = assumption(_("The stirrups around the headed studs carry the whole force"))
