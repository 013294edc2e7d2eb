"""Our own rules, where the standards and sources are silent. Each is chosen on the safe side.

A line of the sheet cites one as an assumption, and the document's basis spells it out. Those that only one module
uses stand in its own `assumptions.py`.
"""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import _

HALF_THE_TENSION = assumption(_("Each face carries half of an axial tension"))
POOR_BOND = assumption(_("Ties and loops are anchored in poor bond"))
SMALLER_RESISTANCE = assumption(_("A dowel resists the smaller of the table's value and the model's"))
TABLE_FOR_SLABS = assumption(_("The dowels' table is for slabs, and is read at the thickness h_o in beams and walls"))
NO_SIDEWAYS_MOVEMENT = assumption(_("Only dowels with V allow a movement along the joint"))
SPREAD_FROM_THE_PLATE = assumption(
    _("From its plate to the face, the load of a corbel or nib spreads sideways at 45°, and all bars lie within that")
)
LINKS_THAT_CROSS_THE_STRUT = assumption(
    _("In a corbel or nib, upright links count between the face and the load, and horizontal ones within 0.8 h")
)
PRESSED_ANCHORAGE = assumption(
    _("A plate shortens the anchorage beneath it only where its load is at least its horizontal force")
)
