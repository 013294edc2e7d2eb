"""The hangers and the second group of stirrups, as they are drawn."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.supports import NODE_WITH_TWO_TIES
from fugenwerk.formula import Expr, Quantity, atan, cos, minimum, sin
from fugenwerk.formula.units import DEGREE, MPA, SIZE
from fugenwerk.modules.half_joint import assumptions
from fugenwerk.modules.half_joint.cage import HANGERS, SECOND_GROUP, U_BARS
from fugenwerk.modules.half_joint.forces import Forces
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.rules import fit
from fugenwerk.rules.cage import Bar, Cage
from fugenwerk.rules.cage.cage import centroid, extent_of
from fugenwerk.rules.cage.check import provided_area
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.strut_and_tie import node_strength
from fugenwerk.text import translator

_ = translator(__file__)

_WIDEST_APART = 600


class Handover(NamedTuple):
    """Where the nib's tie hands its force on, as a distance behind the face."""

    middle: Quantity
    play: Quantity
    """Stirrups count up to this far from there."""
    rise: Expr
    """From the U-bars to the nib's tie."""


def behind_the_face(stirrups: list[Bar]) -> float:
    return -centroid(stirrups, lambda bar: bar.corners[0][X])


def level_of_the_bottom_chord(inp: HalfJointInput, cage: Cage) -> float:
    """It lies at the centroid of the U-bars, or at the effective depth while there are none."""
    u_bars = cage.of(U_BARS)
    return centroid(u_bars, lambda bar: bar.corners[0][Z]) if u_bars else inp.h_mm.value - inp.d_mm.value


def check_hangers(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage) -> None:
    sheet.heading(_("Hangers"))
    hangers = cage.of(HANGERS)
    provided = provided_area(sheet, cage, hangers, "A_s,a,prov", HANGERS.name)
    sheet.require(forces.A_s_hanger <= provided, HANGERS.name, "6.5.3", _("Choose more or thicker hangers."))
    if not hangers:
        return
    if inp.hanger_mm is not None:
        cure = _("Choose fewer hangers or a smaller spacing, or leave their distance open.")
        name = _("Centroid of the drawn hangers behind the face")
        fit.require_room(sheet, behind_the_face(hangers), inp.hanger_mm, name, cure, "10.9.4.6")
    apart, cure = (
        hangers[0].extent.size(Y) - hangers[0].size,
        _("So wide a beam needs hangers with more than two legs."),
    )
    fit.require_room(sheet, apart, min(inp.h_mm.value, _WIDEST_APART), _("Hangers' legs across"), cure, "9.2.2 (8)")
    if forces.T > 0:
        _check_foot(inp, sheet, forces, cage)


def _check_foot(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage) -> None:
    """The strut from the nib's tie ends in a node as wide as the hangers' group."""
    w = sheet.state("w", extent_of(cage.of(HANGERS)).size(X), SIZE, _("Width of the hangers' group"))
    level = min(level_of_the_bottom_chord(inp, cage), inp.h_mm.value - inp.d_mm.value)
    u = sheet.state("u", 2 * level, SIZE, _("Height of the node: twice h − d, or twice that of the U-bars if less"))
    phi = sheet.step("φ", atan(forces.Z / forces.T), DEGREE, _("Slope of the strut to the hangers' foot"))
    name, concrete = _("Node at the hangers' foot"), Concrete(sheet, inp.concrete)
    strength = node_strength(sheet, concrete, NODE_WITH_TWO_TIES, "σ_Rd,3", _("Strength of a node with two ties"))
    stress = sheet.step(
        "σ_c,a", forces.Z / (sin(phi) * inp.b_mm * (w * sin(phi) + u * cos(phi))), MPA, name, "6.5.4 (4)"
    )
    sheet.require(stress <= strength, name, "6.5.4 (4)", _("Spread the hangers further, or choose a wider beam."))


def find_handover(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage) -> Handover:
    depth = inp.h_mm.value - level_of_the_bottom_chord(inp, cage)
    d_u = sheet.state("d_u", depth, SIZE, _("Depth of the drawn U-bars' centroid"))
    rise, rule = d_u - inp.d_nib_mm, assumptions.SECOND_GROUP
    formula = forces.a_a + (rise * forces.T / forces.Z if forces.Z > 0 else rise)
    middle = sheet.step("a_b,req", formula, SIZE, _("Where the tie hands its force on, behind the face"), rule)
    return Handover(middle, sheet.step("Δa_b", rise / 2, SIZE, _("Stirrups count this far to either side"), rule), rise)


def check_second_group(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage) -> Quantity:
    """Returns the distance behind the face at which the tie has handed its force on."""
    sheet.heading(_("Second group of stirrups"))
    middle, play, rise = find_handover(inp, sheet, forces, cage)
    stirrups = cage.of(SECOND_GROUP)
    counted = [bar for bar in stirrups if abs(bar.corners[0][X] + middle.value) <= play.value]
    provided = provided_area(sheet, cage, counted, "A_s,b,prov", SECOND_GROUP.name)
    cure = _("Choose more or thicker stirrups.")
    if counted != stirrups:
        cure = _("Only the stirrups within {play} of {middle:=} count. Move them there.", play=play, middle=middle)
    sheet.require(forces.A_s_hanger <= provided, SECOND_GROUP.name, assumptions.SECOND_GROUP, cure)
    if not counted:
        return middle

    # Nearer to the hangers the strut is steeper, and both groups must carry more.
    a_b = sheet.state("a_b", behind_the_face(counted), SIZE, _("Centroid of the stirrups that count"))
    hangers = provided_area(sheet.scratch(), cage, cage.of(HANGERS), "A_s,a,prov", HANGERS.name)
    nearest = forces.a_a + rise * forces.T / (minimum(hangers, provided) * Steel(sheet, inp.steel).f_yd)
    a_b_min = sheet.step(
        "a_b,min", nearest, SIZE, _("Least distance at which both groups suffice"), assumptions.SECOND_GROUP
    )
    cure = _("Move the second group further back, or choose more hangers and stirrups.")
    sheet.require(a_b_min <= a_b, _("Place of the second group"), assumptions.SECOND_GROUP, cure, detailing=True)
    return max(a_b, middle, key=lambda each: each.value)
