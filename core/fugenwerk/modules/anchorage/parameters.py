"""The national parameters and rules that only this module uses."""

from fugenwerk.codes.parameter import Parameter, public, rule, source, stand_in, unconfirmed
from fugenwerk.formula.units import SIZE
from fugenwerk.text import translator

_ = translator(__file__)

GOOD_ZONE = Parameter(
    "bond_good_zone",
    "",
    _("Good bond above the soffit"),
    "8.4.2 (2)",
    SIZE,
    DIN=source(300),
    OENORM=unconfirmed(250),
    EN=unconfirmed(250),
)
GOOD_IN_DEEP_MEMBERS = rule(
    "bond_good_in_deep_members",
    _("Above h = 600 mm, bond is good more than 300 mm below the top"),
    "8.4.2 (2)",
    DIN=source(False),
    OENORM=unconfirmed(True),
    EN=unconfirmed(True),
)
GOOD_WHEN_VIBRATED = rule(
    "bond_good_when_vibrated",
    _("Bond is good in linear members up to 500 mm, cast lying with external vibrators"),
    "8.4.2 (2)",
    DIN=source(True),
    OENORM=unconfirmed(False),
    EN=unconfirmed(False),
)
IN_COMPRESSION = Parameter(
    "anchorage_in_compression",
    "",
    _("Least share of l_b,rqd in compression"),
    "8.4.4 (1)",
    DIN=public(0.6),
    OENORM=stand_in(0.6),
    EN=public(0.6),
)
THICK_BARS = rule(
    "anchorage_thick_bars",
    _("Bars above 32 mm need C20/25, and at most half of them are lapped in one section"),
    "8.8",
    DIN=unconfirmed(True),
)
TRANSVERSE_TENSION = rule(
    "anchorage_transverse_tension", _("Transverse tension gives α_5 = 1.5"), "Tab. 8.2", DIN=unconfirmed(True)
)
STRONG_CONCRETE = rule(
    "anchorage_strong_concrete", _("From C70/85 on, laps are enclosed by links"), "NA 8.7.4.1", DIN=unconfirmed(True)
)
