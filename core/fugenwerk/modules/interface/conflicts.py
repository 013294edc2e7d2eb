"""What is wrong between entries that are each valid."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fugenwerk.codes.shear import LEVER_ARM_LIMIT
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Problem
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.member.tables import line_problems, point_load_problems, zone_problems
from fugenwerk.rules.common_fields import code_has
from fugenwerk.rules.lever_arm import depth_problems, lever_arm_problems
from fugenwerk.text import translator

_ = translator(__file__)

if TYPE_CHECKING:
    from fugenwerk.modules.interface.input import InterfaceInput


def conflicts(inp: "InterfaceInput") -> Iterator[Problem]:
    yield from _of_the_section(inp)
    if inp.alpha_deg.value < 45 and not (inp.diagonal_mm and code_has(national.FLAT_DIAGONALS)({"code": inp.code})):
        yield problem(
            "alpha_deg", _("Must lie within 45° … 90°. Only the diagonals of girders under DIN may be flatter.")
        )
    if inp.A_sl_cm2 is not None and inp.c_v_mm is None and code_has(LEVER_ARM_LIMIT)({"code": inp.code}):
        yield problem("c_v_mm", _("The shear design needs it under this standard."))
    if inp.span_m is not None:
        yield from point_load_problems(inp.point_loads, inp.span_m)
        start, end = 0.0, inp.span_m.value
        if inp.turn_m is not None and inp.turn_m > inp.span_m:
            yield problem("turn_m", _("Must lie within the span, 0 … {span}.", span=inp.span_m))
    elif inp.shear_line:
        yield from line_problems(inp.shear_line, is_inclined=inp.alpha_deg < 90 and not inp.diagonal_mm)
        start, end = inp.shear_line[0].x_m.value, inp.shear_line[-1].x_m.value
    if inp.zones:
        yield from zone_problems(inp.zones, start, end, is_slab=inp.system == "slab")


def _of_the_section(inp: "InterfaceInput") -> Iterator[Problem]:
    if not inp.anchored and inp.surface == "indented":
        yield problem("anchored", _("An indented joint needs bars that can yield."))
    if inp.h_new_mm >= inp.h_mm:
        yield problem("h_new_mm", _("Must be less than the total height, {h}.", h=inp.h_mm))
    if inp.d < 30:
        yield problem("d_1_mm", _("Must leave an effective depth of at least {least}.", least=Quantity("", 30, SIZE)))
    else:
        yield from depth_problems(inp.h_mm, inp.d)
        yield from lever_arm_problems(inp.d, inp.z_mm, inp.c_v_mm)
    if inp.b_eff_mm is not None and inp.b_eff_mm < inp.b_mm:
        yield problem("b_eff_mm", _("Must be at least the web width, {b}.", b=inp.b_mm))
    if inp.b_i < 1:
        wider = "bearing_left_mm" if inp.bearing_left_mm > inp.bearing_right_mm else "bearing_right_mm"
        yield problem(
            wider, _("The bearings leave no joint: together they must be less than the web width, {b}.", b=inp.b_mm)
        )
    if inp.system == "upstand" and inp.hung_load_kN_m.value == 0:
        yield problem("hung_load_kN_m", _("The slab hangs from an upstand beam: enter its load, above 0."))
