"""The strut at the column's face (EN 1992-1-1, 6.4.5 (3)). The German annex has no such check."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import PI, Expr, Quantity, minimum
from fugenwerk.formula.units import MPA, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks.member import position_on
from fugenwerk.modules.punching.checks.strength import concrete_of
from fugenwerk.modules.punching.geometry.perimeters import Perimeters
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Course
from fugenwerk.text import translator

_ = translator(__file__)


def check_face(
    inp: PunchingInput, sheet: Sheet, perimeters: Perimeters, course: Course, load: Expr, unshaded_share: Expr | None
) -> None:
    if not sheet.has(national.FACE):
        return
    outline, concrete, d = perimeters.outlines[course.name], concrete_of(inp, sheet), inp.d_mm
    face = outline.u_0
    if position_on(inp, course) != "interior":
        c_1, c_2 = equal_square(inp, sheet) if inp.diameter_mm else outline.sides
        counted = minimum(c_2 + 3 * d, c_2 + 2 * c_1) if inp.position == "edge" else minimum(3 * d, c_1 + c_2)
        face = sheet.step("u_0,red", counted, SIZE, _("Counted at the face"), "6.4.5 (3)")
    if unshaded_share is not None:
        name = _("Less the share of the openings")
        face = sheet.step("u_0,ef", face * unshaded_share, SIZE, name, assumptions.FACE_LOSES_ITS_SHARE)
    formula = sheet.parameter(national.FACE) * concrete.nu * concrete.f_cd
    v_Rd_max = sheet.step("v_Rd,max", formula, MPA, _("Resistance of the strut"), "(6.53)")
    v_Ed = sheet.step("v_Ed,0", load / (face * d), MPA, _("Stress at the column's face"), "(6.53)")
    cure = _("Choose a larger column, a thicker member or stronger concrete.")
    sheet.require(v_Ed <= v_Rd_max, _("Column's face"), "(6.53)", cure)


def equal_square(inp: PunchingInput, sheet: Sheet) -> tuple[Quantity, Quantity]:
    """The sides of the square that has the outline of the round column."""
    side = sheet.step("c", PI * inp.sides[0] / 4, SIZE, _("Square of equal outline"), assumptions.ROUND_AS_SQUARE)
    return side, side
