"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

SHEAR_MAGNITUDE = assumption(
    _("Where the shear changes sign along the joint, dowels and edge also carry its magnitude")
)
DOWEL_SPACING = assumption(_("Dowels stand at most 5 h apart, unless another limit is entered"))
HANGERS = assumption(_("The hangers carry twice a dowel's force"))
EDGE_STIRRUPS = assumption(
    _("Edge stirrups are designed for a strut at 45°, and stand at most 0.75 d apart, or 15 cm if that is more")
)
DOWEL_AS_COLUMN = assumption(
    _(
        "A dowel punches like an edge column of the width l_c and no depth, with hangers, edge stirrups and "
        "one layer of edge bars as its bending bars"
    )
)
DEPTH_AT_A_DOWEL = assumption(
    _("At a dowel, d is taken beneath the thickest bar, and a cover beyond 30 mm lessens the thickness that counts")
)
