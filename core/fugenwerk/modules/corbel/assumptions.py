"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

LINE_WITHOUT_LINKS = assumption(
    _("A line corbel needs no links where F_Ed ≤ V_Rd,c, with the tie's area and the horizontal force as tension")
)
STRUT_ON_THE_HANGERS = assumption(
    _("At a beam's foot the strut rests on the hangers' bend, the cover and 1 cm within the face and the soffit")
)
SPACING_OF_THE_LOOPS = assumption(_("Upright loops are no further apart than h, taken within 15 cm … 25 cm"))
INNER_LAYERS = assumption(_("Where several layers bend down at one place, the inner ones have 1.5 times the mandrel"))
JOINT_SHEAR = assumption(_("The joint in the column or wall carries at most 0.25 f_cd b h_c, as that of a frame does"))
