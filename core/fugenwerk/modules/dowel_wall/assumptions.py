"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

WALL_HEIGHT = assumption(_("At most twice the wall's thickness acts with one dowel"))
CROSSING_LAYERS = assumption(_("Of a wall's two crossing layers of bars, either may be the inner one"))
WALL_LENGTH = assumption(_("The wall goes on beyond the struts from the dowels, and anchors its horizontal bars there"))
