"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

HALF_IN_EACH_FACE = assumption(
    _("Each face of a flange has half of a_sf, and the top at least the bars for transverse bending")
)
