"""The pressure beneath the plate, and the tension that it causes in each direction."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, absolute, maximum, minimum, ratio, total
from fugenwerk.formula.units import CM2, KN, ONE, SIZE
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.parameters import PRESSURE_WITHOUT_BARS
from fugenwerk.modules.partial_area.prism import Prism
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)

_HEFT_631 = "Heft 631"


class Spread(NamedTuple):
    """The sizes of a prism, as the sheet has derived them."""

    prism: Prism
    b_1: Quantity
    e: Quantity
    h_S: Quantity


class FaceTension(NamedTuple):
    """Right beneath the loaded face, in one direction."""

    F_R: Quantity
    """All of it."""
    eccentric: float
    pad: Quantity | None
    is_pressed: bool = True
    """The plate presses at least as hard as the horizontal force pulls."""
    turns_at_both_faces: bool = False
    """A horizontal force acts either way. Near an edge, a load that presses keeps the near face in compression."""

    @property
    def reaches_the_far_face(self) -> bool:
        """A pad's tension stays beneath the pad."""
        return self.F_R.value > (self.pad.value if self.pad else 0)


def spread_of(sheet: Sheet, inp: PartialAreaInput, prism: Prism) -> Spread:
    (b, a, e, shift), name = inp.sizes_along(prism.axis), prism.name
    loaded = a - 2 * absolute(shift) if shift.value else a
    b_1 = sheet.step(f"b_1,{name}", loaded, SIZE, _("Loaded width along {axis}", axis=name), "6.7 (2)")
    if shift.value:
        e = sheet.step(f"e_F,{name}", e + shift, SIZE, _("Force off centre"))
    size = b - 2 * absolute(e) if e.value else b
    h_S = sheet.step(f"h_S,{name}", size, SIZE, _("Prism centred on the force"), _HEFT_631)
    return Spread(prism, b_1, e, h_S)


def check_pressure(sheet: Sheet, inp: PartialAreaInput, F: Quantity, x: Spread, y: Spread) -> Quantity:
    H, f_cd = inp.height_mm, Concrete(sheet, inp.concrete).f_cd
    similar = minimum(3, x.h_S / x.b_1, y.h_S / y.b_1, 1 + H / maximum(x.b_1, y.b_1))
    k = sheet.step("k", similar, ONE, _("√(A_c1/A_c0) of similar areas"), "6.7 (3)")
    F_Rdu = sheet.step("F_Rdu", k * x.b_1 * y.b_1 * f_cd, KN, _("Resistance"), "(6.63)", key="F_Rdu_kN")
    cure = _(
        "Choose a larger plate or member, or stronger concrete. At this k, the loaded area needs {area}.",
        area=rounded_up(F / (k * f_cd), CM2, 1),
    )
    sheet.require(F <= F_Rdu, _("Pressure beneath the plate"), "(6.63)", cure)
    return F_Rdu


def splitting_force(sheet: Sheet, inp: PartialAreaInput, F: Quantity, spread: Spread) -> Quantity:
    name, H = spread.prism.name, inp.height_mm
    symbol, key, description = f"F_S,{name}", f"F_S_{name}_kN", _("Splitting force along {axis}", axis=name)
    if not spread.prism.splits:
        return sheet.state(symbol, 0, KN, _("The load does not spread along {axis}", axis=name), key=key)
    if spread.h_S > H / 2:
        formula = 0.25 * F * (1 - spread.b_1 / maximum(spread.h_S, H / 0.7))
        return sheet.step(symbol, formula, KN, description, "(6.59)", key)
    return sheet.step(symbol, 0.25 * F * (1 - spread.b_1 / spread.h_S), KN, description, "(6.58)", key)


def splitting_zone(sheet: Sheet, inp: PartialAreaInput, spread: Spread) -> tuple[Quantity, Quantity] | None:
    """The depths at which it begins and ends. The check fails if none of it lies within the member."""
    name = spread.prism.name
    top = sheet.step(f"z_1,{name}", 0.1 * spread.h_S, SIZE, _("The splitting zone begins"), _HEFT_631)
    deepest = minimum(0.9 * spread.h_S, inp.height_mm - inp.cover_mm)
    bottom = sheet.step(f"z_2,{name}", deepest, SIZE, _("The splitting zone ends"), _HEFT_631)
    if bottom <= top:
        reason = _("The splitting zone lies beneath the member. Choose a higher one, or count less of its width.")
        sheet.fail(_("Splitting along {axis}", axis=neutral(name)), "6.7 (4)", reason)
        return None
    return top, bottom


def face_tension(sheet: Sheet, inp: PartialAreaInput, F: Quantity, spread: Spread) -> FaceTension:
    prism, name = spread.prism, spread.prism.name
    b, a, _e, _shift = inp.sizes_along(prism.axis)
    parts: list[Expr] = []
    eccentric, pad = 0.0, None
    if prism.is_eccentric:
        formula = F * (absolute(spread.e) / b - ratio(1, 6))
        parts.append(sheet.step(f"F_e,{name}", formula, KN, _("Edge tension along {axis}", axis=name), _HEFT_631))
        eccentric = formula.value
    H = abs(inp.H_Ed_kN.value) if name == "x" else 0
    if H:
        parts.append(absolute(inp.H_Ed_kN))
    if inp.pad_mm.value:
        description = _("Tension from the pad along {axis}", axis=name)
        pad = sheet.step(f"F_t,{name}", 0.25 * F * inp.pad_mm / a, KN, description, "10.9.4.3 (5)")
        parts.append(pad)
    symbol, key = f"F_R,{name}", f"F_R_{name}_kN"
    if not parts:
        return FaceTension(sheet.state(symbol, 0, KN, _("No edge tension along {axis}", axis=name), key=key), 0, None)
    F_R = sheet.step(symbol, total(parts), KN, _("Tension beneath the face along {axis}", axis=name), key=key)
    is_pressed = F.value >= H
    return FaceTension(F_R, eccentric, pad, is_pressed, bool(H) and not (prism.is_eccentric and is_pressed))


def load_without_bars(
    sheet: Sheet, inp: PartialAreaInput, spreads: Sequence[Spread], tensions: Sequence[FaceTension]
) -> Quantity | None:
    """The load up to which no splitting bars are needed. None where the code or the tension allows no such thing."""
    if not sheet.has(PRESSURE_WITHOUT_BARS) or any(each.F_R.value for each in tensions):
        return None
    x, y = spreads
    formula = sheet.parameter(PRESSURE_WITHOUT_BARS) * Concrete(sheet, inp.concrete).f_cd * x.b_1 * y.b_1
    return sheet.step("F_Rd,0", formula, KN, _("Resistance without splitting bars"), PRESSURE_WITHOUT_BARS)
