"""How the sheets cite documents that several modules use, other than the Eurocode."""

from fugenwerk.inputs.fields import LOADS as LOADS
from fugenwerk.text import _

WITHDRAWN = _("Method of a withdrawn standard, for existing structures only.")
OELHAFEN_LECTURE = _("Oelhafen")
