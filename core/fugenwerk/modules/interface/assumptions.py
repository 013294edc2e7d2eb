"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

SLAB_AT_MOST = assumption(
    _("Without entered tension bars, a slab is taken to need shear reinforcement only beyond V_Rd,c at ρ_l = 2 %")
)
JOINT_BARS_AS_STIRRUPS = assumption(_("In a beam, joint bars keep the spacings of stirrups"))
ROOM_TO_ANCHOR = assumption(
    _("Each pour anchors the joint bars within their cover plus 4 Ø, and is 7 cm thick at least, a plank 4 cm")
)
NO_ADHESION = assumption(_("Under tension across the joint or dynamic load, adhesion is left out"))
KEYS_SHARE = assumption(_("An indented joint has adhesion on its keys' share of the area only"))
BARS_TAKE_TENSION = assumption(_("Bars alone carry any tension across the joint"))
UNREDUCED_LIMIT = assumption(_("The joint's upper limit is checked with the unreduced shear"))
WHOLE_CHORD_FORCE = assumption(
    _("Where the moment is not known at the section, the joint carries the whole chord force (β = 1)")
)
SECOND_POUR_FIRST = assumption(_("The second pour takes as much of the compression as it can"))
