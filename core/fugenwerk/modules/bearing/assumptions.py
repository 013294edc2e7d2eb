"""This module's own rules, where the standard is silent or leaves a choice."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

STRESS_OVER_NET_LENGTH = assumption(
    _("The bearing stress in the tables 10.2 and 10.3 is taken over the net length a_1")
)
BARS_OVER_NET_LENGTH = assumption(_("The bars of a slab reach over the whole net length a_1"))
THINNEST_BAR = assumption(_("Unless the bottom bars are entered, the bearing has room for the least anchorage of Ø6"))
HEAVY_SLAB = assumption(
    _("Between 50 and 100 kN/m, the net length of a slab moves steadily behind the cover of a reinforced support")
)
LONGEST_DRY = assumption(_("A member that rotates bears evenly without a bed over no more than 20 cm"))
LONGEST_BED = assumption(_("A member that rotates bears evenly on a bed over no more than 40 cm"))
