"""Our own rules, where the standards and sources are silent. Each is chosen on the safe side.

A line of the sheet cites one as an assumption, and the document's basis spells it out.
"""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import _

# Composite joints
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

# Shear and flanges
HALF_THE_TENSION = assumption(_("Each face carries half of an axial tension"))
HALF_IN_EACH_FACE = assumption(
    _("Each face of a flange has half of a_sf, and the top at least the bars for transverse bending")
)

# Anchorage and restraint
THICK_HOOKS = assumption(_("Above Ø32 a hook does not shorten the anchorage"))
POOR_BOND = assumption(_("Ties and loops are anchored in poor bond"))
STIRRUPS_AT_STUDS = assumption(_("The stirrups around the headed studs carry the whole force"))
RESTRAINT_SPACING = assumption(_("Bars against restraint lie at most 2 h and 25 cm apart"))
SLOW_CONCRETE = assumption(_("Slow concrete cracks at up to 0.15 f_ctm less than usual concrete"))

# Dowels
OPENING_STEPS = assumption(_("For the dowels the opening is rounded up to 10 mm, and is 20 mm at least"))
SMALLER_RESISTANCE = assumption(_("A dowel resists the smaller of the table's value and the model's"))
TABLE_FOR_SLABS = assumption(_("The dowels' table is for slabs, and is read at the thickness h_o in beams and walls"))
NO_SIDEWAYS_MOVEMENT = assumption(_("Only dowels with V allow a movement along the joint"))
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
GLOBAL_FACTOR = assumption(_("With a global safety factor, the strut is checked for 1.5 times the force"))
LEGS_AT_THE_DOWELS = assumption(_("Only the legs of stirrups beside a column of dowels carry its force"))
WALL_HEIGHT = assumption(_("At most twice the wall's thickness acts with one dowel"))
CROSSING_LAYERS = assumption(_("Of a wall's two crossing layers of bars, either may be the inner one"))
WALL_LENGTH = assumption(_("The wall goes on as far as the struts from the dowels spread"))

# Punching
ROOM_TO_BUILD = assumption(_("Punching reinforcement counts only as far as a plan can be drawn for it"))
STRESS_BLOCK = assumption(_("The bending resistance is that of a stress block at most 0.36 d deep"))
LEAST_MOMENT = assumption(_("The bending bars carry 0.125 V_Ed each way"))
ROUND_AS_SQUARE = assumption(_("At an edge, a round column counts as the square of equal outline"))
FACE_LOSES_ITS_SHARE = assumption(_("Openings take the same share of the column's face as of the control perimeter"))
OPENINGS_AS_EDGES = assumption(
    _("Where openings leave at most 225° or 108° of the perimeter, the column counts as one at an edge or at a corner")
)
BORDERS_OF_K_1 = assumption(_("For plates, k_1 is 1.5 up to 1.625 d from the face, and 1.25 up to 2.375 d"))
JOINT_RINGS = assumption(
    _("Beyond 2.375 d, an element slab's joint is checked ring by ring, until it holds without plates")
)
PLATES_IN_FOOTINGS = assumption(
    _("The rule for stirrups in footings is used for plates too, which were tested in slabs only")
)
CANTILEVERS = assumption(
    _(
        "A footing is two cantilevers each way, from the column's face; with rows of reinforcement, its "
        "one-way shear is checked 1.5 d beyond the last"
    )
)
STRUT_OF_THE_GRID = assumption(_("With stirrups over the whole width, a footing's strut is used to 60 % at most"))
SOIL_PRESSURE = assumption(
    _(
        "The soil pressure is linear. Outside the core, the worse of an even and a triangular pressure "
        "counts, and punching deducts none"
    )
)
SOIL_TAKES_NO_MORE = assumption(_("The soil takes no tension, and within 2 d no more than the column force"))
