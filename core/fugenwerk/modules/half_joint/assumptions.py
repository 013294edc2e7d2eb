"""This module's own rules. The standard shows two trusses without formulas, and these follow from their equilibrium."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

TRUSS = assumption(
    _("The forces in a half joint follow from the equilibrium of the two trusses of Figure 10.4; no strut is below 30°")
)
LEVER_ARM = assumption(_("The nib's lever arm is at most 0.85 d_k, and its top node lies the cover and 1.5 cm deep"))
SECOND_GROUP = assumption(
    _("A second group of stirrups carries the hangers' force again, where the nib's tie hands its force on")
)
INNER_ANCHORAGE = assumption(
    _("The tie is anchored beyond the second group, and beyond a line at 45° from the beam's lower corner")
)
INCLINED_LOOPS = assumption(
    _("Inclined bars end in the top node as loops, whose mandrel passes their whole force on by (8.1)")
)
CHORD = assumption(
    _("As far as the second group, the beam's lowest layer carries the chord, with z = 0.9 d and cot θ = 1.2")
)
